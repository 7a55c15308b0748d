package org.driversdk.model.internal.field;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.driversdk.vocab.internal.DataFile;

/** Tells from plumbing.tsv how much to say about a value that is left out. */
public enum Plumbing {
  /** An ordinary value, which is listed with its text. */
  NONE,
  /** A value that is listed by name only. */
  PRIVATE,
  /** Bookkeeping, which is not listed. */
  PLUMBING;

  private static final Pattern NO_VALUE =
      Pattern.compile(
          "\\(?:(?:un(?:ac|al|ap|as|av|kn)|none|null|tba|etal)\\)?(?: [a-zA-Z ,.]{1,60})?");
  private static final int MOST_KNOWN = 10_000;
  private static final int LONGEST_PLACE = 500;
  private static final Map<String, Plumbing> KNOWN = new ConcurrentHashMap<>();

  /** Returns what kind of values a place holds. */
  public static Plumbing at(String place) {
    Plumbing kind = KNOWN.get(place);
    if (kind == null) {
      // The patterns are not linear, and no real place is so long.
      kind = place.length() > LONGEST_PLACE ? PRIVATE : Table.find(place.toLowerCase(Locale.ROOT));
      if (KNOWN.size() < MOST_KNOWN && place.length() <= LONGEST_PLACE) {
        KNOWN.put(place, kind);
      }
    }
    return kind;
  }

  /** Tells whether a text is what DSpace or DataCite writes where a field has no value. */
  public static boolean isPlaceholder(String text) {
    return text.startsWith("#PLACEHOLDER_")
        || ((text.startsWith(":") || text.startsWith("(:"))
            && NO_VALUE.matcher(text.strip()).matches());
  }

  /** Tells whether an attribute only qualifies a value. */
  public static boolean isQualifier(String attribute) {
    return attribute.equals("name") || at("@" + attribute) == PLUMBING;
  }

  private static final class Table {
    private static final List<Map.Entry<Pattern, Plumbing>> ROWS =
        DataFile.rows(Plumbing.class.getResourceAsStream("plumbing.tsv")).stream()
            .map(row -> Map.entry(pattern(row[1]), valueOf(row[0].toUpperCase(Locale.ROOT))))
            .toList();

    private static Pattern pattern(String places) {
      return Pattern.compile(
          "(?:"
              + places.replace(".", "\\.").replace("*", ".*").replace("?", "[a-z]")
              + ")(?:[.@].*)?");
    }

    static Plumbing find(String place) {
      return ROWS.stream()
          .filter(row -> row.getKey().matcher(place).matches())
          .map(Map.Entry::getValue)
          .findFirst()
          .orElse(NONE);
    }

    private Table() {}
  }
}
