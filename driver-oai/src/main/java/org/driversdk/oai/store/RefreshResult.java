package org.driversdk.oai.store;

import java.util.Collections;
import java.util.Map;
import org.driversdk.oai.internal.store.Staging;

/** What a refresh changed. */
public final class RefreshResult {
  private final Staging.Counts counts;

  RefreshResult(Staging.Counts counts) {
    this.counts = counts;
  }

  /** Returns how many records are new, or no longer deleted. */
  public long added() {
    return counts.added();
  }

  /** Returns how many live records changed. */
  public long changed() {
    return counts.changed();
  }

  /** Returns how many records became deletions. */
  public long deleted() {
    return counts.deleted();
  }

  /**
   * Returns how many records took the place of one with the same identifier in an earlier input.
   */
  public long overridden() {
    return counts.overridden();
  }

  /**
   * Returns the inputs that were suddenly much smaller, each with the number of its absent records,
   * which were kept.
   */
  public Map<String, Long> shrunkInputs() {
    return Collections.unmodifiableMap(counts.shrunk());
  }

  @Override
  public String toString() {
    return added() + " new, " + changed() + " changed, " + deleted() + " deleted";
  }
}
