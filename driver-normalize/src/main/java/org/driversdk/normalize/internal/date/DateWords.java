package org.driversdk.normalize.internal.date;

import java.util.List;
import java.util.Map;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.text.WordTable;

/** The words of dates, from date-words.tsv. */
final class DateWords {
  private static final Map<String, String> KINDS = WordTable.load("date-words.tsv");

  private DateWords() {}

  /** Returns what a folded word is: a month's number, a kind from the table, or an empty string. */
  static String kind(String word) {
    return KINDS.getOrDefault(word, "");
  }

  /** Returns the month that a folded word names, or -1. */
  static int month(String word) {
    return Ascii.number(kind(word), 0, kind(word).length());
  }

  /** Returns the value of a lower-case Roman numeral from i to xxii, or -1. */
  static int roman(String word) {
    int index =
        List.of(
                "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii",
                "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx", "xxi", "xxii")
            .indexOf(word);
    return index < 0 ? -1 : index + 1;
  }
}
