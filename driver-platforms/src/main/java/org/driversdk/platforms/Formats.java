package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.FoundRecord;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.internal.export.Dspace;
import org.driversdk.platforms.internal.export.Eprints;

/**
 * The formats that are written, and the readers of those that are read. It is an immutable preset
 * that you can edit.
 */
public final class Formats {
  private static final Formats STANDARD =
      new Formats(
          List.of(OaiDc.FORMAT, Didl.FORMAT, Mods.FORMAT, OpenAire.FORMAT),
          List.of(
              OaiDc.OJS_READER,
              OaiDc.READER,
              Didl.READER,
              Mods.READER,
              OpenAire.READER,
              OpenAire.DATACITE_READER,
              Dspace.DIM_READER,
              Dspace.XOAI_READER,
              Eprints.READER));

  private final List<RecordFormat> formats;
  private final List<RecordReader> readers;

  private Formats(List<RecordFormat> formats, List<RecordReader> readers) {
    this.formats = formats;
    this.readers = readers;
  }

  /**
   * Returns oai_dc, DIDL, MODS and oai_openaire with their readers, and the readers of qualified
   * Dublin Core, OJS, DataCite, DSpace and EPrints. Later releases write the same four.
   */
  public static Formats standard() {
    return STANDARD;
  }

  /**
   * Returns a copy with one more format, which takes the place of any with its prefix.
   *
   * @throws IllegalArgumentException if the protocol does not allow the prefix
   */
  public Formats with(RecordFormat format) {
    requireNonNull(format, "format");
    String prefix = format.info().prefix();
    if (!OaiNames.isPrefix(prefix)) {
      throw new IllegalArgumentException("not a metadata prefix: " + prefix);
    }
    Map<String, RecordFormat> all = new LinkedHashMap<>();
    formats.forEach(known -> all.put(known.info().prefix(), known));
    all.put(prefix, format);
    return new Formats(List.copyOf(all.values()), readers);
  }

  /** Returns a copy with one more reader, which is asked before the others. */
  public Formats withReader(RecordReader reader) {
    return new Formats(
        formats,
        Stream.concat(Stream.of(requireNonNull(reader, "reader")), readers.stream()).toList());
  }

  /**
   * Returns a copy with the same readers that writes only the formats with these prefixes.
   *
   * @throws IllegalArgumentException if there is no format with one of them
   */
  public Formats only(Collection<String> prefixes) {
    requireNonNull(prefixes, "prefixes");
    return new Formats(prefixes.stream().distinct().map(this::format).toList(), readers);
  }

  /**
   * Returns what an endpoint offers by a settings file: the formats of its key {@code formats}, or
   * without that key those with the four standard prefixes.
   *
   * @throws IllegalArgumentException if there is no format with one of the prefixes
   */
  public Formats offeredBy(SettingsFile settings) {
    requireNonNull(settings, "settings");
    List<String> named = settings.endpoint("formats");
    return only(named.isEmpty() ? STANDARD.prefixes() : named);
  }

  /** Returns the formats, in order. */
  public List<RecordFormat> formats() {
    return formats;
  }

  /** Returns the prefixes of the formats, in order. */
  public List<String> prefixes() {
    return formats.stream().map(format -> format.info().prefix()).toList();
  }

  /**
   * Returns the format with a prefix.
   *
   * @throws IllegalArgumentException naming the formats, if it is none of them
   */
  public RecordFormat format(String prefix) {
    requireNonNull(prefix, "prefix");
    return formats.stream()
        .filter(format -> format.info().prefix().equals(prefix))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no format "
                        + prefix
                        + "; the formats are "
                        + String.join(", ", prefixes())));
  }

  /** Returns the first reader that matches an element. */
  public Optional<RecordReader> readerOf(XmlNode root) {
    requireNonNull(root, "root");
    for (RecordReader reader : readers) {
      if (matches(reader, root)) {
        return Optional.of(reader);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads a record with its header, without judging or changing it; empty if it has no metadata, or
   * no reader matches that.
   *
   * @throws IllegalArgumentException naming a reader that fails
   */
  public Optional<FoundRecord> read(OaiRecord record) {
    requireNonNull(record, "record");
    return record
        .metadata()
        .map(XmlFragment::root)
        .flatMap(root -> readerOf(root).map(reader -> Guard.ask(reader, () -> reader.read(root))))
        .map(found -> found.toBuilder().header(record.header()).build());
  }

  /** Says why an item is no published work, if its reader says so. */
  Optional<String> whyNoWork(OaiRecord record) {
    return record
        .metadata()
        .map(XmlFragment::root)
        .flatMap(
            root ->
                readerOf(root).flatMap(reader -> Guard.ask(reader, () -> reader.whyNoWork(root))));
  }

  /** Tells whether an element is for one of the readers that were added. */
  boolean isForAddedReader(XmlNode root) {
    return readers.stream()
        .limit((long) readers.size() - STANDARD.readers.size())
        .anyMatch(reader -> matches(reader, root));
  }

  private static boolean matches(RecordReader reader, XmlNode root) {
    return Guard.ask(reader, () -> reader.matches(root));
  }

  @Override
  public String toString() {
    return String.join(", ", prefixes());
  }
}
