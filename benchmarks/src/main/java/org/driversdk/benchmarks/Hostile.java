package org.driversdk.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * Shows that the normalizers stay linear: ten times a hostile string should take about ten times as
 * long.
 */
public final class Hostile {
  private static final List<String> PIECES =
      List.of(
          "a",
          "A ",
          "A.",
          "a, ",
          "Ann Harlow, ",
          "Ann Harlow; ",
          "Ann Harlow and ",
          "Harlow, A., ",
          "van ",
          "Dr. ",
          "(",
          "[(",
          "(a)",
          "1",
          "1-",
          "2001 ",
          "<",
          "<a ",
          "<i>",
          "</",
          "<!--",
          "<script>",
          "<a b=\"",
          "&",
          "&amp;",
          "amp;",
          "&#",
          "Ã",
          "Ã©",
          "\u0301\u0323",
          "\u0000",
          " ",
          "/",
          "en/",
          "doi:",
          "http://",
          "cc by ",
          "\"",
          "@",
          "山",
          "-",
          ", Jr.",
          "University of ");
  private static final List<String> KINDS =
      List.of(
          "name", "date", "language", "type", "version", "format", "identifier", "rights", "text");

  private Hostile() {}

  /**
   * Prints, for each normalizer, the slowest string of a million characters and its growth from
   * 100,000.
   */
  public static void main(String[] args) {
    for (String kind : KINDS) {
      String worst = "";
      double worstMillis = 0;
      double growth = 0;
      for (String piece : PIECES) {
        for (String lead : List.of("", "x &", "http://x/", "Harlow, Ann ")) {
          double small = millis(kind, lead, piece, 100_000);
          double large = millis(kind, lead, piece, 1_000_000);
          if (large > worstMillis) {
            worst = lead + piece;
            worstMillis = large;
            growth = large / small;
          }
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%-10s %6.0f ms, %4.1f times that of a tenth, for \"%s...\"%n",
          kind,
          worstMillis,
          growth,
          worst);
    }
  }

  // The best of several runs, because one collection or compilation outweighs the rest of a run.
  private static double millis(String kind, String lead, String piece, int length) {
    String text = lead + piece.repeat(length / piece.length());
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 3; run++) {
      long start = System.nanoTime();
      ColdStart.call(kind, text);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e6;
  }
}
