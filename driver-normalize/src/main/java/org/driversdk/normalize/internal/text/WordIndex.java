package org.driversdk.normalize.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table of folded words, looked up in one array of bytes. Making a string of each of tens of
 * thousands of words would take most of a first call's time, and look-ups would miss the cache.
 *
 * @param <T> what a word means
 */
public final class WordIndex<T> {
  // A slot has a word's row above these bits, and in them the place where the word starts.
  private static final int START_BITS = 20;
  private static final int START_MASK = (1 << START_BITS) - 1;

  private final byte[] bytes;
  private final int[] slots;
  private final List<T> meanings = new ArrayList<>();

  private WordIndex(byte[] bytes, Function<String, T> meaning) {
    if (bytes.length > START_MASK) {
      throw new IllegalArgumentException("a table of words is larger than 1 MiB");
    }
    this.bytes = bytes;
    slots = new int[Integer.highestOneBit(bytes.length / 3)];
    for (int at = 0; at < bytes.length; at++) {
      at = bytes[at] == '#' ? find('\n', at) : addRow(at, meaning);
    }
  }

  /** Loads rows of a meaning, a tab, and words that each end in a bar. No word stands twice. */
  public static <T> WordIndex<T> load(String file, Function<String, T> meaning) {
    try (InputStream in = WordTable.open(file)) {
      return new WordIndex<>(in.readAllBytes(), meaning);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Packs a table whose meanings are numbers. */
  public static WordIndex<Long> of(Map<String, Long> table) {
    Map<Long, StringBuilder> rows = new HashMap<>();
    for (Map.Entry<String, Long> word : table.entrySet()) {
      rows.computeIfAbsent(
              word.getValue(), meaning -> new StringBuilder().append(meaning).append('\t'))
          .append(word.getKey())
          .append('|');
    }
    return new WordIndex<>(
        String.join("\n", rows.values()).concat("\n").getBytes(UTF_8), Long::valueOf);
  }

  private int addRow(int from, Function<String, T> meaning) {
    int at = find('\t', from);
    meanings.add(meaning.apply(new String(bytes, from, at - from, UTF_8)));
    for (at++; bytes[at] != '\n'; at++) {
      int end = find('|', at);
      int slot = firstSlot(bytes, at, end);
      while (slots[slot] != 0) {
        slot = next(slot);
      }
      slots[slot] = (meanings.size() - 1) << START_BITS | at;
      at = end;
    }
    return at;
  }

  private int find(char wanted, int from) {
    int at = from;
    while (bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  private int firstSlot(byte[] text, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = hash * 31 + text[i];
    }
    return ((hash * 0x9E3779B1) >>> 8) & (slots.length - 1);
  }

  private int next(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  /** Returns what a folded word means, or null. */
  public @Nullable T get(String key) {
    byte[] word = key.getBytes(UTF_8);
    for (int slot = firstSlot(word, 0, word.length); slots[slot] != 0; slot = next(slot)) {
      int start = slots[slot] & START_MASK;
      int end = start + word.length;
      if (end < bytes.length
          && bytes[end] == '|'
          && Arrays.equals(bytes, start, end, word, 0, word.length)) {
        return meanings.get(slots[slot] >>> START_BITS);
      }
    }
    return null;
  }
}
