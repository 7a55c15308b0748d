package org.driversdk.openaire.internal;

import static org.driversdk.model.ledger.DetailKind.AFFILIATION;
import static org.driversdk.model.ledger.DetailKind.AUTHOR_ID;
import static org.driversdk.model.ledger.DetailKind.AWARD_NUMBER;
import static org.driversdk.model.ledger.DetailKind.AWARD_TITLE;
import static org.driversdk.model.ledger.DetailKind.AWARD_URI;
import static org.driversdk.model.ledger.DetailKind.CAPTION;
import static org.driversdk.model.ledger.DetailKind.FILE_ACCESS;
import static org.driversdk.model.ledger.DetailKind.FUNDER_ID;
import static org.driversdk.model.ledger.DetailKind.FUNDING_STREAM;
import static org.driversdk.model.ledger.DetailKind.LICENSE_NAME;
import static org.driversdk.model.ledger.DetailKind.LICENSE_START;
import static org.driversdk.model.ledger.DetailKind.OTHER_NAME_ID;
import static org.driversdk.model.ledger.DetailKind.ROLE;
import static org.driversdk.model.ledger.DetailKind.SCHEME;
import static org.driversdk.model.ledger.DetailKind.SCHEME_URI;
import static org.driversdk.model.ledger.DetailKind.SUBJECT_URI;
import static org.driversdk.model.ledger.ValueKind.ACCESS;
import static org.driversdk.model.ledger.ValueKind.AUDIENCE;
import static org.driversdk.model.ledger.ValueKind.COAR_TYPE;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_DATE;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_PLACE;
import static org.driversdk.model.ledger.ValueKind.CONTRIBUTOR;
import static org.driversdk.model.ledger.ValueKind.COVERAGE;
import static org.driversdk.model.ledger.ValueKind.CREATOR;
import static org.driversdk.model.ledger.ValueKind.DATE;
import static org.driversdk.model.ledger.ValueKind.DESCRIPTION;
import static org.driversdk.model.ledger.ValueKind.EDITION;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_END;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_START;
import static org.driversdk.model.ledger.ValueKind.END_PAGE;
import static org.driversdk.model.ledger.ValueKind.EXTENT;
import static org.driversdk.model.ledger.ValueKind.FILE;
import static org.driversdk.model.ledger.ValueKind.FUNDING;
import static org.driversdk.model.ledger.ValueKind.ISSUE;
import static org.driversdk.model.ledger.ValueKind.LANGUAGE;
import static org.driversdk.model.ledger.ValueKind.LICENSE;
import static org.driversdk.model.ledger.ValueKind.MEDIA_TYPE;
import static org.driversdk.model.ledger.ValueKind.PUBLISHER;
import static org.driversdk.model.ledger.ValueKind.SOURCE;
import static org.driversdk.model.ledger.ValueKind.SOURCE_TITLE;
import static org.driversdk.model.ledger.ValueKind.START_PAGE;
import static org.driversdk.model.ledger.ValueKind.SUBJECT;
import static org.driversdk.model.ledger.ValueKind.TITLE;
import static org.driversdk.model.ledger.ValueKind.TYPE;
import static org.driversdk.model.ledger.ValueKind.VERSION;
import static org.driversdk.model.ledger.ValueKind.VOLUME;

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
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.format.Tags;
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
  private final Account account;
  private final PublicationValues values;

  /** Prepares to write one record. */
  public ResourceWriter(XmlWriter out, Account account) {
    this.out = Tags.of(out);
    this.account = account;
    values = account.values();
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
    out.wrapped("datacite:titles", titles(), this::title);
    out.wrapped("datacite:creators", account.take(CREATOR), this::creator);
    out.wrapped("datacite:contributors", contributors(), this::contributor);
    out.wrapped("oaire:fundingReferences", account.take(FUNDING), this::funding);
    Links links = new Links(account);
    links.writeIdentifiers(out);
    links.writeRelations(out);
    dates();
    account.take(LANGUAGE).forEach(language -> out.leaf("dc:language", language.code()));
    account.take(PUBLISHER).forEach(text -> out.leaf("dc:publisher", text));
    values.coarType().ifPresent(this::type);
    account.take(DESCRIPTION).forEach(one -> out.leaf("dc:description", one.text()));
    account.take(MEDIA_TYPE).forEach(format -> out.leaf("dc:format", format.toString()));
    account.takeFirst(ACCESS).ifPresent(this::access);
    account.takeFirst(LICENSE).ifPresent(this::license);
    sources();
    out.wrapped("datacite:subjects", account.take(SUBJECT), this::subject);
    account.take(COVERAGE).forEach(this::coverage);
    sizes();
    account
        .takeFirst(VERSION)
        .ifPresent(version -> out.leaf("oaire:version", version.label(), "uri", version.uri()));
    files();
    citation();
    account.take(AUDIENCE).forEach(text -> out.leaf("dcterms:audience", text));
    out.close();
  }

  private void creator(Name name) {
    out.open("datacite:creator");
    name("datacite:creatorName", name).close();
  }

  // The guidelines have no role for the institution that grants a degree.
  private List<Name> contributors() {
    List<Name> all = new ArrayList<>(account.take(CONTRIBUTOR));
    all.addAll(
        account.take(
            ValueKind.DEGREE_GRANTOR,
            grantor ->
                values.publishers().stream()
                    .noneMatch(name -> name.value().equals(grantor.toString()))));
    return all;
  }

  private void contributor(Name name) {
    ContributorRole role = name.role().orElse(ContributorRole.OTHER);
    account.take(ROLE, name, label -> ContributorRole.fromLabel(label).equals(Optional.of(role)));
    String type = role.term();
    out.open("datacite:contributor", "contributorType", type);
    name("datacite:contributorName", name).close();
  }

  private void type(CoarType finest) {
    CoarType type = finest.inOpenAire4();
    account.takeFirst(TYPE).ifPresent(broad -> account.spell(TYPE, broad, type.uri()));
    account
        .take(COAR_TYPE, type::equals)
        .forEach(same -> account.spell(COAR_TYPE, same, type.uri()));
    String general = type.resourceTypeGeneral();
    out.leaf("oaire:resourceType", type.label(), "resourceTypeGeneral", general, "uri", type.uri());
  }

  private void sources() {
    String cited = values.citation().map(Citation::toString).orElse("");
    account
        .take(SOURCE, source -> !source.value().equals(cited))
        .forEach(source -> out.leaf("dc:source", source));
  }

  // A format in words alone is a medium, and no size.
  private void sizes() {
    List<Text> sizes =
        account.take(EXTENT, extent -> extent.value().chars().anyMatch(Character::isDigit));
    out.wrapped("datacite:sizes", sizes, size -> out.leaf("datacite:size", size.value()));
  }

  // A reader gives a subtitle to the main title, so that of a lesser title is written as a part of
  // it.
  private List<Title> titles() {
    List<Title> titles = new ArrayList<>();
    for (Title title : account.take(TITLE)) {
      Title last = titles.isEmpty() ? title : titles.get(titles.size() - 1);
      if (title.kind() == Title.Kind.SUBTITLE
          && (last.kind() == Title.Kind.ALTERNATIVE || last.kind() == Title.Kind.OTHER)) {
        titles.set(
            titles.size() - 1,
            new Title(last.kind(), last.text().withValue(last.text() + ": " + title.text())));
      } else {
        titles.add(title);
      }
    }
    return titles;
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
    account.take(AUTHOR_ID, name).forEach(this::authorId);
    account.take(OTHER_NAME_ID, name).forEach(id -> nameIdentifier(id.scheme(), "", id.value()));
    account.take(DetailKind.AFFILIATION_ID, name);
    for (String affiliation : account.take(AFFILIATION, name)) {
      Optional<NameIdentifier> id = name.affiliationIdentifier(affiliation);
      out.leaf(
          "datacite:affiliation",
          affiliation,
          "affiliationIdentifier",
          id.map(NameIdentifier::value).orElse(""),
          "affiliationIdentifierScheme",
          id.map(NameIdentifier::scheme).orElse(""));
    }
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
    account.take(FUNDER_ID, funding);
    Funding standard = funding.standardized();
    String id = standard.funderIdentifier();
    String type =
        FUNDER_TYPES.stream()
            .filter(mark -> id.contains(mark.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Other");
    out.open("oaire:fundingReference")
        .leaf("oaire:funderName", funding.funder())
        .leaf("oaire:funderIdentifier", id, "funderIdentifierType", type)
        .leaf("oaire:fundingStream", standard.stream());
    account.take(FUNDING_STREAM, funding);
    String number = account.takeText(AWARD_NUMBER, funding);
    String uri = account.takeText(AWARD_URI, funding);
    if (!number.isEmpty() || !uri.isEmpty()) {
      out.leaf("oaire:awardNumber", Text.of(number), "awardURI", uri);
    }
    out.leaf("oaire:awardTitle", account.takeText(AWARD_TITLE, funding)).close();
  }

  private void access(AccessLevel level) {
    String label =
        switch (level) {
          case OPEN -> "open access";
          case EMBARGOED -> "embargoed access";
          case RESTRICTED -> "restricted access";
          case CLOSED -> "metadata only access";
        };
    out.leaf("datacite:rights", label, "rightsURI", account.spell(ACCESS, level, level.coarUri()));
  }

  private void license(License license) {
    account.take(LICENSE_NAME, license);
    String uri = license.url().map(Syntax::toAnyUri).orElse("");
    out.leaf(
        "oaire:licenseCondition",
        license.name(),
        "uri",
        uri,
        "startDate",
        account.takeText(LICENSE_START, license));
  }

  private void subject(Subject subject) {
    account.take(CAPTION, subject);
    Optional<Classification> code = subject.classification();
    Text text = subject.text().orElseGet(() -> Text.of(code.orElseThrow().code()));
    out.leaf(
        "datacite:subject",
        text,
        "subjectScheme",
        code.map(known -> known.scheme().toUpperCase(Locale.ROOT))
            .orElseGet(() -> account.takeText(SCHEME, subject)),
        "schemeURI",
        account.takeText(SCHEME_URI, subject),
        "valueURI",
        code.map(known -> Syntax.toAnyUri(known.uri()))
            .orElseGet(() -> account.takeText(SUBJECT_URI, subject)));
  }

  private void files() {
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole =
        values.files().isEmpty() || Syntax.isWebUrl(values.files().get(0).url().orElse(""));
    for (ObjectFile file : account.take(FILE, any -> Syntax.isWebUrl(any.url().orElse("")))) {
      String url = file.url().orElseThrow();
      List<AccessLevel> level = account.take(FILE_ACCESS, file, any -> whole);
      String access = level.isEmpty() ? "" : level.get(0).coarUri();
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
    String issued = account.takeText(DATE);
    String end = account.takeText(EMBARGO_END);
    String start = issued.isEmpty() ? "" : account.takeText(EMBARGO_START);
    if (start.isEmpty() && !issued.isEmpty() && !end.isEmpty()) {
      start = account.standIn(EMBARGO_START, issued);
    }
    if (!issued.isEmpty() || !end.isEmpty()) {
      out.open("datacite:dates")
          .leaf("datacite:date", issued, "dateType", "Issued")
          .leaf("datacite:date", start, "dateType", "Accepted")
          .leaf("datacite:date", end, "dateType", "Available")
          .close();
    }
  }

  private void coverage(Coverage coverage) {
    if (!Places.write(coverage, out)) {
      out.leaf("dc:coverage", coverage.text());
    }
  }

  private void citation() {
    if (values.citation().isEmpty()) {
      return;
    }
    out.leaf("oaire:citationTitle", account.takeText(SOURCE_TITLE))
        .leaf("oaire:citationVolume", account.takeText(VOLUME))
        .leaf("oaire:citationIssue", account.takeText(ISSUE))
        .leaf("oaire:citationStartPage", account.takeText(START_PAGE))
        .leaf("oaire:citationEndPage", account.takeText(END_PAGE))
        .leaf("oaire:citationEdition", account.takeText(EDITION))
        .leaf("oaire:citationConferencePlace", account.takeText(CONFERENCE_PLACE));
    account
        .take(CONFERENCE_DATE, ResourceWriter::isDays)
        .forEach(days -> out.leaf("oaire:citationConferenceDate", days));
  }

  private static boolean isDays(String range) {
    return Stream.of(range.split(" - ", 2))
        .allMatch(date -> W3cDate.tryParse(date).flatMap(W3cDate::toLocalDate).isPresent());
  }
}
