package org.driversdk.normalize.internal.result;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pure function that remembers a few of its latest results. A repository repeats a handful of
 * types, languages, formats and rights statements in all its records.
 *
 * @param <T> an immutable result
 */
public final class Recent<T> {
  private static final int SLOTS = 256;
  private static final int LONGEST = 1000;

  private record Entry<T>(String input, T result) {}

  private final Function<String, T> function;

  // Threads may race for a slot: an entry's fields are final, so each sees a whole entry or none.
  @SuppressWarnings("unchecked")
  private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[SLOTS];

  // Only a hint, which spares a miss the reading of an entry that has left the processor's cache.
  private final int[] hashes = new int[SLOTS];

  /** Wraps a function. */
  public Recent(Function<String, T> function) {
    this.function = function;
  }

  /** Returns the result for an input. */
  public T of(String input) {
    if (input.length() > LONGEST) {
      return function.apply(input);
    }
    int slot = Math.floorMod(input.hashCode(), SLOTS);
    Entry<T> entry = hashes[slot] == input.hashCode() ? entries[slot] : null;
    if (entry == null || !entry.input().equals(input)) {
      entry = new Entry<>(input, function.apply(input));
      entries[slot] = entry;
      hashes[slot] = input.hashCode();
    }
    return entry.result();
  }
}
