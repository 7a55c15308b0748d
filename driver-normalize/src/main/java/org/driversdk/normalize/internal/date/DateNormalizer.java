package org.driversdk.normalize.internal.date;

import java.time.LocalDate;
import java.util.Optional;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Term;

/**
 * Reads dates. The shapes that most records have are settled here; {@link LooseDate} takes the
 * rest.
 */
public final class DateNormalizer {
  static final int LAST_PLAUSIBLE_YEAR = 2199;
  private static final int LONGEST = 200;

  private DateNormalizer() {}

  /** Reads a date. */
  public static Reading<W3cDate> normalize(String input, DateOrder order) {
    String text = TextNormalizer.clean(input);
    boolean timestamp = text.length() <= 32 && hasTime(text) && text.indexOf('/') < 0;
    Optional<W3cDate> exact = W3cDate.tryParse(timestamp ? text.substring(0, 10) : text);
    if (exact.isPresent() && exact.get().year() <= LAST_PLAUSIBLE_YEAR) {
      if (exact.get().year() == 1) {
        return Reading.unresolved(input, "a placeholder, not a date");
      }
      return Reading.of(
          input,
          exact.get(),
          !timestamp && text.equals(input) ? Status.VALID : Status.CONVERTED,
          timestamp ? "time removed" : "white space removed");
    }
    // Numbers that start like a year are more likely mistyped ones.
    int serial =
        text.length() == 5 || (Ascii.number(text, 0, 5) >= 0 && text.matches("\\d{5}[.,]\\d+"))
            ? Ascii.number(text, 0, 5)
            : -1;
    if (serial >= 21_000 && serial < 55_000) {
      return Reading.guessed(
          input,
          W3cDate.from(LocalDate.of(1899, 12, 30).plusDays(serial)),
          "read as a spreadsheet's count of days");
    }
    if (text.startsWith("info:")) {
      return Reading.unresolved(input, "an embargo end or other term, not a publication date");
    }
    return text.length() > LONGEST
        ? Reading.unresolved(input, "too long for a date")
        : new LooseDate(input, text, order).read();
  }

  /** Tells whether the text of an embargo field says that there is none. */
  public static boolean meansNoEmbargo(String text) {
    return DateWords.kind(Folding.key(text)).equals("no-embargo");
  }

  /** Tells whether a field with a standard name gives the end of an embargo. */
  public static boolean isEmbargoEnd(FoundField date) {
    return date.name().equals(FieldNames.EMBARGO_END)
        || Ascii.startsWith(date.value().strip(), Term.EMBARGO_END);
  }

  /**
   * Tells whether text is a moment that a machine has stamped. A whole or half hour is how some
   * platforms write a day.
   */
  public static boolean isMoment(String text) {
    return hasTime(text) && !text.substring(14).matches("[03]0(?::00(?:\\.0+)?)?(?:[Z+ -].*)?");
  }

  /**
   * Reads a date that a spreadsheet has written with a year of two digits, as the latest one that
   * is not after a year. The end of an embargo must not be read so.
   */
  public static Reading<W3cDate> withShortYear(String input, DateOrder order, int latestYear) {
    String text = input.strip();
    if (text.length() > 8
        || !text.matches(
            order == DateOrder.UNKNOWN
                ? "\\d\\d?/\\d\\d?/\\d\\d"
                : "\\d\\d?([/.-])\\d\\d?\\1\\d\\d")) {
      return normalize(input, order);
    }
    int year =
        latestYear
            - Math.floorMod(latestYear - Ascii.number(text, text.length() - 2, text.length()), 100);
    return normalize(text.substring(0, text.length() - 2) + year, order)
        .value()
        .map(date -> Reading.guessed(input, date, "a year of two digits"))
        .orElseGet(() -> normalize(input, order));
  }

  /** Tells whether text is an ISO date followed by a time. */
  public static boolean hasTime(String text) {
    return text.length() >= 16
        && text.charAt(13) == ':'
        && (text.charAt(10) == 'T' || text.charAt(10) == ' ')
        && text.charAt(4) == '-';
  }
}
