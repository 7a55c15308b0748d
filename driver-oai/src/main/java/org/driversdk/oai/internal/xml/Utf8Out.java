package org.driversdk.oai.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.internal.XmlChars;

/**
 * Writes XML as UTF-8. Names, namespaces and nesting are checked before they come here, and to have
 * a StAX writer keep track of them again would take most of a record's time.
 */
final class Utf8Out extends XmlOut {
  private static final String[] IN_TEXT = escapes("<&>\r", "&lt;", "&amp;", "&gt;", "&#xd;");
  private static final String[] IN_VALUE =
      escapes("<&\"\r\n\t", "&lt;", "&amp;", "&quot;", "&#xd;", "&#xa;", "&#x9;");
  private static final String[] VERBATIM = new String[0x80];
  private static final boolean[] PLAIN = new boolean[0x80];

  static {
    for (int c = ' '; c < PLAIN.length; c++) {
      PLAIN[c] = IN_TEXT[c] == null && IN_VALUE[c] == null;
    }
  }

  private static final int LONGEST_ESCAPE = 6;
  private static final int PIECE = 512;
  private static final byte[] EMPTY_END = {'/', '>'};

  private final OutputStream out;

  private final char[] chars = new char[PIECE + 1];
  private final byte[] buffer = new byte[8192];
  private final List<XmlName> open = new ArrayList<>();
  private int size;
  private boolean inTag;

  Utf8Out(OutputStream out) {
    this.out = out;
  }

  /** Returns what stands for each ASCII character, or null if it stands for itself. */
  private static String[] escapes(String special, String... references) {
    String[] table = new String[0x80];
    for (int c = 0; c < ' '; c++) {
      table[c] = XmlChars.isLegal(c) ? null : "";
    }
    for (int i = 0; i < references.length; i++) {
      table[special.charAt(i)] = references[i];
    }
    return table;
  }

  @Override
  public void declaration() throws IOException {
    put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", VERBATIM);
  }

  @Override
  public void newline() throws IOException {
    closeTag().put('\n');
  }

  @Override
  public XmlOut start(String prefix, String name, String namespace) throws IOException {
    return start(XmlName.known(prefix, name), namespace);
  }

  @Override
  public XmlOut start(XmlName name, String namespace) throws IOException {
    closeTag().put(name.startTag());
    open.add(name);
    inTag = true;
    return this;
  }

  @Override
  public XmlOut declare(String prefix, String namespace) throws IOException {
    return put(prefix.isEmpty() ? " xmlns" : " xmlns:", VERBATIM)
        .put(prefix, VERBATIM)
        .value(namespace);
  }

  @Override
  public XmlOut attribute(String prefix, String namespace, String name, String value)
      throws IOException {
    return attribute(XmlName.known(prefix, name), namespace, value);
  }

  @Override
  XmlOut attribute(XmlName name, String namespace, String value) throws IOException {
    return put(name.attribute()).put(value, IN_VALUE).put('"');
  }

  private Utf8Out value(String value) throws IOException {
    return put('=').put('"').put(value, IN_VALUE).put('"');
  }

  @Override
  public XmlOut text(String text) throws IOException {
    return closeTag().put(text, IN_TEXT);
  }

  @Override
  public XmlOut end() throws IOException {
    XmlName name = open.remove(open.size() - 1);
    put(inTag ? EMPTY_END : name.endTag());
    inTag = false;
    return this;
  }

  @Override
  void copy(InputStream element) throws IOException {
    closeTag();
    try (element) {
      for (int count = 0; count >= 0; count = element.read(buffer, size, buffer.length - size)) {
        size += count;
        makeRoom(1);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    makeRoom(buffer.length);
    out.flush();
  }

  private Utf8Out closeTag() throws IOException {
    boolean wasOpen = inTag;
    inTag = false;
    return wasOpen ? put('>') : this;
  }

  private Utf8Out put(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  private Utf8Out put(char c) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) c;
    return this;
  }

  private Utf8Out put(String text, String[] escapes) throws IOException {
    for (int from = 0; from < text.length(); ) {
      int to = Math.min(text.length(), from + PIECE);
      if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      makeRoom((to - from) * LONGEST_ESCAPE);
      text.getChars(from, to, chars, 0);
      for (int at = copyPlain(0, to - from); at < to - from; ) {
        int c = Character.codePointAt(chars, at, to - from);
        encode(c, escapes);
        at = copyPlain(at + Character.charCount(c), to - from);
      }
      from = to;
    }
    return this;
  }

  /** Copies the ASCII that needs no escape, and returns where it ends. */
  private int copyPlain(int from, int to) {
    int shift = size - from;
    int at = from;
    for (; at < to && chars[at] < 0x80 && PLAIN[chars[at] & 0x7F]; at++) {
      buffer[shift + at] = (byte) chars[at];
    }
    size = shift + at;
    return at;
  }

  private void encode(int c, String[] escapes) {
    if (c < 0x80 && escapes[c] == null) {
      buffer[size++] = (byte) c;
    } else if (c < 0x80) {
      for (int i = 0; i < escapes[c].length(); i++) {
        buffer[size++] = (byte) escapes[c].charAt(i);
      }
    } else if (XmlChars.isLegal(c)) {
      int following = 1 + (c < 0x800 ? 0 : 1) + (c < 0x10000 ? 0 : 1);
      buffer[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
      while (following-- > 0) {
        buffer[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
      }
    }
  }

  private void makeRoom(int bytes) throws IOException {
    if (bytes > buffer.length - size) {
      out.write(buffer, 0, size);
      size = 0;
    }
  }
}
