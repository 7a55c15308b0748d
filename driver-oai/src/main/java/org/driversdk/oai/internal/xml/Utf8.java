package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes UTF-8 that is mostly ASCII. The JDK's decoder goes byte by byte after the first accent,
 * so this gives it only the accents, and widens the runs between them in bulk.
 */
final class Utf8 {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;
  // Below this, a run of ASCII is not worth a call of its own.
  private static final int SHORTEST_RUN = 24;

  private final CharsetDecoder ascii = ISO_8859_1.newDecoder();
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private CharBuffer reused = CharBuffer.allocate(8192);

  /**
   * Returns the characters, valid until the next call. It also refuses U+FFFE and U+FFFF, which
   * Woodstox looks for only when it does the decoding.
   */
  CharBuffer decode(ByteBuffer bytes) throws CharacterCodingException {
    int end = bytes.limit();
    CharBuffer chars =
        bytes.remaining() > reused.capacity()
            ? CharBuffer.allocate(bytes.remaining())
            : reused.clear();
    reused = chars.capacity() < 1 << 20 ? chars : reused;
    while (bytes.position() < end) {
      int accent = nextHighByte(bytes, bytes.position(), end);
      ascii.reset().decode(bytes.limit(accent), chars, true);
      int runEnd = accent;
      for (int i = accent; i < end && i - runEnd < SHORTEST_RUN; i++) {
        runEnd = bytes.limit(end).get(i) < 0 ? i + 1 : runEnd;
      }
      int from = chars.position();
      CoderResult result = utf8.reset().decode(bytes.limit(runEnd), chars, true);
      if (result.isError()) {
        result.throwException();
      }
      for (int i = from; i < chars.position(); i++) {
        if (chars.get(i) >= 0xFFFE) {
          throw new CharacterCodingException();
        }
      }
    }
    return chars.flip();
  }

  private static int nextHighByte(ByteBuffer bytes, int from, int end) {
    byte[] array = bytes.array();
    int offset = bytes.arrayOffset();
    int i = from;
    for (; i + 4 * Long.BYTES <= end; i += 4 * Long.BYTES) {
      long bits =
          word(array, offset + i)
              | word(array, offset + i + 8)
              | word(array, offset + i + 16)
              | word(array, offset + i + 24);
      if ((bits & HIGH_BITS) != 0) {
        break;
      }
    }
    while (i + Long.BYTES <= end && (word(array, offset + i) & HIGH_BITS) == 0) {
      i += Long.BYTES;
    }
    while (i < end && array[offset + i] >= 0) {
      i++;
    }
    return i;
  }

  private static long word(byte[] array, int offset) {
    return (long) LONGS.get(array, offset);
  }
}
