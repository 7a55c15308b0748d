package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A sliding view of a stream. Offsets count from a mark, and everything from the mark on stays in
 * memory, up to a limit.
 */
final class ByteWindow {
  private static final int INITIAL_SIZE = 1 << 16;

  private final InputStream in;
  private final int capacity;
  private byte[] bytes;
  private @Nullable String snapshot;
  private int mark;
  private int end;

  ByteWindow(InputStream in, int capacity) {
    this.in = in;
    this.capacity = capacity;
    bytes = new byte[Math.min(capacity, INITIAL_SIZE)];
  }

  /** Returns the byte at an offset, or -1 past the stream's end or the limit. */
  int at(int offset) throws IOException {
    while (mark + offset >= end) {
      if (!fill()) {
        return -1;
      }
    }
    return bytes[mark + offset] & 0xFF;
  }

  /** Returns the offset of an ASCII character, or -1. It looks at eight bytes at a time. */
  int find(char wanted, int from) throws IOException {

    for (int offset = from; at(offset) >= 0; offset = end - mark) {
      for (int i = mark + offset; i < end; i++) {
        if (bytes[i] == wanted) {
          return i - mark;
        }
      }
    }
    return -1;
  }

  /**
   * Returns the offset after Latin-1 text among the bytes already read, or -1. The JDK searches a
   * string several times faster than any loop searches bytes.
   */
  int afterInMemory(String wanted, int from) {
    if (snapshot == null && end <= INITIAL_SIZE) {
      snapshot = new String(bytes, 0, end, ISO_8859_1);
    }
    int found = snapshot == null ? -1 : snapshot.indexOf(wanted, mark + from);
    return found < 0 ? -1 : found - mark + wanted.length();
  }

  /** Returns the offset after ASCII text, or -1. */
  int after(String wanted, int from) throws IOException {
    for (int i = find(wanted.charAt(0), from); i >= 0; i = find(wanted.charAt(0), i + 1)) {
      if (has(wanted, i)) {
        return i + wanted.length();
      }
    }
    return -1;
  }

  /** Tells whether the bytes at an offset are these Latin-1 characters. */
  boolean has(String wanted, int offset) throws IOException {
    for (int i = 0; i < wanted.length(); i++) {
      if (at(offset + i) != wanted.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String latin1(int from, int to) {
    return new String(bytes, mark + from, to - from, ISO_8859_1);
  }

  /** Returns the first bytes, valid until the window is used again. */
  ByteBuffer view(int length) {
    return ByteBuffer.wrap(bytes, mark, length);
  }

  void skip(int count) {
    mark += count;
  }

  int available() {
    return end - mark;
  }

  boolean isFull() {
    return available() >= capacity;
  }

  private boolean fill() throws IOException {
    if (isFull()) {
      return false;
    }
    snapshot = null;
    if (end == bytes.length) {
      byte[] target =
          available() > bytes.length / 2 && bytes.length < capacity
              ? new byte[(int) Math.min(capacity, 2L * bytes.length)]
              : bytes;
      System.arraycopy(bytes, mark, target, 0, available());
      end -= mark;
      mark = 0;
      bytes = target;
    }
    int count = in.read(bytes, end, bytes.length - end);
    end += Math.max(0, count);
    return count >= 0;
  }
}
