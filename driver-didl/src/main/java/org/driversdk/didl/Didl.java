package org.driversdk.didl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.didl.internal.DidlFormat;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.didl.internal.DidlWriter;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;

/** Writes and reads DIDL. */
public final class Didl {
  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO = new FormatInfo("didl", DidlNames.DIDL, DidlNames.SCHEMA);

  /**
   * The format, in the DRIVER profile. Only a record with a file has it. Of a record that came as
   * DIDL, it keeps the parts' identifiers and dates, and any metadata in other formats.
   */
  public static final RecordFormat FORMAT = new DidlFormat();

  /** The reader, for any dialect. */
  public static final RecordReader READER =
      RecordReader.of(root -> root.is(DidlNames.DIDL, "DIDL"), root -> fromXml(root.toFragment()));

  private Didl() {}

  /**
   * Writes an object as a UTF-8 document, and flushes the stream without closing it.
   *
   * @deprecated Use {@link #toXml(CompoundObject)} and {@link XmlFragment#writeTo(OutputStream)},
   *     as for every format.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester")
  public static void write(CompoundObject object, OutputStream out) throws IOException {
    requireNonNull(object, "object");
    requireNonNull(out, "out");
    toXml(object).writeTo(out);
  }

  /**
   * Writes an object as one element into a caller's writer.
   *
   * @deprecated Use {@link #toXml(CompoundObject)} and {@link
   *     XmlFragment#writeTo(XMLStreamWriter)}, as for every format.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester")
  public static void write(CompoundObject object, XMLStreamWriter out) throws XMLStreamException {
    requireNonNull(object, "object");
    requireNonNull(out, "out");
    toXml(object).writeTo(out);
  }

  /**
   * Returns an object's XML in the DRIVER profile. Nothing is serialized, and no file is opened,
   * until it is written.
   */
  public static XmlFragment toXml(CompoundObject object) {
    return toXml(object, DidlProfile.DRIVER);
  }

  /** Returns an object's XML in a profile. */
  public static XmlFragment toXml(CompoundObject object, DidlProfile profile) {
    requireNonNull(object, "object");
    return DidlWriter.toXml(object, requireNonNull(profile, "profile"));
  }

  /**
   * Returns the DIDL of values, with their oai_dc and their MODS; empty if they have no file. In a
   * record, its datestamp is the time of change.
   */
  public static Optional<XmlFragment> toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return DidlWriter.toXml(values, DidlProfile.DRIVER);
  }

  /**
   * Reads a document in any dialect for the normalizer.
   *
   * @throws IllegalArgumentException if the element is not {@code DIDL}
   */
  public static FoundRecord fromXml(XmlContent xml) {
    requireNonNull(xml, "xml");
    return read(xml).toFoundRecord();
  }

  /**
   * Reads a document in any dialect, as found, even if it breaks the profile. {@link OaiReader}
   * gives the XML of each record in a file or response.
   *
   * @throws IllegalArgumentException if the element is not {@code DIDL}
   */
  public static DidlDocument read(XmlContent xml) {
    requireNonNull(xml, "xml");
    XmlNode root = XmlFragment.from(xml).root();
    if (!root.name().equals("DIDL")) {
      throw new IllegalArgumentException("not DIDL: <" + root.qualifiedName() + ">");
    }
    return new DidlDocument(root);
  }

  /**
   * Like {@link #read(XmlContent)}, for the element at or after a caller's reader's position. The
   * reader stops on its end tag.
   */
  public static DidlDocument read(XMLStreamReader in) throws XMLStreamException {
    requireNonNull(in, "in");
    return read(XmlFragment.read(in));
  }

  /**
   * Returns the provider's didl format, from a platform's own mapping. Leave out items that have no
   * file with {@link MetadataFormat#onlyIf}.
   */
  public static <T> MetadataFormat<T> format(Function<? super T, CompoundObject> mapper) {
    requireNonNull(mapper, "mapper");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }

  /**
   * Returns the provider's didl format, from the mapping that the other formats use. Only items
   * with a file have it.
   */
  public static <T> MetadataFormat<T> format(
      DidlProfile profile, Function<? super T, ? extends PublicationValues> mapper) {
    requireNonNull(profile, "profile");
    requireNonNull(mapper, "mapper");
    return MetadataFormat.ofValues(
        new RecordFormat() {
          @Override
          public FormatInfo info() {
            return INFO;
          }

          @Override
          public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
            return DidlWriter.toXml(values, profile);
          }
        },
        mapper);
  }

  /**
   * Like {@link #format(Function)}, in a profile.
   *
   * @deprecated Use {@link #format(DidlProfile, Function)}, or for a compound object {@link
   *     MetadataFormat#of} with {@link #toXml(CompoundObject, DidlProfile)}.
   */
  @Deprecated(since = "1.2.0")
  public static <T> MetadataFormat<T> format(
      Function<? super T, CompoundObject> mapper, DidlProfile profile) {
    requireNonNull(mapper, "mapper");
    requireNonNull(profile, "profile");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item), profile));
  }
}
