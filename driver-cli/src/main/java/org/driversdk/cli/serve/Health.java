package org.driversdk.cli.serve;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.driversdk.cli.console.Console;
import org.driversdk.oai.store.RefreshResult;

/**
 * How the refreshes have gone since the start.
 *
 * @param last when the last refresh ended
 * @param lastGood when the last one without a problem ended
 * @param result what the last one changed; empty if it failed
 */
public record Health(
    Optional<Instant> last,
    Optional<Instant> lastGood,
    Optional<RefreshResult> result,
    List<Problem> problems) {
  /** Before the first refresh has ended, or without a store. */
  public static final Health NO_REFRESH =
      new Health(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

  /** The kinds of problem. */
  public enum Kind {
    /** An input cannot be read. */
    UNREADABLE,
    /** An input may not be whole. */
    PARTIAL,
    /** A reader or a format failed on some records. */
    UNCONVERTED,
    /** The guard keeps absent records. */
    GUARD,
    /** The store has datestamps in the future. */
    CLOCK,
    /** The settings or the store failed. */
    FAILED
  }

  /**
   * Something that an operator should look at.
   *
   * @param input the place of its INPUT among the arguments, from 1; 0 if it has none
   * @param absent how many records the guard keeps
   * @param words the whole message, which may name paths
   */
  public record Problem(Kind kind, int input, long absent, String words) {}

  Health after(Instant time, Optional<RefreshResult> result, List<Problem> problems) {
    return new Health(
        Optional.of(time),
        problems.isEmpty() ? Optional.of(time) : lastGood,
        result,
        List.copyOf(problems));
  }

  /** Returns what the last refresh did, in words. */
  public String outcome() {
    return result
        .map(
            counts ->
                counts
                    + (counts.overridden() == 0
                        ? ""
                        : "; "
                            + Console.records(counts.overridden())
                            + " gave way to another INPUT's with the same identifier"))
        .orElse("it failed, and the last good state is served");
  }
}
