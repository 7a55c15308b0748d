package org.driversdk.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.xml.Decoding;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length, in UTF-8 unless a byte order mark says otherwise. */
public final class Lines {
  private final Reader in;
  private final String name;
  private long number;
  private boolean afterReturn;

  /** Opens a stream, which the name stands for in messages. */
  public Lines(InputStream raw, String name) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(raw);
    // Waiting for a whole mark would block a caller whose first line is short.
    byte[] first = Decoding.peek(bytes, 1);
    Charset marked =
        (first.length == 1 && first[0] <= 0) || bytes.available() >= 4
            ? Decoding.markedEncoding(bytes)
            : null;
    this.in = new BufferedReader(new InputStreamReader(bytes, marked == null ? UTF_8 : marked));
    this.name = name;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    number++;
    int c = in.read();
    c = afterReturn && c == '\n' ? in.read() : c;
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (c == 0xFFFD) {
        throw new IOException(
            name
                + ": line "
                + number
                + ": not valid UTF-8, or holds the replacement character; save it as UTF-8");
      }
      if (line.append((char) c).length() > ReadOptions.defaults().maxValueLength()) {
        throw new IOException(
            name
                + ": line "
                + number
                + ": longer than the limit of "
                + ReadOptions.defaults().maxValueLength()
                + " characters");
      }
    }
    afterReturn = c == '\r';
    return c < 0 && line.isEmpty() ? null : line.toString();
  }

  /** Tells whether the next line has begun to arrive. */
  public boolean isReady() throws IOException {
    return !afterReturn && in.ready();
  }
}
