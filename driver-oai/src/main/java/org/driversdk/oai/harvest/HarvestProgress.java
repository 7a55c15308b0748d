package org.driversdk.oai.harvest;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.driversdk.oai.internal.harvest.ListPosition;

/** How far a harvest has come. */
public final class HarvestProgress {
  private final ListPosition position;
  private final Duration overlap;

  HarvestProgress(ListPosition position, Duration overlap) {
    this.position = position;
    this.overlap = overlap;
  }

  /** Returns how many records have arrived, deleted and unreadable ones too. */
  public long received() {
    return position.received();
  }

  /**
   * Returns the repository's {@code completeListSize}, which may be an estimate. A difference at
   * the end is reported as a notice.
   */
  public OptionalLong announced() {
    return position.announced() > 0 ? OptionalLong.of(position.announced()) : OptionalLong.empty();
  }

  /** Tells whether the list has been harvested to its end. */
  public boolean isComplete() {
    return position.isComplete();
  }

  /**
   * Returns the {@code from} of the next incremental harvest: the server's time on the first page,
   * less the overlap. It is empty until the list is complete.
   */
  public Optional<Instant> nextFrom() {
    return position.nextFrom(overlap);
  }

  @Override
  public String toString() {
    return received() + " records" + (isComplete() ? "" : " so far");
  }
}
