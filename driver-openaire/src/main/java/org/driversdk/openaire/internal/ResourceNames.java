package org.driversdk.openaire.internal;

import static org.driversdk.model.DetailKeys.AFFILIATION;
import static org.driversdk.model.DetailKeys.AWARD_NUMBER;
import static org.driversdk.model.DetailKeys.AWARD_TITLE;
import static org.driversdk.model.DetailKeys.FAMILY;
import static org.driversdk.model.DetailKeys.FUNDING_STREAM;
import static org.driversdk.model.DetailKeys.GIVEN;
import static org.driversdk.model.DetailKeys.IDENTIFIER;
import static org.driversdk.model.DetailKeys.KIND;
import static org.driversdk.model.DetailKeys.ORGANIZATION;
import static org.driversdk.model.DetailKeys.PERSON;
import static org.driversdk.model.DetailKeys.ROLE;
import static org.driversdk.model.DetailKeys.SUFFIX;

import java.util.Optional;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.read.FoundNames;

/** Reads DataCite's creators and contributors. */
final class ResourceNames {

  private ResourceNames() {}

  static void read(SourceNode node, FoundRecord.Builder out) {
    String role = node.attribute("contributorType");
    SourceNode whole =
        node.child(node.name() + "Name").exists() || !node.children().isEmpty()
            ? node.child(node.name() + "Name")
            : node;
    if (role.equals("Funder")) {
      funder(node, whole.take(), out);
      return;
    }
    String given = node.take("givenName");
    String family = node.take("familyName");
    String text = whole.take().isEmpty() ? FoundNames.inverted(family, given) : whole.take();
    String last = text.substring(text.lastIndexOf(',') + 1).strip();
    boolean suffix = FoundNames.isSuffix(last) && !given.contains(last) && !family.contains(last);
    FoundField name =
        FoundField.of(node.name(), text)
            .with(KIND, kind(whole.attribute("nameType")))
            .with(GIVEN, given)
            .with(FAMILY, family)
            .with(SUFFIX, suffix ? last : "")
            .with(ROLE, role.equals("Other") ? "" : role);
    for (SourceNode id : node.first(FoundNames.MOST_DETAILS, "nameIdentifier")) {
      name =
          name.with(
              IDENTIFIER, FoundNames.identifier(id.attribute("nameIdentifierScheme"), id.take()));
    }
    for (SourceNode affiliation : node.first(FoundNames.MOST_DETAILS, "affiliation")) {
      if (!affiliation.take().isEmpty()) {
        name =
            name.with(AFFILIATION, affiliation.take())
                .with(DetailKeys.AFFILIATION_IDENTIFIER, identifier(affiliation));
      }
    }
    out.add(name);
  }

  /** Takes the identifier that an affiliation or a publisher has as an attribute. */
  static String identifier(SourceNode node) {
    return FoundNames.identifier(
        node.attribute(node.name() + "IdentifierScheme"),
        node.takeAttribute(node.name() + "Identifier"));
  }

  private static String kind(String nameType) {
    if (nameType.startsWith("Organi")) {
      return ORGANIZATION;
    }
    return nameType.equals("Personal") ? PERSON : "";
  }

  // In kernel 3 a funder is a contributor, and OpenAIRE puts the grant in its identifier.
  private static void funder(SourceNode node, String name, FoundRecord.Builder out) {
    String id = node.take("nameIdentifier");
    Optional<Funding> grant = Grant.fromUri(id).map(Funding::of);
    out.add(FieldNames.RELATION, id.startsWith("info:") ? id : "");
    out.add(
        FoundField.of(FieldNames.FUNDING, name)
            .with(IDENTIFIER, id.startsWith("info:") ? "" : id)
            .with(FUNDING_STREAM, grant.map(Funding::stream).orElse(""))
            .with(AWARD_NUMBER, grant.map(Funding::awardNumber).orElse(""))
            .with(AWARD_TITLE, grant.map(Funding::awardTitle).orElse("")));
  }
}
