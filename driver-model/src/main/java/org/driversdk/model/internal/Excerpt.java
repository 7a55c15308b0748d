package org.driversdk.model.internal;

/** Shortens users' text for a one-line message. */
public final class Excerpt {
  private static final int LENGTH = 200;

  private Excerpt() {}

  /** Returns the start of the text, with control characters as spaces. */
  public static String of(String text) {
    StringBuilder line = new StringBuilder();
    for (int count = 0; count < LENGTH && line.length() < text.length(); count++) {
      int c = text.codePointAt(line.length());
      line.appendCodePoint(Character.isISOControl(c) || !XmlChars.isLegal(c) ? ' ' : c);
    }
    return line.length() < text.length() ? line + "…" : line.toString();
  }
}
