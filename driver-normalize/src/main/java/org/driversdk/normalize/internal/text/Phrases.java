package org.driversdk.normalize.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the phrases of a table among the words of a text.
 *
 * @param <T> what a phrase means
 */
public final class Phrases<T> {
  private static final int LONGEST = 7;
  private static final int HASH_MASK = (1 << 17) - 1;

  private final Function<String, @Nullable T> lookUp;
  // Most words begin no phrase. The hash of each beginning of each key shows that at little cost.
  private final BitSet beginnings = new BitSet();

  /** Takes the table's folded keys, and what each means. */
  public Phrases(Stream<String> keys, Function<String, @Nullable T> lookUp) {
    this.lookUp = lookUp;
    keys.forEach(
        key -> {
          int hash = 0;
          for (int i = 0; i < key.length(); i++) {
            hash = 31 * hash + key.charAt(i);
            beginnings.set(hash & HASH_MASK);
          }
        });
  }

  /** Looks up the longest known phrases from left to right. A word that starts none gives null. */
  public List<@Nullable T> in(List<String> words) {
    List<@Nullable T> found = new ArrayList<>(words.size());
    for (int from = 0; from < words.size(); ) {
      T longest = null;
      int next = from + 1;
      String key = "";
      for (int to = from; to < Math.min(words.size(), from + LONGEST); to++) {
        key = to == from ? words.get(to) : key.concat(words.get(to));
        if (!beginnings.get(key.hashCode() & HASH_MASK)) {
          break;
        }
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
}
