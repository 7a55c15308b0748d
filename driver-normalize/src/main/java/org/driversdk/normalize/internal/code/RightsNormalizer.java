package org.driversdk.normalize.internal.code;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.driversdk.model.License;
import org.driversdk.model.Rights;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Labels;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.normalize.internal.type.CoarLabels;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Reads access levels, licences and the statements of RightsStatements.org. */
public final class RightsNormalizer {
  private static final int LONGEST = 2000;

  private static final Pattern STATEMENT =
      Pattern.compile(
          "https?://(?:www\\.)?rightsstatements\\.org/(?:vocab|page|data)/([\\w-]{2,12}/\\d\\.\\d)/?(?:[?#]\\S*)?");

  private RightsNormalizer() {}

  /** Reads an access level or a licence. */
  public static Reading<Rights> normalize(String input) {
    String text = TextNormalizer.clean(input);
    Optional<AccessLevel> level =
        AccessLevel.fromUri(text)
            .or(() -> AccessLevel.fromCoarUri(text))
            .or(() -> accessLabel(text));
    if (level.isPresent()) {
      return Reading.certain(
          input, Rights.of(level.get()), level.get().uri(), "a known access level");
    }
    Reading<Rights> remarked = withRemark(input, text);
    if (remarked != null) {
      return remarked;
    }
    Matcher statement = STATEMENT.matcher(text);
    if (statement.matches()) {
      String uri = "http://rightsstatements.org/vocab/" + statement.group(1) + "/";
      return Reading.certain(input, Rights.of(Text.of(uri)), uri, "the URI of the statement");
    }
    License listed = SpdxLicences.find(text).orElse(null);
    if (listed != null) {
      // An address that a source has chosen for it is right as it is.
      Rights url = Rights.of(Text.of(Syntax.isWebUrl(text) ? text : listed.toString()));
      return SpdxLicences.mayBeAName(text)
          ? Reading.guessed(input, url, "read as a licence, and not as who holds the rights")
          : Reading.certain(input, url, url.toString(), "a licence in the SPDX list");
    }
    Rights plain = Rights.of(Text.of(text));
    Rights given = plain.license().map(named -> Rights.of(plain.text(), named)).orElse(plain);
    if (text.length() <= LONGEST
        && (given.license().isPresent()
            || (text.startsWith("http")
                && text.contains("://rightsstatements.org/")
                && Syntax.isWebUrl(text)))) {
      return Reading.certain(input, given, text, "tidied");
    }
    LicenceWording wording =
        text.length() <= LONGEST ? LicenceWording.read(text) : LicenceWording.NONE;
    if (wording.licences().isEmpty()) {
      return Reading.unresolved(input, "a free statement: no access level or known licence");
    }
    List<Rights> found = wording.licences().stream().map(Rights::of).toList();
    if (found.size() > 1) {
      return Reading.ambiguous(input, found, Rights::toString);
    }
    return wording.certain()
        ? Reading.of(input, found.get(0), Status.CONVERTED, "a Creative Commons licence")
        : Reading.guessed(input, found.get(0), "a Creative Commons licence named in longer text");
  }

  // A remark in brackets may take back an open level, unless it is known. Any other level is safe
  // to keep.
  private static @Nullable Reading<Rights> withRemark(String input, String text) {
    int open = text.indexOf(" (");
    AccessLevel level =
        open > 0 && text.length() <= 120 && text.endsWith(")")
            ? lookUp(text.substring(0, open)).orElse(null)
            : null;
    if (level == null) {
      return null;
    }
    String remark = text.substring(open);
    if (Table.HARMLESS.contains(Folding.key(remark)) || lookUp(remark).equals(Optional.of(level))) {
      return Reading.of(input, Rights.of(level), Status.CONVERTED, "a known access level");
    }
    return level == AccessLevel.OPEN
        ? null
        : Reading.guessed(input, Rights.of(level), "an access level with a remark");
  }

  // Only a whole label counts, or all its translations: "not open access" must never become open.
  private static Optional<AccessLevel> accessLabel(String text) {
    if (text.length() > 120
        || text.contains("creativecommons")
        || (text.startsWith("http") && !text.contains("purl.org/"))) {
      return Optional.empty();
    }
    Optional<AccessLevel> whole = lookUp(text);
    if (whole.isPresent() || !text.contains(" / ")) {
      return whole;
    }
    Set<Optional<AccessLevel>> parts =
        Labels.parts(text).stream().map(RightsNormalizer::lookUp).collect(Collectors.toSet());
    return parts.size() == 1 ? parts.iterator().next() : Optional.empty();
  }

  private static Optional<AccessLevel> lookUp(String label) {
    for (String key : Labels.keys(label)) {
      String term = Table.TERMS.get(key);
      if (term != null) {
        return AccessLevel.fromUri(Term.NAMESPACE + term);
      }
    }
    return CoarLabels.find(label, "access_right/", AccessLevel::fromCoarUri).stream()
        .max(Comparator.naturalOrder());
  }

  private static final class Table {
    static final Map<String, String> TERMS = WordTable.load("access-levels.tsv");
    static final List<String> HARMLESS =
        WordTable.words("access-words.tsv", "harmless").stream().map(Folding::key).toList();

    private Table() {}
  }
}
