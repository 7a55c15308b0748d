package org.driversdk.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.driversdk.oai.ReadOptions;

/** The three standard streams. Everything is UTF-8, whatever the locale. */
public final class Console {
  private static final int MOST_NOTES = 1000;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private long notes;
  private boolean inStatusLine;

  /** Wraps the streams. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns standard output. */
  public OutputStream out() {
    return out;
  }

  /** Writes data and flushes it. */
  public void print(String data) throws IOException {
    out.write(data.getBytes(UTF_8));
    out.flush();
  }

  /**
   * Writes a message as one line, which a record's text can neither break nor send terminal
   * commands through.
   */
  public synchronized void say(String message) {
    err.println(
        (inStatusLine ? "\r\u001B[K" : "") + message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " "));
    inStatusLine = false;
  }

  /** Returns a count of records in words. */
  public static String records(long count) {
    return count + (count == 1 ? " record" : " records");
  }

  /** Writes a line that the next one replaces. */
  void status(String line) {
    err.print("\r\u001B[K" + line);
    err.flush();
    inStatusLine = true;
  }

  /** Writes a message about one record or file, up to a limit. */
  public synchronized void note(String message) {
    if (++notes <= MOST_NOTES) {
      say(message);
    }
  }

  /** Says how many notes were not shown, and starts to count again. */
  public synchronized void finishNotes() {
    if (notes > MOST_NOTES) {
      say((notes - MOST_NOTES) + " more notes like these are not shown");
    }
    notes = 0;
  }

  /** Returns options whose notices become notes. */
  public ReadOptions readOptions() {
    return ReadOptions.builder().listener(notice -> note(notice.toString())).build();
  }
}
