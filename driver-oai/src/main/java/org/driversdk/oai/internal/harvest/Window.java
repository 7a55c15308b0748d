package org.driversdk.oai.internal.harvest;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A range of datestamps with both ends inclusive; a null end is open. */
public record Window(@Nullable Instant from, @Nullable Instant until) {
  /** Reads what {@link #toString} writes. */
  public static Window parse(String text) {
    String[] ends = text.split("/", -1);
    if (ends.length != 2) {
      throw new IllegalArgumentException("not a window: " + text);
    }
    return new Window(
        ends[0].isEmpty() ? null : Instant.parse(ends[0]),
        ends[1].isEmpty() ? null : Instant.parse(ends[1]));
  }

  /**
   * Splits the window at the median of datestamps seen in it. Any split is right whatever the
   * list's order; this one is likely to halve the work. Empty if it cannot be split.
   */
  List<Window> split(LongStream seen, ChronoUnit unit) {
    Instant first = from == null ? Instant.MIN : from.truncatedTo(unit);
    Instant last = until == null ? Instant.MAX : until.truncatedTo(unit);
    List<Instant> inside =
        seen.sorted()
            .mapToObj(second -> Instant.ofEpochSecond(second).truncatedTo(unit))
            .filter(time -> !time.isBefore(first) && !time.isAfter(last))
            .toList();
    if (inside.isEmpty() || first.equals(last)) {
      return List.of();
    }
    Instant median = inside.get(inside.size() / 2);
    Instant right = median.equals(last) ? median : median.plus(1, unit);
    return List.of(new Window(from, right.minusSeconds(1)), new Window(right, until));
  }

  /** Returns {@code from/until}, with nothing for an open end. */
  @Override
  public String toString() {
    return Objects.toString(from, "") + "/" + Objects.toString(until, "");
  }
}
