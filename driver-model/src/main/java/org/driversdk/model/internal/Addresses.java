package org.driversdk.model.internal;

import java.util.regex.Pattern;

/** Takes e-mail addresses out of text about people. */
public final class Addresses {
  private static final Pattern EMAIL =
      Pattern.compile(
          "(?i)[(<\\[]?(?<![\\w.+-])(?:(?:e-?mail|electronic address|mailto) ?: ?)?[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,6}[)>\\]]?");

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
    return text.indexOf('@') < 0 ? text : EMAIL.matcher(text).replaceAll(by);
  }
}
