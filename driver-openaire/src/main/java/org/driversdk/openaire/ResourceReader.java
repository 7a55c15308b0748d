package org.driversdk.openaire;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.driversdk.model.AuthorId;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;

/** Reads an OpenAIRE resource by local names, with or without the wrappers of its lists. */
final class ResourceReader {
  private static final Set<String> WRAPPERS =
      Set.of(
          "titles",
          "creators",
          "contributors",
          "fundingReferences",
          "alternateIdentifiers",
          "relatedIdentifiers",
          "dates",
          "subjects",
          "sizes",
          "geoLocations",
          "rightsList",
          "descriptions",
          "formats",
          "files");
  private static final Map<String, String> PLAIN =
      Map.ofEntries(
          Map.entry("language", "language"),
          Map.entry("publisher", "publisher"),
          Map.entry("description", "description"),
          Map.entry("format", "format"),
          Map.entry("size", "format"),
          Map.entry("source", "source"),
          Map.entry("coverage", "coverage"),
          Map.entry("audience", "audience"),
          Map.entry("type", "type"),
          Map.entry("relation", "relation"),
          Map.entry("citationTitle", "source.title"),
          Map.entry("citationVolume", "source.volume"),
          Map.entry("citationIssue", "source.issue"),
          Map.entry("citationStartPage", "source.startPage"),
          Map.entry("citationEndPage", "source.endPage"),
          Map.entry("citationEdition", "source.edition"),
          Map.entry("citationConferencePlace", "source.conferencePlace"),
          Map.entry("citationConferenceDate", "source.conferenceDate"));
  private static final Map<String, String> TITLES =
      Map.of(
          "",
          "title",
          "subtitle",
          "title.subtitle",
          "alternativetitle",
          "title.alternative",
          "translatedtitle",
          "title.translated");
  private static final int MOST_DETAILS = 20;

  private final FoundRecord.Builder out = FoundRecord.builder();
  private boolean wantsIssn;

  FoundRecord read(XmlNode root) {
    List<XmlNode> nodes =
        root.children().stream()
            .flatMap(
                child ->
                    WRAPPERS.contains(child.name()) ? child.children().stream() : Stream.of(child))
            .toList();
    wantsIssn = !root.childText("citationTitle").isEmpty();
    titles(named(nodes, "title"));
    named(nodes, "identifier")
        .forEach(
            node ->
                out.add(
                    "identifier",
                    new TypedId(node.attribute("identifierType"), node.text().strip()).text()));
    dates(
        named(nodes, "date"),
        named(nodes, "rights").stream()
            .anyMatch(
                node -> (rightsUri(node) + node.text()).matches("(?is).*(?:c_f1cf|embargo).*")));
    named(nodes, "subject").stream()
        .sorted(Comparator.comparing(node -> classification(node).isPresent()))
        .forEach(this::subject);
    nodes.forEach(this::field);
    return out.build();
  }

  private static List<XmlNode> named(List<XmlNode> nodes, String name) {
    return nodes.stream().filter(node -> node.name().equals(name)).toList();
  }

  // The main title comes first, and a subtitle that does not follow a title of its language joins
  // the first that has it.
  private void titles(List<XmlNode> nodes) {
    List<List<XmlNode>> titles = new ArrayList<>();
    Map<String, List<XmlNode>> lastByLang = new HashMap<>();
    List<XmlNode> early = new ArrayList<>();
    for (XmlNode node : nodes) {
      if (!node.attribute("titleType").equalsIgnoreCase("subtitle")) {
        titles.add(new ArrayList<>(List.of(node)));
        lastByLang.put(lang(node), titles.get(titles.size() - 1));
      } else {
        (titles.isEmpty()
                ? early
                : lastByLang.getOrDefault(lang(node), titles.get(titles.size() - 1)))
            .add(node);
      }
    }
    titles.sort(Comparator.comparing(title -> !title.get(0).attribute("titleType").isEmpty()));
    titles.add(Math.min(1, titles.size()), early);
    titles.forEach(
        title ->
            title.forEach(
                node ->
                    add(
                        TITLES.getOrDefault(
                            node.attribute("titleType").toLowerCase(Locale.ROOT), "title.other"),
                        node)));
  }

  // DSpace writes Accepted and Available for every record, so they are an embargo only if the
  // record says so, or if they differ.
  private void dates(List<XmlNode> dates, boolean embargoed) {
    Map<String, String> first = new HashMap<>();
    dates.forEach(
        date ->
            first.putIfAbsent(
                date.attribute("dateType").toLowerCase(Locale.ROOT), date.text().strip()));
    String issued = first.getOrDefault("issued", "");
    String start = first.getOrDefault("accepted", "");
    String end = first.getOrDefault("available", "");
    boolean embargo =
        embargoed
            || (!start.isEmpty()
                && end.length() == 10
                && end.compareTo(start) > 0
                && !end.equals(issued));
    for (XmlNode date : dates) {
      String type = date.attribute("dateType").toLowerCase(Locale.ROOT);
      if (embargo && type.equals("available")) {
        add("date.embargoEnd", date);
      } else if (embargo && type.equals("accepted") && !issued.isEmpty()) {
        out.add("date.embargoStart", start.equals(issued) ? "" : date.text().strip());
      } else {
        add(type.equals("issued") || issued.isEmpty() ? "date" : "oaire.date." + type, date);
      }
    }
  }

  private void field(XmlNode node) {
    String text = node.text().strip();
    switch (node.name()) {
      case "title", "identifier", "date", "subject" -> {}
      case "creator", "contributor" -> name(node);
      case "fundingReference" -> funding(node);
      case "alternateIdentifier" ->
          out.add(
              "identifier", new TypedId(node.attribute("alternateIdentifierType"), text).text());
      case "relatedIdentifier" -> related(node);
      case "resourceType" ->
          out.add(
              CoarType.fromUri(node.attribute("uri")).isPresent()
                  ? FoundField.of("type.coar", node.attribute("uri"))
                  : FoundField.of("type", text));
      case "version" ->
          out.add(
              "type.version",
              PublicationVersion.fromCoarUri(node.attribute("uri"))
                  .map(Term::uri)
                  .orElse(node.attribute("uri").endsWith("c_be7fb7dd8ff6fe43") ? "" : text));
      case "rights" -> rights(node);
      case "licenseCondition" ->
          out.add(
              FoundField.of("rights.license", text)
                  .with("url", node.attribute("uri"))
                  .with("start", node.attribute("startDate")));
      case "file" -> file(node);
      case "geoLocation" -> Places.read(node, out);
      default -> add(PLAIN.getOrDefault(node.name(), "oaire." + node.name()), node);
    }
  }

  private void name(XmlNode node) {
    XmlNode whole = Objects.requireNonNullElse(node.child(node.name() + "Name"), node);
    String given = node.childText("givenName");
    String family = node.childText("familyName");
    String text =
        whole.hasText()
            ? whole.text().strip()
            : family + (family.isEmpty() || given.isEmpty() ? "" : ", ") + given;
    String type = whole.attribute("nameType");
    String last = text.substring(text.lastIndexOf(',') + 1).strip();
    FoundField name =
        FoundField.of(node.name(), text)
            .with(
                "kind",
                type.equals("Personal")
                    ? "person"
                    : type.startsWith("Organi") ? "organization" : "")
            .with("given", given)
            .with("family", family)
            .with(
                "suffix",
                last.matches("[JS]n?r\\.?|II|III|IV")
                        && !given.contains(last)
                        && !family.contains(last)
                    ? last
                    : "")
            .with(
                "role",
                node.attribute("contributorType").equals("Other")
                    ? ""
                    : node.attribute("contributorType"));
    for (XmlNode id : node.at("nameIdentifier").limit(MOST_DETAILS).toList()) {
      String scheme = id.attribute("nameIdentifierScheme").toLowerCase(Locale.ROOT);
      String value = id.text().strip();
      // Other schemes hold local keys and e-mail addresses.
      name =
          name.with(
              "identifier",
              value.isEmpty()
                  ? ""
                  : scheme.equals("orcid") || scheme.equals("isni")
                      ? value.contains(":") ? value : scheme + ":" + value
                      : AuthorId.tryParse(value).map(AuthorId::uri).orElse(""));
    }
    for (XmlNode affiliation : node.at("affiliation").limit(MOST_DETAILS).toList()) {
      name = name.with("affiliation", affiliation.text());
    }
    out.add(name);
  }

  private void funding(XmlNode node) {
    XmlNode award = node.child("awardNumber");
    String funder = node.childText("funderName");
    out.add(
        FoundField.of(funder.isEmpty() ? "oaire.fundingReference" : "relation.funding", funder)
            .with("identifier", node.childText("funderIdentifier"))
            .with("stream", node.childText("fundingStream"))
            .with("awardNumber", node.childText("awardNumber"))
            .with("awardUri", award == null ? "" : award.attribute("awardURI"))
            .with("awardTitle", node.childText("awardTitle")));
  }

  private void related(XmlNode node) {
    String id = new TypedId(node.attribute("relatedIdentifierType"), node.text().strip()).text();
    Optional<RelationType> type =
        RelationType.fromTerm(node.attribute("relationType").replace("IsPublishedIn", "IsPartOf"));
    if (wantsIssn
        && type.equals(Optional.of(RelationType.IS_PART_OF))
        && id.startsWith("urn:issn:")) {
      wantsIssn = false;
      out.add("source.issn", id.substring("urn:issn:".length()));
    } else {
      out.add("relation" + type.map(known -> "." + known.term()).orElse(""), id);
    }
  }

  private static Optional<Classification> classification(XmlNode subject) {
    String scheme = subject.attribute("subjectScheme").toLowerCase(Locale.ROOT);
    String text = subject.text().strip();
    return Classification.fromUri(subject.attribute("valueURI"))
        .or(
            () ->
                (scheme.equals("ddc") || scheme.equals("udc")) && text.matches("\\d[\\d.]*")
                    ? Optional.of(Classification.of(scheme, text))
                    : Optional.empty());
  }

  private void subject(XmlNode node) {
    Optional<Classification> code = classification(node);
    code.ifPresent(known -> out.add("subject", known.uri()));
    if (code.isEmpty() || !code.get().code().equals(node.text().strip())) {
      add("subject", node);
    }
  }

  private static String rightsUri(XmlNode node) {
    return node.attribute("rightsURI").isEmpty()
        ? node.attribute("uri")
        : node.attribute("rightsURI");
  }

  // The text should be the level's label, but may be a statement; the URI may be a label or a
  // licence.
  private void rights(XmlNode node) {
    out.add(
        "rights", AccessLevel.fromCoarUri(rightsUri(node)).map(Term::uri).orElse(rightsUri(node)));
    add("rights", node);
  }

  private void file(XmlNode node) {
    String url = node.text().strip();
    if (!Syntax.isAbsoluteUri(url.replace(" ", "%20"))) {
      out.add("oaire.file", url);
      return;
    }
    ObjectFile.Builder file =
        ObjectFile.builder(
            url,
            MediaType.fromName(node.attribute("mimeType"))
                .or(() -> Syntax.mediaTypeOfUrl(url))
                .orElse(MediaType.BINARY));
    AccessLevel.fromCoarUri(node.attribute("accessRightsURI")).ifPresent(file::accessLevel);
    out.file(file.build());
  }

  private void add(String name, XmlNode node) {
    out.add(name, node.textWithMarkup().strip(), lang(node));
  }

  private static String lang(XmlNode node) {
    return node.attribute(XMLConstants.XML_NS_URI, "lang");
  }
}
