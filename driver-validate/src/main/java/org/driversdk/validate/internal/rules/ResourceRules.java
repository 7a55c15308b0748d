package org.driversdk.validate.internal.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.Validator;
import org.driversdk.validate.internal.structure.Structure;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/**
 * The rules of OpenAIRE 4 for one record. Its schema checks almost no obligation, so presence,
 * counts, labels and dates are checked here.
 */
public final class ResourceRules {
  private static final Map<String, Set<String>> LABELS = new HashMap<>();
  private static final List<String> SINGLE =
      List.of(
          "licenseCondition",
          "version",
          "citationTitle",
          "citationVolume",
          "citationIssue",
          "citationStartPage",
          "citationEndPage",
          "citationEdition",
          "citationConferencePlace",
          "citationConferenceDate");

  static {
    for (String[] row : DataFile.rows(Validator.class.getResourceAsStream("coar-labels.tsv"))) {
      LABELS.put(row[0], Set.of(row[1].split("\\|", 0)));
    }
  }

  private final XmlNode root;
  private final Tally tally;

  private ResourceRules(XmlNode root, Tally tally) {
    this.root = root;
    this.tally = tally;
  }

  /** Checks a {@code resource} element. */
  public static void check(XmlNode root, LocalDate today, Tally tally) {
    List<String> beyondSchema = new ArrayList<>(0);
    String fault = Structure.fault(root, beyondSchema::add);
    tally.check(BuiltIn.OAIRE_SCHEMA, beyondSchema.isEmpty(), String.join("; ", beyondSchema));
    tally.check(BuiltIn.OAIRE_STRUCTURE, fault.isEmpty(), fault);
    ResourceRules rules = new ResourceRules(root, tally);
    rules.names();
    rules.type();
    rules.identifiers();
    rules.access(today);
    rules.others();
  }

  // A missing wrapper is a fault of structure, and need not be told twice.
  private List<XmlNode> all(String wrapper, String name) {
    return Stream.concat(root.at(wrapper, name), root.at(name)).toList();
  }

  private void names() {
    tally.check(
        BuiltIn.OAIRE_TITLE, all("titles", "title").stream().anyMatch(XmlNode::hasText), "");
    List<XmlNode> creators = all("creators", "creator");
    tally.check(
        BuiltIn.OAIRE_CREATOR,
        creators.stream().anyMatch(creator -> !creator.childText("creatorName").isEmpty()),
        "");
    for (XmlNode name :
        Stream.concat(creators.stream(), all("contributors", "contributor").stream()).toList()) {
      tally.check(
          BuiltIn.OAIRE_NAMES,
          !name.childText(name.name() + "Name").isEmpty(),
          "a " + name.name() + " without a name");
      name.children("nameIdentifier")
          .forEach(
              id ->
                  tally.check(
                      BuiltIn.OAIRE_NAMES,
                      !id.attribute("nameIdentifierScheme").isEmpty(),
                      text(id) + " without a scheme"));
    }
    for (XmlNode funding : all("fundingReferences", "fundingReference")) {
      tally.check(
          BuiltIn.OAIRE_NAMES,
          !funding.childText("funderName").isEmpty(),
          "a funding reference without a funder");
      tally.check(
          BuiltIn.OAIRE_APPLICABLE,
          !funding.childText("awardNumber").isEmpty(),
          "no awardNumber for " + funding.childText("funderName"));
      tally.check(
          BuiltIn.OAIRE_AWARD,
          funding.at("awardNumber").anyMatch(number -> !number.attribute("awardURI").isEmpty())
              && !funding.childText("awardTitle").isEmpty(),
          funding.childText("funderName"));
    }
  }

  private void type() {
    XmlNode node = one(BuiltIn.OAIRE_TYPE, root.children("resourceType"));
    CoarType type = node == null ? null : CoarType.fromUri(node.attribute("uri")).orElse(null);
    if (node != null) {
      labelled(BuiltIn.OAIRE_TYPE, node, "uri", type != null);
    }
    if (node != null && type != null) {
      tally.check(
          BuiltIn.OAIRE_TYPE_GENERAL,
          type.resourceTypeGeneral().equals(node.attribute("resourceTypeGeneral")),
          node.attribute("resourceTypeGeneral") + " for " + type);
    }
    boolean paper =
        type != null
            && (type.publicationType() == PublicationType.ARTICLE
                || type.publicationType() == PublicationType.PREPRINT);
    for (XmlNode version : root.children("version")) {
      if (paper || !(version.attribute("uri").isEmpty() || text(version).matches("v?\\d.*"))) {
        labelled(
            BuiltIn.OAIRE_VERSION,
            version,
            "uri",
            version.attribute("uri").contains("/coar/version/"));
      }
    }
  }

  private void identifiers() {
    XmlNode main = one(BuiltIn.OAIRE_IDENTIFIER, root.children("identifier"));
    if (main != null) {
      String type = main.attribute("identifierType").toUpperCase(Locale.ROOT);
      String text = text(main);
      tally.check(BuiltIn.OAIRE_IDENTIFIER, isOfType(text, type), text + " as " + type);
    }
    for (XmlNode related : all("relatedIdentifiers", "relatedIdentifier")) {
      boolean scheme =
          Stream.of("relatedMetadataScheme", "schemeURI", "schemeType")
              .anyMatch(name -> !related.attribute(name).isEmpty());
      tally.check(
          BuiltIn.OAIRE_RELATED,
          related.hasText()
              && (!scheme
                  || List.of("HasMetadata", "IsMetadataFor")
                      .contains(related.attribute("relationType"))),
          related.attribute("relationType") + " " + text(related));
    }
    root.children("file")
        .forEach(file -> tally.check(BuiltIn.OAIRE_FILE, Syntax.isWebUrl(text(file)), text(file)));
  }

  private static boolean isOfType(String text, String type) {
    String scheme =
        Identifier.tryParse(type.equals("HANDLE") && !text.contains(":") ? "hdl:" + text : text)
            .map(id -> id.scheme().name())
            .orElse("");
    // Handles and URNs have resolvers on any host.
    return switch (type) {
      case "DOI" -> scheme.equals(type);
      case "URN" -> Syntax.isWebUrl(text) || text.regionMatches(true, 0, "urn:", 0, 4);
      default -> Syntax.isWebUrl(text) || (!scheme.isEmpty() && scheme.equals(type));
    };
  }

  private void access(LocalDate today) {
    XmlNode issued = one(BuiltIn.OAIRE_DATE, dates("Issued"));
    if (issued != null) {
      tally.check(BuiltIn.OAIRE_DATE, W3cDate.tryParse(text(issued)).isPresent(), text(issued));
    }
    XmlNode rights = one(BuiltIn.OAIRE_ACCESS, root.children("rights"));
    AccessLevel level =
        rights == null ? null : AccessLevel.fromCoarUri(rights.attribute("rightsURI")).orElse(null);
    if (rights != null) {
      labelled(BuiltIn.OAIRE_ACCESS, rights, "rightsURI", level != null);
    }
    if (level == AccessLevel.OPEN) {
      tally.check(BuiltIn.OAIRE_OPEN_FILE, root.child("file") != null, "");
    }
    if (level == AccessLevel.EMBARGOED) {
      embargo(
          one(BuiltIn.OAIRE_EMBARGO, dates("Accepted")),
          one(BuiltIn.OAIRE_EMBARGO, dates("Available")),
          today);
    }
  }

  // The publication date may stand in for the start, and may be a year.
  private void embargo(@Nullable XmlNode first, @Nullable XmlNode last, LocalDate today) {
    if (first == null || last == null) {
      return;
    }
    Optional<W3cDate> start = W3cDate.tryParse(text(first));
    Optional<LocalDate> end = day(text(last));
    String period = text(first) + " to " + text(last);
    tally.check(BuiltIn.OAIRE_EMBARGO, start.isPresent() && end.isPresent(), period);
    if (start.isPresent() && end.isPresent()) {
      tally.check(
          BuiltIn.OAIRE_DATES,
          start.get().day().isPresent() && !start.get().firstDay().isAfter(end.get()),
          period);
      tally.check(BuiltIn.OAIRE_EMBARGO_OVER, end.get().isAfter(today), "it ended on " + end.get());
    }
  }

  private void others() {
    SINGLE.forEach(
        name ->
            tally.check(
                BuiltIn.OAIRE_SINGLE,
                root.children(name).size() < 2,
                root.children(name).size() + " of " + name));
    for (XmlNode language : root.children("language")) {
      String code = text(language).split("-", 2)[0];
      tally.check(
          BuiltIn.OAIRE_LANGUAGE,
          Syntax.isLanguageTag(text(language))
              && (Language.fromCode(code).isPresent() || Language.isCollectiveCode(code)),
          text(language));
    }
    for (String name : List.of("language", "publisher", "description", "subject")) {
      tally.check(
          BuiltIn.OAIRE_APPLICABLE,
          all(name + "s", name).stream().anyMatch(XmlNode::hasText),
          "no " + name);
    }
    Stream.concat(
            root.at("format").map(ResourceRules::text),
            root.at("file").map(file -> file.attribute("mimeType")))
        .filter(type -> !type.isEmpty())
        .forEach(
            type ->
                tally.check(
                    BuiltIn.OAIRE_MEDIA_TYPE,
                    MediaType.fromName(type).filter(MediaType::isRegistered).isPresent(),
                    type));
    XmlNode licence = root.child("licenseCondition");
    tally.check(
        BuiltIn.OAIRE_LICENSE,
        licence != null && Syntax.isAbsoluteUri(licence.attribute("uri")),
        licence == null ? "" : text(licence));
    Stream.concat(
            Stream.of(licence == null ? "" : licence.attribute("startDate")),
            Stream.of(root.childText("citationConferenceDate").split(" - ", 2)))
        .filter(date -> !date.isEmpty())
        .forEach(date -> tally.check(BuiltIn.OAIRE_DATES, day(date).isPresent(), date));
  }

  private List<XmlNode> dates(String type) {
    return all("dates", "date").stream()
        .filter(date -> date.attribute("dateType").equals(type))
        .toList();
  }

  private @Nullable XmlNode one(BuiltIn rule, List<XmlNode> nodes) {
    tally.check(
        rule,
        nodes.size() == 1,
        nodes.stream().map(ResourceRules::text).collect(Collectors.joining(" and ")));
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  private void labelled(BuiltIn rule, XmlNode node, String attribute, boolean known) {
    String uri = node.attribute(attribute);
    Set<String> labels =
        known ? LABELS.getOrDefault(uri.substring(uri.lastIndexOf('/') + 1), Set.of()) : Set.of();
    tally.check(
        rule,
        labels.contains(text(node).toLowerCase(Locale.ROOT)),
        "\""
            + text(node)
            + "\" "
            + (uri.isEmpty()
                ? "without the attribute " + attribute
                : "with " + attribute + "=\"" + uri + "\""));
  }

  static Optional<LocalDate> day(String text) {
    return W3cDate.tryParse(text).flatMap(W3cDate::toLocalDate);
  }

  private static String text(XmlNode node) {
    return node.text().strip();
  }
}
