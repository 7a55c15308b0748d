package org.driversdk.model.internal;

import java.util.HashMap;
import java.util.Map;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** HTML's named character references. */
public final class HtmlEntities {
  /** The length of the longest reference, from {@code &} to {@code ;}. */
  public static final int LONGEST = 34;

  private HtmlEntities() {}

  /** Returns the text that a name stands for, or null. */
  public static @Nullable String text(String name) {
    return Table.TEXTS.get(name);
  }

  /** Returns the index after the numeric or known named reference at an {@code &}, or -1. */
  public static int end(String text, int ampersand) {
    int i = ampersand + 1;
    boolean numeric = text.startsWith("#", i);
    int limit = Math.min(text.length(), ampersand + LONGEST);
    i += numeric ? 1 : 0;
    while (i < limit && Ascii.isAlphanumeric(text.charAt(i))) {
      i++;
    }
    if (!text.startsWith(";", i) || i < ampersand + 3) {
      return -1;
    }
    String name = text.substring(ampersand + 1, i);
    boolean known = numeric ? codePoint(name) >= 0 : text(name) != null;
    return known ? i + 1 : -1;
  }

  /** Returns the code point of {@code #233} or {@code #xE9}, or -1. */
  public static int codePoint(String name) {
    boolean hex = Ascii.startsWith(name, "#x");
    try {
      int value = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
      return value <= Character.MAX_CODE_POINT ? value : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static final class Table {
    static final Map<String, String> TEXTS = new HashMap<>(4096);

    static {
      for (String[] row :
          DataFile.rows(HtmlEntities.class.getResourceAsStream("html-entities.tsv"))) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < row.length; i++) {
          text.appendCodePoint(Integer.parseInt(row[i], 16));
        }
        TEXTS.put(row[0], text.toString());
      }
    }

    private Table() {}
  }
}
