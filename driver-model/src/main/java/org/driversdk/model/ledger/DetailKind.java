package org.driversdk.model.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Funding;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;

/**
 * One kind of detail of a value, which a format {@linkplain Account#take(DetailKind, Object) takes}
 * apart from the value itself. Later releases may add kinds.
 *
 * @param <O> the type of the value that has the detail
 * @param <T> the type of the detail
 */
public final class DetailKind<O, T> {
  /** A name's DAIs, ISNIs and ORCID iDs. */
  public static final DetailKind<Name, AuthorId> AUTHOR_ID =
      new DetailKind<>("name.identifier", Name::identifiers, AuthorId::uri);

  /** A name's identifiers of other schemes. */
  public static final DetailKind<Name, NameIdentifier> OTHER_NAME_ID =
      new DetailKind<>("name.identifier", Name::otherIdentifiers, NameIdentifier::value);

  /** A name's affiliations. */
  public static final DetailKind<Name, String> AFFILIATION =
      new DetailKind<>("name.affiliation", Name::affiliations, Object::toString);

  /** The identifiers of a name's affiliations. */
  public static final DetailKind<Name, NameIdentifier> AFFILIATION_ID =
      new DetailKind<>(
          "name.affiliationIdentifier",
          name ->
              name.affiliations().isEmpty()
                  ? List.of()
                  : name.affiliations().stream()
                      .flatMap(one -> name.affiliationIdentifier(one).stream())
                      .toList(),
          NameIdentifier::value);

  /** A name's roles. */
  public static final DetailKind<Name, String> ROLE =
      new DetailKind<>("name.role", Name::roles, Object::toString);

  /** A person's life dates. */
  public static final DetailKind<Name, String> LIFE_DATES =
      new DetailKind<>("name.dates", name -> list(name.lifeDates()), Object::toString);

  /** A person's everyday names. */
  public static final DetailKind<Name, String> KNOWN_AS =
      new DetailKind<>(
          "name.knownAs",
          name -> name instanceof PersonName person ? person.knownAs() : List.of(),
          Object::toString);

  /** The caption of a class. */
  public static final DetailKind<Subject, Text> CAPTION =
      new DetailKind<>(
          "subject",
          subject -> subject.classification().isPresent() ? list(subject.text()) : List.of(),
          Object::toString);

  /** The name of a keyword's vocabulary. */
  public static final DetailKind<Subject, String> SCHEME =
      new DetailKind<>("subject.scheme", subject -> present(subject.scheme()), Object::toString);

  /** The URI of a keyword's vocabulary. */
  public static final DetailKind<Subject, String> SCHEME_URI =
      new DetailKind<>(
          "subject.schemeUri", subject -> present(subject.schemeUri()), Object::toString);

  /** A keyword's own URI. */
  public static final DetailKind<Subject, String> SUBJECT_URI =
      new DetailKind<>("subject.url", subject -> present(subject.uri()), Object::toString);

  /** A funder's identifier. */
  public static final DetailKind<Funding, String> FUNDER_ID =
      new DetailKind<>(
          "relation.funding.identifier",
          funding -> present(funding.funderIdentifier()),
          Object::toString);

  /** A funder's programme. */
  public static final DetailKind<Funding, String> FUNDING_STREAM =
      new DetailKind<>(
          "relation.funding.stream", funding -> present(funding.stream()), Object::toString);

  /** The number of an award. */
  public static final DetailKind<Funding, String> AWARD_NUMBER =
      new DetailKind<>(
          "relation.funding.awardNumber",
          funding -> present(funding.awardNumber()),
          Object::toString);

  /** The URI of an award. */
  public static final DetailKind<Funding, String> AWARD_URI =
      new DetailKind<>(
          "relation.funding.awardUri", funding -> present(funding.awardUri()), Object::toString);

  /** The title of the funded project. */
  public static final DetailKind<Funding, String> AWARD_TITLE =
      new DetailKind<>(
          "relation.funding.awardTitle",
          funding -> present(funding.awardTitle()),
          Object::toString);

  /** The name of a licence that has a URL too. */
  public static final DetailKind<License, String> LICENSE_NAME =
      new DetailKind<>(
          "rights.license.name",
          license -> present(license.toString().equals(license.name()) ? "" : license.name()),
          Object::toString);

  /** The day from which a licence holds. */
  public static final DetailKind<License, LocalDate> LICENSE_START =
      new DetailKind<>("rights.license.start", license -> list(license.start()), Object::toString);

  /** A file's own identifier. */
  public static final DetailKind<ObjectFile, String> FILE_ID =
      new DetailKind<>("file.identifier", file -> list(file.identifier()), Object::toString);

  /** Who may read a file. */
  public static final DetailKind<ObjectFile, AccessLevel> FILE_ACCESS =
      new DetailKind<>("file.access", file -> list(file.accessLevel()), Term::uri);

  /** The day on which a file opens. */
  public static final DetailKind<ObjectFile, LocalDate> FILE_EMBARGO_END =
      new DetailKind<>("file.embargoEnd", file -> list(file.embargoEnd()), Object::toString);

  /** The day on which a file is no longer open. */
  public static final DetailKind<ObjectFile, LocalDate> FILE_LEASE_END =
      new DetailKind<>("file.leaseEnd", file -> list(file.leaseEnd()), Object::toString);

  /** The day on which a file came into the repository. */
  public static final DetailKind<ObjectFile, LocalDate> FILE_DEPOSIT_DATE =
      new DetailKind<>("file.deposited", file -> list(file.depositDate()), Object::toString);

  /** The day on which a file became open. */
  public static final DetailKind<ObjectFile, LocalDate> FILE_OPEN_SINCE =
      new DetailKind<>("file.openSince", file -> list(file.openSince()), Object::toString);

  /** The version that a file holds. */
  public static final DetailKind<ObjectFile, PublicationVersion> FILE_VERSION =
      new DetailKind<>("file.version", file -> list(file.version()), Term::uri);

  /** A file's own licence. */
  public static final DetailKind<ObjectFile, License> FILE_LICENSE =
      new DetailKind<>("file.license", file -> list(file.license()), Object::toString);

  static final List<DetailKind<Name, ?>> OF_NAMES =
      List.of(AUTHOR_ID, OTHER_NAME_ID, AFFILIATION, AFFILIATION_ID, ROLE, LIFE_DATES, KNOWN_AS);
  static final List<DetailKind<Subject, ?>> OF_SUBJECTS =
      List.of(CAPTION, SCHEME, SCHEME_URI, SUBJECT_URI);
  static final List<DetailKind<Funding, ?>> OF_FUNDING =
      List.of(FUNDER_ID, FUNDING_STREAM, AWARD_NUMBER, AWARD_URI, AWARD_TITLE);
  static final List<DetailKind<License, ?>> OF_LICENSES = List.of(LICENSE_NAME, LICENSE_START);
  static final List<DetailKind<ObjectFile, ?>> OF_FILES =
      List.of(
          FILE_ID,
          FILE_ACCESS,
          FILE_EMBARGO_END,
          FILE_LEASE_END,
          FILE_DEPOSIT_DATE,
          FILE_OPEN_SINCE,
          FILE_VERSION,
          FILE_LICENSE);

  private final String name;
  private final Function<O, List<T>> details;
  private final Function<T, String> text;

  private DetailKind(String name, Function<O, List<T>> details, Function<T, String> text) {
    this.name = name;
    this.details = details;
    this.text = text;
  }

  static <T> List<T> list(Optional<T> value) {
    return value.isPresent() ? List.of(value.get()) : List.of();
  }

  static List<String> present(String text) {
    return text.isEmpty() ? List.of() : List.of(text);
  }

  /** Returns the name under which it is listed. Two kinds may share one. */
  public String name() {
    return name;
  }

  /** Returns a value's details of this kind, without taking them. */
  public List<T> of(O owner) {
    requireNonNull(owner, "owner");
    return details.apply(owner);
  }

  /** Returns a detail as a ledger shows it. */
  public String text(T detail) {
    requireNonNull(detail, "detail");
    return text.apply(detail);
  }

  @Override
  public String toString() {
    return name;
  }
}
