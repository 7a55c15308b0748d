package org.driversdk.normalize.internal.text;

import org.driversdk.model.internal.XmlChars;

/**
 * Mends UTF-8 that was read as Windows-1252 or Latin-1, and Windows-1252 that was read as Latin-1.
 */
final class Mojibake {
  // What Windows-1252 shows for the bytes 80 to 9F; the five it lacks stay control characters.
  private static final String WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private Mojibake() {}

  static String mend(String text) {
    int sequences = 0;
    boolean allExplained = true;
    boolean controls = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        boolean sequence = decode(text, i) > 0;
        sequences += sequence ? 1 : 0;
        allExplained &= sequence;
        controls |= c < 0xA0;
        i += sequence ? length(c) - 1 : 0;
      }
    }
    if (sequences == 0 && !controls) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      int decoded = decode(text, i);
      if (decoded > 0
          && (isTelltale(text, i, allExplained)
              || (allExplained
                  && (sequences > 1
                      || decoded < 0x250
                      || decoded > 0xFFFF
                      || text.charAt(i) == 'Î')))) {
        out.appendCodePoint(decoded);
        i += length(text.charAt(i)) - 1;
      } else {
        out.append(text.charAt(i));
      }
    }
    // Control characters may still belong to a second layer, so they wait until no layer is left.
    if (out.length() == text.length()) {
      for (int i = 0; i < out.length(); i++) {
        if (out.charAt(i) >= 0x80 && out.charAt(i) < 0xA0) {
          out.setCharAt(i, WINDOWS.charAt(out.charAt(i) - 0x80));
        }
      }
    }
    return out.toString();
  }

  // These pairs do not occur in real words, except at the end of one in capitals: «AMANHÃ».
  private static boolean isTelltale(String text, int at, boolean allExplained) {
    char lead = text.charAt(at);
    boolean afterCapital = at > 0 && Character.isUpperCase(text.charAt(at - 1));
    return ((lead == 'Ã' || lead == 'Â') && (allExplained || !afterCapital))
        || (lead == 'â' && byteOf(text.charAt(at + 1)) == 0x80);
  }

  private static int length(char lead) {
    // The leading ones of the first byte count the bytes.
    return lead < 0xC2 || lead > 0xF4 ? 0 : Integer.numberOfLeadingZeros(~(lead << 24));
  }

  private static int decode(String text, int at) {
    int length = length(text.charAt(at));
    if (length == 0 || at + length > text.length()) {
      return -1;
    }
    int value = text.charAt(at) & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = byteOf(text.charAt(at + i));
      if (next < 0x80 || next > 0xBF) {
        return -1;
      }
      value = value << 6 | (next & 0x3F);
    }
    boolean plausible =
        switch (length) {
          case 2 ->
              value < 0x180
                  || (value >= 0x1A0 && value <= 0x1B0)
                  || (value >= 0x218 && value <= 0x21B)
                  || (value >= 0x300 && value < 0x700);
          case 3 -> value >= 0x800 && XmlChars.isLegal(value);
          default -> value >= 0x10000 && value < 0x30000;
        };
    return plausible ? value : -1;
  }

  private static int byteOf(char c) {
    if (c <= 0xFF) {
      return c;
    }
    return WINDOWS.indexOf(c) < 0 ? -1 : 0x80 + WINDOWS.indexOf(c);
  }
}
