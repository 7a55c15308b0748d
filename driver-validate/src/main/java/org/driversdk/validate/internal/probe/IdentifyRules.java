package org.driversdk.validate.internal.probe;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;

/** The rules that Identify alone decides. */
final class IdentifyRules {
  private static final List<String> NOT_DESCRIPTIVE =
      List.of(
          Namespaces.OAI_IDENTIFIER, Namespaces.FRIENDS, Namespaces.OAI + "branding", "toolkit");

  private IdentifyRules() {}

  static void check(XmlNode identify, Identity identity, RepositoryFindings findings) {
    findings.check(
        BuiltIn.OAI_PROTOCOL,
        identify.childText("protocolVersion").equals("2.0"),
        "Identify gives protocolVersion \"" + identify.childText("protocolVersion") + "\"");
    findings.check(
        BuiltIn.OAI_ADMIN_EMAIL,
        identity.adminEmails().stream().anyMatch(IdentifyRules::takesMail),
        String.join(" ", identity.adminEmails()));
    findings.check(
        BuiltIn.OAI_IDENTIFIER,
        identity.repositoryIdentifier().isPresent(),
        "Identify has no oai-identifier description");
    findings.check(
        BuiltIn.OAI_DATESTAMP,
        HeaderRules.isIn(identity.granularity(), identify.childText("earliestDatestamp")),
        "earliestDatestamp \""
            + identify.childText("earliestDatestamp")
            + "\" is not "
            + identity.granularity().pattern());
    findings.check(
        BuiltIn.OAI_DELETED,
        identity.deletedRecords() != DeletedRecords.NO,
        identify.childText("deletedRecord"));
    findings.check(
        BuiltIn.OAI_DESCRIPTION,
        identity.descriptions().stream()
            .map(description -> description.root())
            .anyMatch(IdentifyRules::describes),
        "no description states policies for metadata and full texts");
  }

  // These domains are reserved, so that no mail ever arrives there.
  private static boolean takesMail(String address) {
    return OaiNames.isEmail(address)
        && !address.strip().matches("(?i).*[@.](?:invalid|localhost|test|example)");
  }

  // What a description in another vocabulary says is for a person to judge.
  private static boolean describes(XmlNode description) {
    if (description.namespace().equals(Namespaces.EPRINTS)) {
      return Stream.of("metadataPolicy", "dataPolicy")
          .allMatch(
              policy -> description.children(policy).stream().anyMatch(IdentifyRules::hasText));
    }
    return NOT_DESCRIPTIVE.stream().noneMatch(description.namespace()::contains)
        && hasText(description);
  }

  private static boolean hasText(XmlNode node) {
    return node.descendants().anyMatch(inner -> !inner.text().isBlank());
  }
}
