package org.driversdk.oai.internal.pmh;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.XmlOut;

/** The provenance container of a record's {@code about}. */
public final class ProvenanceXml {
  private ProvenanceXml() {}

  /** Returns the container for a record's history. */
  public static Fragment fragment(Provenance provenance) {
    return Fragment.written(
        Namespaces.PROVENANCE,
        out -> {
          write(
              provenance,
              out.startRoot("provenance", Namespaces.PROVENANCE, Namespaces.PROVENANCE + ".xsd"));
          out.end();
        });
  }

  private static void write(Provenance step, XmlOut out) throws IOException {
    String ns = Namespaces.PROVENANCE;
    out.start("", "originDescription", ns)
        .attribute("harvestDate", step.harvestGranularity().format(step.harvested()))
        .attribute("altered", String.valueOf(step.isAltered()));
    out.leaf(ns, "baseURL", Syntax.toAnyUri(step.baseUrl()))
        .leaf(ns, "identifier", Syntax.toAnyUri(step.origin().identifier()));
    out.leaf(ns, "datestamp", step.origin().granularity().format(step.origin().datestamp()))
        .leaf(ns, "metadataNamespace", Syntax.toAnyUri(step.metadataNamespace()));
    if (step.earlier().isPresent()) {
      write(step.earlier().get(), out);
    }
    out.end();
  }

  /** Reads the description inside an element; empty if it lacks an identifier or a date. */
  public static Optional<Provenance> read(XmlNode parent) {
    XmlNode node = parent.child("originDescription");
    Instant harvested = node == null ? null : Timestamps.lenient(node.attribute("harvestDate"));
    Instant datestamp = node == null ? null : Timestamps.lenient(node.childText("datestamp"));
    if (node == null
        || harvested == null
        || datestamp == null
        || node.childText("identifier").isEmpty()) {
      return Optional.empty();
    }
    OaiHeader origin =
        OaiHeader.of(node.childText("identifier"), datestamp)
            .withGranularity(
                node.childText("datestamp").length() == 10 ? Granularity.DAY : Granularity.SECOND);
    Provenance step =
        Provenance.of(
                node.childText("baseURL"), origin, node.childText("metadataNamespace"), harvested)
            .withHarvestGranularity(
                node.attribute("harvestDate").length() == 10 ? Granularity.DAY : Granularity.SECOND)
            .withAltered(node.attribute("altered").matches("true|1"));
    return Optional.of(read(node).map(step::withEarlier).orElse(step));
  }
}
