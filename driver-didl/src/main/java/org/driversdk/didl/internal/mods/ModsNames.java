package org.driversdk.didl.internal.mods;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.FoundField;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.oai.XmlNode;

/** Reads the names of a MODS record, and joins them to the Dutch DAI extension. */
public final class ModsNames {
  private static final int MOST_DETAILS = 20;
  private static final Pattern ORCID = Pattern.compile("\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]");

  private ModsNames() {}

  /** Returns a field called {@code name} for each name, with its details. */
  public static List<FoundField> read(XmlNode mods) {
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

  /** Returns such a field as a name, without normalizing it. */
  public static Name toName(FoundField field) {
    Name name =
        !field.detail("family").isEmpty()
            ? PersonName.of(field.detail("given"), field.detail("family")).toBuilder()
                .suffix(field.detail("suffix"))
                .build()
            : field.detail("kind").equals("organization")
                ? OrganizationName.of(field.value())
                : LiteralName.of(field.value());
    for (String role : field.details("role")) {
      name = name.withRole(role);
    }
    for (String affiliation : field.details("affiliation")) {
      name = name.withAffiliation(affiliation);
    }
    for (String dates : field.details("dates")) {
      name = name.withLifeDates(dates);
    }
    for (String identifier : field.details("identifier")) {
      name = AuthorId.tryParse(identifier).map(name::withIdentifier).orElse(name);
    }
    return name;
  }

  private static Optional<FoundField> bare(XmlNode node) {
    String family = String.join(" ", parts(node, "family"));
    String given = String.join(" ", parts(node, "given"));
    if (!family.isEmpty()) {
      String suffix =
          parts(node, "termsOfAddress").stream()
              .filter(term -> term.matches("[JS]n?r\\.?|II|III|IV"))
              .findFirst()
              .orElse("");
      return Optional.of(
          FoundField.of(
                  "name",
                  PersonName.of(given, family).toBuilder()
                      .suffix(suffix)
                      .build()
                      .format(NameStyle.FAMILY_GIVEN))
              .with("kind", "person")
              .with("given", given)
              .with("family", family)
              .with("suffix", suffix));
    }
    List<String> whole =
        Stream.of(
                parts(node, ""),
                texts(node.children("displayForm").stream().limit(1)),
                parts(node, "given"))
            .filter(parts -> !parts.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    String type = node.attribute("type");
    return Optional.of(
        type.equals("corporate") || type.equals("conference")
            ? FoundField.of(
                    "name",
                    OrganizationName.of(
                            whole.get(0), whole.subList(1, whole.size()).toArray(String[]::new))
                        .toString())
                .with("kind", "organization")
                .with(
                    "role",
                    type.equals("conference") && node.child("role") == null ? "conference" : "")
            : FoundField.of("name", String.join(" ", whole))
                .with("kind", type.equals("personal") ? "person" : ""));
  }

  private static List<String> parts(XmlNode node, String type) {
    return texts(
        node.children("namePart").stream().filter(part -> part.attribute("type").equals(type)));
  }

  private static FoundField withDetails(FoundField bare, XmlNode node, List<XmlNode> dais) {
    FoundField name = bare;
    for (XmlNode role : node.at("role", "roleTerm").limit(MOST_DETAILS).toList()) {
      String uri = role.attribute("valueURI");
      String code = uri.contains("/relators/") ? uri.substring(uri.lastIndexOf('/') + 1) : "";
      name =
          name.with("role", role.text()).with("role", code.equals(role.text().strip()) ? "" : code);
    }
    for (String affiliation : texts(node.children("affiliation").stream())) {
      name = name.with("affiliation", affiliation);
    }
    for (String dates : parts(node, "date")) {
      name = name.with("dates", dates);
    }
    for (XmlNode identifier :
        Stream.of(
                dais, node.children("nameIdentifier"), node.children("description"), List.of(node))
            .flatMap(List::stream)
            .limit(MOST_DETAILS)
            .toList()) {
      name = name.with("identifier", authorId(identifier));
    }
    return name;
  }

  // An ORCID iD may stand in a description or in the name's own link. Local identifiers are not
  // read.
  private static String authorId(XmlNode node) {
    String value =
        node.name().equals("name")
            ? node.attribute("valueURI") + node.attribute(ModsWriter.XLINK, "href")
            : node.text().strip();
    String type = node.attribute("type").toLowerCase(Locale.ROOT);
    if (value.isEmpty() || type.equals("orcid")) {
      return value;
    }
    Matcher orcid = ORCID.matcher(value);
    if (value.contains("orcid") && orcid.find()) {
      return "orcid:" + orcid.group();
    }
    String authority = type.equals("dai-nl") ? "info:eu-repo/dai/nl" : node.attribute("authority");
    return AuthorId.tryParse(
            value.contains(":")
                ? value
                : authority.startsWith("info:eu-repo/dai/")
                    ? authority + "/" + value
                    : type.equals("isni") ? "isni:" + value : value)
        .map(AuthorId::uri)
        .orElse("");
  }

  private static List<String> texts(Stream<XmlNode> nodes) {
    return nodes
        .map(node -> node.text().strip())
        .filter(text -> !text.isEmpty())
        .limit(MOST_DETAILS)
        .toList();
  }
}
