package org.driversdk.model.internal.field;

import static org.driversdk.model.FieldNames.AUDIENCE;
import static org.driversdk.model.FieldNames.COAR_TYPE;
import static org.driversdk.model.FieldNames.CONFERENCE_DATE;
import static org.driversdk.model.FieldNames.CONFERENCE_PLACE;
import static org.driversdk.model.FieldNames.CONTRIBUTOR;
import static org.driversdk.model.FieldNames.COVERAGE;
import static org.driversdk.model.FieldNames.CREATOR;
import static org.driversdk.model.FieldNames.DATE;
import static org.driversdk.model.FieldNames.DESCRIPTION;
import static org.driversdk.model.FieldNames.EDITION;
import static org.driversdk.model.FieldNames.EMBARGO_END;
import static org.driversdk.model.FieldNames.EMBARGO_START;
import static org.driversdk.model.FieldNames.END_PAGE;
import static org.driversdk.model.FieldNames.FORMAT;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.IDENTIFIER;
import static org.driversdk.model.FieldNames.ISSN;
import static org.driversdk.model.FieldNames.ISSUE;
import static org.driversdk.model.FieldNames.LANGUAGE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.PUBLICATION_PLACE;
import static org.driversdk.model.FieldNames.PUBLISHER;
import static org.driversdk.model.FieldNames.RELATION;
import static org.driversdk.model.FieldNames.RIGHTS;
import static org.driversdk.model.FieldNames.SOURCE;
import static org.driversdk.model.FieldNames.SOURCE_TITLE;
import static org.driversdk.model.FieldNames.SOURCE_YEAR;
import static org.driversdk.model.FieldNames.START_PAGE;
import static org.driversdk.model.FieldNames.SUBJECT;
import static org.driversdk.model.FieldNames.TITLE;
import static org.driversdk.model.FieldNames.TYPE;
import static org.driversdk.model.FieldNames.VERSION;
import static org.driversdk.model.FieldNames.VOLUME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Omission;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.Uris;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;

/** Looks for every single value of a record in an output. */
public final class Inventory {

  private static final String AFFILIATION = "name." + DetailKeys.AFFILIATION;
  private static final String ROLE = "name." + DetailKeys.ROLE;

  /** Stands for the bytes of a file that a record holds by value. */
  public static final String HELD_FILE = "the content of a file";

  // To be a creator or a contributor says as much as these roles.
  private static final Set<String> PLAIN_ROLES =
      Set.of("aut", "author", "cre", "creator", "ctb", CONTRIBUTOR);

  private final PublicationValues values;
  private final Map<String, Integer> written;
  private final List<Omission> omitted = new ArrayList<>();

  private Inventory(PublicationValues values, Map<String, Integer> written) {
    this.values = values;
    this.written = written;
  }

  /**
   * Returns the values that an output does not hold.
   *
   * @param written how often each text stands in the output; the counts are used up
   */
  public static List<Omission> omitted(PublicationValues values, Map<String, Integer> written) {
    Inventory inventory = new Inventory(values, written);
    inventory.titles();
    inventory.texts();
    inventory.types();
    inventory.links();
    inventory.rights();
    values.subjects().forEach(inventory::subject);
    values.citation().ifPresent(inventory::citation);
    values.funding().forEach(inventory::funding);
    values.files().forEach(inventory::file);
    // Last, because the other values use up the texts that an affiliation shares with them.
    values.creators().forEach(name -> inventory.name(CREATOR, name));
    values.contributors().forEach(name -> inventory.name(CONTRIBUTOR, name));
    return inventory.omitted;
  }

  private void value(String place, Object value) {
    value(place, value, List::of);
  }

  /** Looks for a value, and then for the other ways in which a format may spell or hold it. */
  private void value(String place, Object value, Supplier<List<String>> spellings) {
    String text = value.toString();
    Integer left = written.computeIfPresent(text, (same, count) -> count - 1);
    // An affiliation is often the publisher too, and is not written just because that is.
    boolean found = text.isEmpty() || (left != null && (left >= 0 || !place.equals(AFFILIATION)));
    if (!found && Collections.disjoint(written.keySet(), spellings.get())) {
      omitted.add(new Omission(place, text, "the format has no place for it"));
    }
  }

  private void titles() {
    List<Text> joined = values.titles();
    int at = -1;
    for (Title title : values.typedTitles()) {
      at += title.kind() == Title.Kind.SUBTITLE && at >= 0 ? 0 : 1;
      Text whole = joined.get(Math.min(at, joined.size() - 1));
      value(TITLE, title.text(), () -> List.of(whole.value()));
    }
  }

  private void texts() {
    values.descriptions().forEach(text -> value(DESCRIPTION, text));
    values.publishers().forEach(text -> value(PUBLISHER, text));
    values.publicationPlaces().forEach(text -> value(PUBLICATION_PLACE, text));
    values.publicationDate().ifPresent(date -> value(DATE, date));
    values.formats().forEach(format -> value(FORMAT, format));
    values.extents().forEach(text -> value(FORMAT, text));
    values.languages().forEach(language -> value(LANGUAGE, language.code()));
    values.audiences().forEach(text -> value(AUDIENCE, text));
    values
        .coverage()
        .forEach(place -> value(COVERAGE, place, () -> List.copyOf(place.components().values())));
    Optional<Citation> citation = values.citation();
    for (Text source : values.sources()) {
      Optional<Citation> same = citation.filter(cited -> cited.toString().equals(source.value()));
      value(SOURCE, source, () -> listOf(same.map(Citation::title)));
    }
  }

  private void types() {
    CoarType coar = values.coarType().orElse(null);
    PublicationType type = values.publicationType().orElse(null);
    if (coar != null && type != null) {
      value(TYPE, type.uri(), () -> List.of(coar.inOpenAire4().uri()));
      if (!coar.equals(CoarType.of(type))) {
        value(
            COAR_TYPE, coar.label(), () -> values.localTypes().stream().map(Text::value).toList());
      }
    }
    Optional<String> label = values.coarType().map(CoarType::label);
    for (Text local : values.localTypes()) {
      value(
          TYPE,
          local,
          () -> listOf(label.filter(own -> letters(own).equals(letters(local.value())))));
    }
    values.coarVersion().ifPresent(this::version);
  }

  private void version(CoarVersion version) {
    Optional<PublicationVersion> same =
        version.publicationVersion().filter(plain -> CoarVersion.of(plain) == version);
    value(VERSION, version.uri(), () -> listOf(same.map(Term::uri)));
  }

  private static List<String> listOf(Optional<String> spelling) {
    return spelling.map(List::of).orElse(List.of());
  }

  private static String letters(String label) {
    return label.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private void links() {
    values.identifiers().forEach(id -> value(IDENTIFIER, id, () -> spellings(id.toString())));
    for (Relation relation : values.relations()) {
      String place = relation.type().map(FieldNames::relation).orElse(RELATION);
      Optional<List<String>> award = relation.grant().map(grant -> List.of(grant.projectId()));
      value(place, relation, () -> award.orElseGet(() -> spellings(relation.toString())));
    }
  }

  // An identifier may lose its resolver or its label to an attribute.
  private static List<String> spellings(String link) {
    String bare =
        OpenAireTerms.isRelation(link)
            ? link.split("/", 5)[4]
            : link.substring(link.indexOf(':') + 1);
    return List.of(
        bare.strip(),
        Uris.toAnyUri(link),
        Identifier.tryParse(link).map(Identifier::value).orElse(link));
  }

  private void rights() {
    values.accessLevel().ifPresent(level -> access(RIGHTS, level));
    values.embargoStart().ifPresent(day -> value(EMBARGO_START, day));
    values
        .embargoEnd()
        .ifPresent(day -> value(EMBARGO_END, day, () -> List.of(Term.EMBARGO_END + day)));
    values.license().ifPresent(license -> license(LICENSE, license));
    for (Rights rights : values.rights()) {
      Optional<CreativeCommons> code =
          rights.toString().contains(" ") ? Optional.empty() : rights.license();
      value(RIGHTS, rights, () -> listOf(code.map(License::of).map(License::name)));
    }
  }

  private void access(String place, AccessLevel level) {
    value(place, level.uri(), () -> List.of(level.coarUri()));
  }

  private void license(String place, License license) {
    Optional<CreativeCommons> commons = license.url().flatMap(CreativeCommons::fromUrl);
    List<String> same = new ArrayList<>(List.of(license.toString()));
    commons.ifPresent(known -> same.add(known.toString()));
    for (Rights rights : values.rights()) {
      if (rights.license().map(License::of).equals(Optional.of(license))) {
        same.add(rights.toString());
      }
    }
    value(place, license, () -> same);
    // The URL of a Creative Commons licence says all that its name does.
    value(
        place,
        license.name(),
        () -> commons.isPresent() || license.url().isEmpty() ? same : List.of());
    license.start().ifPresent(day -> value(place + "." + DetailKeys.START, day));
  }

  private void subject(Subject subject) {
    subject
        .classification()
        .ifPresent(
            code ->
                value(SUBJECT, code.uri(), () -> List.of(code.code(), Uris.toAnyUri(code.uri()))));
    subject.text().ifPresent(text -> value(SUBJECT, text));
    value(SUBJECT + "." + DetailKeys.SCHEME, subject.scheme());
    value(SUBJECT + "." + DetailKeys.SCHEME_URI, subject.schemeUri());
    value(SUBJECT + "." + DetailKeys.URL, subject.uri());
  }

  private void citation(Citation citation) {
    Supplier<List<String>> whole = () -> List.of(citation.toString());
    value(SOURCE_TITLE, citation.title(), whole);
    value(ISSN, citation.issn(), whole);
    value(VOLUME, citation.volume(), whole);
    value(ISSUE, citation.issue(), whole);
    value(SOURCE_YEAR, citation.year(), whole);
    value(START_PAGE, citation.startPage(), whole);
    value(END_PAGE, citation.endPage(), whole);
    value(EDITION, citation.edition(), whole);
    value(CONFERENCE_PLACE, citation.conferencePlace(), whole);
    value(CONFERENCE_DATE, citation.conferenceDate(), whole);
  }

  private void funding(Funding funding) {
    Supplier<List<String>> grants =
        () ->
            Stream.concat(
                    funding.toGrant().stream(),
                    values.relations().stream()
                        .flatMap(relation -> relation.grant().stream())
                        .filter(grant -> grant.projectId().equals(funding.awardNumber())))
                .map(Grant::uri)
                .toList();
    value(FUNDING, funding.funder(), grants);
    value(FUNDING + "." + DetailKeys.IDENTIFIER, funding.funderIdentifier());
    value(FUNDING + "." + DetailKeys.FUNDING_STREAM, funding.stream(), grants);
    value(FUNDING + "." + DetailKeys.AWARD_NUMBER, funding.awardNumber(), grants);
    value(FUNDING + "." + DetailKeys.AWARD_URI, funding.awardUri());
    value(FUNDING + "." + DetailKeys.AWARD_TITLE, funding.awardTitle(), grants);
  }

  private void file(ObjectFile file) {
    value("file", file.url().orElse(HELD_FILE), () -> listOf(file.url().map(Uris::decode)));
    file.identifier().ifPresent(id -> value("file.identifier", id));
    file.accessLevel().ifPresent(level -> access("file.access", level));
    file.embargoEnd()
        .ifPresent(day -> value("file.embargoEnd", day, () -> List.of(Term.EMBARGO_END + day)));
    file.leaseEnd().ifPresent(day -> value("file.leaseEnd", day));
    file.version()
        .ifPresent(
            version -> value("file.version", version.uri(), () -> List.of(version.coarUri())));
    file.license().ifPresent(license -> license("file.license", license));
  }

  private void name(String place, Name name) {
    value(
        place,
        name.format(NameStyle.FAMILY_GIVEN),
        () ->
            List.of(
                name.toString(),
                name.format(NameStyle.APA),
                name instanceof PersonName person ? person.familyWithParticle() : ""));
    if (name instanceof PersonName person) {
      person
          .knownAs()
          .forEach(everyday -> value("name.knownAs", everyday, () -> List.of(name.toString())));
    }
    for (AuthorId id : name.identifiers()) {
      value("name.identifier", id.uri(), () -> List.of(id.uri().replaceFirst(".*[/:]", "")));
    }
    name.otherIdentifiers().forEach(id -> value("name.identifier", id.value()));
    name.affiliations().forEach(affiliation -> value(AFFILIATION, affiliation));
    name.lifeDates().ifPresent(dates -> value("name." + DetailKeys.LIFE_DATES, dates));
    for (String role : name.roles()) {
      if (!PLAIN_ROLES.contains(role.toLowerCase(Locale.ROOT))) {
        value(ROLE, role, () -> listOf(ContributorRole.fromLabel(role).map(ContributorRole::term)));
      }
    }
  }
}
