package org.driversdk.normalize.internal.record;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Archives;
import org.driversdk.model.internal.LinkedFiles;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.draft.Profiles;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/** Normalizes a record's identifiers and puts the best URL first. */
final class IdentifierChoice {
  private static final Pattern URL_IN_TEXT =
      Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:)\\]]");
  private static final Pattern EPRINTS_PAGE =
      Pattern.compile("https?://[^/]+/(?:[\\w-]+/){0,2}\\d+/");

  private static final int PAGE = 1;
  private static final int FILE = 2;

  private final RecordDraft draft;
  private final Dois dois;
  private final Map<String, Identifier> seen = new HashMap<>();
  private final Map<Identifier, Field> fields = new HashMap<>();
  private final Set<String> files = new HashSet<>();
  private boolean numbered;

  IdentifierChoice(RecordDraft draft, Set<String> doiPrefixes) {
    this.draft = draft;
    dois = new Dois(doiPrefixes);
  }

  /** Settles the identifiers, with the URLs of the listed files. */
  void apply(List<ObjectFile> listed) {
    List<Identifier> identifiers = new ArrayList<>(3);
    for (Field field : draft.found(DcElement.IDENTIFIER)) {
      Identifier identifier = read(field);
      if (identifier != null) {
        identifiers.add(field.gives(ValueKind.IDENTIFIER, identifier));
        fields.put(identifier, field);
      }
    }
    Identifier first = identifiers.isEmpty() ? null : identifiers.get(0);
    Consumer<ObjectFile> addUrl =
        file ->
            file.url()
                .filter(Syntax::isWebUrl)
                .map(Identifier::url)
                .filter(this::isNew)
                .ifPresent(identifiers::add);
    listed.forEach(addUrl);
    boolean linked = draft.files.isEmpty();
    if (linked) {
      findFiles(identifiers);
    }
    draft.files.forEach(file -> file.url().ifPresent(files::add));
    Comparator<Identifier> best = Comparator.comparingInt(this::rank);
    identifiers.sort(best);
    Identifier borrowed = borrow(identifiers);
    if (borrowed != null && isNew(borrowed)) {
      draft
          .added(DcElement.IDENTIFIER, null)
          .gives(ValueKind.IDENTIFIER, borrowed)
          .note(Reason.URL_AS_PAGE);
      identifiers.add(borrowed);
    } else if (first != null) {
      choosePage(identifiers);
      Identifier top = identifiers.get(0);
      if (!first.equals(top)) {
        (fields.containsKey(top)
                ? fields.get(top).line()
                : draft
                    .added(DcElement.IDENTIFIER, top.toString())
                    .gives(ValueKind.IDENTIFIER, top))
            .note(Reason.BEST_URL_FIRST);
      }
    }
    if (linked) {
      draft.files.forEach(addUrl);
    }
    identifiers.sort(best);
    identifiers.forEach(draft.out::identifier);
    Optional<Identifier> own = identifiers.stream().filter(dois::isOwn).findFirst();
    own.ifPresent(draft.out::ownDoi);
    own.filter(dois::isOutsidePrefixes)
        .map(fields::get)
        .ifPresent(field -> field.line().note(Reason.CONTESTED, "the setting doi-prefix"));
    List<Identifier> publishers = dois.publishers(identifiers);
    publishers.stream().findFirst().ifPresent(draft.out::publisherDoi);
    if (publishers.size() > 1 && fields.containsKey(publishers.get(0))) {
      fields
          .get(publishers.get(0))
          .line()
          .note(Reason.DOUBTFUL, "the first of several DOIs, read as the publisher's");
    }
  }

  /** Returns the identifier of the work that is the same as another. */
  Optional<Identifier> same(Identifier other) {
    return Optional.ofNullable(seen.get(key(other)));
  }

  /** Tells whether a DOI may be that of a publisher's edition, which the identifiers then lack. */
  boolean mayBePublishers(Identifier doi) {
    return !dois.isOwn(doi)
        && seen.values().stream()
            .noneMatch(id -> id.scheme() == Identifier.Scheme.DOI && !dois.isOwn(id));
  }

  /** Takes a text as the report's number, unless there is one. */
  boolean takeReportNumber(Field field, String number) {
    if (numbered || number.isEmpty()) {
      return false;
    }
    draft.out.reportNumber(field.gives(ValueKind.REPORT_NUMBER, number));
    numbered = true;
    return true;
  }

  private boolean isNew(Identifier identifier) {
    return seen.putIfAbsent(key(identifier), identifier) == null;
  }

  // Of plain URLs on several hosts, the repository's own is on the host that its OAI identifiers
  // name.
  private void choosePage(List<Identifier> identifiers) {
    Field top = fields.get(identifiers.get(0));
    List<Identifier> pages =
        identifiers.stream()
            .filter(
                id ->
                    top != null
                        && rank(id) == PAGE
                        && rank(identifiers.get(0)) == PAGE
                        && fields.containsKey(id)
                        && fields.get(id).source().equals(top.source()))
            .toList();
    if (top == null || pages.stream().map(IdentifierChoice::host).distinct().count() < 2) {
      return;
    }
    String own = draft.oaiIdentifier().orElse("").toLowerCase(Locale.ROOT);
    pages.stream()
        .filter(page -> own.contains(":" + host(page) + ":"))
        .findFirst()
        .ifPresentOrElse(
            page -> Collections.rotate(identifiers.subList(0, identifiers.indexOf(page) + 1), 1),
            () ->
                top.line()
                    .note(Reason.DOUBTFUL, "the first of several URLs, read as the work's page"));
  }

  private static String host(Identifier url) {
    return url.toString()
        .split("[/:?#]", 5)[3]
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^www\\.", "");
  }

  private void findFiles(List<Identifier> identifiers) {
    List<String> own = new ArrayList<>(identifiers.size());
    identifiers.forEach(identifier -> own.add(identifier.toString()));
    draft.files.addAll(
        LinkedFiles.find(
            own, links(DcElement.RELATION), links(DcElement.FORMAT), draft.mediaTypes));
  }

  private @Nullable Identifier read(Field field) {
    if (field.is(FieldNames.REPORT_NUMBER) && takeReportNumber(field, field.keep())) {
      return null;
    }
    Reading<Identifier> result = IdentifierNormalizer.normalize(field.value(), field.clean());
    Identifier identifier =
        result
            .value()
            .orElseGet(() -> field.clean().isEmpty() ? null : Identifier.other(field.clean()));
    if (identifier == null) {
      field.addsNothing();
      return null;
    }
    if (identifier.scheme() == Identifier.Scheme.DOI) {
      dois.hear(field, identifier);
    }
    if (Profiles.isProfile(identifier.toString())) {
      draft.moveToRelations(field, field.value());
    } else if (field.is(FieldNames.PUBLISHER_DOI) && identifier.scheme() != Identifier.Scheme.DOI) {
      draft.move(field, FieldNames.relation(RelationType.IS_VERSION_OF), field.value());
    } else if (!isNew(identifier)) {
      field.addsNothing();
    } else {
      return result.value().isPresent()
          ? field.readAs(result).orElseThrow()
          : FreeIdentifiers.read(draft, field);
    }
    return null;
  }

  /** Returns the URLs that stand in an element with no qualifier. */
  private List<String> links(DcElement element) {
    List<String> links = new ArrayList<>(0);
    for (Field field : draft.found(element)) {
      String text = field.clean();
      // Old DSpaces write a file as its media type and its URL.
      String url =
          element == DcElement.FORMAT
              ? text.substring(text.lastIndexOf(' ') + 1)
              : RelationFields.link(field)
                  .filter(RelationFields::isDoi)
                  .map(Identifier::toString)
                  .orElse(text);
      if (field.is(element.localName()) && Syntax.isWebUrl(url) && !Profiles.isProfile(url)) {
        links.add(url);
      }
    }
    return links;
  }

  // The same DOI behind two resolvers is one identifier, but a URN and its resolver's URL are two,
  // and so are two queries.
  private static String key(Identifier identifier) {
    return switch (identifier.scheme()) {
      case DOI, HANDLE ->
          identifier.toString().contains("?") || identifier.toString().contains("#")
              ? identifier.toString()
              : identifier.scheme() + identifier.value().toLowerCase(Locale.ROOT);
      default -> identifier.toString();
    };
  }

  /**
   * The repository's persistent URL, its page, the file, and only then a DOI that may lead to a
   * publisher, or a copy in an archive.
   */
  private int rank(Identifier identifier) {
    if (isOfAnArchive(identifier)) {
      return 3;
    }
    if (files.contains(identifier.toString())) {
      return FILE;
    }
    if (!identifier.isUrl()) {
      return identifier.scheme() == Identifier.Scheme.OTHER ? 6 : 5;
    }
    return switch (identifier.scheme()) {
      case URL -> Syntax.isFileUrl(identifier.value()) ? FILE : PAGE;
      case DOI -> dois.isOwn(identifier) ? 0 : 3;
      default -> identifier.isPersistent() ? 0 : 4;
    };
  }

  // For the archive's own records, its page is the repository's.
  private boolean isOfAnArchive(Identifier url) {
    return Archives.domain(url.toString())
        .filter(
            domain -> !draft.oaiIdentifier().orElse("").toLowerCase(Locale.ROOT).contains(domain))
        .isPresent();
  }

  // EPrints gives its landing page as a relation, and OJS its files.
  private @Nullable Identifier borrow(List<Identifier> identifiers) {
    int best = identifiers.isEmpty() ? 6 : rank(identifiers.get(0));
    if (best <= PAGE) {
      return null;
    }
    List<String> related = links(DcElement.RELATION);
    for (String url : related) {
      boolean aboveFile =
          best == FILE
              && url.endsWith("/")
              && url.indexOf('/', 8) < url.length() - 1
              && identifiers.get(0).toString().startsWith(url);
      if (aboveFile
          || (best > FILE
              && url.length() < 200
              && EPRINTS_PAGE.matcher(url).matches()
              && rank(Identifier.url(url)) == PAGE)) {
        return url(url);
      }
    }
    if (best <= 4) {
      return null;
    }
    Stream<String> quoted =
        draft.found(DcElement.IDENTIFIER).stream()
            .map(field -> URL_IN_TEXT.matcher(field.clean()))
            .filter(Matcher::find)
            .map(Matcher::group)
            .filter(url -> !Profiles.isProfile(url));
    return Stream.concat(related.stream(), quoted)
        .map(IdentifierChoice::url)
        .filter(url -> url != null && url.isUrl())
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Identifier url(String url) {
    return IdentifierNormalizer.normalize(url).value().orElse(null);
  }
}
