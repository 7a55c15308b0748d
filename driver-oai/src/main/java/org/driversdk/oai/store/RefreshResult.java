package org.driversdk.oai.store;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /**
   * Returns, by the specs of sets, how many live records left each. The protocol has no signal for
   * that, so a harvester of the set learns it only from a full harvest.
   */
  public Map<String, Long> leftSets() {
    return Collections.unmodifiableMap(counts.leftSets());
  }

  /**
   * Returns, by the prefixes of formats, how many live records lost each, and so are deleted in it.
   */
  public Map<String, Long> lostFormats() {
    return Collections.unmodifiableMap(counts.lostFormats());
  }

  /**
   * Returns the first identifiers of the records that the database cannot hold, because they or the
   * specs of their sets are longer than 1000 bytes.
   */
  public List<String> refused() {
    return counts.refused();
  }

  /**
   * Returns the store's latest datestamp, if it is ahead of the clock. Changes get that time until
   * {@link Refresh#resetFutureDatestamps} is used.
   */
  public Optional<Instant> futureDatestamp() {
    return counts.ahead();
  }

  @Override
  public String toString() {
    return added() + " new, " + changed() + " changed, " + deleted() + " deleted";
  }
}
