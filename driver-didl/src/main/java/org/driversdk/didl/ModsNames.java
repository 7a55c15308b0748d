package org.driversdk.didl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.oai.XmlNode;

/** Reads the names of a MODS record, and joins them to the Dutch DAI extension. */
final class ModsNames {
  private static final int MOST_DETAILS = 20;

  private ModsNames() {}

  static List<Name> read(XmlNode mods) {
    Map<String, List<XmlNode>> dais =
        mods.at("extension", "daiList", "identifier")
            .filter(dai -> !dai.attribute("IDref").isEmpty())
            .collect(Collectors.groupingBy(dai -> dai.attribute("IDref")));
    return mods.children("name").stream()
        .flatMap(
            node ->
                bare(node)
                    .map(
                        name ->
                            withDetails(
                                name, node, dais.getOrDefault(node.attribute("ID"), List.of())))
                    .stream())
        .toList();
  }

  private static Optional<Name> bare(XmlNode node) {
    String family = String.join(" ", parts(node, "family"));
    String given = String.join(" ", parts(node, "given"));
    if (!family.isEmpty()) {
      return Optional.of(PersonName.of(given, family));
    }
    List<String> whole =
        Stream.of(parts(node, ""), List.of(node.childText("displayForm")), List.of(given))
            .filter(parts -> !parts.isEmpty() && !parts.get(0).isEmpty())
            .findFirst()
            .orElse(List.of());
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    boolean organization =
        node.attribute("type").equals("corporate") || node.attribute("type").equals("conference");
    return Optional.of(
        organization
            ? OrganizationName.of(
                whole.get(0), whole.subList(1, whole.size()).toArray(String[]::new))
            : LiteralName.of(String.join(" ", whole)));
  }

  private static List<String> parts(XmlNode node, String type) {
    return texts(
        node.children("namePart").stream().filter(part -> part.attribute("type").equals(type)));
  }

  private static Name withDetails(Name bare, XmlNode node, List<XmlNode> dais) {
    Name name = bare;
    for (String role : texts(node.at("role", "roleTerm"))) {
      name = name.withRole(role);
    }
    for (String affiliation : texts(node.children("affiliation").stream())) {
      name = name.withAffiliation(affiliation);
    }
    for (String dates : parts(node, "date")) {
      name = name.withLifeDates(dates);
    }
    for (XmlNode identifier :
        Stream.concat(dais.stream(), node.children("nameIdentifier").stream())
            .limit(MOST_DETAILS)
            .toList()) {
      name = authorId(identifier).map(name::withIdentifier).orElse(name);
    }
    return name;
  }

  private static Optional<AuthorId> authorId(XmlNode node) {
    String value = node.text().strip();
    String authority =
        node.attribute("type").equals("dai-nl")
            ? "info:eu-repo/dai/nl"
            : node.attribute("authority");
    if (value.isEmpty()) {
      return Optional.empty();
    }
    return AuthorId.tryParse(
        value.contains(":")
            ? value
            : authority.startsWith("info:eu-repo/dai/")
                ? authority + "/" + value
                : node.attribute("type") + ":" + value);
  }

  private static List<String> texts(Stream<XmlNode> nodes) {
    return nodes
        .map(node -> node.text().strip())
        .filter(text -> !text.isEmpty())
        .limit(MOST_DETAILS)
        .toList();
  }
}
