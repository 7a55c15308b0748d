package org.driversdk.normalize.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.driversdk.model.internal.Ascii;

/** Reduces text to what matters when looking words up: no case, accents or punctuation. */
public final class Folding {
  private static final String LATIN_1_BASES =
      "AAAAAAÆCEEEEIIIIÐNOOOOO×ØUUUUYÞßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþy";

  private Folding() {}

  /**
   * Returns just the letters and digits, so that {@code book_section} equals {@code Book Section}.
   */
  public static String key(String text) {
    return fold(text, false);
  }

  /** Returns the folded words. */
  public static List<String> words(String text) {
    String folded = fold(text, true);
    return folded.isEmpty() ? List.of() : List.of(folded.split(" ", 0));
  }

  private static String fold(String text, boolean spaces) {
    if (!spaces && isLettersOnly(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String source = isAscii(text) ? text : decompose(text);
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (Ascii.isAlphanumeric(c)) {
        out.append((char) (c | 0x20));
      } else if (c > 0x7F && Character.isLetterOrDigit(c)) {
        appendLetter(out, Character.toLowerCase(c));
      } else if (spaces
          && Character.getType(c) != Character.NON_SPACING_MARK
          && !out.isEmpty()
          && out.charAt(out.length() - 1) != ' ') {
        out.append(' ');
      }
    }
    return out.toString();
  }

  private static boolean isLettersOnly(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Ascii.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  // The JDK's normalizer is slow to load and to call, and most accents are Latin-1's.
  private static String decompose(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > 0x7F && (chars[i] < 0xC0 || chars[i] > 0xFF)) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD);
      }
      chars[i] = chars[i] < 0xC0 ? chars[i] : LATIN_1_BASES.charAt(chars[i] - 0xC0);
    }
    return new String(chars);
  }

  // Letters that Unicode does not decompose.
  private static void appendLetter(StringBuilder out, char c) {
    switch (c) {
      case 'ß' -> out.append("ss");
      case 'æ' -> out.append("ae");
      case 'œ' -> out.append("oe");
      case 'ø' -> out.append('o');
      case 'ł' -> out.append('l');
      case 'đ' -> out.append('d');
      case 'ı' -> out.append('i');
      case 'ς' -> out.append('σ');
      default -> out.append(c);
    }
  }

  /** Tells whether text has nothing beyond ASCII. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
