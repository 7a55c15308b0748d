package org.driversdk.normalize.internal.text;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;

/** Cleans free text. Every other normalizer starts here. */
public final class TextNormalizer {
  // Text is escaped twice or three times in the wild; more than this is not an accident.
  private static final int ROUNDS = 8;

  private static final String TIDIED = "white space or control characters tidied";

  private TextNormalizer() {}

  /** Returns the cleaned text, which may be empty. */
  public static String clean(String text) {
    return Objects.requireNonNullElse(normalize(text).found(), "");
  }

  /** Cleans text, and says what that took. */
  public static Reading<String> normalize(String input) {
    String stripped = input.strip();
    if (isPlain(stripped)) {
      return Reading.certain(input, stripped, stripped, TIDIED);
    }
    // Line breaks are by far the commonest other fault, and one pass settles them.

    String tidied = tidySpace(input);
    if (isPlain(tidied) && (Folding.isAscii(input) || Mojibake.mend(input).equals(input))) {
      return Reading.of(input, tidied, Status.CONVERTED, TIDIED);
    }
    Set<String> notes = new LinkedHashSet<>();
    boolean guessed = false;
    String text = input;
    // Each step can uncover work for another, so repeat until nothing changes.
    for (int round = 1; ; round++) {
      String before = text;
      if (round > ROUNDS) {
        text = text.replace("<", "< ").replace("&", "& ");
        guessed = true;
      }
      boolean ascii = Folding.isAscii(text);
      String mended = ascii ? text : Mojibake.mend(text);
      guessed |= !mended.equals(text);
      text = noted(text, mended, "wrong encoding mended", notes);
      text =
          noted(
              text,
              Syntax.hasMarkup(text) ? MarkupRemover.remove(text) : text,
              "markup removed",
              notes);
      text = noted(text, tidySpace(text), TIDIED, notes);
      text = noted(text, compose(text), "accents composed", notes);
      if (isPlain(text) || text.equals(before) || round > ROUNDS) {
        break;
      }
    }
    if (text.isEmpty()) {
      return Reading.unresolved(input, "empty");
    }
    Status sure = text.equals(input) ? Status.VALID : Status.CONVERTED;
    return Reading.of(input, text, guessed ? Status.GUESSED : sure, String.join("; ", notes));
  }

  private static String noted(String before, String after, String note, Set<String> notes) {
    if (!after.equals(before)) {
      notes.add(note);
    }
    return after;
  }

  /**
   * Tells quickly that text is already clean. Some clean text gets a no, and then takes the long
   * way.
   */
  public static boolean isPlain(String text) {
    if (text.isEmpty()
        || text.startsWith(" ")
        || text.endsWith(" ")
        || text.contains("  ")
        || Syntax.hasMarkup(text)) {
      return false;
    }
    for (int i = printableEnd(text, 0); i < text.length(); i = printableEnd(text, i + 1)) {
      if (!isPlain(text.charAt(i), i == 0 ? ' ' : text.charAt(i - 1))) {
        return false;
      }
    }
    return true;
  }

  // A loop of its own over printable ASCII compiles to far faster code than one that also handles
  // the rest.
  private static int printableEnd(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if ((char) (text.charAt(i) - ' ') > '~' - ' ') {
        return i;
      }
    }
    return text.length();
  }

  // Accented letters and punctuation, unless they could be the tail of a double-encoded character.
  private static boolean isPlain(char c, char previous) {
    boolean harmless = (c > 0xA0 && c < 0x250 && c != 0xAD) || isNeverComposed(c);
    return harmless && (previous < 0xC2 || previous > 0xF4 || (c >= 0xC0 && c <= 0xFF));
  }

  // Greek and Cyrillic letters, punctuation, the euro and trade mark signs, arrows and mathematics.
  private static boolean isNeverComposed(char c) {
    return (c >= 0x391 && c <= 0x3C9 && c != 0x3A2)
        || (c >= 0x410 && c < 0x460)
        || (c >= 0x2010 && c <= 0x2027)
        || c == '€'
        || c == '™'
        || (c >= 0x2190 && c <= 0x22FF);
  }

  // The JDK sorts combining marks in quadratic time, so text with endless runs of them stays as it
  // is.
  private static String compose(String text) {
    int run = 0;
    boolean composable = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x300) {
        run = 0;
        continue;
      }
      composable |= !isNeverComposed(c);
      run =
          Character.getType(text.codePointAt(i)) == Character.NON_SPACING_MARK
                  || Character.isLowSurrogate(c)
              ? run + 1
              : 0;
      if (run > 64) {
        return text;
      }
    }
    return composable ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
  }

  private static String tidySpace(String text) {
    char[] out = new char[text.length()];
    int length = 0;
    for (int i = 0; i < text.length(); ) {
      int end = printableEnd(text, i);
      text.getChars(i, end, out, length);
      length += end - i;
      if (end == text.length()) {
        break;
      }
      int c = text.codePointAt(end);
      if (c != '\u3000' && (Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        out[length++] = ' ';
      } else if (XmlChars.isLegal(c)
          && !Character.isISOControl(c)
          && c != '\u200B'
          && c != '\uFEFF'
          && c != '\u00AD') {
        length += Character.toChars(c, out, length);
      }
      i = end + Character.charCount(c);
    }
    return singleSpaced(new String(out, 0, length).strip());
  }

  private static String singleSpaced(String text) {
    int run = text.indexOf("  ");
    if (run < 0) {
      return text;
    }
    char[] out = new char[text.length()];
    int length = 0;
    int from = 0;
    for (; run >= 0; run = text.indexOf("  ", from)) {
      text.getChars(from, run + 1, out, length);
      length += run + 1 - from;
      from = run + 2;
      while (text.startsWith(" ", from)) {
        from++;
      }
    }
    text.getChars(from, text.length(), out, length);
    return new String(out, 0, length + text.length() - from);
  }
}
