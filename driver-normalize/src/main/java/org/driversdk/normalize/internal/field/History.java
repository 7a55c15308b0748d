package org.driversdk.normalize.internal.field;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.normalize.internal.text.Stems;
import org.driversdk.normalize.internal.text.WordTable;

/** Finds what is for the staff inside a description: DSpace's history of an item, or their note. */
final class History {
  private static final Pattern SIGN =
      Pattern.compile(
          " on \\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d|No\\. of bitstreams|checksum: \\p{XDigit}{32}");
  private static final List<String> OPENINGS =
      WordTable.words("description-words.tsv", "provenance");
  private static final Stems STAFF = new Stems("description-words.tsv", "staff");
  private static final int LONGEST_LABEL = 40;
  // The names and the address stand between an opening and its time.
  private static final int LONGEST_OPENING = 300;

  private History() {}

  /** Returns where it starts, or -1. */
  static int startIn(String text) {
    int colon = text.indexOf(':');
    if (colon > 0 && colon <= LONGEST_LABEL && STAFF.start(text.substring(0, colon))) {
      return 0;
    }
    if (colon < 0
        || !(text.contains(" on 2") || text.contains("bitstreams") || text.contains("checksum"))) {
      return -1;
    }
    Matcher sign = SIGN.matcher(text);
    while (sign.find()) {
      int from = Math.max(0, sign.start() - LONGEST_OPENING);
      String before = text.substring(from, sign.end());
      OptionalInt opening = OPENINGS.stream().mapToInt(before::indexOf).filter(at -> at >= 0).min();
      if (opening.isPresent()) {
        return from + opening.getAsInt();
      }
      if (!sign.group().startsWith(" on") || (from == 0 && before.contains("@"))) {
        return from == 0 ? 0 : sign.start();
      }
    }
    return -1;
  }
}
