package org.driversdk.model;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The check digit rules of the identifier schemes. Arguments have no hyphens or spaces. */
final class CheckDigits {
  // The German national library's conversion table: each character's two-digit or one-digit code.
  private static final String NBN_CHARACTERS = "0123456789abcdefghijklmnopqrstuvwxyz-:_/.+";
  private static final int[] NBN_CODES = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 41, 18, 14, 19, 15, 16, 21, 22, 23, 24, 25, 42, 26, 27, 13, 28, 29,
    31, 12, 32, 33, 11, 34, 35, 36, 37, 38, 39, 17, 43, 45, 47, 49
  };

  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Pd}]");
  private static final Pattern ISSN = Pattern.compile("\\d{7}[\\dX]");

  private CheckDigits() {}

  static String compact(String text) {
    return SEPARATOR.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
  }

  // 979-0 is the ISMN, for printed music.
  static boolean isIsbn(String digits) {
    if (!digits.matches("97(?:8|9(?!0))\\d{10}")) {
      return digits.matches("\\d{9}[\\dX]") && weighted(digits) % 11 == 0;
    }
    return IntStream.range(0, 13).map(i -> value(digits.charAt(i)) * (i % 2 == 0 ? 1 : 3)).sum()
            % 10
        == 0;
  }

  static boolean isIssn(String digits) {
    return ISSN.matcher(digits).matches() && weighted(digits) % 11 == 0;
  }

  /** ISO 7064 MOD 11-2, which ORCID shares with ISNI. */
  static boolean isIsni(String digits) {
    return digits.matches("\\d{15}[\\dX]")
        && (IntStream.range(0, 15).reduce(0, (sum, i) -> (sum + value(digits.charAt(i))) * 2 % 11)
                    + value(digits.charAt(15)))
                % 11
            == 1;
  }

  static boolean isGermanNbn(String urn) {
    StringBuilder digits = new StringBuilder();
    for (char c : urn.substring(0, urn.length() - 1).toLowerCase(Locale.ROOT).toCharArray()) {
      int index = NBN_CHARACTERS.indexOf(c);
      if (index < 0) {
        return false;
      }
      digits.append(NBN_CODES[index]);
    }
    long sum =
        IntStream.range(0, digits.length())
            .mapToLong(i -> (i + 1L) * value(digits.charAt(i)))
            .sum();
    return sum / value(digits.charAt(digits.length() - 1)) % 10
        == urn.charAt(urn.length() - 1) - '0';
  }

  private static int weighted(String digits) {
    return IntStream.range(0, digits.length())
        .map(i -> (digits.length() - i) * value(digits.charAt(i)))
        .sum();
  }

  private static int value(char digit) {
    return digit == 'X' ? 10 : digit - '0';
  }
}
