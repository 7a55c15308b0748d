package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.driversdk.model.internal.XmlChars;

/**
 * Turns a {@link Recording} into UTF-8. Its names, namespaces and nesting were checked when it was
 * made, and to have Woodstox keep track of them again would take most of a record's time.
 */
final class TagWriter {
  private static final byte[] XMLNS = " xmlns".getBytes(UTF_8);
  private static final byte[][] IN_TEXT = escapes("<&>\r", "&lt;", "&amp;", "&gt;", "&#xd;");
  private static final byte[][] IN_VALUE =
      escapes("<&\"\r\n\t", "&lt;", "&amp;", "&quot;", "&#xd;", "&#xa;", "&#x9;");

  private static final boolean[] PLAIN = new boolean[0x80];

  static {
    for (int c = ' '; c < PLAIN.length; c++) {
      PLAIN[c] = IN_TEXT[c] == null && IN_VALUE[c] == null;
    }
  }

  private final OutputStream out;
  private final char[] chars = new char[256];
  private final byte[] buffer = new byte[8192];
  private int size;
  private boolean inTag;

  TagWriter(OutputStream out) {
    this.out = out;
  }

  /** Returns what stands for each ASCII character, or null if it stands for itself. */
  private static byte[][] escapes(String special, String... references) {
    byte[][] table = new byte[0x80][];
    for (int i = 0; i < references.length; i++) {
      table[special.charAt(i)] = references[i].getBytes(UTF_8);
    }
    return table;
  }

  void start(XmlName name) throws IOException {
    closeTag().put('<').put(name.utf8());
    inTag = true;
  }

  void attribute(XmlName name, String value) throws IOException {
    put(' ').put(name.utf8()).value(value);
  }

  void declare(String prefix, String namespace) throws IOException {
    (prefix.isEmpty() ? put(XMLNS) : put(XMLNS).put(':').put(prefix.getBytes(UTF_8)))
        .value(namespace);
  }

  void text(String text) throws IOException {
    closeTag().escaped(text, IN_TEXT);
  }

  void end(XmlName name) throws IOException {
    (inTag ? put('/') : put('<').put('/').put(name.utf8())).put('>');
    inTag = false;
  }

  /** Passes what has been written on to the stream. */
  void drain() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  private void value(String value) throws IOException {
    put('=').put('"').escaped(value, IN_VALUE).put('"');
  }

  private TagWriter closeTag() throws IOException {
    boolean open = inTag;
    inTag = false;
    return open ? put('>') : this;
  }

  private TagWriter escaped(String text, byte[][] escapes) throws IOException {
    for (int at = 0; at < text.length(); ) {
      int length = Math.min(text.length() - at, chars.length);
      if (length > buffer.length - size) {
        drain();
      }
      text.getChars(at, at + length, chars, 0);
      int plain = copyPlain(length);
      at += plain;
      if (plain < length) {
        int c = text.codePointAt(at);
        if (XmlChars.isLegal(c)) {
          put(c < 0x80 && escapes[c] != null ? escapes[c] : Character.toString(c).getBytes(UTF_8));
        }
        at += Character.charCount(c);
      }
    }
    return this;
  }

  /** Copies the ASCII that needs no escape from the start of the characters, and counts it. */
  private int copyPlain(int length) {
    int at = 0;
    for (; at < length && chars[at] < 0x80 && PLAIN[chars[at] & 0x7F]; at++) {
      buffer[size + at] = (byte) chars[at];
    }
    size += at;
    return at;
  }

  private TagWriter put(char c) throws IOException {
    if (size == buffer.length) {
      drain();
    }
    buffer[size++] = (byte) c;
    return this;
  }

  private TagWriter put(byte[] bytes) throws IOException {
    if (bytes.length > buffer.length - size) {
      drain();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }
}
