package org.driversdk.oai.internal.harvest;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.driversdk.oai.harvest.ListEnd;
import org.jspecify.annotations.Nullable;

/**
 * How far a list has been harvested: all that is needed to go on after a restart.
 *
 * @param windows what is left to harvest, the current window first; none when the list has ended
 * @param token where to go on in the current window; empty at its start
 * @param started the server's time on the very first page
 * @param received how many records have come, readable or not
 * @param announced the largest {@code completeListSize}, or -1 if there is none that still applies
 * @param skipped how many records could not be read or had
 * @param doubt why the list may not be whole, or an empty string
 */
public record ListPosition(
    List<Window> windows,
    String token,
    @Nullable Instant started,
    long received,
    long announced,
    long skipped,
    String doubt) {
  /** Returns the position before the first page. */
  public static ListPosition start(Window window) {
    return new ListPosition(List.of(window), "", null, 0, -1, 0, "");
  }

  /** Tells whether nothing is left to ask for. */
  public boolean hasEnded() {
    return windows.isEmpty();
  }

  /** Returns how the list ended, or null while it goes on. */
  public @Nullable ListEnd end() {
    if (!hasEnded()) {
      return null;
    }
    return doubt.isEmpty() ? ListEnd.PROVEN : ListEnd.IN_DOUBT;
  }

  /**
   * Returns where a harvest that follows this one should start. What changed after until was not
   * asked for.
   */
  public Optional<Instant> nextFrom(Duration overlap, @Nullable Instant until) {
    return Optional.ofNullable(started)
        .map(time -> time.minus(overlap))
        .map(time -> until != null && time.isAfter(until) ? until : time)
        .map(time -> time.truncatedTo(ChronoUnit.SECONDS));
  }

  /** Returns the same position with a doubt, unless it has one. */
  public ListPosition doubted(String why) {
    return doubt.isEmpty()
        ? new ListPosition(windows, token, started, received, announced, skipped, why)
        : this;
  }
}
