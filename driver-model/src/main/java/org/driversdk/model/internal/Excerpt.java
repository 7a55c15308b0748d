package org.driversdk.model.internal;

/** Shortens users' text for a one-line message. */
public final class Excerpt {
  private static final int LENGTH = 200;

  private Excerpt() {}

  /** Returns the start of the text, with control characters as spaces. */
  public static String of(String text) {
    int plain = 0;
    while (plain < Math.min(LENGTH, text.length())
        && text.charAt(plain) >= ' '
        && text.charAt(plain) < 0x7F) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder line = new StringBuilder(text.substring(0, plain));
    for (int count = plain; count < LENGTH && line.length() < text.length(); count++) {
      int c = text.codePointAt(line.length());
      line.appendCodePoint(Character.isISOControl(c) || !XmlChars.isLegal(c) ? ' ' : c);
    }
    return line.length() < text.length() ? line + "…" : line.toString();
  }
}
