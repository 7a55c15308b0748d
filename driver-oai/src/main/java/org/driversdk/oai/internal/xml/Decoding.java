package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.driversdk.model.Syntax;
import org.driversdk.oai.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Turns input as it was saved (gzipped, with a byte order mark, in any declared encoding) into
 * UTF-8.
 */
public final class Decoding {
  private static final int HEAD = 512;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)[\"']");

  private Decoding() {}

  /** Returns the stream, buffered, and decompressed if it is gzip. */
  public static BufferedInputStream gunzip(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    byte[] head = peek(in, 2);
    return head.length == 2 && head[0] == 0x1F && head[1] == (byte) 0x8B
        ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16))
        : in;
  }

  /** Returns the next bytes without consuming them. */
  public static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /**
   * Consumes a byte order mark and returns the encoding that it, or a leading ASCII character,
   * shows; null if neither does.
   */
  public static @Nullable Charset markedEncoding(BufferedInputStream in) throws IOException {
    String head = HexFormat.of().formatHex(peek(in, 4));
    String[][] marks = {
      {"efbbbf", "UTF-8"},
      {"fffe0000", "UTF-32LE"},
      {"0000feff", "UTF-32BE"},
      {"fffe", "UTF-16LE"},
      {"feff", "UTF-16BE"}
    };
    for (String[] mark : marks) {
      if (head.startsWith(mark[0])) {
        in.skipNBytes(mark[0].length() / 2);
        return Charset.forName(mark[1]);
      }
    }
    if (head.matches("[0-7].00[0-7].00")) {
      return UTF_16LE;
    }
    return head.matches("00[0-7].00[0-7].") ? UTF_16BE : null;
  }

  /** Returns XML as UTF-8, and tells the listener if it was in another encoding. */
  public static InputStream toUtf8(InputStream raw, Consumer<Charset> otherEncoding)
      throws IOException {
    BufferedInputStream in = gunzip(raw);
    Charset charset = markedEncoding(in);
    if (charset == null) {
      charset = declared(new String(peek(in, HEAD), ISO_8859_1));
    }
    if (charset.equals(UTF_8)) {
      return in;
    }
    otherEncoding.accept(charset);
    // As in browsers, Latin-1 means Windows-1252: its control characters are never meant.
    Charset actual = charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
    return new Transcoder(new InputStreamReader(in, actual));
  }

  private static Charset declared(String head) throws BadInputException {
    Matcher declaration = DECLARED.matcher(head);
    try {
      Charset charset = declaration.lookingAt() ? Charset.forName(declaration.group(1)) : UTF_8;
      // A declaration that could be read as single bytes is not in UTF-16, whatever it says.
      return charset.name().contains("UTF-") || charset.equals(US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED,
          "the encoding " + Syntax.excerpt(declaration.group(1)) + " is not known");
    }
  }

  private static final class Transcoder extends InputStream {
    private final Reader in;
    private final char[] chars = new char[8192];
    private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    private final Writer encoder = new OutputStreamWriter(encoded, UTF_8);
    private InputStream ready = InputStream.nullInputStream();

    Transcoder(Reader in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return fill() ? ready.read(bytes, offset, length) : -1;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    private boolean fill() throws IOException {
      while (ready.available() == 0) {
        int count = in.read(chars);
        if (count < 0) {
          return false;
        }
        encoded.reset();
        encoder.write(chars, 0, count);
        encoder.flush();
        ready = new ByteArrayInputStream(encoded.toByteArray());
      }
      return true;
    }
  }
}
