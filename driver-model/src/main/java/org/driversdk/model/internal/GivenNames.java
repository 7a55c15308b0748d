package org.driversdk.model.internal;

import java.util.List;

/** How given names and initials relate. */
public final class GivenNames {
  private GivenNames() {}

  /** Tells whether a word has lower-case letters and no capital, as a particle does. */
  public static boolean isLowerCase(String word) {
    boolean lower = false;
    for (int i = 0; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i))) {
        return false;
      }
      lower |= Character.isLowerCase(word.charAt(i));
    }
    return lower;
  }

  /**
   * Tells whether a given name is abbreviated throughout: {@code J.}, {@code Th.}, {@code J.-P.}
   */
  public static boolean isInitial(String name) {
    for (int i = name.indexOf('-', 1); i > 0; i = name.indexOf('-', i + 1)) {
      if (name.charAt(i - 1) != '.') {
        return false;
      }
    }
    return name.endsWith(".");
  }

  /** Tells whether every name is in a script with capitals, which alone has initials. */
  public static boolean haveInitials(List<String> names) {
    for (String name : names) {
      if (initialIndex(name, 0, name.length()) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Appends a name's initial: {@code J.-P.} for Jean-Pierre, {@code C.} for del Carmen. */
  public static StringBuilder appendInitial(StringBuilder text, String name) {
    if (isInitial(name)) {
      return text.append(name);
    }
    int start = text.length();
    for (int from = 0; from < name.length(); ) {
      int hyphen = name.indexOf('-', from);
      int to = hyphen < 0 ? name.length() : hyphen;
      int at = initialIndex(name, from, to);
      if (at >= 0) {
        text.append(text.length() > start ? "-" : "")
            .append(Character.toUpperCase(name.charAt(at)))
            .append('.');
      }
      from = to + 1;
    }
    return text;
  }

  // The first capital, or failing that the first small letter.
  private static int initialIndex(String name, int from, int to) {
    int small = -1;
    for (int i = from; i < to; i++) {
      if (Character.isUpperCase(name.charAt(i))) {
        return i;
      }
      if (small < 0 && Character.isLowerCase(name.charAt(i))) {
        small = i;
      }
    }
    return small;
  }
}
