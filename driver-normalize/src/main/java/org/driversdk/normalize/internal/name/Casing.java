package org.driversdk.normalize.internal.name;

/** Restores the case of names written all in capitals or all in small letters. */
public final class Casing {
  private Casing() {}

  static boolean isCapitals(String text) {
    // McNICHOLS counts.
    int from = text.startsWith("Mc") || text.startsWith("Mac") ? text.indexOf('c') + 1 : 0;
    int capitals = 0;
    for (int i = from; i < text.length(); i++) {
      if (Character.isLowerCase(text.charAt(i)) && text.charAt(i) != 'ß') {
        return false;
      }
      capitals += Character.isUpperCase(text.charAt(i)) ? 1 : 0;
    }
    return capitals > 1;
  }

  /** Returns a word with only its first letter, and that of each part, in capitals. */
  public static String capitalize(String word) {
    // A Turkish letter shows that I is the dotless one.
    boolean turkish = word.chars().anyMatch(c -> "İŞĞ".indexOf(c) >= 0);
    StringBuilder out = new StringBuilder(word.length());
    int start = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean afterMc =
          (i == start + 2 && word.regionMatches(true, start, "mc", 0, 2))
              || (i == start + 3 && word.startsWith("Mac", start));
      boolean last = i == word.length() - 1 || !Character.isLetter(word.charAt(i + 1));
      out.append(i == start || afterMc ? Character.toUpperCase(c) : lower(c, turkish, last));
      if (c == '-' || c == '.' || ((c == '\'' || c == '’') && i == start + 1)) {
        start = i + 1;
      }
    }
    return out.toString();
  }

  /** Tells whether text has letters of a script without capitals, whose names are not inverted. */
  static boolean hasCaselessLetters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x2FF
          && Character.getType(text.codePointAt(i)) == Character.OTHER_LETTER) {
        return true;
      }
    }
    return false;
  }

  private static char lower(char c, boolean turkish, boolean last) {
    if (turkish && c == 'I') {
      return 'ı';
    }
    return c == 'Σ' && last ? 'ς' : Character.toLowerCase(c);
  }
}
