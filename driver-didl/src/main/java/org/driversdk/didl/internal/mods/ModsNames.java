package org.driversdk.didl.internal.mods;

import static org.driversdk.model.DetailKeys.AFFILIATION;
import static org.driversdk.model.DetailKeys.FAMILY;
import static org.driversdk.model.DetailKeys.GIVEN;
import static org.driversdk.model.DetailKeys.IDENTIFIER;
import static org.driversdk.model.DetailKeys.KIND;
import static org.driversdk.model.DetailKeys.LIFE_DATES;
import static org.driversdk.model.DetailKeys.ORGANIZATION;
import static org.driversdk.model.DetailKeys.PERSON;
import static org.driversdk.model.DetailKeys.ROLE;
import static org.driversdk.model.DetailKeys.SUFFIX;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.read.FoundNames;

/** Reads the names of a MODS record, and joins them to the Dutch DAI extension. */
public final class ModsNames {
  /** The role of a name that is a conference's and has no other. */
  static final String CONFERENCE = "conference";

  private static final String NAME = "name";
  private static final int MOST_DETAILS = FoundNames.MOST_DETAILS;
  private static final Pattern ORCID = Pattern.compile("\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dXx]");

  private ModsNames() {}

  /** Takes each name, with its details. */
  public static List<FoundField> read(SourceNode parent) {
    Map<String, List<SourceNode>> dais =
        parent.at("extension", "daiList", "identifier").stream()
            .filter(dai -> !dai.attribute("IDref").isEmpty())
            .collect(Collectors.groupingBy(dai -> dai.attribute("IDref")));
    List<FoundField> names = new ArrayList<>();
    for (SourceNode node : parent.at(NAME)) {
      List<SourceNode> own = dais.getOrDefault(node.attribute("ID"), List.of());
      bare(node).ifPresent(name -> names.add(withDetails(name, node, own)));
    }
    return names;
  }

  /** Returns such a field as a name, without normalizing it. */
  public static Name toName(FoundField field) {
    Name name = withoutDetails(field);
    for (Map.Entry<String, String> detail :
        field.details().stream().limit(4L * MOST_DETAILS).toList()) {
      name =
          switch (detail.getKey()) {
            case ROLE -> name.withRole(detail.getValue());
            case AFFILIATION -> name.withAffiliation(detail.getValue());
            case LIFE_DATES -> name.withLifeDates(detail.getValue());
            case IDENTIFIER ->
                AuthorId.tryParse(detail.getValue()).map(name::withIdentifier).orElse(name);
            default -> name;
          };
    }
    return name;
  }

  private static Name withoutDetails(FoundField field) {
    if (!field.detail(FAMILY).isEmpty()) {
      return PersonName.of(field.detail(GIVEN), field.detail(FAMILY)).toBuilder()
          .suffix(field.detail(SUFFIX))
          .build();
    }
    return field.detail(KIND).equals(ORGANIZATION)
        ? OrganizationName.of(field.value())
        : LiteralName.of(field.value());
  }

  /** Takes a name without its details. */
  static Optional<FoundField> bare(SourceNode node) {
    String family = String.join(" ", parts(node, "family"));
    FoundField name = family.isEmpty() ? whole(node) : inParts(node, family);
    if (node.text("displayForm").equals(name.value())) {
      node.take("displayForm");
    }
    return Optional.of(name).filter(found -> !found.value().isEmpty());
  }

  private static FoundField inParts(SourceNode node, String family) {
    String suffix =
        node.at("namePart").stream()
            .filter(
                part ->
                    part.attribute("type").equals("termsOfAddress")
                        && FoundNames.isSuffix(part.text()))
            .findFirst()
            .map(SourceNode::take)
            .orElse("");
    FoundField parts =
        FoundField.of(NAME, "")
            .with(KIND, PERSON)
            .with(GIVEN, String.join(" ", parts(node, "given")))
            .with(FAMILY, family)
            .with(SUFFIX, suffix);
    return parts.as(NAME, withoutDetails(parts).format(NameStyle.FAMILY_GIVEN));
  }

  private static FoundField whole(SourceNode node) {
    List<String> whole = parts(node, "");
    whole = whole.isEmpty() ? texts(Stream.of(node.child("displayForm"))) : whole;
    whole = whole.isEmpty() ? parts(node, "given") : whole;
    String type = node.attribute("type");
    if (whole.isEmpty() || !(type.equals("corporate") || type.equals(CONFERENCE))) {
      return FoundField.of(NAME, String.join(" ", whole))
          .with(KIND, type.equals("personal") ? PERSON : "");
    }
    return FoundField.of(
            NAME,
            OrganizationName.of(whole.get(0), whole.subList(1, whole.size()).toArray(String[]::new))
                .toString())
        .with(KIND, ORGANIZATION)
        .with(ROLE, type.equals(CONFERENCE) && !node.child("role").exists() ? CONFERENCE : "");
  }

  private static List<String> parts(SourceNode node, String type) {
    return texts(node.at("namePart").stream().filter(part -> part.attribute("type").equals(type)));
  }

  private static FoundField withDetails(FoundField bare, SourceNode node, List<SourceNode> dais) {
    FoundField name = bare;
    for (SourceNode role : node.first(MOST_DETAILS, "role", "roleTerm")) {
      String code =
          role.attribute("valueURI").contains("/relators/")
              ? role.takeAttribute("valueURI").replaceFirst(".*/", "")
              : "";
      name = name.with(ROLE, role.take()).with(ROLE, code.equals(role.text()) ? "" : code);
    }
    for (SourceNode affiliation : node.first(MOST_DETAILS, "affiliation")) {
      if (!Syntax.toXmlText(affiliation.text()).isBlank()) {
        name =
            name.with(AFFILIATION, affiliation.take())
                .with(
                    DetailKeys.AFFILIATION_IDENTIFIER,
                    Syntax.isWebUrl(affiliation.attribute("valueURI"))
                        ? affiliation.takeAttribute("valueURI")
                        : "");
      }
    }
    for (String dates : parts(node, "date")) {
      name = name.with(LIFE_DATES, dates);
    }
    for (SourceNode id :
        Stream.concat(dais.stream(), node.at("nameIdentifier").stream())
            .filter(id -> !id.attribute("invalid").equals("yes"))
            .limit(MOST_DETAILS)
            .toList()) {
      name = name.with(IDENTIFIER, labelled(id));
    }
    for (SourceNode note : node.first(MOST_DETAILS, "description")) {
      name = name.with(IDENTIFIER, orcidIn(note));
    }
    return name.with(IDENTIFIER, node.takeAttribute("valueURI"))
        .with(
            IDENTIFIER,
            AuthorId.tryParse(node.link()).isPresent() ? node.takeAttribute("href") : "");
  }

  private static String labelled(SourceNode id) {
    String value = id.take();
    String type = id.attribute("type");
    String authority =
        type.equalsIgnoreCase("dai-nl") ? "info:eu-repo/dai/nl" : id.attribute("authority");
    if (value.isEmpty() || value.contains(":")) {
      return value;
    }
    if (authority.startsWith("info:eu-repo/dai/")) {
      return authority + "/" + value;
    }
    return type.isEmpty() ? value : type + ":" + value;
  }

  // DiVA has the ORCID iD in a description.
  private static String orcidIn(SourceNode note) {
    Matcher orcid = ORCID.matcher(note.text());
    if (note.text().length() > 60 || !orcid.find()) {
      return "";
    }
    if (note.node().textWithMarkup().matches("(?i)(?:https?|orcid|org|id|[\\W\\dx])*")) {
      note.take();
    }
    return "orcid:" + orcid.group();
  }

  private static List<String> texts(Stream<SourceNode> nodes) {
    return nodes
        .filter(node -> !Syntax.toXmlText(node.text()).isBlank())
        .limit(MOST_DETAILS)
        .map(SourceNode::take)
        .toList();
  }
}
