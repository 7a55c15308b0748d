package org.driversdk.openaire;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlWriter;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/** Writes values as an OpenAIRE resource. */
final class ResourceWriter {
  private static final String SCHEMA_LOCATION = OpenAire.NAMESPACE + " " + OpenAire.INFO.schema();

  private final XmlWriter out;
  private final PublicationValues values;
  private final @Nullable Consumer<String> leftOut;

  ResourceWriter(XmlWriter out, PublicationValues values, @Nullable Consumer<String> leftOut) {
    this.out = out;
    this.values = values;
    this.leftOut = leftOut;
  }

  void write() {
    out.start("oaire:resource", OpenAire.NAMESPACE)
        .declare("datacite", OpenAire.DATACITE_NAMESPACE)
        .declare("dc", Namespaces.DC)
        .declare("dcterms", Namespaces.DCTERMS)
        .declare("xsi", Namespaces.XSI)
        .attribute("xsi:schemaLocation", SCHEMA_LOCATION);
    wrapped("datacite:titles", values.typedTitles(), this::title);
    wrapped(
        "datacite:creators",
        values.creators(),
        name -> name(out.start("datacite:creator"), "datacite:creatorName", name));
    wrapped(
        "datacite:contributors",
        values.contributors(),
        name ->
            name(
                out.start("datacite:contributor")
                    .attribute("contributorType", name.role().orElse(ContributorRole.OTHER).term()),
                "datacite:contributorName",
                name));
    wrapped("oaire:fundingReferences", values.funding(), this::funding);
    identifiers();
    relations();
    dates();
    values.languages().forEach(language -> out.element("dc:language", language.code()));
    values.publishers().forEach(text -> out.element("dc:publisher", text));
    values
        .coarType()
        .map(CoarType::inOpenAire4)
        .ifPresent(
            type ->
                out.start("oaire:resourceType")
                    .attribute("resourceTypeGeneral", type.resourceTypeGeneral())
                    .attribute("uri", type.uri())
                    .text(type.label())
                    .end());
    values.descriptions().forEach(text -> out.element("dc:description", text));
    values.formats().forEach(format -> out.element("dc:format", format.toString()));
    rights();
    String cited = values.citation().map(Citation::toString).orElse("");
    for (Text source : values.sources()) {
      if (!source.value().equals(cited)) {
        out.element("dc:source", source);
      }
    }
    wrapped("datacite:subjects", values.subjects(), this::subject);
    values.coverage().forEach(this::coverage);
    wrapped("datacite:sizes", values.extents(), size -> out.element("datacite:size", size.value()));
    values
        .version()
        .ifPresent(
            version ->
                out.start("oaire:version")
                    .attribute("uri", version.coarUri())
                    .text(abbreviation(version))
                    .end());
    values.files().forEach(this::file);
    values.citation().ifPresent(this::citation);
    values.audiences().forEach(text -> out.element("dcterms:audience", text));
    out.end();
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
    attribute(
            "nameType",
            name instanceof PersonName
                ? "Personal"
                : name instanceof OrganizationName ? "Organizational" : "")
        .text(name.format(NameStyle.FAMILY_GIVEN))
        .end();
    if (name instanceof PersonName person) {
      element("datacite:givenName", String.join(" ", person.givenNames()));
      element(
          "datacite:familyName",
          person.particle().isPresent()
              ? person.particle().get() + " " + person.family()
              : person.family());
    }
    for (AuthorId id : name.identifiers()) {
      out.start("datacite:nameIdentifier").attribute("nameIdentifierScheme", id.scheme().name());
      attribute(
              "schemeURI",
              switch (id.scheme()) {
                case ORCID -> "https://orcid.org";
                case ISNI -> "https://isni.org";
                case DAI -> "";
              })
          .text(
              id.scheme() == AuthorId.Scheme.DAI
                  ? id.uri()
                  : id.uri()
                      .substring(
                          Math.max(id.uri().lastIndexOf('/'), id.uri().lastIndexOf(':')) + 1))
          .end();
    }
    name.affiliations().forEach(affiliation -> element("datacite:affiliation", affiliation));
    out.end();
  }

  private void funding(Funding funding) {
    out.start("oaire:fundingReference").element("oaire:funderName", funding.funder());
    String id = funding.funderIdentifier();
    if (!id.isEmpty()) {
      String type =
          id.contains("10.13039/")
              ? "Crossref Funder ID"
              : id.contains("ror.org/")
                  ? "ROR"
                  : id.contains("grid.") ? "GRID" : id.contains("isni") ? "ISNI" : "Other";
      out.start("oaire:funderIdentifier").attribute("funderIdentifierType", type).text(id).end();
    }
    element("oaire:fundingStream", funding.stream());
    if (!funding.awardNumber().isEmpty() || !funding.awardUri().isEmpty()) {
      out.start("oaire:awardNumber");
      attribute("awardURI", funding.awardUri()).text(funding.awardNumber()).end();
    }
    element("oaire:awardTitle", funding.awardTitle()).end();
  }

  private void identifiers() {
    String page = values.landingPage().orElse("");
    Identifier main = null;
    for (Identifier id : values.identifiers()) {
      boolean fits =
          page.isEmpty()
              ? id.scheme() != Identifier.Scheme.ISSN && id.scheme() != Identifier.Scheme.OTHER
              : id.toString().equals(page);
      main = main == null && fits ? id : main;
    }
    if (main == null) {
      main =
          values.files().stream()
              .flatMap(file -> file.url().stream())
              .filter(Syntax::isWebUrl)
              .findFirst()
              .map(Identifier::url)
              .orElse(null);
    }
    if (main != null) {
      String type =
          switch (main.scheme()) {
            case DOI, HANDLE, ARK, PURL -> main.scheme().name();
            default -> main.isUrl() ? "URL" : "URN";
          };
      out.start("datacite:identifier")
          .attribute("identifierType", type)
          .text(main.toString())
          .end();
    }
    List<TypedId> others = new ArrayList<>();
    for (Identifier id : values.identifiers()) {
      if (!id.equals(main) && id.scheme() != Identifier.Scheme.ISSN && !isFile(id.toString())) {
        others.add(
            Objects.requireNonNullElseGet(
                TypedId.of(id), () -> new TypedId("local", id.toString())));
      }
    }
    for (Relation relation : values.relations()) {
      TypedId id =
          relation.type().isEmpty() && relation.isOpenAireLink() ? TypedId.of(relation) : null;
      if (id != null && !id.type().endsWith("ISSN") && !others.contains(id)) {
        others.add(id);
      }
    }
    wrapped(
        "datacite:alternateIdentifiers",
        others,
        id ->
            out.start("datacite:alternateIdentifier")
                .attribute("alternateIdentifierType", id.type())
                .text(id.value())
                .end());
  }

  // An ISSN names the journal, which the work is a part of.
  private void relations() {
    Set<Map.Entry<TypedId, RelationType>> related = new LinkedHashSet<>();
    values
        .citation()
        .map(Citation::issn)
        .filter(issn -> !issn.isEmpty())
        .ifPresent(
            issn -> related.add(Map.entry(new TypedId("ISSN", issn), RelationType.IS_PART_OF)));
    for (Identifier id : values.identifiers()) {
      if (id.scheme() == Identifier.Scheme.ISSN) {
        related.add(Map.entry(new TypedId("ISSN", id.value()), RelationType.IS_PART_OF));
      }
    }
    for (Relation relation : values.relations()) {
      TypedId id = TypedId.of(relation);
      RelationType type =
          relation
              .type()
              .orElse(id != null && id.type().endsWith("ISSN") ? RelationType.IS_PART_OF : null);
      if (id != null && type != null) {
        related.add(Map.entry(id, type));
      } else if (!relation.isOpenAireLink()
          && relation.grant().isEmpty()
          && !isFile(relation.toString())
          && !relation.toString().equals(values.landingPage().orElse(""))) {
        leaveOut("a relation without a type or an identifier", relation);
      }
    }
    wrapped(
        "datacite:relatedIdentifiers",
        List.copyOf(related),
        link ->
            out.start("datacite:relatedIdentifier")
                .attribute("relatedIdentifierType", link.getKey().type())
                .attribute("relationType", link.getValue().term())
                .text(link.getKey().value())
                .end());
  }

  private boolean isFile(String url) {
    for (ObjectFile file : values.files()) {
      if (url.equals(file.url().orElse(null))) {
        return true;
      }
    }
    return false;
  }

  // Where an embargo's start is not known, the guidelines let the publication date stand in.
  private void dates() {
    Optional<String> issued = values.publicationDate().map(W3cDate::toString);
    if (issued.isPresent()
        || values.embargoStart().isPresent()
        || values.embargoEnd().isPresent()) {
      out.start("datacite:dates");
      date("Issued", issued);
      date(
          "Accepted",
          values
              .embargoStart()
              .map(LocalDate::toString)
              .or(() -> issued.filter(date -> values.embargoEnd().isPresent())));
      date("Available", values.embargoEnd().map(LocalDate::toString));
      out.end();
    }
  }

  private void date(String type, Optional<String> date) {
    date.ifPresent(text -> out.start("datacite:date").attribute("dateType", type).text(text).end());
  }

  private void rights() {
    values
        .accessLevel()
        .ifPresent(
            level ->
                out.start("datacite:rights")
                    .attribute("rightsURI", level.coarUri())
                    .text(
                        switch (level) {
                          case OPEN -> "open access";
                          case EMBARGOED -> "embargoed access";
                          case RESTRICTED -> "restricted access";
                          case CLOSED -> "metadata only access";
                        })
                    .end());
    Optional<License> license = values.license();
    license.ifPresent(
        licence -> {
          out.start("oaire:licenseCondition");
          attribute("uri", licence.url().orElse(""));
          attribute("startDate", licence.start().map(LocalDate::toString).orElse(""))
              .text(licence.name())
              .end();
        });
    for (Rights rights : leftOut == null ? List.<Rights>of() : values.rights()) {
      if (license.isEmpty()
          || !(rights.toString().equals(license.get().toString())
              || rights.license().map(License::of).equals(license))) {
        leaveOut("a rights statement other than the licence", rights);
      }
    }
  }

  private void subject(Subject subject) {
    out.start("datacite:subject");
    subject
        .classification()
        .ifPresent(
            code ->
                out.attribute("subjectScheme", code.scheme().toUpperCase(Locale.ROOT))
                    .attribute("valueURI", Syntax.toAnyUri(code.uri())));
    out.text(subject.text().orElseGet(() -> Text.of(subject.classification().orElseThrow().code())))
        .end();
  }

  private void coverage(Coverage coverage) {
    if (!Places.write(coverage, out)) {
      out.element("dc:coverage", coverage.text());
    }
  }

  private static String abbreviation(PublicationVersion version) {
    return switch (version) {
      case DRAFT -> "AO";
      case SUBMITTED -> "SMUR";
      case ACCEPTED -> "AM";
      case PUBLISHED -> "VoR";
      case UPDATED -> "EVoR";
    };
  }

  private void file(ObjectFile file) {
    if (!Syntax.isWebUrl(file.url().orElse(""))) {
      leaveOut("a file without an http(s) URL", file.mediaType());
      return;
    }
    out.start("oaire:file").attribute("mimeType", file.mediaType().toString());
    attribute("accessRightsURI", file.accessLevel().map(AccessLevel::coarUri).orElse(""))
        .text(file.url().orElseThrow())
        .end();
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
    } else if (!citation.conferenceDate().isEmpty()) {
      leaveOut("a conference's date in words", citation.conferenceDate());
    }
  }

  private void leaveOut(String what, Object value) {
    if (leftOut != null) {
      leftOut.accept(what + ": " + Syntax.excerpt(value.toString()));
    }
  }

  private XmlWriter element(String name, String text) {
    return text.isEmpty() ? out : out.element(name, text);
  }

  private XmlWriter attribute(String name, String value) {
    return value.isEmpty() ? out : out.attribute(name, value);
  }
}
