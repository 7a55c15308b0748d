package org.driversdk.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Identifier;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.FileUrls;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/**
 * A live record, ready to be written in any format.
 *
 * @param didl the document that it came in, if it came as DIDL
 * @param normalized what the normalizer made of it, unless it is raw
 */
record Prepared(
    OaiHeader header,
    DublinCore dublinCore,
    @Nullable DidlDocument didl,
    @Nullable NormalizedRecord normalized) {
  /** Returns null for a record that is neither oai_dc nor DIDL. */
  static @Nullable Prepared of(OaiRecord record, @Nullable RecordNormalizer normalizer) {
    DidlDocument didl =
        record
            .metadata()
            .filter(
                xml ->
                    xml.namespace().equals(Didl.INFO.namespace())
                        && ((Fragment) xml).tree().name().equals("DIDL"))
            .map(Didl::read)
            .orElse(null);
    DublinCore found = didl != null ? didl.toDublinCore() : record.dublinCore().orElse(null);
    if (found == null) {
      return null;
    }
    NormalizedRecord normalized = normalizer == null ? null : normalizer.normalize(found);
    return new Prepared(
        record.header(), normalized == null ? found : normalized.dublinCore(), didl, normalized);
  }

  static String whyUnusable(OaiRecord record) {
    return record
        .metadata()
        .map(xml -> "another format (" + xml.namespace() + ")")
        .orElse("no metadata");
  }

  /** Returns the record as a compound object; empty if it has no file. */
  Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    return didl == null
        ? fromLinks()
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
          normalized == null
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

  // oai_dc has no files, only URLs that look like a file's. OJS gives them as relations, on its own
  // host.
  private Optional<CompoundObject> fromLinks() {
    List<String> own = urls(DcElement.IDENTIFIER);
    Stream<String> related =
        urls(DcElement.RELATION).stream()
            .filter(url -> own.stream().limit(10).anyMatch(mine -> host(mine).equals(host(url))));
    List<String> files =
        Stream.of(own.stream(), related, urls(DcElement.FORMAT).stream())
            .flatMap(urls -> urls)
            .filter(FileUrls::isFile)
            .distinct()
            .toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    List<MediaType> declared =
        dublinCore.values(DcElement.FORMAT).stream()
            .flatMap(format -> MediaType.fromName(format).stream())
            .distinct()
            .toList();
    CompoundObject.Builder object =
        CompoundObject.builder().modified(header.datestamp()).metadata(MetadataPart.of(dublinCore));
    files.forEach(
        url ->
            object.file(
                ObjectFile.of(
                    url,
                    FileUrls.mediaType(url)
                        .orElse(declared.size() == 1 ? declared.get(0) : MediaType.BINARY))));
    own.stream().filter(url -> !FileUrls.isFile(url)).findFirst().ifPresent(object::startPage);
    dublinCore.values(DcElement.IDENTIFIER).stream()
        .flatMap(value -> Identifier.tryParse(value.strip()).stream())
        .filter(Identifier::isPersistent)
        .map(Identifier::toString)
        .filter(Uris::isAbsolute)
        .findFirst()
        .ifPresent(object::identifier);
    return Optional.of(object.build());
  }

  private List<String> urls(DcElement element) {
    return dublinCore.values(element).stream()
        .map(String::strip)
        .filter(url -> Uris.isWebUrl(url) && Uris.isAbsolute(url))
        .toList();
  }

  private static String host(String url) {
    return url.split("/", 4)[2];
  }
}
