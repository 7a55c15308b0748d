package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.model.internal.field.Ojs;
import org.driversdk.oai.format.RawRecord;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.internal.pmh.DcXml;
import org.driversdk.oai.internal.read.DcReader;
import org.driversdk.oai.internal.xml.Fragment;

/**
 * Writes and reads oai_dc. Characters that XML cannot carry are removed, and audience is left out
 * unless asked for, because the schema forbids it.
 */
public final class OaiDc {
  /** The reserved prefix, namespace and schema. */
  public static final FormatInfo INFO =
      new FormatInfo("oai_dc", Namespaces.OAI_DC, Namespaces.OAI_DC_SCHEMA);

  /** The format. Every record has it, even a raw one. */
  public static final RecordFormat FORMAT =
      new RecordFormat() {
        @Override
        public FormatInfo info() {
          return INFO;
        }

        @Override
        public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
          return Optional.of(toXml(values));
        }

        @Override
        public Optional<XmlFragment> writeRaw(RawRecord record) {
          return Optional.of(toXml(record.dublinCore()));
        }
      };

  /** The reader of oai_dc and of qualified Dublin Core. It gives one field for each value. */
  public static final RecordReader READER =
      RecordReader.of(root -> matches(root) || DcReader.isQualified(root), DcReader::read);

  /**
   * The reader of the oai_dc of Open Journal Systems, which it knows by the URL of an article's
   * page. The galleys become files, and the source line gives the parts of a citation.
   */
  public static final RecordReader OJS_READER =
      RecordReader.of(
          root ->
              matches(root)
                  && root.children("identifier").stream().anyMatch(url -> Ojs.isPage(url.text())),
          root -> Ojs.read(DcReader.read(root)));

  private OaiDc() {}

  /**
   * Writes a publication as a UTF-8 document, and flushes the stream without closing it.
   *
   * @deprecated Use {@link #toXml(PublicationValues)} and {@link
   *     XmlFragment#writeTo(OutputStream)}, as for every format.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester")
  public static void write(Publication publication, OutputStream out) throws IOException {
    requireNonNull(publication, "publication");
    requireNonNull(out, "out");
    toXml(publication).writeTo(out);
  }

  /**
   * Writes a publication as one element into a caller's writer.
   *
   * @deprecated Use {@link #toXml(PublicationValues)} and {@link
   *     XmlFragment#writeTo(XMLStreamWriter)}, as for every format.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester")
  public static void write(Publication publication, XMLStreamWriter out) throws XMLStreamException {
    requireNonNull(publication, "publication");
    requireNonNull(out, "out");
    toXml(publication).writeTo(out);
  }

  /** Returns a publication's XML. Nothing is serialized until it is written. */
  public static XmlFragment toXml(Publication publication) {
    requireNonNull(publication, "publication");
    return DcXml.fragment(publication);
  }

  /** Like {@link #toXml(Publication)}, for values that may be incomplete. */
  public static XmlFragment toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return DcXml.fragment(values);
  }

  /** Returns any record's XML, in the record's own order. */
  public static XmlFragment toXml(DublinCore record) {
    requireNonNull(record, "record");
    return DcXml.fragment(record, false);
  }

  /**
   * Like {@link #toXml(DublinCore)}, with {@code dc:audience}, which makes the XML invalid by its
   * schema.
   */
  public static XmlFragment toXmlWithAudience(DublinCore record) {
    requireNonNull(record, "record");
    return DcXml.fragment(record, true);
  }

  /**
   * Reads a record for the normalizer, with any elements that oai_dc does not allow.
   *
   * @throws IllegalArgumentException if the element is not {@code oai_dc:dc}
   */
  public static FoundRecord fromXml(XmlContent xml) {
    requireNonNull(xml, "xml");
    XmlNode root = XmlFragment.from(xml).root();
    return Ojs.read(DcReader.read(checked(root)));
  }

  private static XmlNode checked(XmlNode root) {
    if (!matches(root)) {
      throw new IllegalArgumentException("not oai_dc: <" + root.qualifiedName() + ">");
    }
    return root;
  }

  /**
   * Reads a record as found. Whatever is not oai_dc in it is logged.
   *
   * @throws IllegalArgumentException if the element is not {@code oai_dc:dc}
   */
  public static DublinCore read(XmlContent xml) {
    requireNonNull(xml, "xml");
    Fragment fragment = Fragment.of(xml);
    DublinCore known = fragment.knownDublinCore();
    if (known != null) {
      return known;
    }
    return read(
        fragment.root(),
        message ->
            ReadOptions.defaults()
                .listener()
                .accept(Notice.of(Notice.Kind.IRREGULAR, "oai_dc", null, message)));
  }

  /**
   * Like {@link #read(XmlContent)}, and tells a listener in words of whatever is not oai_dc in the
   * element.
   */
  public static DublinCore read(XmlNode root, Consumer<String> irregular) {
    requireNonNull(root, "root");
    requireNonNull(irregular, "irregular");
    return DcXml.read(checked(root), irregular);
  }

  /**
   * Tells whether an element is {@code oai_dc:dc}, allowing for a namespace that lacks its last
   * slash.
   */
  public static boolean matches(XmlNode element) {
    requireNonNull(element, "element");
    return DcXml.isOaiDc(element);
  }

  /**
   * Like {@link #read(XmlContent)}, for the element at or after a caller's reader's position. The
   * reader stops on its end tag.
   */
  public static DublinCore read(XMLStreamReader in) throws XMLStreamException {
    requireNonNull(in, "in");
    return read(XmlFragment.read(in));
  }

  /** Returns the provider's oai_dc format, from a platform's own mapping. */
  public static <T> MetadataFormat<T> format(
      Function<? super T, ? extends PublicationValues> mapper) {
    requireNonNull(mapper, "mapper");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }

  /** Like {@link #format}, for records that may be incomplete. */
  public static <T> MetadataFormat<T> formatAsFound(Function<? super T, DublinCore> mapper) {
    requireNonNull(mapper, "mapper");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }
}
