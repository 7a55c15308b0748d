package org.driversdk.platforms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.read.DcReader;
import org.driversdk.openaire.OpenAire;
import org.driversdk.openaire.internal.ResourceReader;
import org.driversdk.platforms.internal.export.Dspace;
import org.driversdk.platforms.internal.export.Eprints;
import org.driversdk.platforms.internal.export.Xoai;

/** Reads a record in any known format, without judging or changing it. */
public final class Records {
  private record Format(Predicate<XmlNode> matches, Function<XmlNode, FoundRecord> read) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(root -> OaiDc.matches(root) || DcReader.isQualified(root), DcReader::read),
          new Format(Records::isDidl, root -> Didl.fromXml(root.toFragment())),
          new Format(
              root -> root.namespace().equals(Mods.NAMESPACE),
              root -> Mods.fromXml(root.toFragment())),
          new Format(OpenAire::matches, ResourceReader::read),
          new Format(
              root -> ResourceReader.dataCite(root).isPresent(),
              root -> ResourceReader.read(ResourceReader.dataCite(root).orElseThrow())),
          new Format(Dspace::isDim, Dspace::readDim),
          new Format(Dspace::isXoai, Xoai::read),
          new Format(Eprints::isEprint, Eprints::read));

  private Records() {}

  /**
   * Returns the fields and files of oai_dc, qualified Dublin Core, DIDL, MODS, oai_openaire,
   * DataCite, DSpace's dim or xoai, or an eprint; empty for any other format. DSpace's fields keep
   * their names, and EPrints' are named like {@code eprints.title}. Any value that has no standard
   * name is named after its place, such as {@code mods.note}.
   */
  public static Optional<FoundRecord> read(XmlContent metadata) {
    XmlNode root = XmlFragment.from(metadata).root();
    for (Format format : FORMATS) {
      if (format.matches().test(root)) {
        return Optional.of(format.read().apply(root));
      }
    }
    return Optional.empty();
  }

  /** Like {@link #read(XmlContent)}, with the record's header; empty if it has no metadata. */
  public static Optional<FoundRecord> read(OaiRecord record) {
    return record
        .metadata()
        .flatMap(Records::read)
        .map(found -> found.toBuilder().header(record.header()).build());
  }

  static boolean isDidl(XmlNode root) {
    return root.is(Didl.INFO.namespace(), "DIDL");
  }

  /** Says why an item is no published work, if it is none. */
  static Optional<String> whyNoWork(XmlFragment metadata) {
    XmlNode root = metadata.root();
    if (Eprints.isEprint(root) && !Eprints.isPublished(root)) {
      return Optional.of("not in the live archive");
    }
    return Dspace.isDim(root) || Dspace.isXoai(root)
        ? Dspace.otherEntity(root)
            .map(type -> "not a work, but a DSpace entity of the type " + type)
        : Optional.empty();
  }
}
