package org.driversdk.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Clock;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.driversdk.model.Granularity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Everything is UTF-8, whatever the locale. */
public final class Console {
  private static final int MOST_NOTES = 1000;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private static final int MOST_OF_A_KIND = 20;
  private final Map<String, Long> kinds = new TreeMap<>();
  private Set<String> said = new HashSet<>();
  private Set<String> saidBefore = Set.of();
  private @Nullable Clock log;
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
        (inStatusLine ? "\r\u001B[K" : "")
            + (log == null ? "" : Granularity.SECOND.format(log.instant()) + " ")
            + message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " "));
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

  /**
   * Makes the messages a server's log: each has its time, and a note that the last round had is not
   * repeated.
   */
  public synchronized void asLog(Clock clock) {
    log = clock;
  }

  /**
   * Writes a message about one record or file, up to a limit. A log names only the first of each
   * kind.
   */
  public synchronized void note(String kind, String message) {
    long count = kinds.merge(kind, 1L, Long::sum);
    if (log == null ? ++notes <= MOST_NOTES : count <= MOST_OF_A_KIND) {
      sayOnce(message);
    }
  }

  /** Like {@link #say}, but a log does not repeat what the last round said. */
  public synchronized void sayOnce(String message) {
    if (log == null || (said.add(message) && !saidBefore.contains(message))) {
      say(message);
    }
  }

  /** Says how many notes were not shown, and starts to count again. */
  public synchronized void finishNotes() {
    if (notes > MOST_NOTES) {
      say((notes - MOST_NOTES) + " more notes like these are not shown");
    }
    kinds.forEach(
        (kind, count) -> {
          if (log != null && count > MOST_OF_A_KIND) {
            sayOnce(count + " notes in all of the kind: " + kind);
          }
        });
    notes = 0;
    kinds.clear();
  }

  /** Ends one round of a log, such as a refresh. */
  public synchronized void finishRound() {
    saidBefore = said;
    said = new HashSet<>();
  }

  /** Writes a notice as a note. */
  public void note(Notice notice) {
    note(notice.kind().name().toLowerCase(Locale.ROOT), notice.toString());
  }

  /** Returns options whose notices become notes. */
  public ReadOptions readOptions() {
    return ReadOptions.builder().listener(this::note).build();
  }
}
