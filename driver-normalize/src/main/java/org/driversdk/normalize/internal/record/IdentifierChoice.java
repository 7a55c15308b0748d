package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.Text;
import org.driversdk.model.internal.FileUrls;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** Normalizes a record's identifiers and puts the best URL first. */
final class IdentifierChoice {
  private static final Pattern URL_IN_TEXT =
      Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:)\\]]");
  private static final Pattern EPRINTS_PAGE =
      Pattern.compile("https?://[^/]+/(?:[\\w-]+/){0,2}\\d+/");

  private IdentifierChoice() {}

  static void apply(RecordDraft draft) {
    List<Identifier> identifiers = new ArrayList<>(3);
    Set<String> seen = new HashSet<>();
    for (Text text : draft.found(DcElement.IDENTIFIER)) {
      if (Profiles.isProfile(text.value().strip())) {
        draft.moveToRelations(DcElement.IDENTIFIER, text);
        continue;
      }
      Reading<Identifier> result = IdentifierNormalizer.normalize(text.value());
      String free = result.value().isPresent() ? "" : TextNormalizer.clean(text.value());
      Identifier identifier =
          result.value().orElseGet(() -> free.isEmpty() ? null : Identifier.other(free));
      if (identifier == null || !seen.add(key(identifier))) {
        draft.removed(
            DcElement.IDENTIFIER, text.value(), identifier == null ? "empty" : "repeated");
        continue;
      }
      if (free.isEmpty()) {
        draft.note(DcElement.IDENTIFIER, result, identifier);
      } else {
        draft.kept(DcElement.IDENTIFIER, text.value(), free);
      }
      identifiers.add(identifier);
    }
    Identifier first = identifiers.isEmpty() ? null : identifiers.get(0);
    if (identifiers.size() > 1) {
      identifiers.sort(Comparator.comparingInt(IdentifierChoice::rank));
    }
    Identifier borrowed = borrow(draft, identifiers);
    if (borrowed != null && seen.add(key(borrowed))) {
      draft.changed(
          DcElement.IDENTIFIER,
          null,
          List.of(borrowed.toString()),
          Status.GUESSED,
          "a URL from elsewhere in the record, read as the work's page");
      identifiers.add(borrowed);
      identifiers.sort(Comparator.comparingInt(IdentifierChoice::rank));
    } else if (first != null && !first.equals(identifiers.get(0))) {
      draft.changed(
          DcElement.IDENTIFIER,
          identifiers.get(0).toString(),
          List.of(identifiers.get(0).toString()),
          Status.CONVERTED,
          "moved to the front");
    }
    identifiers.forEach(draft.out::identifier);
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
      case URL -> FileUrls.isFile(identifier.value()) ? 2 : 1;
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
    List<String> related =
        draft.found(DcElement.RELATION).stream()
            .filter(text -> draft.qualifier(text).isEmpty())
            .map(text -> TextNormalizer.clean(text.value()))
            .filter(url -> Uris.isWebUrl(url) && !Profiles.isProfile(url))
            .toList();
    for (String url : related) {
      boolean aboveFile =
          best == 2
              && url.endsWith("/")
              && url.indexOf('/', 8) < url.length() - 1
              && identifiers.get(0).toString().startsWith(url);
      if (aboveFile
          || (best > 2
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
