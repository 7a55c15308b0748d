package org.driversdk.didl;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.ObjectType;

/** Makes DRIVER values from a document as found. */
final class Conversion {
  private final DidlDocument document;
  private final Consumer<String> leftOut;
  private final CompoundObject.Builder object = CompoundObject.builder();

  Conversion(DidlDocument document, Consumer<String> leftOut) {
    this.document = document;
    this.leftOut = leftOut;
  }

  Optional<CompoundObject> convert(boolean flat) {
    List<ObjectFile> files =
        document.items(ObjectType.OBJECT_FILE).stream()
            .flatMap(item -> file(item).stream())
            .toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    files.forEach(object::file);
    uri(document.documentId(), "the document's identifier").ifPresent(object::documentId);
    uri(document.identifier(), "the identifier").ifPresent(object::identifier);
    webUrl(document.location(), "the location").ifPresent(object::location);
    time(document.modified()).ifPresent(object::modified);
    if (document.dublinCore().isEmpty()) {
      object.metadata(MetadataPart.of(DidlReader.describe(document)));
    }
    document.items(ObjectType.DESCRIPTIVE_METADATA).forEach(this::addMetadata);
    webUrl(flat ? landingPage() : document.startPage(), "the start page")
        .ifPresent(object::startPage);
    document.items(ObjectType.HUMAN_START_PAGE).stream()
        .skip(1)
        .forEach(item -> leftOut.accept("a second start page: " + item));
    for (DidlItem item : document.items()) {
      if (item.type().isEmpty()) {
        leftOut.accept("an Item without a known object type: " + item);
      } else if (!item.descriptors(false).isEmpty()) {
        leftOut.accept(
            "the descriptors "
                + item.descriptors(false).stream().map(XmlNode::qualifiedName).toList()
                + " of "
                + item);
      }
    }
    return Optional.of(object.build());
  }

  // DSpace has no start page, but its oai_dc has the handle's URL.
  private Optional<String> landingPage() {
    return document.toDublinCore().values(DcElement.IDENTIFIER).stream()
        .map(String::strip)
        .filter(url -> Syntax.isWebUrl(url) && !Syntax.isFileUrl(url))
        .findFirst();
  }

  private void addMetadata(DidlItem item) {
    MetadataPart part =
        item.dublinCore(leftOut)
            .map(MetadataPart::of)
            .or(() -> item.xml().map(MetadataPart::of))
            .orElse(null);
    if (part == null) {
      leftOut.accept("metadata that is not given by value: " + item);
      return;
    }
    MetadataPart identified = childIdentifier(item).map(part::withIdentifier).orElse(part);
    object.metadata(time(item.modified()).map(identified::withModified).orElse(identified));
  }

  Optional<ObjectFile> file(DidlItem item) {
    Optional<ObjectFile.Builder> file =
        uri(item.url(), "a file's URL")
            .map(url -> ObjectFile.builder(url, mediaType(item)))
            .or(() -> item.content().map(bytes -> ObjectFile.builder(bytes, mediaType(item))));
    if (file.isEmpty()) {
      leftOut.accept("a file with neither URL nor content");
      return Optional.empty();
    }
    childIdentifier(item).ifPresent(file.get()::identifier);
    time(item.modified()).ifPresent(file.get()::modified);
    item.accessLevel().ifPresent(file.get()::accessLevel);
    item.embargoEnd().ifPresent(file.get()::embargoEnd);
    item.depositDate().ifPresent(file.get()::depositDate);
    item.label().ifPresent(label -> label.applyTo(file.get()));
    item.version().ifPresent(file.get()::version);
    item.license().ifPresent(file.get()::license);
    return Optional.of(file.get().build());
  }

  // EPrints may give a word, such as "text".
  private static MediaType mediaType(DidlItem file) {
    return file.mediaType()
        .flatMap(MediaType::fromName)
        .or(() -> file.url().flatMap(Syntax::mediaTypeOfUrl))
        .orElse(MediaType.BINARY);
  }

  private Optional<String> childIdentifier(DidlItem item) {
    return kept(
        uri(item.identifier(), "a part's identifier"),
        identifier ->
            !document.documentId().map(Conversion::encoded).equals(Optional.of(identifier)),
        "a part's identifier, which is the document's");
  }

  private Optional<String> uri(Optional<String> value, String what) {
    return kept(
        value.map(Conversion::encoded), Syntax::isAbsoluteUri, what + ", which is not a URI");
  }

  private static String encoded(String uri) {
    return Syntax.toAnyUri(uri.replace(" ", "%20"));
  }

  private Optional<String> webUrl(Optional<String> value, String what) {
    return kept(uri(value, what), Syntax::isWebUrl, what + ", which is not an http(s) URL");
  }

  private Optional<Instant> time(Optional<String> text) {
    return kept(
            text, time -> Syntax.time(time).isPresent(), "a modification time that cannot be read")
        .flatMap(Syntax::time);
  }

  private Optional<String> kept(Optional<String> value, Predicate<String> usable, String what) {
    value
        .filter(usable.negate())
        .ifPresent(text -> leftOut.accept(what + ": " + Syntax.excerpt(text)));
    return value.filter(usable);
  }
}
