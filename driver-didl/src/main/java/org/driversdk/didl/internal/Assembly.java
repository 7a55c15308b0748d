package org.driversdk.didl.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.internal.mods.ModsWriter;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.LinkedFiles;
import org.driversdk.oai.format.RawRecord;
import org.driversdk.vocab.MediaType;

/** Puts the compound object of a record together. This is the one place that does so. */
public final class Assembly {
  private Assembly() {}

  /** Returns values with their oai_dc, their MODS and their files; empty if they have no file. */
  static Optional<CompoundObject> of(PublicationValues values) {
    return values
        .toCompoundObject()
        .map(
            object ->
                object.toBuilder().metadata(MetadataPart.of(ModsWriter.toXml(values))).build());
  }

  static CompoundObject dated(CompoundObject object, Instant time) {
    return object.toBuilder().modified(time).build();
  }

  /**
   * Returns values as they stand in a record, inside what their source had around them.
   *
   * @param leftOut hears in words of what the source loses
   */
  public static Optional<CompoundObject> of(
      PublicationValues values,
      OaiHeader header,
      Optional<DidlDocument> source,
      Consumer<String> leftOut) {
    return of(values)
        .map(object -> dated(object, header.datestamp()))
        .map(
            object ->
                source
                    .flatMap(document -> document.toCompoundObject(leftOut))
                    .map(given -> new Envelope(given, header, leftOut).around(object))
                    .orElse(object));
  }

  /** Returns a record that is not normalized; empty if it has no file. */
  public static Optional<CompoundObject> raw(RawRecord record, Consumer<String> leftOut) {
    if (Didl.READER.matches(record.source().root())) {
      return Didl.read(record.source())
          .toCompoundObject(leftOut)
          .map(source -> new Envelope(source, record.header(), leftOut).itself());
    }
    return links(record)
        .toCompoundObject()
        .map(
            object ->
                object.toBuilder()
                    .removeMetadata()
                    .metadata(MetadataPart.of(record.dublinCore()))
                    .modified(record.header().datestamp())
                    .build());
  }

  /**
   * Returns values that are made only to learn the listed files, the landing page and the
   * identifier.
   */
  private static PublicationValues links(RawRecord record) {
    Publication.Builder links = Publication.builder();
    List<String> identifiers =
        stripped(record, DcElement.IDENTIFIER).stream()
            .filter(text -> !Syntax.hasMarkup(text))
            .toList();
    identifiers.forEach(text -> Identifier.tryParse(text).ifPresent(links::identifier));
    List<String> formats = stripped(record, DcElement.FORMAT);
    List<MediaType> declared =
        formats.stream().flatMap(format -> MediaType.fromName(format).stream()).toList();
    (record.found().files().isEmpty()
            ? LinkedFiles.find(identifiers, stripped(record, DcElement.RELATION), formats, declared)
            : record.found().files())
        .stream()
            .filter(file -> !Syntax.hasMarkup(file.url().orElse("")))
            .forEach(file -> links.file(file.toBuilder().removeLicense().build()));
    return links.values();
  }

  private static List<String> stripped(RawRecord record, DcElement element) {
    return record.dublinCore().values(element).stream().map(String::strip).toList();
  }
}
