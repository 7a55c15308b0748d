package org.driversdk.normalize.internal.record;

import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.LinkedFiles;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.jspecify.annotations.Nullable;

/** Normalizes a record's identifiers and puts the best URL first. */
final class IdentifierChoice {
  private static final Pattern URL_IN_TEXT =
      Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:)\\]]");
  private static final Pattern EPRINTS_PAGE =
      Pattern.compile("https?://[^/]+/(?:[\\w-]+/){0,2}\\d+/");

  private static final int FILE = 2;

  private IdentifierChoice() {}

  static void apply(RecordDraft draft, List<ObjectFile> listed) {
    List<Identifier> identifiers = new ArrayList<>(3);
    Set<String> seen = new HashSet<>();
    Map<Identifier, Line> lines = new HashMap<>();
    for (Field field : draft.found(DcElement.IDENTIFIER)) {
      Identifier identifier = read(draft, field, seen);
      if (identifier != null) {
        identifiers.add(field.gives(ValueKind.IDENTIFIER, identifier));
        lines.put(identifier, field.line());
      }
    }
    Identifier first = identifiers.isEmpty() ? null : identifiers.get(0);
    Consumer<ObjectFile> addUrl =
        file ->
            file.url()
                .filter(url -> !seen.contains(url) && Syntax.isWebUrl(url))
                .map(Identifier::url)
                .filter(url -> seen.add(key(url)))
                .ifPresent(identifiers::add);
    listed.forEach(addUrl);
    Set<String> files = new HashSet<>();
    draft.files.forEach(file -> file.url().ifPresent(files::add));
    Comparator<Identifier> best =
        Comparator.comparingInt(
            identifier -> files.contains(identifier.toString()) ? FILE : rank(identifier));
    identifiers.sort(best);
    Identifier borrowed = borrow(draft, identifiers);
    if (borrowed != null && seen.add(key(borrowed))) {
      draft
          .added(DcElement.IDENTIFIER, null)
          .gives(ValueKind.IDENTIFIER, borrowed)
          .note(Reason.URL_AS_PAGE);
      identifiers.add(borrowed);
    } else if (first != null && !first.equals(identifiers.get(0))) {
      lines
          .computeIfAbsent(
              identifiers.get(0),
              file ->
                  draft
                      .added(DcElement.IDENTIFIER, file.toString())
                      .gives(ValueKind.IDENTIFIER, file))
          .note(Reason.BEST_URL_FIRST);
    }
    if (draft.files.isEmpty()) {
      findFiles(draft, identifiers);
      draft.files.forEach(addUrl);
    }
    identifiers.sort(best);
    identifiers.forEach(draft.out::identifier);
  }

  private static void findFiles(RecordDraft draft, List<Identifier> identifiers) {
    List<String> own = new ArrayList<>(identifiers.size());
    identifiers.forEach(identifier -> own.add(identifier.toString()));
    draft.files.addAll(
        LinkedFiles.find(
            own,
            links(draft, DcElement.RELATION),
            links(draft, DcElement.FORMAT),
            draft.mediaTypes));
  }

  private static @Nullable Identifier read(RecordDraft draft, Field field, Set<String> seen) {
    Reading<Identifier> result = IdentifierNormalizer.normalize(field.value(), field.clean());
    String free = result.value().isPresent() ? "" : field.clean();
    Identifier identifier =
        result.value().orElseGet(() -> free.isEmpty() ? null : Identifier.other(free));
    if (identifier != null && Profiles.isProfile(identifier.toString())) {
      draft.moveToRelations(field, field.value());
    } else if (identifier == null || !seen.add(key(identifier))) {
      field.addsNothing();
    } else if (Ascii.startsWith(free, "mailto:")) {
      field.line().note(Reason.EMAIL_ADDRESS);
    } else {
      return free.isEmpty() ? field.readAs(result).orElseThrow() : Identifier.other(field.keep());
    }
    return null;
  }

  /** Returns the URLs that stand in an element with no qualifier. */
  private static List<String> links(RecordDraft draft, DcElement element) {
    List<String> links = new ArrayList<>(0);
    for (Field field : draft.found(element)) {
      String text = field.clean();
      // Old DSpaces write a file as its media type and its URL.
      String url = element == DcElement.FORMAT ? text.substring(text.lastIndexOf(' ') + 1) : text;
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
   * The repository's persistent URL, its page, the file, and only then a DOI, which mostly leads to
   * a publisher.
   */
  private static int rank(Identifier identifier) {
    if (!identifier.isUrl()) {
      return identifier.scheme() == Identifier.Scheme.OTHER ? 6 : 5;
    }
    return switch (identifier.scheme()) {
      case URL -> Syntax.isFileUrl(identifier.value()) ? FILE : 1;
      case DOI -> 3;
      default -> identifier.isPersistent() ? 0 : 4;
    };
  }

  // EPrints gives its landing page as a relation, and OJS its files.
  private static @Nullable Identifier borrow(RecordDraft draft, List<Identifier> identifiers) {
    int best = identifiers.isEmpty() ? 6 : rank(identifiers.get(0));
    if (best <= 1) {
      return null;
    }
    List<String> related = links(draft, DcElement.RELATION);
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
              && rank(Identifier.url(url)) == 1)) {
        return read(url);
      }
    }
    if (best <= 4) {
      return null;
    }
    Stream<String> quoted =
        identifiers.stream()
            .map(identifier -> URL_IN_TEXT.matcher(identifier.toString()))
            .filter(Matcher::find)
            .map(Matcher::group)
            .filter(url -> !Profiles.isProfile(url));
    return Stream.concat(related.stream(), quoted)
        .map(IdentifierChoice::read)
        .filter(url -> url != null && url.isUrl())
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Identifier read(String url) {
    return IdentifierNormalizer.normalize(url).value().orElse(null);
  }
}
