package org.driversdk.model.internal;

/** Character tests for syntax, where other scripts' letters and digits do not count. */
public final class Ascii {
  private Ascii() {}

  /** Tells whether a character is a to z in either case. */
  public static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Tells whether a character is 0 to 9. */
  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether a character is a letter or a digit. */
  public static boolean isAlphanumeric(int c) {
    return isLetter(c) || isDigit(c);
  }

  /** Returns the number that the digits in a range spell, or -1 if the range has anything else. */
  public static int number(String text, int from, int to) {
    if (from >= to || to > text.length() || to - from > 9) {
      return -1;
    }
    int value = 0;
    for (int i = from; i < to; i++) {
      if (!isDigit(text.charAt(i))) {
        return -1;
      }
      value = value * 10 + text.charAt(i) - '0';
    }
    return value;
  }

  /** Tells whether text starts with a prefix, in any case. */
  public static boolean startsWith(String text, String prefix) {
    if (text.length() < prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      char c = text.charAt(i);
      if (c != prefix.charAt(i) && !(isLetter(c) && (c ^ 0x20) == prefix.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
