package org.driversdk.normalize.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/** Takes a label apart, for the normalizers that look words up. */
public final class Labels {
  /** Longer text is no label. */
  public static final int LONGEST = 300;

  private static final int LONGEST_PHRASE = 7;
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

  /** Looks up the longest known phrases from left to right. A word that starts none gives null. */
  public static <T> List<@Nullable T> phrases(String text, Function<String, @Nullable T> lookUp) {
    List<String> words = Folding.words(text);
    List<@Nullable T> found = new ArrayList<>();
    for (int from = 0; from < words.size(); ) {
      T longest = null;
      int next = from + 1;
      String key = "";
      for (int to = from; to < Math.min(words.size(), from + LONGEST_PHRASE); to++) {
        key = key.concat(words.get(to));
        T phrase = lookUp.apply(key);
        if (phrase != null) {
          longest = phrase;
          next = to + 1;
        }
      }
      found.add(longest);
      from = next;
    }
    return found;
  }

  /** Splits a label that has translations or qualifiers. */
  public static List<String> parts(String label) {
    return SEPARATOR.splitAsStream(label).filter(part -> !part.isBlank()).toList();
  }
}
