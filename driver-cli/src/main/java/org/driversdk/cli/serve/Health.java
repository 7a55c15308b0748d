package org.driversdk.cli.serve;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.driversdk.cli.console.Console;
import org.driversdk.model.Syntax;
import org.driversdk.oai.store.RefreshResult;

/**
 * How the refreshes have gone since the start.
 *
 * @param last when the last refresh ended
 * @param lastGood when the last one without a problem ended
 * @param result what the last one changed; empty if it failed
 * @param leftSets how many live records have left each set
 */
public record Health(
    Optional<Instant> last,
    Optional<Instant> lastGood,
    Optional<RefreshResult> result,
    List<Problem> problems,
    Map<String, Long> leftSets) {
  /** Before the first refresh has ended. Nothing shows yet that the inputs can be read. */
  static final Health STARTING =
      withoutRefresh(List.of(new Problem(Kind.STARTING, 0, 0, "the first refresh has not ended")));

  static Health withoutRefresh(List<Problem> problems) {
    return new Health(Optional.empty(), Optional.empty(), Optional.empty(), problems, Map.of());
  }

  private static final int MOST_NAMED = 6;

  /** The kinds of problem. */
  public enum Kind {
    /** The first refresh is still running. */
    STARTING,
    /** An input, or each of its records, cannot be read. */
    UNREADABLE,
    /** An input may not be whole. */
    PARTIAL,
    /** Some records cannot be read, or a reader or a format failed on them. */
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
    Map<String, Long> left = new TreeMap<>(leftSets);
    result.ifPresent(
        counts -> counts.leftSets().forEach((spec, count) -> left.merge(spec, count, Long::sum)));
    return new Health(
        Optional.of(time),
        problems.isEmpty() ? Optional.of(time) : lastGood,
        result,
        List.copyOf(problems),
        Collections.unmodifiableMap(left));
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
                            + " gave way to another INPUT's with the same identifier")
                    + describe(
                        counts.leftSets(),
                        " left the set ",
                        ", whose harvesters learn that only from a full harvest")
                    + describe(
                        counts.lostFormats(), " lost the format ", ", and count as deleted in it"))
        .orElse("it failed, and the last good state is served");
  }

  private static String describe(Map<String, Long> counts, String what, String effect) {
    return counts.entrySet().stream()
        .sorted(Comparator.comparing(count -> !count.getKey().matches("driver|openaire")))
        .limit(MOST_NAMED)
        .map(
            count ->
                "; "
                    + Console.records(count.getValue())
                    + what
                    + Syntax.excerpt(count.getKey())
                    + effect)
        .collect(Collectors.joining());
  }
}
