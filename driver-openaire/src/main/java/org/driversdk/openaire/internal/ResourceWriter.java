package org.driversdk.openaire.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

  private final XmlWriter out;
  private final PublicationValues values;

  /** Prepares to write one record. */
  public ResourceWriter(XmlWriter out, PublicationValues values) {
    this.out = out;
    this.values = values;
  }

  /** Writes it. */
  public void write() {
    out.start("oaire:resource", NAMESPACE)
        .declare("datacite", DATACITE)
        .declare("dc", Namespaces.DC)
        .declare("dcterms", Namespaces.DCTERMS)
        .declare("xsi", Namespaces.XSI)
        .attribute("xsi:schemaLocation", NAMESPACE + " " + SCHEMA);
    wrapped("datacite:titles", values.typedTitles(), this::title);
    wrapped("datacite:creators", values.creators(), this::creator);
    wrapped("datacite:contributors", values.contributors(), this::contributor);
    wrapped("oaire:fundingReferences", values.funding(), this::funding);
    Links links = new Links(values);
    links.writeIdentifiers(out);
    links.writeRelations(out);
    dates();
    values.languages().forEach(language -> out.element("dc:language", language.code()));
    values.publishers().forEach(text -> out.element("dc:publisher", text));
    values.coarType().map(CoarType::inOpenAire4).ifPresent(this::type);
    values.descriptions().forEach(text -> out.element("dc:description", text));
    values.formats().forEach(format -> out.element("dc:format", format.toString()));
    values.accessLevel().ifPresent(this::access);
    values.license().ifPresent(this::license);
    sources();
    wrapped("datacite:subjects", values.subjects(), this::subject);
    values.coverage().forEach(this::coverage);
    sizes();
    values
        .coarVersion()
        .ifPresent(
            version ->
                out.start("oaire:version")
                    .attribute("uri", version.uri())
                    .text(version.label())
                    .end());
    files();
    values.citation().ifPresent(this::citation);
    values.audiences().forEach(text -> out.element("dcterms:audience", text));
    out.end();
  }

  private void creator(Name name) {
    name(out.start("datacite:creator"), "datacite:creatorName", name);
  }

  private void contributor(Name name) {
    name(
        out.start("datacite:contributor")
            .attribute("contributorType", name.role().orElse(ContributorRole.OTHER).term()),
        "datacite:contributorName",
        name);
  }

  private void type(CoarType type) {
    out.start("oaire:resourceType")
        .attribute("resourceTypeGeneral", type.resourceTypeGeneral())
        .attribute("uri", type.uri())
        .text(type.label())
        .end();
  }

  private void sources() {
    String cited = values.citation().map(Citation::toString).orElse("");
    values.sources().stream()
        .filter(source -> !source.value().equals(cited))
        .forEach(source -> out.element("dc:source", source));
  }

  // A format in words alone is a medium, and no size.
  private void sizes() {
    wrapped(
        "datacite:sizes",
        values.extents().stream()
            .filter(extent -> extent.value().chars().anyMatch(Character::isDigit))
            .toList(),
        size -> out.element("datacite:size", size.value()));
  }

  private <T> void wrapped(String wrapper, List<T> items, Consumer<T> write) {
    if (!items.isEmpty()) {
      out.start(wrapper);
      items.forEach(write);
      out.end();
    }
  }

  private void title(Title title) {
    out.start("datacite:title");
    attribute(
            "titleType",
            switch (title.kind()) {
              case MAIN -> "";
              case SUBTITLE -> "Subtitle";
              case ALTERNATIVE -> "AlternativeTitle";
              case TRANSLATED -> "TranslatedTitle";
              case OTHER -> "Other";
            })
        .text(title.text())
        .end();
  }

  private void name(XmlWriter parent, String element, Name name) {
    parent.start(element);
    if (!(name instanceof LiteralName)) {
      out.attribute("nameType", name instanceof PersonName ? "Personal" : "Organizational");
    }
    out.text(name.format(NameStyle.FAMILY_GIVEN)).end();
    if (name instanceof PersonName person) {
      element("datacite:givenName", String.join(" ", person.givenNames()));
      element("datacite:familyName", person.familyWithParticle());
    }
    name.identifiers().forEach(this::authorId);
    name.otherIdentifiers().forEach(id -> nameIdentifier(id.scheme(), "", id.value()));
    name.affiliations().forEach(affiliation -> element("datacite:affiliation", affiliation));
    out.end();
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

  private void nameIdentifier(String scheme, String schemeUri, String value) {
    out.start("datacite:nameIdentifier").attribute("nameIdentifierScheme", scheme);
    attribute("schemeURI", schemeUri).text(value).end();
  }

  private void funding(Funding funding) {
    out.start("oaire:fundingReference").element("oaire:funderName", funding.funder());
    String id = funding.funderIdentifier();
    if (!id.isEmpty()) {
      String type =
          FUNDER_TYPES.stream()
              .filter(mark -> id.contains(mark.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse("Other");
      out.start("oaire:funderIdentifier").attribute("funderIdentifierType", type).text(id).end();
    }
    element("oaire:fundingStream", funding.stream());
    if (!funding.awardNumber().isEmpty() || !funding.awardUri().isEmpty()) {
      out.start("oaire:awardNumber");
      attribute("awardURI", funding.awardUri()).text(funding.awardNumber()).end();
    }
    element("oaire:awardTitle", funding.awardTitle()).end();
  }

  private void access(AccessLevel level) {
    String label =
        switch (level) {
          case OPEN -> "open access";
          case EMBARGOED -> "embargoed access";
          case RESTRICTED -> "restricted access";
          case CLOSED -> "metadata only access";
        };
    out.start("datacite:rights").attribute("rightsURI", level.coarUri()).text(label).end();
  }

  private void license(License license) {
    out.start("oaire:licenseCondition");
    attribute("uri", license.url().map(Syntax::toAnyUri).orElse(""));
    attribute("startDate", license.start().map(LocalDate::toString).orElse(""))
        .text(license.name())
        .end();
  }

  private void subject(Subject subject) {
    Optional<Classification> code = subject.classification();
    out.start("datacite:subject");
    attribute(
        "subjectScheme",
        code.map(known -> known.scheme().toUpperCase(Locale.ROOT)).orElse(subject.scheme()));
    attribute("schemeURI", subject.schemeUri());
    attribute("valueURI", code.map(known -> Syntax.toAnyUri(known.uri())).orElse(subject.uri()));
    out.text(subject.text().orElseGet(() -> Text.of(code.orElseThrow().code()))).end();
  }

  private void files() {
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole =
        values.files().isEmpty() || Syntax.isWebUrl(values.files().get(0).url().orElse(""));
    for (ObjectFile file : values.files()) {
      if (Syntax.isWebUrl(file.url().orElse(""))) {
        out.start("oaire:file").attribute("mimeType", file.mediaType().toString());
        attribute(
            "accessRightsURI",
            file.accessLevel().filter(level -> whole).map(AccessLevel::coarUri).orElse(""));
        attribute("objectType", file.role().map(ResourceWriter::objectType).orElse(""))
            .text(file.url().orElseThrow())
            .end();
      }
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
    Optional<String> issued = values.publicationDate().map(W3cDate::toString);
    Optional<String> start =
        values
            .embargoStart()
            .map(LocalDate::toString)
            .or(() -> issued.filter(date -> values.embargoEnd().isPresent()));
    if (issued.isPresent() || values.embargoEnd().isPresent()) {
      out.start("datacite:dates");
      date("Issued", issued);
      date("Accepted", start.filter(date -> issued.isPresent()));
      date("Available", values.embargoEnd().map(LocalDate::toString));
      out.end();
    }
  }

  private void date(String type, Optional<String> date) {
    date.ifPresent(text -> out.start("datacite:date").attribute("dateType", type).text(text).end());
  }

  private void coverage(Coverage coverage) {
    if (!Places.write(coverage, out)) {
      out.element("dc:coverage", coverage.text());
    }
  }

  private void citation(Citation citation) {
    element("oaire:citationTitle", citation.title());
    element("oaire:citationVolume", citation.volume());
    element("oaire:citationIssue", citation.issue());
    element("oaire:citationStartPage", citation.startPage());
    element("oaire:citationEndPage", citation.endPage());
    element("oaire:citationEdition", citation.edition());
    element("oaire:citationConferencePlace", citation.conferencePlace());
    if (Stream.of(citation.conferenceDate().split(" - ", 2))
        .allMatch(date -> W3cDate.tryParse(date).flatMap(W3cDate::toLocalDate).isPresent())) {
      element("oaire:citationConferenceDate", citation.conferenceDate());
    }
  }

  private XmlWriter element(String name, String text) {
    return text.isEmpty() ? out : out.element(name, text);
  }

  private XmlWriter attribute(String name, String value) {
    return value.isEmpty() ? out : out.attribute(name, value);
  }
}
