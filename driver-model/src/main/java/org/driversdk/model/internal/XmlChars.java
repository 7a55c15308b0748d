package org.driversdk.model.internal;

/** The characters that XML 1.0 can carry. */
public final class XmlChars {
  private XmlChars() {}

  /** Tells whether XML allows a code point. */
  public static boolean isLegal(int c) {
    return c >= 0x20
        ? c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF)
        : c == '\t' || c == '\n' || c == '\r';
  }

  /** Removes control characters, U+FFFE, U+FFFF and lone surrogates. */
  public static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0xD800 || (c < 0x20 && !isLegal(c))) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints().filter(XmlChars::isLegal).forEach(kept::appendCodePoint);
        return kept.toString();
      }
    }
    return text;
  }

  /** Tells whether XML Schema allows a value for {@code xml:lang}, the empty one aside. */
  public static boolean isLanguageTag(String tag) {
    int run = 0;
    boolean firstPart = true;
    for (int i = 0; i < tag.length(); i++) {
      char c = tag.charAt(i);
      if (c == '-' && run > 0) {
        run = 0;
        firstPart = false;
      } else if (!(Ascii.isLetter(c) || (!firstPart && Ascii.isDigit(c))) || ++run > 8) {
        return false;
      }
    }
    return run > 0;
  }
}
