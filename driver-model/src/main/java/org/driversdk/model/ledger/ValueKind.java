package org.driversdk.model.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.Description;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.Term;

/**
 * One kind of a record's values, which a format {@linkplain Account#take(ValueKind) takes}. Later
 * releases may add kinds. What a format does not know is then listed as left out.
 *
 * @param <T> the type of its values
 */
public final class ValueKind<T> {
  private static final List<ValueKind<?>> ALL = new ArrayList<>();

  /** The titles and subtitles. */
  public static final ValueKind<Title> TITLE =
      inDublinCore(FieldNames.TITLE, PublicationValues::typedTitles, title -> title.text().value());

  /** The creators. Their text is "Family, Given". */
  public static final ValueKind<Name> CREATOR =
      inDublinCore(FieldNames.CREATOR, PublicationValues::creators, ValueKind::inverted)
          .with(DetailKind.OF_NAMES);

  /** The contributors. Their text is "Family, Given". */
  public static final ValueKind<Name> CONTRIBUTOR =
      inDublinCore(FieldNames.CONTRIBUTOR, PublicationValues::contributors, ValueKind::inverted)
          .with(DetailKind.OF_NAMES);

  /** The keywords and classes. The text of a class is its URI. */
  public static final ValueKind<Subject> SUBJECT =
      inDublinCore(FieldNames.SUBJECT, PublicationValues::subjects, ValueKind::term)
          .with(DetailKind.OF_SUBJECTS);

  /** The descriptions. */
  public static final ValueKind<Description> DESCRIPTION =
      inDublinCore(
          FieldNames.DESCRIPTION, PublicationValues::typedDescriptions, one -> one.text().value());

  /** The publishers. */
  public static final ValueKind<Text> PUBLISHER =
      inDublinCore(FieldNames.PUBLISHER, PublicationValues::publishers, Object::toString);

  /** The identifiers of the publishers. */
  public static final ValueKind<NameIdentifier> PUBLISHER_ID =
      beyondDublinCore(
          "publisher.identifier",
          values ->
              values.publishers().stream()
                  .flatMap(name -> values.publisherIdentifier(name).stream())
                  .toList(),
          NameIdentifier::value);

  /** The institutions that granted a degree. */
  public static final ValueKind<Name> DEGREE_GRANTOR =
      beyondDublinCore(
              FieldNames.DEGREE_GRANTOR, PublicationValues::degreeGrantors, ValueKind::inverted)
          .with(DetailKind.OF_NAMES);

  /** The places of publication. */
  public static final ValueKind<Text> PUBLICATION_PLACE =
      beyondDublinCore(
          FieldNames.PUBLICATION_PLACE, PublicationValues::publicationPlaces, Object::toString);

  /** The publication date. */
  public static final ValueKind<W3cDate> DATE =
      inDublinCore(
          FieldNames.DATE, values -> DetailKind.list(values.publicationDate()), Object::toString);

  /** When the work was accepted. */
  public static final ValueKind<W3cDate> ACCEPTANCE_DATE =
      beyondDublinCore(
          FieldNames.ACCEPTANCE_DATE,
          values -> DetailKind.list(values.acceptanceDate()),
          Object::toString);

  /** When the work came into the repository. */
  public static final ValueKind<W3cDate> DEPOSIT_DATE =
      beyondDublinCore(
          FieldNames.DEPOSIT_DATE,
          values -> DetailKind.list(values.depositDate()),
          Object::toString);

  /** The day on which the work became open. */
  public static final ValueKind<LocalDate> OPEN_SINCE =
      beyondDublinCore(
          FieldNames.AVAILABLE_DATE,
          values -> DetailKind.list(values.openSince()),
          Object::toString);

  /** The day on which the embargo began. */
  public static final ValueKind<LocalDate> EMBARGO_START =
      beyondDublinCore(
          FieldNames.EMBARGO_START,
          values -> DetailKind.list(values.embargoStart()),
          Object::toString);

  /** The day on which the full text opens. */
  public static final ValueKind<LocalDate> EMBARGO_END =
      inDublinCore(
          FieldNames.EMBARGO_END, values -> DetailKind.list(values.embargoEnd()), Object::toString);

  /** The publication type. */
  public static final ValueKind<PublicationType> TYPE =
      inDublinCore(FieldNames.TYPE, values -> DetailKind.list(values.publicationType()), Term::uri);

  /** The COAR type, which may be finer. */
  public static final ValueKind<CoarType> COAR_TYPE =
      inDublinCore(
          FieldNames.COAR_TYPE, values -> DetailKind.list(values.coarType()), CoarType::label);

  /** The repository's own words for the type. */
  public static final ValueKind<Text> LOCAL_TYPE =
      inDublinCore(FieldNames.TYPE, PublicationValues::localTypes, Object::toString);

  /** The version. */
  public static final ValueKind<CoarVersion> VERSION =
      inDublinCore(
          FieldNames.VERSION, values -> DetailKind.list(values.coarVersion()), CoarVersion::uri);

  /** The media types. */
  public static final ValueKind<MediaType> MEDIA_TYPE =
      inDublinCore(FieldNames.FORMAT, PublicationValues::formats, Object::toString);

  /** The formats in free text, such as {@code 10 pages}. */
  public static final ValueKind<Text> EXTENT =
      inDublinCore(FieldNames.FORMAT, PublicationValues::extents, Object::toString);

  /** The identifiers. */
  public static final ValueKind<Identifier> IDENTIFIER =
      inDublinCore(FieldNames.IDENTIFIER, PublicationValues::identifiers, Object::toString);

  /** The number of a report. */
  public static final ValueKind<String> REPORT_NUMBER =
      inDublinCore(
          FieldNames.REPORT_NUMBER,
          values -> DetailKind.list(values.reportNumber()),
          Object::toString);

  /** The citations as texts, with the one that is also given in parts. */
  public static final ValueKind<Text> SOURCE =
      inDublinCore(FieldNames.SOURCE, PublicationValues::sources, Object::toString);

  /** The title of the journal, book or conference. */
  public static final ValueKind<String> SOURCE_TITLE =
      cited(FieldNames.SOURCE_TITLE, Citation::title);

  /** The journal's ISSNs. */
  public static final ValueKind<String> ISSN =
      beyondDublinCore(
          FieldNames.ISSN,
          values -> values.citation().map(Citation::issns).orElse(List.of()),
          Object::toString);

  /** The volume. */
  public static final ValueKind<String> VOLUME = cited(FieldNames.VOLUME, Citation::volume);

  /** The issue. */
  public static final ValueKind<String> ISSUE = cited(FieldNames.ISSUE, Citation::issue);

  /** The year of the volume. */
  public static final ValueKind<String> SOURCE_YEAR = cited(FieldNames.SOURCE_YEAR, Citation::year);

  /** The first page. */
  public static final ValueKind<String> START_PAGE =
      cited(FieldNames.START_PAGE, Citation::startPage);

  /** The last page. */
  public static final ValueKind<String> END_PAGE = cited(FieldNames.END_PAGE, Citation::endPage);

  /** The edition. */
  public static final ValueKind<String> EDITION = cited(FieldNames.EDITION, Citation::edition);

  /** Where the conference was held. */
  public static final ValueKind<String> CONFERENCE_PLACE =
      cited(FieldNames.CONFERENCE_PLACE, Citation::conferencePlace);

  /** When the conference was held. */
  public static final ValueKind<String> CONFERENCE_DATE =
      cited(FieldNames.CONFERENCE_DATE, Citation::conferenceDate);

  /** The languages of the text. */
  public static final ValueKind<Language> LANGUAGE =
      inDublinCore(FieldNames.LANGUAGE, PublicationValues::languages, Language::code);

  /** The relations and grants. */
  public static final ValueKind<Relation> RELATION =
      inDublinCore(FieldNames.RELATION, PublicationValues::relations, Object::toString);

  /** The funders, with those of the grants. Their text is the name. */
  public static final ValueKind<Funding> FUNDING =
      beyondDublinCore(FieldNames.FUNDING, PublicationValues::funding, Funding::funder)
          .with(DetailKind.OF_FUNDING);

  /** The places and periods that the work is about. */
  public static final ValueKind<Coverage> COVERAGE =
      inDublinCore(FieldNames.COVERAGE, PublicationValues::coverage, Object::toString);

  /** The access level. */
  public static final ValueKind<AccessLevel> ACCESS =
      inDublinCore(FieldNames.RIGHTS, values -> DetailKind.list(values.accessLevel()), Term::uri);

  /** The licence. Its text is its URL, or else its name. */
  public static final ValueKind<License> LICENSE =
      inDublinCore(
              FieldNames.LICENSE, values -> DetailKind.list(values.license()), Object::toString)
          .with(DetailKind.OF_LICENSES);

  /** The statements of rights, among which the licence may stand too. */
  public static final ValueKind<Rights> RIGHTS =
      inDublinCore(FieldNames.RIGHTS, PublicationValues::rights, Object::toString);

  /** The audiences. */
  public static final ValueKind<Text> AUDIENCE =
      beyondDublinCore(FieldNames.AUDIENCE, PublicationValues::audiences, Object::toString);

  /** The files. Their text is the URL. */
  public static final ValueKind<ObjectFile> FILE =
      beyondDublinCore(
              Place.FILE,
              PublicationValues::files,
              file -> file.url().orElse("the content of a file"))
          .with(DetailKind.OF_FILES);

  private final String name;
  private final boolean inDublinCore;
  private final Function<PublicationValues, List<T>> values;
  private final Function<? super T, String> text;
  private List<DetailKind<T, ?>> details = List.of();

  private ValueKind(
      String name,
      boolean inDublinCore,
      Function<PublicationValues, List<T>> values,
      Function<? super T, String> text) {
    this.name = name;
    this.inDublinCore = inDublinCore;
    this.values = values;
    this.text = text;
    ALL.add(this);
  }

  private static <T> ValueKind<T> inDublinCore(
      String name, Function<PublicationValues, List<T>> values, Function<? super T, String> text) {
    return new ValueKind<>(name, true, values, text);
  }

  private static <T> ValueKind<T> beyondDublinCore(
      String name, Function<PublicationValues, List<T>> values, Function<? super T, String> text) {
    return new ValueKind<>(name, false, values, text);
  }

  private static ValueKind<String> cited(String name, Function<Citation, String> part) {
    return beyondDublinCore(
        name,
        values ->
            values.citation().isEmpty()
                ? List.of()
                : DetailKind.present(part.apply(values.citation().get())),
        Object::toString);
  }

  private ValueKind<T> with(List<DetailKind<T, ?>> details) {
    this.details = details;
    return this;
  }

  private static String inverted(Name name) {
    return name.format(NameStyle.FAMILY_GIVEN);
  }

  private static String term(Subject subject) {
    return subject
        .classification()
        .map(Classification::uri)
        .orElseGet(() -> subject.text().orElseThrow().value());
  }

  /** Returns every kind. */
  public static List<ValueKind<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Returns the standard name under which its values are listed. Two kinds may share one. */
  public String name() {
    return name;
  }

  /** Tells whether oai_dc has an element for it. */
  public boolean isInDublinCore() {
    return inDublinCore;
  }

  /** Returns a record's values of this kind, without taking them. */
  public List<T> of(PublicationValues record) {
    requireNonNull(record, "record");
    return values.apply(record);
  }

  /** Returns a value as a ledger shows it. */
  public String text(T value) {
    requireNonNull(value, "value");
    return text.apply(value);
  }

  /** Returns the kinds of detail that its values may have. */
  public List<DetailKind<T, ?>> details() {
    return details;
  }

  @Override
  public String toString() {
    return name;
  }
}
