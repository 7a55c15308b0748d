package org.driversdk.didl;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.ObjectType;
import org.driversdk.vocab.Term;

/** Makes DRIVER values from a document as found. */
final class Conversion {
  private final DidlDocument document;
  private final Consumer<String> leftOut;
  private final CompoundObject.Builder object = CompoundObject.builder();

  Conversion(DidlDocument document, Consumer<String> leftOut) {
    this.document = document;
    this.leftOut = leftOut;
  }

  static DublinCore describe(DidlDocument document) {
    return withoutRepeats(
        withParts(
                document,
                FoundRecord.of(
                    document
                        .mods()
                        .map(Mods::toDublinCore)
                        .orElseGet(() -> DublinCore.of(List.of()))))
            .toDublinCore());
  }

  /** MODS is the richer record, so oai_dc gives only the elements that it lacks. */
  static FoundRecord found(DidlDocument document, Consumer<String> leftOut) {
    FoundRecord mods =
        document.mods().map(Mods::toFoundRecord).orElseGet(() -> FoundRecord.builder().build());
    Set<DcElement> given =
        mods.toDublinCore().fields().stream().map(DcField::element).collect(Collectors.toSet());
    FoundRecord.Builder found = withParts(document, mods).toBuilder();
    document.dublinCore().stream()
        .flatMap(dc -> dc.fields().stream())
        .filter(field -> !given.contains(field.element()))
        .forEach(field -> found.add(FoundField.of(field.element().localName(), field.text())));
    Conversion files = new Conversion(document, leftOut);
    document.items(ObjectType.OBJECT_FILE).stream()
        .flatMap(item -> files.file(item).stream())
        .filter(file -> mods.files().stream().noneMatch(own -> own.url().equals(file.url())))
        .forEach(found::file);
    return found.build();
  }

  private static FoundRecord withParts(DidlDocument document, FoundRecord record) {
    List<DidlItem> files = document.items(ObjectType.OBJECT_FILE);
    FoundRecord.Builder found = record.toBuilder();
    Stream.of(
            document.startPage().or(document::location).stream(),
            files.stream().flatMap(file -> file.url().stream()),
            document.identifier().stream())
        .flatMap(values -> values)
        .forEach(value -> found.add("identifier", value));
    files.stream()
        .map(Conversion::mediaType)
        .filter(type -> !type.equals(MediaType.BINARY))
        .forEach(type -> found.add("format", type.toString()));
    // A work is only as open as its least open file.
    files.stream()
        .flatMap(file -> file.accessLevel().stream())
        .max(Comparator.naturalOrder())
        .ifPresent(level -> found.add("rights", level.uri()));
    files.stream()
        .flatMap(file -> file.embargoEnd().stream())
        .max(Comparator.naturalOrder())
        .ifPresent(day -> found.add("date", Term.EMBARGO_END + day));
    return found.build();
  }

  /** Namesakes are no repeats. */
  static DublinCore withoutRepeats(DublinCore record) {
    Set<DcField> seen = new HashSet<>();
    return DublinCore.of(
        record.fields().stream()
            .filter(
                field ->
                    field.element() == DcElement.CREATOR
                        || field.element() == DcElement.CONTRIBUTOR
                        || seen.add(field))
            .toList());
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
      object.metadata(MetadataPart.of(describe(document)));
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
      } else if (!item.unreadDescriptors().isEmpty()) {
        leftOut.accept("the descriptors " + item.unreadDescriptors() + " of " + item);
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

  private Optional<ObjectFile> file(DidlItem item) {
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
