package org.driversdk.openaire.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.Funding;
import org.driversdk.model.License;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.internal.write.Tags;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.FileRole;

/** Writes values as an OpenAIRE resource. */
public final class ResourceWriter {
  /** The namespace of the root element. */
  public static final String NAMESPACE = "http://namespace.openaire.eu/schema/oaire/";

  /** The namespace of the elements that come from DataCite. */
  public static final String DATACITE = "http://datacite.org/schema/kernel-4";

  /** The schema of version 4.0. */
  public static final String SCHEMA = "https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd";

  private static final List<Map.Entry<String, String>> FUNDER_TYPES =
      List.of(
          Map.entry("10.13039/", "Crossref Funder ID"),
          Map.entry("ror.org/", "ROR"),
          Map.entry("grid.", "GRID"),
          Map.entry("isni", "ISNI"));

  private final Tags out;
  private final PublicationValues values;

  /** Prepares to write one record. */
  public ResourceWriter(XmlWriter out, PublicationValues values) {
    this.out = new Tags(out);
    this.values = values;
  }

  /** Writes it. */
  public void write() {
    out.xml()
        .start("oaire:resource", NAMESPACE)
        .declare("datacite", DATACITE)
        .declare("dc", Namespaces.DC)
        .declare("dcterms", Namespaces.DCTERMS)
        .declare("xsi", Namespaces.XSI)
        .attribute("xsi:schemaLocation", NAMESPACE + " " + SCHEMA);
    out.wrapped("datacite:titles", values.typedTitles(), this::title);
    out.wrapped("datacite:creators", values.creators(), this::creator);
    out.wrapped("datacite:contributors", values.contributors(), this::contributor);
    out.wrapped("oaire:fundingReferences", values.funding(), this::funding);
    Links links = new Links(values);
    links.writeIdentifiers(out);
    links.writeRelations(out);
    dates();
    values.languages().forEach(language -> out.leaf("dc:language", language.code()));
    values.publishers().forEach(text -> out.leaf("dc:publisher", text));
    values.coarType().map(CoarType::inOpenAire4).ifPresent(this::type);
    values.descriptions().forEach(text -> out.leaf("dc:description", text));
    values.formats().forEach(format -> out.leaf("dc:format", format.toString()));
    values.accessLevel().ifPresent(this::access);
    values.license().ifPresent(this::license);
    sources();
    out.wrapped("datacite:subjects", values.subjects(), this::subject);
    values.coverage().forEach(this::coverage);
    sizes();
    values
        .coarVersion()
        .ifPresent(version -> out.leaf("oaire:version", version.label(), "uri", version.uri()));
    files();
    values.citation().ifPresent(this::citation);
    values.audiences().forEach(text -> out.leaf("dcterms:audience", text));
    out.close();
  }

  private void creator(Name name) {
    out.open("datacite:creator");
    name("datacite:creatorName", name).close();
  }

  private void contributor(Name name) {
    String type = name.role().orElse(ContributorRole.OTHER).term();
    out.open("datacite:contributor", "contributorType", type);
    name("datacite:contributorName", name).close();
  }

  private void type(CoarType type) {
    String general = type.resourceTypeGeneral();
    out.leaf("oaire:resourceType", type.label(), "resourceTypeGeneral", general, "uri", type.uri());
  }

  private void sources() {
    String cited = values.citation().map(Citation::toString).orElse("");
    for (Text source : values.sources()) {
      if (!source.value().equals(cited)) {
        out.leaf("dc:source", source);
      }
    }
  }

  // A format in words alone is a medium, and no size.
  private void sizes() {
    List<Text> sizes = new ArrayList<>(values.extents());
    sizes.removeIf(extent -> extent.value().chars().noneMatch(Character::isDigit));
    out.wrapped("datacite:sizes", sizes, size -> out.leaf("datacite:size", size.value()));
  }

  private void title(Title title) {
    String type =
        switch (title.kind()) {
          case MAIN -> "";
          case SUBTITLE -> "Subtitle";
          case ALTERNATIVE -> "AlternativeTitle";
          case TRANSLATED -> "TranslatedTitle";
          case OTHER -> "Other";
        };
    out.leaf("datacite:title", title.text(), "titleType", type);
  }

  private Tags name(String element, Name name) {
    String text = name.format(NameStyle.FAMILY_GIVEN);
    if (name instanceof PersonName person) {
      out.leaf(element, text, "nameType", "Personal")
          .leaf("datacite:givenName", String.join(" ", person.givenNames()))
          .leaf("datacite:familyName", person.familyWithParticle());
    } else {
      out.leaf(element, text, "nameType", name instanceof LiteralName ? "" : "Organizational");
    }
    name.identifiers().forEach(this::authorId);
    name.otherIdentifiers().forEach(id -> nameIdentifier(id.scheme(), "", id.value()));
    name.affiliations().forEach(affiliation -> out.leaf("datacite:affiliation", affiliation));
    return out;
  }

  private void authorId(AuthorId id) {
    String bare =
        id.uri().substring(Math.max(id.uri().lastIndexOf('/'), id.uri().lastIndexOf(':')) + 1);
    switch (id.scheme()) {
      case ORCID -> nameIdentifier("ORCID", "https://orcid.org", bare);
      case ISNI -> nameIdentifier("ISNI", "https://isni.org", bare);
      case DAI -> nameIdentifier("DAI", "", id.uri());
    }
  }

  private void nameIdentifier(String scheme, String uri, String value) {
    out.leaf("datacite:nameIdentifier", value, "nameIdentifierScheme", scheme, "schemeURI", uri);
  }

  private void funding(Funding funding) {
    String id = funding.funderIdentifier();
    String type =
        FUNDER_TYPES.stream()
            .filter(mark -> id.contains(mark.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Other");
    out.open("oaire:fundingReference")
        .leaf("oaire:funderName", funding.funder())
        .leaf("oaire:funderIdentifier", id, "funderIdentifierType", type)
        .leaf("oaire:fundingStream", funding.stream());
    if (!funding.awardNumber().isEmpty() || !funding.awardUri().isEmpty()) {
      out.leaf("oaire:awardNumber", Text.of(funding.awardNumber()), "awardURI", funding.awardUri());
    }
    out.leaf("oaire:awardTitle", funding.awardTitle()).close();
  }

  private void access(AccessLevel level) {
    String label =
        switch (level) {
          case OPEN -> "open access";
          case EMBARGOED -> "embargoed access";
          case RESTRICTED -> "restricted access";
          case CLOSED -> "metadata only access";
        };
    out.leaf("datacite:rights", label, "rightsURI", level.coarUri());
  }

  private void license(License license) {
    String uri = license.url().map(Syntax::toAnyUri).orElse("");
    out.leaf(
        "oaire:licenseCondition", license.name(), "uri", uri, "startDate", text(license.start()));
  }

  private void subject(Subject subject) {
    Optional<Classification> code = subject.classification();
    Text text = subject.text().orElseGet(() -> Text.of(code.orElseThrow().code()));
    out.leaf(
        "datacite:subject",
        text,
        "subjectScheme",
        code.map(known -> known.scheme().toUpperCase(Locale.ROOT)).orElse(subject.scheme()),
        "schemeURI",
        subject.schemeUri(),
        "valueURI",
        code.map(known -> Syntax.toAnyUri(known.uri())).orElse(subject.uri()));
  }

  private void files() {
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole =
        values.files().isEmpty() || Syntax.isWebUrl(values.files().get(0).url().orElse(""));
    for (ObjectFile file : values.files()) {
      String url = file.url().filter(Syntax::isWebUrl).orElse("");
      String access =
          file.accessLevel().filter(level -> whole).map(AccessLevel::coarUri).orElse("");
      String type = file.role().map(ResourceWriter::objectType).orElse("");
      out.leaf(
          "oaire:file",
          url,
          "mimeType",
          file.mediaType().toString(),
          "accessRightsURI",
          access,
          "objectType",
          type);
    }
  }

  private static String objectType(FileRole role) {
    return switch (role) {
      case FULL_TEXT, DATASET, SOFTWARE -> role.term();
      default -> FileRole.OTHER.term();
    };
  }

  // Where an embargo's start is not known, the guidelines let the publication date stand in.
  // Without that date, a reader would take the start for it.
  private void dates() {
    String issued = text(values.publicationDate());
    String end = text(values.embargoEnd());
    String start =
        values.embargoStart().map(LocalDate::toString).orElse(end.isEmpty() ? "" : issued);
    if (!issued.isEmpty() || !end.isEmpty()) {
      out.open("datacite:dates")
          .leaf("datacite:date", issued, "dateType", "Issued")
          .leaf("datacite:date", issued.isEmpty() ? "" : start, "dateType", "Accepted")
          .leaf("datacite:date", end, "dateType", "Available")
          .close();
    }
  }

  private static String text(Optional<?> value) {
    return value.map(Object::toString).orElse("");
  }

  private void coverage(Coverage coverage) {
    if (!Places.write(coverage, out)) {
      out.leaf("dc:coverage", coverage.text());
    }
  }

  private void citation(Citation citation) {
    out.leaf("oaire:citationTitle", citation.title());
    out.leaf("oaire:citationVolume", citation.volume());
    out.leaf("oaire:citationIssue", citation.issue());
    out.leaf("oaire:citationStartPage", citation.startPage());
    out.leaf("oaire:citationEndPage", citation.endPage());
    out.leaf("oaire:citationEdition", citation.edition());
    out.leaf("oaire:citationConferencePlace", citation.conferencePlace());
    if (Stream.of(citation.conferenceDate().split(" - ", 2))
        .allMatch(date -> W3cDate.tryParse(date).flatMap(W3cDate::toLocalDate).isPresent())) {
      out.leaf("oaire:citationConferenceDate", citation.conferenceDate());
    }
  }
}
