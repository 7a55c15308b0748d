package org.driversdk.openaire.internal;

import static org.driversdk.model.FieldNames.ALTERNATIVE_TITLE;
import static org.driversdk.model.FieldNames.AUDIENCE;
import static org.driversdk.model.FieldNames.COAR_TYPE;
import static org.driversdk.model.FieldNames.CONFERENCE_DATE;
import static org.driversdk.model.FieldNames.CONFERENCE_PLACE;
import static org.driversdk.model.FieldNames.COVERAGE;
import static org.driversdk.model.FieldNames.DESCRIPTION;
import static org.driversdk.model.FieldNames.EDITION;
import static org.driversdk.model.FieldNames.END_PAGE;
import static org.driversdk.model.FieldNames.FORMAT;
import static org.driversdk.model.FieldNames.GENERAL_TYPE;
import static org.driversdk.model.FieldNames.IDENTIFIER;
import static org.driversdk.model.FieldNames.ISSN;
import static org.driversdk.model.FieldNames.ISSUE;
import static org.driversdk.model.FieldNames.LANGUAGE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.OTHER_TITLE;
import static org.driversdk.model.FieldNames.PUBLISHER;
import static org.driversdk.model.FieldNames.RELATION;
import static org.driversdk.model.FieldNames.RIGHTS;
import static org.driversdk.model.FieldNames.SOURCE;
import static org.driversdk.model.FieldNames.SOURCE_TITLE;
import static org.driversdk.model.FieldNames.SOURCE_YEAR;
import static org.driversdk.model.FieldNames.START_PAGE;
import static org.driversdk.model.FieldNames.SUBJECT;
import static org.driversdk.model.FieldNames.SUBTITLE;
import static org.driversdk.model.FieldNames.TITLE;
import static org.driversdk.model.FieldNames.TRANSLATED_TITLE;
import static org.driversdk.model.FieldNames.TYPE;
import static org.driversdk.model.FieldNames.VERSION;
import static org.driversdk.model.FieldNames.VOLUME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.read.FundingReference;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;

/**
 * Reads a resource of OpenAIRE or DataCite by local names, with or without the wrappers of its
 * lists.
 */
public final class ResourceReader {
  // The elements that only hold a list.
  private static final Set<String> WRAPPERS =
      Set.of(
          "titles",
          "creators",
          "contributors",
          "fundingReferences",
          "alternateIdentifiers",
          "relatedIdentifiers",
          "relatedItems",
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
          Map.entry("language", LANGUAGE),
          Map.entry("format", FORMAT),
          Map.entry("size", FORMAT),
          Map.entry("source", SOURCE),
          Map.entry("coverage", COVERAGE),
          Map.entry("audience", AUDIENCE),
          Map.entry("type", TYPE),
          Map.entry("relation", RELATION),
          Map.entry("citationTitle", SOURCE_TITLE),
          Map.entry("citationVolume", VOLUME),
          Map.entry("citationIssue", ISSUE),
          Map.entry("citationStartPage", START_PAGE),
          Map.entry("citationEndPage", END_PAGE),
          Map.entry("citationEdition", EDITION),
          Map.entry("citationConferencePlace", CONFERENCE_PLACE),
          Map.entry("citationConferenceDate", CONFERENCE_DATE));
  private static final Map<String, String> TITLES =
      Map.of(
          "",
          TITLE,
          "subtitle",
          SUBTITLE,
          "alternativetitle",
          ALTERNATIVE_TITLE,
          "translatedtitle",
          TRANSLATED_TITLE);

  private final FoundRecord.Builder out;
  private final boolean dataCite;
  private final List<SourceNode> nodes = new ArrayList<>();
  private boolean wantsIssn;
  private boolean cited;

  private ResourceReader(boolean dataCite, FoundRecord.Builder out) {
    this.dataCite = dataCite;
    this.out = out;
  }

  /**
   * Returns a DataCite resource that is the element itself, or the payload of {@code oai_datacite}.
   */
  public static Optional<XmlNode> dataCite(XmlNode root) {
    // Some leave out the element payload.
    return (root.name().equals("oai_datacite")
            ? Stream.concat(root.at("payload", "resource"), root.at("resource"))
            : Stream.of(root))
        .filter(
            node ->
                node.name().equals("resource") && node.namespace().contains("datacite.org/schema"))
        .findFirst();
  }

  /** Reads a {@code resource} element. */
  public static FoundRecord read(XmlNode root) {
    boolean dataCite = dataCite(root).isPresent();
    return SourceNode.read(
        root,
        dataCite ? "datacite" : "oaire",
        (source, out) -> new ResourceReader(dataCite, out).readAll(source));
  }

  private void readAll(SourceNode root) {
    for (SourceNode child : root.children()) {
      // Some write the wrapper in the singular.
      boolean wrapper = WRAPPERS.contains(child.name()) || child.child(child.name()).exists();
      nodes.addAll(wrapper ? child.children() : List.of(child));
    }
    cited = !root.text("citationTitle").isEmpty();
    wantsIssn = cited;
    titles(named("title"));
    named("identifier").forEach(this::identifier);
    new ResourceDates(named("date"), dataCite, isEmbargoed())
        .read(root.child("publicationYear"), out);
    named("subject").stream()
        .sorted(Comparator.comparing(node -> classification(node).isPresent()))
        .forEach(this::subject);
    nodes.forEach(this::field);
  }

  private List<SourceNode> named(String name) {
    return nodes.stream().filter(node -> node.name().equals(name)).toList();
  }

  // A DataCite record is the registration of its DOI.
  private void identifier(SourceNode node) {
    String id = new TypedId(node.attribute("identifierType"), node.take()).text();
    out.add(dataCite && id.contains("doi.org/") ? FieldNames.OWN_DOI : IDENTIFIER, id);
  }

  // The main title comes first. A subtitle joins the last main or translated title of its language.
  private void titles(List<SourceNode> found) {
    List<List<SourceNode>> titles = new ArrayList<>();
    Map<String, List<SourceNode>> lastByLang = new HashMap<>();
    List<SourceNode> early = new ArrayList<>();
    for (SourceNode node : found) {
      if (!node.attribute("titleType").equalsIgnoreCase("subtitle")) {
        titles.add(new ArrayList<>(List.of(node)));
        if (node.attribute("titleType").matches("(?i)|TranslatedTitle")) {
          lastByLang.put(node.lang(), titles.get(titles.size() - 1));
        }
      } else {
        (titles.isEmpty() ? early : lastByLang.getOrDefault(node.lang(), titles.get(0))).add(node);
      }
    }
    titles.sort(Comparator.comparing(title -> !title.get(0).attribute("titleType").isEmpty()));
    titles.add(Math.min(1, titles.size()), early);
    titles.stream()
        .flatMap(List::stream)
        .forEach(
            node ->
                node.addTo(
                    out,
                    TITLES.getOrDefault(
                        node.attribute("titleType").toLowerCase(Locale.ROOT), OTHER_TITLE)));
  }

  private boolean isEmbargoed() {
    return named("rights").stream()
        .anyMatch(
            node ->
                (node.attribute("rightsURI") + node.attribute("uri") + node.text())
                    .matches("(?is).*(?:c_f1cf|embargo).*"));
  }

  private void field(SourceNode node) {
    switch (node.name()) {
      case "creator", "contributor" -> ResourceNames.read(node, out);
      case "fundingReference" -> FundingReference.read(node, out);
      case "alternateIdentifier" -> {
        String type = node.attribute("alternateIdentifierType");
        TypedId id = new TypedId(type, node.take());
        if (type.matches("(?i).*report.*")) {
          out.add(FieldNames.REPORT_NUMBER, id.text());
        } else if (!id.value().isEmpty()) {
          out.add(
              FoundField.of(IDENTIFIER, id.text())
                  .with(DetailKeys.SCHEME, id.hasOwnType() ? type : ""));
        }
      }
      case "publisher" -> {
        if (!node.take().isEmpty()) {
          out.add(
              node.takeField(PUBLISHER, "")
                  .with(DetailKeys.IDENTIFIER, ResourceNames.identifier(node)));
        }
      }
      case "relatedIdentifier" ->
          related(node, node.attribute("relatedIdentifierType"), node.attribute("relationType"));
      case "relatedItem" -> relatedItem(node);
      case "description" -> description(node);
      case "resourceType" -> type(node);
      case "version" -> version(node);
      case "rights" -> rights(node);
      case "licenseCondition" ->
          out.add(
              FoundField.of(LICENSE, node.take())
                  .with(DetailKeys.URL, node.takeAttribute("uri"))
                  .with(DetailKeys.START, node.takeAttribute("startDate")));
      case "file" -> file(node);
      case "geoLocation" -> Places.read(node, out);
      default ->
          Optional.ofNullable(PLAIN.get(node.name())).ifPresent(name -> node.addTo(out, name));
    }
  }

  private void description(SourceNode node) {
    String type = node.attribute("descriptionType");
    String name =
        switch (type) {
          case "", "Abstract" -> DESCRIPTION;
          case "SeriesInformation" -> SOURCE;
          case "TableOfContents" -> FieldNames.TABLE_OF_CONTENTS;
          default -> FieldNames.NOTE;
        };

    if (!node.take().isEmpty()) {
      out.add(
          node.takeField(name, "")
              .with(DetailKeys.KIND, type.equals("Abstract") ? DetailKeys.ABSTRACT : "")
              .with("descriptionType", type.matches("Methods|TechnicalInfo") ? type : ""));
    }
  }

  private void related(SourceNode node, String scheme, String relation) {
    String id = new TypedId(scheme, node.take()).text();
    Optional<RelationType> type = relationType(relation);
    boolean electronic = scheme.equalsIgnoreCase("EISSN");
    if ((wantsIssn || electronic)
        && type.equals(Optional.of(RelationType.IS_PART_OF))
        && id.startsWith("urn:issn:")) {
      out.add(electronic ? FieldNames.ELECTRONIC_ISSN : ISSN, id.substring("urn:issn:".length()));
    } else if (!id.isEmpty()) {

      out.add(
          FoundField.of(type.map(FieldNames::relation).orElse(RELATION), id)
              .with(DetailKeys.KIND, type.isEmpty() ? relation : "")
              .with("resourceTypeGeneral", node.attribute("resourceTypeGeneral")));
    }
  }

  private static Optional<RelationType> relationType(String term) {
    return RelationType.fromTerm(term.replace("IsPublishedIn", "IsPartOf"));
  }

  private void relatedItem(SourceNode item) {
    String relation = item.attribute("relationType");
    SourceNode title = item.child("titles").child("title");
    if (!cited
        && (relation.equals("IsPublishedIn")
            || item.attribute("relatedItemType").equals("Journal"))) {
      cited = true;
      wantsIssn = title.exists();
      out.add(SOURCE_TITLE, title.take())
          .add(VOLUME, item.take("volume"))
          .add(ISSUE, item.take("issue"))
          .add(START_PAGE, item.take("firstPage"))
          .add(END_PAGE, item.take("lastPage"))
          .add(EDITION, item.take("edition"))
          .add(SOURCE_YEAR, item.take("publicationYear"));
    } else {
      title.addTo(out, relationType(relation).map(FieldNames::relation).orElse(RELATION));
    }
    if (item.child("number").attribute("numberType").equals("Report")
        && relation.matches("IsPublishedIn|IsPartOf")) {
      out.add(FieldNames.REPORT_NUMBER, item.take("number"));
    }
    SourceNode id = item.child("relatedItemIdentifier");
    related(id, id.attribute("relatedItemIdentifierType"), relation);
  }

  private void type(SourceNode node) {
    String general = node.attribute("resourceTypeGeneral");
    CoarType type = CoarType.fromUri(node.attribute("uri")).orElse(null);
    if (type != null) {
      out.add(COAR_TYPE, node.takeAttribute("uri"));
      node.rename("typeLabel");
      if (node.text().equalsIgnoreCase(type.label())) {
        node.take();
      }
      return;
    }
    // OpenAIRE's own four are broad, and so are two of DataCite's.
    if (general.matches("Text|Other|[a-z ]*")) {
      out.add(GENERAL_TYPE, general);
    } else {
      out.add(FoundField.of(TYPE, general).with(DetailKeys.KIND, DetailKeys.CONTROLLED));
    }
    node.addTo(out, TYPE);
  }

  // The text beside a known URI is its label.
  private void version(SourceNode node) {
    String text = node.take();
    out.add(
        VERSION,
        CoarVersion.fromUri(node.attribute("uri")).isPresent() ? node.takeAttribute("uri") : text);
  }

  private static Optional<Classification> classification(SourceNode subject) {
    String scheme = subject.attribute("subjectScheme").toLowerCase(Locale.ROOT);
    boolean numbered =
        (scheme.equals("ddc") || scheme.equals("udc")) && subject.text().matches("\\d[\\d.]*");
    return Classification.fromUri(subject.attribute("valueURI"))
        .or(
            () ->
                numbered
                    ? Optional.of(Classification.of(scheme, subject.text()))
                    : Optional.empty());
  }

  private void subject(SourceNode node) {
    Classification code = classification(node).orElse(null);
    if (code != null) {
      if (node.attribute("valueURI").startsWith(Classification.NAMESPACE)) {
        node.takeAttribute("valueURI");
      }
      out.add(SUBJECT, code.uri())
          .add(SUBJECT, node.take().equals(code.code()) ? "" : node.take(), node.lang());
    } else if (!node.take().isEmpty()) {
      out.add(
          node.takeField(SUBJECT, "")
              .with(DetailKeys.SCHEME, node.attribute("subjectScheme"))
              .with(DetailKeys.SCHEME_URI, node.attribute("schemeURI"))
              .with(DetailKeys.URL, node.takeAttribute("valueURI")));
    }
  }

  // The text should be the level's label, but may be a statement; the URI may be a label or a
  // licence.
  private void rights(SourceNode node) {
    String uri = node.takeAttribute(node.attribute("rightsURI").isEmpty() ? "uri" : "rightsURI");
    boolean license =
        Syntax.isWebUrl(uri) && !uri.matches("(?i).*(?:purl\\.org/(?:coar|eprint)/|eu-repo/).*");
    if (license && !node.text().matches("(?is).*access\\s*")) {
      out.add(FoundField.of(LICENSE, node.take()).with(DetailKeys.URL, uri));
    } else if (uri.isEmpty() && node.text().isEmpty()) {
      out.add(LICENSE, node.takeAttribute("rightsIdentifier"));
    } else {
      out.add(RIGHTS, AccessLevel.fromCoarUri(uri).map(Term::uri).orElse(uri));
      node.addTo(out, RIGHTS);
    }
  }

  private void file(SourceNode node) {
    if (FoundFiles.isUrl(node.text())) {
      ObjectFile.Builder file = FoundFiles.at(node.text(), node.attribute("mimeType"));
      node.take();
      node.takeAttribute("accessRightsURI", AccessLevel::fromCoarUri).ifPresent(file::accessLevel);
      FoundFiles.label(node.attribute("objectType")).ifPresent(label -> label.applyTo(file));
      out.file(file.build());
    }
  }
}
