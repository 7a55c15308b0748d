package org.driversdk.oai.internal.pmh;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.Granularity;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.Fragment;

/** The answers that describe a repository: Identify, its formats and its sets. */
public final class DescriptionXml {
  private DescriptionXml() {}

  /** Reads Identify, taking the weakest claim for whatever is missing or unknown. */
  public static Identity identity(XmlNode node, URI asked) {
    Identity.Builder identity =
        Identity.builder(
            node.childText("repositoryName"),
            Syntax.isWebUrl(node.childText("baseURL"))
                ? node.childText("baseURL")
                : asked.toString());
    node.children("adminEmail").forEach(email -> identity.adminEmail(email.text().strip()));
    node.children("compression")
        .forEach(compression -> identity.compression(compression.text().strip()));
    contents(node, "description").forEach(identity::description);
    Optional.ofNullable(Timestamps.lenient(node.childText("earliestDatestamp")))
        .ifPresent(identity::earliestDatestamp);
    identity.granularity(
        node.childText("granularity").equalsIgnoreCase(Granularity.SECOND.pattern())
            ? Granularity.SECOND
            : Granularity.DAY);
    return identity
        .deletedRecords(
            Arrays.stream(DeletedRecords.values())
                .filter(policy -> policy.code().equalsIgnoreCase(node.childText("deletedRecord")))
                .findFirst()
                .orElse(DeletedRecords.NO))
        .build();
  }

  /** Reads ListMetadataFormats. */
  public static List<FormatInfo> formats(XmlNode list) {
    return list.children("metadataFormat").stream()
        .map(
            format ->
                new FormatInfo(
                    format.childText("metadataPrefix"),
                    format.childText("metadataNamespace"),
                    format.childText("schema")))
        .toList();
  }

  /** Reads one page of ListSets. */
  public static List<OaiSet> sets(XmlNode list) {
    return list.children("set").stream()
        .map(
            node ->
                contents(node, "setDescription").stream()
                    .reduce(
                        OaiSet.of(node.childText("setSpec"), node.childText("setName")),
                        OaiSet::withDescription,
                        (first, second) -> second))
        .toList();
  }

  private static List<XmlFragment> contents(XmlNode parent, String wrapper) {
    return parent.children(wrapper).stream()
        .flatMap(node -> node.children().stream())
        .<XmlFragment>map(Fragment::of)
        .toList();
  }
}
