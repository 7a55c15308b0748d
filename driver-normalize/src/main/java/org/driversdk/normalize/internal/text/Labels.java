package org.driversdk.normalize.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import org.driversdk.model.internal.Uris;

/** Takes a label apart, for the normalizers that look words up. */
public final class Labels {
  /** Longer text is no label. */
  public static final int LONGEST = 300;

  private static final Pattern SEPARATOR = Pattern.compile("[/|;,:=()\\[\\]>]| \\p{Pd} |--");

  private Labels() {}

  /** Returns the folded keys to try for a whole label; for a URI or path, its last steps. */
  public static List<String> keys(String label) {
    boolean path =
        label.startsWith("/")
            || label.startsWith("info:")
            || label.startsWith("http:")
            || label.startsWith("https:");
    if (!path) {
      return List.of(Folding.key(label));
    }
    String[] steps = label.split("[/#]", 0);
    if (steps.length < 2) {
      return List.of();
    }
    String last = Folding.key(Uris.decode(steps[steps.length - 1]));
    return List.of(Folding.key(steps[steps.length - 2]) + last, last);
  }

  /** Splits a label that has translations or qualifiers. */
  public static List<String> parts(String label) {
    return SEPARATOR.splitAsStream(label).filter(part -> !part.isBlank()).toList();
  }
}
