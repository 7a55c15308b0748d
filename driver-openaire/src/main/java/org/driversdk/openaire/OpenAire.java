package org.driversdk.openaire;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.openaire.internal.ResourceReader;
import org.driversdk.openaire.internal.ResourceWriter;

/** Writes oai_openaire 4.0, and reads it with the faults that real records have. */
public final class OpenAire {
  /** The namespace of the root element. */
  public static final String NAMESPACE = ResourceWriter.NAMESPACE;

  /** The namespace of the elements that come from DataCite. */
  public static final String DATACITE_NAMESPACE = ResourceWriter.DATACITE;

  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO =
      new FormatInfo("oai_openaire", NAMESPACE, ResourceWriter.SCHEMA);

  /** The format. Its guidelines demand an access level, beside what DRIVER demands. */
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
        public List<DcElement> missing(PublicationValues values) {
          return values.accessLevel().isPresent()
              ? values.missing()
              : Stream.concat(values.missing().stream(), Stream.of(DcElement.RIGHTS)).toList();
        }
      };

  /** The reader. */
  public static final RecordReader READER =
      RecordReader.of(OpenAire::matches, ResourceReader::read);

  /** The reader of DataCite 2.2 to 4, bare or inside {@code oai_datacite}. */
  public static final RecordReader DATACITE_READER =
      RecordReader.of(
          root -> ResourceReader.dataCite(root).isPresent(),
          root -> ResourceReader.read(ResourceReader.dataCite(root).orElseThrow()));

  private OpenAire() {}

  /**
   * Returns the XML of a publication, or of values that are incomplete. It is valid by the schema
   * either way; the guidelines also want an access level.
   */
  public static XmlFragment toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return XmlFragment.of(values, (xml, account) -> new ResourceWriter(xml, account).write());
  }

  /**
   * Like {@link #toXml(PublicationValues)}, and tells a listener in words of each value that the
   * format has no place for.
   *
   * @deprecated Use {@link XmlFragment#omitted}, which works for every format.
   */
  @Deprecated(since = "1.2.0")
  public static XmlFragment toXml(PublicationValues values, Consumer<String> leftOut) {
    requireNonNull(values, "values");
    requireNonNull(leftOut, "leftOut");
    XmlFragment xml = toXml(values);
    xml.omitted(values).forEach(omission -> leftOut.accept(omission.toString()));
    return xml;
  }

  /** Returns the provider's oai_openaire format, from a platform's own mapping. */
  public static <T> MetadataFormat<T> format(
      Function<? super T, ? extends PublicationValues> mapper) {
    requireNonNull(mapper, "mapper");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }

  /**
   * Tells whether an element is an OpenAIRE {@code resource}, allowing for the namespace's usual
   * misspellings.
   */
  public static boolean matches(XmlNode element) {
    requireNonNull(element, "element");
    return element.name().equals("resource")
        && element.namespace().contains("namespace.openaire.eu");
  }

  /**
   * Reads a record for the normalizer.
   *
   * @throws IllegalArgumentException if the element is not a {@code resource}
   */
  public static FoundRecord fromXml(XmlContent xml) {
    requireNonNull(xml, "xml");
    XmlNode root = XmlFragment.from(xml).root();
    if (!matches(root)) {
      throw new IllegalArgumentException(
          "not oai_openaire: <" + root.qualifiedName() + "> in " + root.namespace());
    }
    return ResourceReader.read(root);
  }

  /**
   * Reads a record for the normalizer.
   *
   * @deprecated Use {@link #fromXml}, which every format has.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester")
  public static FoundRecord read(XmlContent xml) {
    requireNonNull(xml, "xml");
    return fromXml(xml);
  }
}
