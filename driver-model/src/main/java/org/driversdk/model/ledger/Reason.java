package org.driversdk.model.ledger;

import java.util.Locale;
import org.driversdk.model.DetailKeys;

/**
 * Why a value is in a record's ledger. A reason keeps its code and its outcome in every later
 * release, and later releases may add reasons. A code is the name of its constant in lower case,
 * with hyphens.
 */
public enum Reason {
  /** Markup, white space or control characters were cleaned. */
  TIDIED(Outcome.CONVERTED, "tidied"),
  /** It is written in the standard form of its kind, such as a date or a name. */
  REFORMATTED(Outcome.CONVERTED, "written in its standard form"),
  /** The format has its own term or form for it. */
  RESPELLED(Outcome.CONVERTED, "written in this format's own terms"),
  /** It is a known word for a type or a version. */
  KNOWN_TERM(Outcome.CONVERTED, "a known term"),
  /** The settings give this type to a set of the record. */
  TYPE_OF_SET(Outcome.CONVERTED, "the type of the set %s"),
  /** Dublin Core has the controlled type before the others. */
  TYPE_FIRST(Outcome.CONVERTED, "moved to the front"),
  /** The best URL stands before the other identifiers. */
  BEST_URL_FIRST(Outcome.CONVERTED, "moved to the front"),
  /** It is neither a name nor the work's link. */
  MOVED_TO_RELATIONS(Outcome.CONVERTED, "a person's page or identifier, kept as a relation"),
  /** It stood among the identifiers, and has the shape of a citation. */
  MOVED_TO_SOURCES(Outcome.CONVERTED, "a citation, kept as a source"),
  /** The record has no other publisher. */
  GRANTOR_AS_PUBLISHER(
      Outcome.CONVERTED, "the institution that granted the degree publishes a thesis"),
  /** The role is that of an author. */
  ROLE_OF_CREATOR(Outcome.CONVERTED, "this role makes a contributor a creator"),
  /** A file, a field or a setting gave the access level. */
  ACCESS_DECIDED(Outcome.CONVERTED, "decides the access level"),
  /** The deciding file has another version than the record states. */
  VERSION_OF_FILE(Outcome.CONVERTED, "the version of the deciding file"),
  /** The day of an embargo's end has come. */
  EMBARGO_ENDED(Outcome.CONVERTED, "the embargo has ended"),
  /** A field for an embargo's end says that there is none. */
  NO_EMBARGO(Outcome.CONVERTED, "says that there is no embargo"),
  /** Another embargo holds, or none does. */
  OTHER_EMBARGO(Outcome.CONVERTED, "not the embargo that holds for the work"),
  /** Another date is the publication date. */
  OTHER_DATE(Outcome.CONVERTED, "only the publication date is kept"),
  /** An earlier field gives the version. */
  OTHER_VERSION(Outcome.CONVERTED, "only one version is kept"),
  /** Nothing is left of it after cleaning. */
  EMPTY(Outcome.CONVERTED, "empty"),
  /** It stands for no value. */
  PLACEHOLDER(Outcome.CONVERTED, "a placeholder for no value"),
  /** An earlier field has the same value. */
  REPEATED(Outcome.CONVERTED, "repeated"),
  /** An earlier field names this person, in another language or with the same identifier. */
  SAME_PERSON(Outcome.CONVERTED, "the same person again"),
  /** Another field lists the same person. */
  NAMED_TWICE(Outcome.CONVERTED, "this name stands in %s too"),
  /** An identifier is an e-mail address. */
  EMAIL_ADDRESS(Outcome.CONVERTED, "an e-mail address does not identify a work"),
  /** The rule for its kind of value had to guess how to read it. */
  DOUBTFUL(Outcome.GUESSED, "a heuristic has read it"),
  /** Commas or a word such as "and" may separate several names, or may stand inside one. */
  ONE_OR_SEVERAL_NAMES(Outcome.GUESSED, "this may be one name or several"),
  /** A list of names ends in "et al." or the like, so some names are missing. */
  LIST_CUT_SHORT(Outcome.GUESSED, "the list is cut short, so some names are missing"),
  /** A date's day and month could be either way round, so only its year is kept. */
  DAY_OR_MONTH(Outcome.GUESSED, "day and month could be either way round"),
  /** An identifier breaks the syntax or the check digit of the scheme that it claims. */
  INVALID_IDENTIFIER(
      Outcome.GUESSED, "not valid in its scheme, so it is kept as a local identifier"),
  /** See {@link DetailKeys#GUESSED_FROM}. */
  SPLIT_BY_READER(
      Outcome.GUESSED, "the reader guessed what the text is, or which part of it is the value"),
  /** The field may hold other things too. */
  MEANING_ASSUMED(Outcome.GUESSED, "its field does not say that it is %s"),
  /** The record lacks the value that belongs there. */
  STAND_IN(Outcome.GUESSED, "stands in for %s"),
  /** Another value of the record says otherwise. */
  CONTESTED(Outcome.GUESSED, "chosen, although %s says otherwise"),
  /** Nothing else shows what it belongs to. */
  PAIRED_BY_POSITION(Outcome.GUESSED, "given to %s by its position"),
  /** Each name stands once for each language, in another script. */
  NAME_IN_ANOTHER_SCRIPT(Outcome.GUESSED, "read as %s again, in another script"),
  /** The date of publication is years ahead. */
  DISTANT_DATE(Outcome.GUESSED, "too far ahead for a date of publication"),
  /** A date of availability is still to come, and the record does not speak of an embargo. */
  AVAILABLE_LATER(Outcome.GUESSED, "a day that is still to come, read as the end of an embargo"),
  /** An aggregator cannot find a grant whose funder stands there by its name. */
  FUNDER_WITHOUT_CODE(
      Outcome.GUESSED, "the grant has the funder's name, because its code is not known"),
  /** Several dates could be that of publication. */
  LIKELIEST_DATE(Outcome.GUESSED, "the likeliest of several dates"),
  /** The record has no other date. */
  DEPOSIT_AS_DATE(Outcome.GUESSED, "the date of deposit in %s stands in for the publication date"),
  /** A word can stand for several types. */
  LIKELIEST_TYPE(Outcome.GUESSED, "the likeliest meaning"),
  /** The type was read from the rest of the record. */
  TYPE_FROM_SIGNS(Outcome.GUESSED, "from the rest of the record"),
  /** The record does not settle its type. */
  DEFAULT_TYPE(Outcome.GUESSED, "the default; %s"),
  /** An editor stands as the creator. */
  EDITOR_AS_CREATOR(Outcome.GUESSED, "the editor of a book without authors"),
  /** An identifier that stood apart was given to a creator. */
  IDENTIFIER_OF_CREATOR(Outcome.GUESSED, "read as the identifier of %s"),
  /** The identifiers have no page of the work. */
  URL_AS_PAGE(Outcome.GUESSED, "a URL from elsewhere in the record, read as the work's page"),
  /** The parts of a grant were guessed. */
  GRANT_MENDED(Outcome.GUESSED, "a grant with too many or too few slashes"),
  /** The record has embargo ends that differ. */
  LATEST_EMBARGO(Outcome.GUESSED, "the latest of several embargo ends"),
  /** The work is not called open. */
  ENDLESS_EMBARGO(Outcome.GUESSED, "an embargo without a known end counts as a restriction"),
  /** The record states access levels that differ. */
  ACCESS_CONFLICT(Outcome.GUESSED, "conflicts with %s; the less open level is kept"),
  /** The record's statement lost against a file or the platform. */
  ACCESS_OVERRULED(Outcome.GUESSED, "overruled, and %s"),
  /** Files without a label differ in their access, and the first one decides. */
  FILES_DIFFER(Outcome.GUESSED, "the first file decides, and the others differ"),
  /** The deciding file has another licence. */
  LICENSE_OF_FILE(Outcome.GUESSED, "gives way to the licence of the deciding file"),
  /** It cannot be read as a value of its kind. */
  UNREADABLE(Outcome.UNRESOLVED, "it cannot be read"),
  /** The text could stand for any of several values. */
  AMBIGUOUS(Outcome.UNRESOLVED, "it could be any of several values"),
  /** The record is not silent about access, so it gets no access level from the settings. */
  ACCESS_UNCLEAR(
      Outcome.UNRESOLVED, "default-access does not hold, because %s may be about access"),
  /** It is not known whose identifier it is. */
  IDENTIFIER_WITHOUT_CREATOR(Outcome.UNRESOLVED, "an identifier that fits no one creator"),
  /** DSpace has rejected the key, or doubts it. */
  AUTHORITY_NOT_ACCEPTED(Outcome.UNRESOLVED, "an authority key that DSpace has not accepted"),
  /** The format's guidelines demand an element that the record lacks. */
  MISSING(Outcome.UNRESOLVED, "mandatory, and missing"),
  /** No mapping knows the field. */
  UNMAPPED(Outcome.LEFT_OUT, "nothing reads this place"),
  /** A table or a setting leaves the field out. */
  IGNORED(Outcome.LEFT_OUT, "this field is left out on purpose"),
  /** It is about people or is meant for the staff, so it is listed by name only. */
  PRIVATE(Outcome.LEFT_OUT, "private"),
  /** The field's mapping gives nothing for this value. */
  NO_TERM(Outcome.LEFT_OUT, "this value says nothing that the formats have a term for"),
  /** The field stands in for another one, which the record has. */
  ONLY_FALLBACK(Outcome.LEFT_OUT, "counts only in a record without %s"),
  /** It is one more date of a kind that the record has once. */
  NOT_PUBLICATION_DATE(Outcome.LEFT_OUT, "only one date of this kind is kept"),
  /** The record has a type that this one does not describe. */
  BROAD_TYPE(Outcome.LEFT_OUT, "a broad type counts only where no other is given"),
  /** A detail of a value does not have the form that it needs. */
  UNUSABLE_DETAIL(Outcome.LEFT_OUT, "not usable as it is"),
  /** It is a detail of a value that was not kept. */
  OWNER_LEFT_OUT(Outcome.LEFT_OUT, "the value that it belongs to is not kept"),
  /** The file is a cover. */
  COVER(Outcome.LEFT_OUT, "a cover is not listed"),
  /** The formats do not list the file, and its entry does not show its URL. */
  SIDE_FILE(
      Outcome.LEFT_OUT, "a side file that is not open, or is about the deposit, is not listed"),
  /** It was read, and became no value. */
  NOT_USED(Outcome.LEFT_OUT, "no step has a use for it"),
  /** Another value took its place, its day has passed, or an edit removed it. */
  SUPERSEDED(Outcome.LEFT_OUT, "it is no longer among the record's values"),
  /** The format did not take the value. */
  NO_PLACE(Outcome.LEFT_OUT, "the format has no place for it"),
  /** Only a search of the XML could be made. */
  NOT_FOUND(Outcome.LEFT_OUT, "not found in XML whose format does not say what it wrote"),
  /** The whole record is not written. */
  RECORD_LEFT_OUT(Outcome.LEFT_OUT, "the record is not written");

  private final Outcome outcome;
  private final String words;

  Reason(Outcome outcome, String words) {
    this.outcome = outcome;
    this.words = words;
  }

  /** Returns the code for programs, such as {@code no-place}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what becomes of a value for this reason. */
  public Outcome outcome() {
    return outcome;
  }

  /** A detail fills the gap in the words. Where they have none, it says the same more exactly. */
  String words(String detail) {
    return words.contains("%s") || detail.isEmpty() ? words.replace("%s", detail) : detail;
  }
}
