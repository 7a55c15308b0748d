package org.driversdk.oai.internal.harvest;

import java.time.Duration;
import java.time.Instant;
import org.driversdk.oai.harvest.ListEnd;
import org.jspecify.annotations.Nullable;

/** How far a harvest has come; {@code HarvestProgress} shows it to users. */
public record Progress(
    ListPosition position, @Nullable ListEnd end, @Nullable Instant nextFrom, long gone) {
  /** Only an end that is proven or settled gives the start of the next harvest. */
  public static Progress of(
      ListPosition position, @Nullable ListEnd end, Duration overlap, @Nullable Instant until) {
    return new Progress(
        position,
        end,
        end == ListEnd.PROVEN || end == ListEnd.SETTLED
            ? position.nextFrom(overlap, until).orElse(null)
            : null,
        0);
  }
}
