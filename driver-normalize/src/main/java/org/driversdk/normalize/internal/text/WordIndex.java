package org.driversdk.normalize.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A generated table of folded words, looked up in the file's own bytes. Making a string of each of
 * tens of thousands of words would take most of a first call's time.
 *
 * @param <T> what a row's first column means
 */
public final class WordIndex<T> {
  private final byte[] bytes;
  private final int[] starts;
  private final short[] rows;
  private final List<T> meanings = new ArrayList<>();

  /** Loads rows of a meaning, a tab, and words that each end in a bar. No word stands twice. */
  public WordIndex(String file, Function<String, T> meaning) {
    try (InputStream in = WordTable.open(file)) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    starts = new int[Integer.highestOneBit(bytes.length / 2)];
    rows = new short[starts.length];
    for (int at = 0; at < bytes.length; at++) {
      at = bytes[at] == '#' ? find('\n', at) : addRow(at, meaning);
    }
  }

  private int addRow(int from, Function<String, T> meaning) {
    int at = find('\t', from);
    meanings.add(meaning.apply(new String(bytes, from, at - from, UTF_8)));
    for (at++; bytes[at] != '\n'; at++) {
      at = addWord(at);
    }
    return at;
  }

  private int addWord(int from) {
    int hash = 0;
    int at = from;
    for (; bytes[at] != '|'; at++) {
      hash = hash * 31 + bytes[at];
    }
    int slot = slot(hash);
    while (starts[slot] != 0) {
      slot = (slot + 1) & (starts.length - 1);
    }
    starts[slot] = from;
    rows[slot] = (short) (meanings.size() - 1);
    return at;
  }

  private int find(char wanted, int from) {
    int at = from;
    while (bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  private int slot(int hash) {
    return ((hash * 0x9E3779B1) >>> 8) & (starts.length - 1);
  }

  /** Returns what a folded word means, or null. */
  public @Nullable T get(String key) {
    byte[] word = key.getBytes(UTF_8);
    int hash = 0;
    for (byte b : word) {
      hash = hash * 31 + b;
    }
    for (int slot = slot(hash); starts[slot] != 0; slot = (slot + 1) & (starts.length - 1)) {
      int end = starts[slot] + word.length;
      if (end < bytes.length
          && bytes[end] == '|'
          && Arrays.equals(bytes, starts[slot], end, word, 0, word.length)) {
        return meanings.get(rows[slot]);
      }
    }
    return null;
  }
}
