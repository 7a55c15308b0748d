package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;

/**
 * Reads a record with the {@linkplain Formats#standard standard readers}, without judging or
 * changing it.
 */
public final class Records {

  private Records() {}

  /**
   * Returns the fields and files of oai_dc, qualified Dublin Core, DIDL, MODS, oai_openaire,
   * DataCite, DSpace's dim or xoai, or an eprint; empty for any other format. DSpace's fields keep
   * their names, and EPrints' are named like {@code eprints.title}. Any value that has no standard
   * name is named after its place, such as {@code mods.note}.
   */
  public static Optional<FoundRecord> read(XmlContent metadata) {
    requireNonNull(metadata, "metadata");
    XmlNode root = XmlFragment.from(metadata).root();
    return Formats.standard().readerOf(root).map(reader -> reader.read(root));
  }

  /** Like {@link #read(XmlContent)}, with the record's header; empty if it has no metadata. */
  public static Optional<FoundRecord> read(OaiRecord record) {
    requireNonNull(record, "record");
    return Formats.standard().read(record);
  }
}
