package org.driversdk.platforms.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Identifier;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.Normalize;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/** Puts a record's values together with its files. */
public record CompoundObjects(OaiHeader header, DublinCore dublinCore, boolean normalized) {
  /**
   * Returns the object, from the document that the record came in or else from its links; empty if
   * it has no file.
   */
  public Optional<CompoundObject> of(@Nullable DidlDocument didl, Consumer<String> leftOut) {
    return didl == null
        ? withFiles(linkedFiles(dublinCore), Optional.empty())
        : didl.toCompoundObject(leftOut).map(object -> withOwnValues(object, leftOut));
  }

  private CompoundObject withOwnValues(CompoundObject found, Consumer<String> leftOut) {
    CompoundObject.Builder object = found.toBuilder().removeMetadata().removeFiles();
    Predicate<String> allowed =
        identifier -> {
          boolean clash = identifier.equals(header.identifier());
          if (clash) {
            leftOut.accept("a part's identifier, which is the OAI identifier");
          }
          return !clash;
        };
    for (int i = 0; i < found.metadata().size(); i++) {
      MetadataPart old = found.metadata().get(i);
      MetadataPart part =
          i == 0
              ? MetadataPart.of(dublinCore)
              : old.dublinCore()
                  .map(MetadataPart::of)
                  .orElseGet(() -> MetadataPart.of(old.xml().orElseThrow()));
      part = old.identifier().filter(allowed).map(part::withIdentifier).orElse(part);
      object.metadata(old.modified().map(part::withModified).orElse(part));
    }
    for (ObjectFile old : found.files()) {
      MediaType type =
          !normalized
              ? old.mediaType()
              : Normalize.format(old.mediaType().toString()).value().orElse(old.mediaType());
      ObjectFile.Builder file =
          old.url()
              .map(url -> ObjectFile.builder(url, type))
              .orElseGet(() -> ObjectFile.builder(old.content().orElseThrow(), type));
      old.identifier().filter(allowed).ifPresent(file::identifier);
      old.modified().ifPresent(file::modified);
      old.accessLevel().ifPresent(file::accessLevel);
      old.embargoEnd().ifPresent(file::embargoEnd);
      object.file(file.build());
    }
    return object.build();
  }

  /**
   * Returns the URLs that look like a file's, which are all that oai_dc has. OJS gives them as
   * relations, on its own host.
   */
  public static List<ObjectFile> linkedFiles(DublinCore record) {
    List<String> own = urls(record, DcElement.IDENTIFIER);
    Stream<String> related =
        urls(record, DcElement.RELATION).stream()
            .filter(url -> own.stream().limit(10).anyMatch(mine -> host(mine).equals(host(url))));
    List<MediaType> declared =
        record.values(DcElement.FORMAT).stream()
            .flatMap(format -> MediaType.fromName(format).stream())
            .distinct()
            .toList();
    return Stream.of(own.stream(), related, urls(record, DcElement.FORMAT).stream())
        .flatMap(urls -> urls)
        .filter(Syntax::isFileUrl)
        .distinct()
        .map(
            url ->
                ObjectFile.of(
                    url,
                    Syntax.mediaTypeOfUrl(url)
                        .orElse(declared.size() == 1 ? declared.get(0) : MediaType.BINARY)))
        .toList();
  }

  /** Returns the object with these files, and any further metadata; empty if there is no file. */
  public Optional<CompoundObject> withFiles(List<ObjectFile> files, Optional<XmlFragment> further) {
    if (files.isEmpty()) {
      return Optional.empty();
    }
    CompoundObject.Builder object =
        CompoundObject.builder().modified(header.datestamp()).metadata(MetadataPart.of(dublinCore));
    further.map(MetadataPart::of).ifPresent(object::metadata);
    files.forEach(object::file);
    urls(dublinCore, DcElement.IDENTIFIER).stream()
        .filter(
            url ->
                !Syntax.isFileUrl(url)
                    && files.stream().noneMatch(file -> url.equals(file.url().orElse(""))))
        .findFirst()
        .ifPresent(object::startPage);
    dublinCore.values(DcElement.IDENTIFIER).stream()
        .flatMap(value -> Identifier.tryParse(value.strip()).stream())
        .filter(Identifier::isPersistent)
        .map(Identifier::toString)
        .filter(Syntax::isAbsoluteUri)
        .findFirst()
        .ifPresent(object::identifier);
    return Optional.of(object.build());
  }

  private static List<String> urls(DublinCore record, DcElement element) {
    return record.values(element).stream()
        .map(String::strip)
        .filter(url -> Syntax.isWebUrl(url) && Syntax.isAbsoluteUri(url))
        .toList();
  }

  private static String host(String url) {
    return url.split("/", 4)[2];
  }
}
