package org.driversdk.platforms;

import java.util.Optional;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.XmlContent;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.internal.export.Dspace;
import org.driversdk.platforms.internal.export.Eprints;

/** Reads a record in any known format as found. */
public final class Records {
  private Records() {}

  /**
   * Returns the fields and files of oai_dc, DIDL, MODS, oai_openaire, DSpace's dim or xoai, or an
   * eprint; empty for any other format. DSpace's fields keep their names, and EPrints' are named
   * like {@code eprints.title}. Licence bundles, thumbnails and the e-mail addresses of people are
   * not read; {@link RecordNormalizer#crosswalk} leaves out provenance and other bookkeeping.
   */
  public static Optional<FoundRecord> read(XmlContent metadata) {
    XmlFragment xml = XmlFragment.from(metadata);
    XmlNode root = xml.root();
    return Optional.ofNullable(
        OaiDc.matches(root)
            ? FoundRecord.of(OaiDc.read(root, irregular -> {}))
            : isDidl(xml)
                ? Didl.read(xml).toFoundRecord()
                : xml.namespace().equals(Mods.NAMESPACE)
                    ? Mods.of(xml).toFoundRecord()
                    : OpenAire.matches(root)
                        ? OpenAire.read(xml)
                        : Dspace.isDim(root)
                            ? Dspace.readDim(root)
                            : Dspace.isXoai(root)
                                ? Dspace.readXoai(root)
                                : Eprints.isEprint(root) ? Eprints.read(root) : null);
  }

  /** Like {@link #read(XmlContent)}, with the record's header; empty if it has no metadata. */
  public static Optional<FoundRecord> read(OaiRecord record) {
    return record
        .metadata()
        .flatMap(Records::read)
        .map(found -> found.toBuilder().header(record.header()).build());
  }

  static boolean isDidl(XmlFragment xml) {
    return xml.namespace().equals(Didl.INFO.namespace()) && xml.root().name().equals("DIDL");
  }
}
