package org.driversdk.didl;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.driversdk.didl.internal.mods.ModsNames;
import org.driversdk.didl.internal.mods.ModsReader;
import org.driversdk.didl.internal.mods.ModsWriter;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Name;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;

/** Writes MODS 3.8, and reads a record of any MODS 3. */
public final class Mods {
  /** The namespace of MODS 3. */
  public static final String NAMESPACE = "http://www.loc.gov/mods/v3";

  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO = new FormatInfo("mods", NAMESPACE, ModsWriter.SCHEMA);

  /** The format. */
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
      };

  /** The reader, for any MODS 3. */
  public static final RecordReader READER =
      RecordReader.of(
          root -> root.namespace().equals(NAMESPACE), root -> fromXml(root.toFragment()));

  private final XmlNode root;

  private Mods(XmlNode root) {
    this.root = root;
  }

  /** Returns the XML of a publication, or of values that are incomplete. */
  public static XmlFragment toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return ModsWriter.toXml(values);
  }

  /**
   * Reads a record of any MODS 3 for the normalizer.
   *
   * @throws IllegalArgumentException if the XML is not in the MODS namespace
   */
  public static FoundRecord fromXml(XmlContent xml) {
    requireNonNull(xml, "xml");
    return ModsReader.read(of(xml).root);
  }

  /** Returns the provider's mods format, from a platform's own mapping. */
  public static <T> MetadataFormat<T> format(
      Function<? super T, ? extends PublicationValues> mapper) {
    requireNonNull(mapper, "mapper");
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }

  /**
   * Reads a {@code mods} element, or the first in a collection.
   *
   * @throws IllegalArgumentException if the XML is not in the MODS namespace
   */
  public static Mods of(XmlContent xml) {
    requireNonNull(xml, "xml");
    if (!xml.namespace().equals(NAMESPACE)) {
      throw new IllegalArgumentException("not MODS: " + xml.namespace());
    }
    XmlNode root = XmlFragment.from(xml).root();
    return new Mods(Objects.requireNonNullElse(root.child("mods"), root));
  }

  /** Returns every name, with its roles, affiliations and author identifiers. */
  public List<Name> names() {
    return ModsNames.read(SourceNode.of(root, XmlNode::name)).stream()
        .map(ModsNames::toName)
        .toList();
  }

  /**
   * Returns the record for the normalizer.
   *
   * @deprecated Use {@link #fromXml}, which every format has.
   */
  @Deprecated(since = "1.2.0")
  public FoundRecord toFoundRecord() {
    return ModsReader.read(root);
  }

  /**
   * Returns the record as Dublin Core, not normalized. A name's DAI, which oai_dc cannot attach to
   * it, becomes a relation.
   */
  public DublinCore toDublinCore() {
    return flatten(ModsReader.read(root));
  }

  static DublinCore flatten(FoundRecord record) {
    FoundRecord.Builder found = record.toBuilder();
    record.fields().stream()
        .flatMap(field -> field.details(DetailKeys.IDENTIFIER).stream())
        .flatMap(id -> AuthorId.tryParse(id).stream())
        .forEach(id -> found.add(FieldNames.RELATION, id.uri()));
    // Namesakes are no repeats.
    Set<DcField> seen = new HashSet<>();
    return DublinCore.of(
        found.build().toDublinCore().fields().stream()
            .filter(
                field ->
                    field.element() == DcElement.CREATOR
                        || field.element() == DcElement.CONTRIBUTOR
                        || seen.add(field))
            .toList());
  }
}
