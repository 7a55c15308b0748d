package org.driversdk.oai.internal.harvest;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a list has been harvested: all that is needed to go on after a restart.
 *
 * @param windows what is left to harvest, the current window first; none when the list is complete
 * @param token where to go on in the current window; empty at its start
 * @param started the server's time on the very first page
 * @param received how many records have come
 * @param announced the last {@code completeListSize}, or -1 if there is none that still applies
 */
public record ListPosition(
    List<Window> windows, String token, @Nullable Instant started, long received, long announced) {
  /** Returns the position before the first page. */
  public static ListPosition start(Window window) {
    return new ListPosition(List.of(window), "", null, 0, -1);
  }

  /** Tells whether the list has been harvested to its end. */
  public boolean isComplete() {
    return windows.isEmpty();
  }

  /** Returns where the next incremental harvest should start, once this one is complete. */
  public Optional<Instant> nextFrom(Duration overlap) {
    return isComplete() && started != null
        ? Optional.of(started.minus(overlap).truncatedTo(ChronoUnit.SECONDS))
        : Optional.empty();
  }
}
