package org.driversdk.oai.internal.read;

import java.util.regex.Pattern;

/** What the readers share about the parts of a name. */
public final class FoundNames {
  /** More details of one kind than this are not taken. */
  public static final int MOST_DETAILS = 20;

  private static final Pattern SUFFIX = Pattern.compile("[JS]n?r\\.?|II|III|IV");

  private FoundNames() {}

  /** Tells whether a text is a generational suffix. */
  public static boolean isSuffix(String text) {
    return SUFFIX.matcher(text).matches();
  }

  /** Joins the parts of a name, either of which may be empty. */
  public static String inverted(String family, String given) {
    return family + (family.isEmpty() || given.isEmpty() ? "" : ", ") + given;
  }

  /** Returns an identifier as text that names its scheme, unless it does so itself. */
  public static String identifier(String scheme, String value) {
    return value.isEmpty()
            || value.contains(":")
            || scheme.isEmpty()
            || scheme.equalsIgnoreCase("Other")
        ? value
        : scheme + ":" + value;
  }
}
