package org.driversdk.model.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes e-mail addresses out of text about people. */
public final class Addresses {
  private static final Pattern EMAIL =
      Pattern.compile(
          "(?i)[(<\\[]?(?<![\\w.+-])(?:(?:e-?mail|electronic address|mailto) ?: ?)?[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,6}[)>\\]]?");

  // The pattern takes no more than this before the @, so a long text need not be searched.
  private static final int LONGEST_START = 90;

  private Addresses() {}

  /** Returns the text without any address. */
  public static String remove(String text) {
    String rest = replace(text, " ");
    return rest.equals(text)
        ? text
        : rest.replaceAll(" {2,}", " ").replaceAll("^[ ,;.]+|(?<![ ,;])[ ,;]+\\.?$", "");
  }

  /** Returns the text with a note in place of each address. */
  public static String mask(String text) {
    return replace(text, "(e-mail address)");
  }

  private static String replace(String text, String by) {
    int at = text.indexOf('@');
    if (at < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    Matcher address = EMAIL.matcher(text);
    int done = 0;
    for (;
        at >= 0 && address.find(Math.max(done, at - LONGEST_START));
        at = text.indexOf('@', done)) {
      out.append(text, done, address.start()).append(by);
      done = address.end();
    }
    return out.append(text, done, text.length()).toString();
  }
}
