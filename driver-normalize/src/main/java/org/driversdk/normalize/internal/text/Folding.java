package org.driversdk.normalize.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.internal.Ascii;

/** Reduces text to what matters when looking words up: no case, accents or punctuation. */
public final class Folding {
  // The letters from U+00C0 to U+017F without their accents; a question mark if that is not one
  // letter.
  private static final String LATIN_BASES =
      "AAAAAAÆCEEEEIIIIÐNOOOOO×ØUUUUYÞßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþy"
          + "AaAaAaCcCcCcCcDdĐđEeEeEeEeEeGgGgGgGgHhĦħIiIiIiIiIı??JjKkĸLlLlLl?"
          + "?ŁłNnNnNn?ŊŋOoOoOoŒœRrRrRrSsSsSsSsTtTtŦŧUuUuUuUuUuUuWwYyYZzZzZzs";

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
    List<String> words = new ArrayList<>();
    for (int start = 0; start < folded.length(); ) {
      int space = folded.indexOf(' ', start);
      int end = space < 0 ? folded.length() : space;
      words.add(folded.substring(start, end));
      start = end + 1;
    }
    return words;
  }

  private static String fold(String text, boolean spaces) {
    byte[] out = new byte[text.length()];
    int length = 0;
    for (int i = 0; i < out.length; i++) {
      char c = text.charAt(i);
      if (c > 0x7F) {
        return foldBeyondAscii(decompose(text), spaces);
      } else if (Ascii.isAlphanumeric(c)) {
        out[length++] = (byte) (c | 0x20);
      } else if (spaces && length > 0 && out[length - 1] != ' ') {
        out[length++] = ' ';
      }
    }
    return new String(out, 0, length, ISO_8859_1);
  }

  private static String foldBeyondAscii(String text, boolean spaces) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        appendPlain(Character.toLowerCase(c), out);
      } else if (spaces
          && !out.isEmpty()
          && out.charAt(out.length() - 1) != ' '
          && Character.getType(c) != Character.NON_SPACING_MARK) {
        out.append(' ');
      }
    }
    return out.toString();
  }

  // The JDK's normalizer is slow to load and to call, and most text does not need it.
  private static String decompose(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > 0x7F) {
        chars[i] = base(chars[i]);
        if (chars[i] == '?') {
          return Normalizer.normalize(text, Normalizer.Form.NFKD);
        }
      }
    }
    return new String(chars);
  }

  private static char base(char c) {
    if (c >= 0xC0 && c < 0x180) {
      return LATIN_BASES.charAt(c - 0xC0);
    }
    if (c >= 'А' && c <= 'я') {
      return c == 'Й' || c == 'й' ? 'и' : c;
    }
    return c == '©' || (c >= 0x2010 && c <= 0x2022) || (c >= 0x4E00 && c <= 0x9FFF) ? c : '?';
  }

  // Letters that Unicode does not decompose.
  private static void appendPlain(char c, StringBuilder out) {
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
