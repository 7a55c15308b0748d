package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.internal.Archives;
import org.driversdk.model.internal.FileUrls;
import org.driversdk.model.internal.Uris;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/**
 * The typed values of a record, from which every format is written. They may lack what a {@link
 * Publication} must have, but none is blank or holds markup.
 *
 * <p>If there are files, one of them decides: the access level, the embargo's end, the version and
 * the licence are that file's, as far as it has them.
 */
public sealed class PublicationValues permits Publication {
  // What was given, from which access is decided anew after an edit or for another day.
  private final PublicationParts given;
  final PublicationParts parts;
  private final DublinCore dublinCore;

  // Every format asks for these, and some ask often.
  private final Optional<String> landingPage;
  private final Optional<License> license;
  private final List<Funding> funding;

  PublicationValues(PublicationParts given) {
    this.given = given;
    parts = given.decided().frozen();
    dublinCore = DcLayout.of(parts);
    landingPage = findLandingPage();
    license = parts.license();
    funding = findFunding();
  }

  /** Returns a builder that starts with these values. */
  public Publication.Builder toBuilder() {
    return new Publication.Builder(given.copy());
  }

  /**
   * Returns every value that Dublin Core can hold, with elements and types in the guidelines'
   * order.
   */
  public DublinCore toDublinCore() {
    return dublinCore;
  }

  /**
   * Returns the work with its files and its landing page; empty if it has no file. Its identifier
   * is the repository's own. An ISBN, and a DOI that is not {@linkplain #ownDoi known to be its
   * own}, give way to the landing page.
   */
  public Optional<CompoundObject> toCompoundObject() {
    if (parts.files.isEmpty()) {
      return Optional.empty();
    }
    CompoundObject.Builder object = CompoundObject.builder().metadata(MetadataPart.of(this));
    parts.files.forEach(object::file);
    landingPage().filter(Uris::isAbsolute).ifPresent(object::startPage);
    objectIdentifier().filter(Uris::isAbsolute).ifPresent(object::identifier);
    return Optional.of(object.build());
  }

  private Optional<String> objectIdentifier() {
    List<Identifier> persistent =
        parts.identifiers.stream().filter(Identifier::isPersistent).toList();
    return persistent.stream()
        .filter(
            id ->
                id.equals(parts.ownDoi)
                    || (id.scheme() != Identifier.Scheme.DOI
                        && id.scheme() != Identifier.Scheme.ISBN))
        .map(Identifier::toString)
        .filter(Uris::isAbsolute)
        .findFirst()
        .or(() -> landingPage().filter(page -> !persistent.isEmpty()));
  }

  /**
   * Returns the first URL that is neither a file's nor the {@linkplain #publisherDoi publisher's
   * DOI}. A page at arXiv or PubMed counts only as the first of the identifiers.
   */
  public Optional<String> landingPage() {
    return landingPage;
  }

  private Optional<String> findLandingPage() {
    Set<String> files = parts.fileUrls();
    for (Identifier identifier : parts.identifiers) {
      if (identifier.isUrl()
          && !identifier.equals(parts.publisherDoi)
          && (identifier.equals(parts.identifiers.get(0))
              || Archives.domain(identifier.toString()).isEmpty())
          && !FileUrls.isFile(identifier.toString())
          && !files.contains(identifier.toString())) {
        return Optional.of(identifier.toString());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the persistent identifier that leads to the repository's own page of the work: its
   * {@linkplain #ownDoi own DOI}, or else a registered Handle, a URN:NBN, an ARK or a PURL. It has
   * {@linkplain Identifier#toUrl a URL}.
   */
  public Optional<Identifier> ownIdentifier() {
    if (parts.ownDoi != null) {
      return ownDoi();
    }
    Set<String> files = parts.fileUrls();
    for (Identifier id : parts.identifiers) {
      if (id.isPersistent()
          && id.scheme() != Identifier.Scheme.DOI
          && id.toUrl().isPresent()
          && !files.contains(id.toString())) {
        return Optional.of(id);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the values as they stand on a day. Before an embargo's end the work is embargoed. From
   * that day on it is open, unless it or its deciding file is restricted or closed.
   */
  public PublicationValues asOf(LocalDate day) {
    requireNonNull(day, "day");
    if (day.equals(given.day)) {
      return this;
    }
    PublicationParts then = given.copy();
    then.day = day;
    return new PublicationValues(then);
  }

  /**
   * Returns the first day after another on which an embargo or a lease ends. A provider should move
   * the record's datestamp on that day, so that harvesters see the change.
   */
  public Optional<LocalDate> nextAccessChange(LocalDate after) {
    requireNonNull(after, "after");
    return Stream.concat(
            Stream.ofNullable(given.embargoEnd),
            given.files.stream()
                .flatMap(
                    file -> Stream.concat(file.embargoEnd().stream(), file.leaseEnd().stream())))
        .filter(after::isBefore)
        .min(Comparator.naturalOrder());
  }

  /** Returns the mandatory elements that have no value. The identifier counts only as a URL. */
  public List<DcElement> missing() {
    return parts.missing();
  }

  /** Returns the publication date, if there is one. */
  public Optional<W3cDate> publicationDate() {
    return Optional.ofNullable(parts.date);
  }

  /** Returns when the work was accepted: by its publisher, or as a thesis. */
  public Optional<W3cDate> acceptanceDate() {
    return Optional.ofNullable(parts.acceptanceDate);
  }

  /** Returns when the work came into the repository. */
  public Optional<W3cDate> depositDate() {
    return Optional.ofNullable(parts.depositDate);
  }

  /**
   * Returns the day on which the work became open, if that is known. The end of an embargo is here
   * once it has passed. It is empty for a work that is known not to be open.
   */
  public Optional<LocalDate> openSince() {
    return Optional.ofNullable(parts.openSince);
  }

  /** Returns the publication type, if there is one. */
  public Optional<PublicationType> publicationType() {
    return Optional.ofNullable(parts.type);
  }

  /** Returns the COAR type: the one that was given, or else the publication type's equivalent. */
  public Optional<CoarType> coarType() {
    return Optional.ofNullable(parts.finestType());
  }

  /** Returns the titles with their kinds. A subtitle belongs to the title before it. */
  public List<Title> typedTitles() {
    return parts.titles;
  }

  /** Returns the titles as oai_dc gives them, each with its subtitle after a colon. */
  public List<Text> titles() {
    return List.copyOf(parts.joinedTitles());
  }

  /** Returns the creators. */
  public List<Name> creators() {
    return parts.creators;
  }

  /** Returns the keywords, then the classes. */
  public List<Subject> subjects() {
    return parts.subjects;
  }

  /** Returns the texts of the descriptions, abstracts first. */
  public List<Text> descriptions() {
    return parts.descriptions.stream().map(Description::text).toList();
  }

  /** Returns the descriptions with their kinds, abstracts first. */
  public List<Description> typedDescriptions() {
    return parts.descriptions;
  }

  /** Returns the publishers. */
  public List<Text> publishers() {
    return parts.publishers;
  }

  /** Returns the identifier of one of the {@link #publishers}, such as its ROR ID. */
  public Optional<NameIdentifier> publisherIdentifier(Text publisher) {
    requireNonNull(publisher, "publisher");
    return Optional.ofNullable(parts.publisherIds.get(publisher.value()));
  }

  /** Returns who stands in where a format demands a publisher and the work has none. */
  public Optional<String> defaultPublisher() {
    return Optional.ofNullable(parts.defaultPublisher);
  }

  /** Returns the institutions that granted the degree for a thesis. */
  public List<Name> degreeGrantors() {
    return parts.grantors;
  }

  /** Returns the places of publication. */
  public List<Text> publicationPlaces() {
    return parts.places;
  }

  /** Returns the contributors. */
  public List<Name> contributors() {
    return parts.contributors;
  }

  /** Returns the repository's own words for the type. */
  public List<Text> localTypes() {
    return parts.localTypes;
  }

  /** Returns the version. */
  public Optional<PublicationVersion> version() {
    return coarVersion().flatMap(CoarVersion::publicationVersion);
  }

  /** Returns the version in COAR's finer terms. */
  public Optional<CoarVersion> coarVersion() {
    return Optional.ofNullable(parts.version);
  }

  /** Returns the files' media types. */
  public List<MediaType> formats() {
    return parts.formats;
  }

  /** Returns the free-text formats, such as {@code 10 pages}. */
  public List<Text> extents() {
    return parts.extents;
  }

  /** Returns the identifiers, URLs first. */
  public List<Identifier> identifiers() {
    return parts.identifiers;
  }

  /**
   * Returns the one of the {@link #identifiers} that is known to be the repository's own DOI for
   * the work.
   */
  public Optional<Identifier> ownDoi() {
    return Optional.ofNullable(parts.ownDoi);
  }

  /**
   * Returns the one of the {@link #identifiers} that is known to be the DOI of a publisher's
   * edition.
   */
  public Optional<Identifier> publisherDoi() {
    return Optional.ofNullable(parts.publisherDoi);
  }

  /** Returns the number of a report or a working paper. */
  public Optional<String> reportNumber() {
    return Optional.ofNullable(parts.reportNumber);
  }

  /** Returns the source citations. */
  public List<Text> sources() {
    return parts.sources;
  }

  /** Returns the languages of the text. */
  public List<Language> languages() {
    return parts.languages;
  }

  /** Returns the relations and grants. */
  public List<Relation> relations() {
    return parts.relations;
  }

  /** Returns the places and periods covered. */
  public List<Coverage> coverage() {
    return parts.coverage;
  }

  /** Returns the access level. */
  public Optional<AccessLevel> accessLevel() {
    return Optional.ofNullable(parts.access);
  }

  /** Returns the day on which the full text opens. */
  public Optional<LocalDate> embargoEnd() {
    return Optional.ofNullable(parts.embargoEnd);
  }

  /** Returns the licences and statements. */
  public List<Rights> rights() {
    return parts.rights;
  }

  /** Returns the audiences. */
  public List<Text> audiences() {
    return parts.audiences;
  }

  /** Returns the day on which the embargo began. */
  public Optional<LocalDate> embargoStart() {
    return Optional.ofNullable(parts.embargoStart);
  }

  /**
   * Returns the licence: the one that was given, or else the first among the rights that is
   * Creative Commons or a URL.
   */
  public Optional<License> license() {
    return license;
  }

  /** Returns the first source that was given in parts. */
  public Optional<Citation> citation() {
    return Optional.ofNullable(parts.citation);
  }

  /** Returns the funding, including that of any other grants among the relations. */
  public List<Funding> funding() {
    return funding;
  }

  private List<Funding> findFunding() {
    List<Funding> all = new ArrayList<>(parts.funding);
    for (Relation relation : parts.relations) {
      relation
          .grant()
          .map(Funding::of)
          .filter(funding -> parts.funding.stream().noneMatch(funding::isSameAward))
          .ifPresent(all::add);
    }
    return List.copyOf(all);
  }

  /**
   * Returns the deciding file, and then the others in reading order. Covers, deposit licences and
   * side files that are not open are left out.
   */
  public List<ObjectFile> files() {
    return parts.files;
  }

  /**
   * Returns the one of the {@link #files} whose version and licence are the work's; empty if there
   * are only side files.
   */
  public Optional<ObjectFile> decidingFile() {
    return parts.firstFileDecides ? Optional.of(parts.files.get(0)) : Optional.empty();
  }

  /**
   * Returns who may read one of the {@link #files}. A file that does not say has the work's level
   * only if it decides, and no other file could have.
   */
  public Optional<AccessLevel> accessLevel(ObjectFile file) {
    requireNonNull(file, "file");
    return file.accessLevel()
        .or(
            () ->
                accessLevel()
                    .filter(
                        level ->
                            parts.firstFileIsAlone
                                && (level != AccessLevel.OPEN || file.embargoEnd().isEmpty())
                                && file.equals(parts.files.get(0))));
  }

  // A subtitle or a citation says the same whether it was given in parts or as one text.
  private List<Object> state() {
    return List.of(
        dublinCore,
        creators(),
        contributors(),
        parts.titles.stream().map(Title::kind).filter(kind -> kind != Title.Kind.SUBTITLE).toList(),
        coarType(),
        relations(),
        funding(),
        license(),
        embargoStart(),
        acceptanceDate(),
        depositDate(),
        openSince(),
        parts.descriptions,
        parts.publisherIds,
        defaultPublisher(),
        degreeGrantors(),
        ownDoi(),
        publisherDoi(),
        files(),
        subjects(),
        publicationPlaces(),
        coarVersion(),
        citation().filter(cited -> cited.title().isEmpty()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof PublicationValues that && state().equals(that.state()));
  }

  @Override
  public int hashCode() {
    return dublinCore.hashCode();
  }

  @Override
  public String toString() {
    return dublinCore.toString();
  }
}
