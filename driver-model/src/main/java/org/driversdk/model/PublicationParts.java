package org.driversdk.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.jspecify.annotations.Nullable;

/** The values of a publication, complete or not. */
final class PublicationParts {
  final List<Title> titles;
  final List<Name> creators;
  final List<Subject> subjects;
  final List<Description> descriptions;
  final List<Text> publishers;
  final List<Text> places;
  final Map<String, NameIdentifier> publisherIds = new HashMap<>(0);
  final List<Name> grantors;
  final List<Name> contributors;
  final List<Text> localTypes;
  final List<MediaType> formats;
  final List<Text> extents;
  final List<Identifier> identifiers;
  final List<Text> sources;
  final List<Language> languages;
  final List<Relation> relations;
  final List<Coverage> coverage;
  final List<Rights> rights;
  final List<Text> audiences;
  final List<Funding> funding;
  final List<ObjectFile> files;
  @Nullable Citation citation;
  @Nullable License license;
  @Nullable CoarType coarType;
  @Nullable LocalDate embargoStart;
  @Nullable W3cDate date;
  @Nullable W3cDate acceptanceDate;
  @Nullable W3cDate depositDate;
  @Nullable LocalDate openSince;
  @Nullable Identifier ownDoi;
  @Nullable Identifier publisherDoi;
  @Nullable String reportNumber;
  @Nullable String defaultPublisher;

  // Set once access is decided: whether the first file decides, and whether no other could have.
  boolean firstFileDecides;
  boolean firstFileIsAlone;
  @Nullable LocalDate embargoEnd;
  @Nullable PublicationType type;
  @Nullable CoarVersion version;
  // The day for which access is decided; null takes it as stated.
  @Nullable LocalDate day;
  @Nullable AccessLevel access;
  NameStyle nameStyle = NameStyle.DRIVER;

  PublicationParts() {
    titles = new ArrayList<>();
    creators = new ArrayList<>();
    subjects = new ArrayList<>();
    descriptions = new ArrayList<>();
    publishers = new ArrayList<>();
    places = new ArrayList<>();
    grantors = new ArrayList<>();
    contributors = new ArrayList<>();
    localTypes = new ArrayList<>();
    formats = new ArrayList<>();
    extents = new ArrayList<>();
    identifiers = new ArrayList<>();
    sources = new ArrayList<>();
    languages = new ArrayList<>();
    relations = new ArrayList<>();
    coverage = new ArrayList<>();
    rights = new ArrayList<>();
    audiences = new ArrayList<>();
    funding = new ArrayList<>();
    files = new ArrayList<>();
  }

  private PublicationParts(PublicationParts from, boolean frozen) {
    titles = list(from.titles, frozen);
    creators = list(from.creators, frozen);
    subjects = list(from.subjects, frozen);
    descriptions = list(from.descriptions, frozen);
    publishers = list(from.publishers, frozen);
    places = list(from.places, frozen);
    grantors = list(from.grantors, frozen);
    contributors = list(from.contributors, frozen);
    localTypes = list(from.localTypes, frozen);
    formats = list(from.formats, frozen);
    extents = list(from.extents, frozen);
    identifiers = list(from.identifiers, frozen);
    sources = list(from.sources, frozen);
    languages = list(from.languages, frozen);
    relations = list(from.relations, frozen);
    coverage = list(from.coverage, frozen);
    rights = list(from.rights, frozen);
    audiences = list(from.audiences, frozen);
    funding = list(from.funding, frozen);
    files = list(from.files, frozen);
  }

  private static <T> List<T> list(List<T> from, boolean frozen) {
    return frozen ? List.copyOf(from) : new ArrayList<>(from);
  }

  PublicationParts copy() {
    return copy(false);
  }

  /** Returns a copy whose lists cannot be changed, and so can be given out as they are. */
  PublicationParts frozen() {
    return copy(true);
  }

  private PublicationParts copy(boolean frozen) {
    PublicationParts copy = new PublicationParts(this, frozen);
    copy.firstFileDecides = frozen && firstFileDecides;
    copy.firstFileIsAlone = frozen && firstFileIsAlone;

    copy.publisherIds.putAll(publisherIds);

    copy.citation = citation;
    copy.license = license;
    copy.coarType = coarType;
    copy.embargoStart = embargoStart;
    copy.date = date;
    copy.acceptanceDate = acceptanceDate;
    copy.depositDate = depositDate;
    copy.openSince = openSince;
    copy.ownDoi = ownDoi;
    copy.publisherDoi = publisherDoi;
    copy.reportNumber = reportNumber;
    copy.defaultPublisher = defaultPublisher;
    copy.embargoEnd = embargoEnd;
    copy.type = type;
    copy.version = version;
    copy.access = access;
    copy.day = day;
    copy.nameStyle = nameStyle;
    return copy;
  }

  void clear(DcElement element) {
    switch (element) {
      case TITLE -> titles.clear();
      case CREATOR -> creators.clear();
      case SUBJECT -> subjects.clear();
      case DESCRIPTION -> descriptions.clear();
      case PUBLISHER -> {
        publishers.clear();
        places.clear();
        publisherIds.clear();
      }
      case CONTRIBUTOR -> contributors.clear();
      case DATE -> {
        access = new Openness(access, embargoEnd).on(day).level();
        date = null;
        acceptanceDate = null;
        depositDate = null;
        openSince = null;
        embargoStart = null;
        embargoEnd = null;
      }
      case TYPE -> {
        type = null;
        coarType = null;
        version = null;
        localTypes.clear();
      }
      case FORMAT -> {
        formats.clear();
        extents.clear();
      }
      case IDENTIFIER -> {
        removeFiles(file -> file.url().isPresent());
        identifiers.clear();
        ownDoi = null;
        publisherDoi = null;
        reportNumber = null;
      }
      case SOURCE -> {
        sources.clear();
        citation = null;
      }
      case LANGUAGE -> languages.clear();
      case RELATION -> {
        relations.clear();
        funding.clear();
      }
      case COVERAGE -> coverage.clear();
      case RIGHTS -> {
        license = null;
        rights.clear();
        files.replaceAll(file -> file.toBuilder().removeLicense().build());
      }
      case AUDIENCE -> audiences.clear();
    }
  }

  @Nullable CoarType finestType() {
    return coarType != null || type == null ? coarType : CoarType.of(type);
  }

  Access.Decision decision() {
    return new Access(files, finestType(), day).decide(new Openness(access, embargoEnd));
  }

  /**
   * Returns the parts as every format shows them: with the access, version and licence of the
   * deciding file.
   */
  PublicationParts decided() {
    putInOrder();
    if (files.isEmpty() && embargoEnd == null && embargoStart == null && openSince == null) {
      return this;
    }
    Access.Decision decision = decision();
    PublicationParts shown = copy();
    shown.adopt(decision);
    shown.files.clear();
    shown.files.addAll(decision.listed());
    shown.forgetLinks(files);
    ObjectFile deciding = decision.file();
    shown.firstFileDecides = deciding != null;
    shown.firstFileIsAlone =
        deciding != null
            && files.stream().filter(file -> file.role().equals(deciding.role())).count() == 1;
    if (day != null && shown.access != AccessLevel.EMBARGOED) {
      shown.embargoStart = null;
    }
    for (ObjectFile file : shown.files) {
      if (!file.mediaType().equals(MediaType.BINARY) && !shown.formats.contains(file.mediaType())) {
        shown.formats.add(file.mediaType());
      }
    }
    return shown;
  }

  private void adopt(Access.Decision decision) {
    access = decision.openness().level();
    embargoEnd = decision.openness().embargoEnd();
    openSince =
        access == null || access == AccessLevel.OPEN
            ? Optional.ofNullable(decision.opened()).orElse(openSince)
            : null;
    if (decision.file() != null) {
      decision
          .file()
          .version()
          .filter(own -> version == null || !version.publicationVersion().equals(Optional.of(own)))
          .ifPresent(own -> version = CoarVersion.of(own));
      decision.file().license().ifPresent(this::replaceLicense);
    }
  }

  /** Sets the licence, and removes the statements that give another, or the same by another URL. */
  void replaceLicense(License next) {
    String old =
        license().map(License::toString).filter(text -> !text.equals(next.toString())).orElse("");
    String kind = next.url().flatMap(CreativeCommons::fromUrl).map(License::of).orElse(next).name();
    rights.removeIf(
        statement ->
            statement.toString().equals(old)
                || statement
                    .license()
                    .filter(
                        other ->
                            !License.of(other).name().equals(kind)
                                || (next.url().isPresent()
                                    && Uris.isWebUrl(statement.toString())
                                    && !statement.toString().equals(next.toString())))
                    .isPresent());
    license = next;
  }

  Optional<License> license() {
    if (license != null) {
      return Optional.of(license);
    }
    // The narrower statement holds: a licence with its version beats the same one without.
    CreativeCommons commons = null;
    String url = null;
    for (Rights statement : rights) {
      CreativeCommons named = statement.license().orElse(null);
      if (commons == null
          || (named != null && commons.url().isEmpty() && named.code().equals(commons.code()))) {
        commons = named;
      }
      url = url == null && Uris.isWebUrl(statement.toString()) ? statement.toString() : url;
    }
    return commons != null
        ? Optional.of(License.of(commons))
        : Optional.ofNullable(url).map(link -> License.of(link).withUrl(link));
  }

  /** Edits the deciding file, and any other that decides because of the edit. */
  void editDecidingFile(UnaryOperator<ObjectFile> edit) {
    for (int turn = 0; turn < files.size(); turn++) {
      ObjectFile deciding = decision().file();
      ObjectFile edited = deciding == null ? null : edit.apply(deciding);
      if (edited == null || edited.equals(deciding)) {
        return;
      }
      files.set(files.indexOf(deciding), edited);
    }
  }

  /** Removes files with their URLs. What the last of them said about the work stays. */
  void removeFiles(Predicate<ObjectFile> which) {
    List<ObjectFile> before = List.copyOf(files);
    Access.Decision decision = decision();
    if (files.removeIf(which) && files.isEmpty()) {
      adopt(decision);
      // A lock must outlast the date that it is shown with.
      access =
          Optional.ofNullable(decision.file())
              .flatMap(ObjectFile::accessLevel)
              .filter(level -> access == AccessLevel.EMBARGOED && level != AccessLevel.OPEN)
              .orElse(access);
    }
    forgetLinks(before);
  }

  private void forgetLinks(List<ObjectFile> before) {
    if (before.size() != files.size()) {
      Set<String> gone =
          before.stream()
              .flatMap(file -> file.url().stream())
              .collect(Collectors.toCollection(HashSet::new));
      files.forEach(file -> file.url().ifPresent(gone::remove));
      identifiers.removeIf(identifier -> gone.contains(identifier.toString()));
      relations.removeIf(relation -> gone.contains(relation.toString()));
    }
  }

  List<DcElement> missing() {
    List<DcElement> missing = new ArrayList<>();
    if (titles.isEmpty()) {
      missing.add(DcElement.TITLE);
    }
    if (creators.isEmpty()) {
      missing.add(DcElement.CREATOR);
    }
    if (date == null) {
      missing.add(DcElement.DATE);
    }
    if (type == null) {
      missing.add(DcElement.TYPE);
    }
    if ((identifiers.isEmpty() || !identifiers.get(0).isUrl())
        && files.stream().noneMatch(file -> Uris.isWebUrl(file.url().orElse("")))) {
      missing.add(DcElement.IDENTIFIER);
    }
    return List.copyOf(missing);
  }

  // The sorts are stable, so the caller's order holds within each group.
  private void putInOrder() {
    subjects.sort(
        (a, b) -> Boolean.compare(a.classification().isPresent(), b.classification().isPresent()));
    identifiers.sort((a, b) -> Boolean.compare(b.isUrl(), a.isUrl()));
    descriptions.sort(Comparator.comparing(one -> one.kind() != Description.Kind.ABSTRACT));
  }

  List<Text> joinedTitles() {
    List<Text> joined = new ArrayList<>(titles.size());
    for (Title title : titles) {
      if (title.kind() == Title.Kind.SUBTITLE
          && !joined.isEmpty()
          && !XmlChars.clean(title.text().value()).isBlank()) {
        Text main = joined.remove(joined.size() - 1);
        joined.add(main.withValue(StandardFields.withSubtitle(main.value(), title.text().value())));
      } else {
        joined.add(title.text());
      }
    }
    return joined;
  }

  Set<String> fileUrls() {
    Set<String> urls = new HashSet<>();
    files.forEach(file -> file.url().ifPresent(urls::add));
    return urls;
  }

  /** Adds a DOI unless it is there, and returns it as it stands among the identifiers. */
  Identifier addDoi(Identifier doi) {
    Checks.require(doi.scheme() == Identifier.Scheme.DOI, "not a DOI", doi.toString());
    for (Identifier known : identifiers) {
      if (known.scheme() == Identifier.Scheme.DOI && known.value().equalsIgnoreCase(doi.value())) {
        ownDoi = known.equals(ownDoi) ? null : ownDoi;
        publisherDoi = known.equals(publisherDoi) ? null : publisherDoi;
        return known;
      }
    }
    identifiers.add(doi);
    return doi;
  }
}
