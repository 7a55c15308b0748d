package org.driversdk.oai.harvest;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.internal.harvest.Selection;
import org.driversdk.oai.internal.harvest.Window;
import org.jspecify.annotations.Nullable;

/**
 * Which records to harvest. Times are sent in the repository's granularity, so a day-level
 * repository gives whole days.
 */
public final class HarvestQuery {
  private final String metadataPrefix;
  private final String set;
  private final Window window;

  private HarvestQuery(String metadataPrefix, String set, Window window) {
    Instant from = window.from();
    Instant until = window.until();
    if (from != null && until != null && from.isAfter(until)) {
      throw new IllegalArgumentException("from " + from + " is after until " + until);
    }
    this.metadataPrefix = metadataPrefix;
    this.set = set;
    this.window = window;
  }

  /**
   * Returns a query for all records in a format.
   *
   * @throws IllegalArgumentException if the prefix is blank
   */
  public static HarvestQuery of(String metadataPrefix) {
    requireNonNull(metadataPrefix, "metadataPrefix");
    if (metadataPrefix.isBlank()) {
      throw new IllegalArgumentException("the metadata prefix is blank");
    }
    return new HarvestQuery(metadataPrefix, "", new Window(null, null));
  }

  /** Returns a copy for one set and those below it. */
  public HarvestQuery withSet(String spec) {
    return new HarvestQuery(metadataPrefix, requireNonNull(spec, "spec"), window);
  }

  /**
   * Returns a copy for records changed at or after a time.
   *
   * @throws IllegalArgumentException if that is after until
   */
  public HarvestQuery withFrom(Instant from) {
    requireNonNull(from, "from");
    return new HarvestQuery(
        metadataPrefix, set, new Window(Timestamps.checked(from), window.until()));
  }

  /**
   * Returns a copy for records changed at or before a time.
   *
   * @throws IllegalArgumentException if that is before from
   */
  public HarvestQuery withUntil(Instant until) {
    requireNonNull(until, "until");
    return new HarvestQuery(
        metadataPrefix, set, new Window(window.from(), Timestamps.checked(until)));
  }

  /** Returns the format. */
  public String metadataPrefix() {
    return metadataPrefix;
  }

  /** Returns the set. */
  public Optional<String> set() {
    return set.isEmpty() ? Optional.empty() : Optional.of(set);
  }

  /** Returns the inclusive lower bound. */
  public Optional<Instant> from() {
    return Optional.ofNullable(window.from());
  }

  /** Returns the inclusive upper bound. */
  public Optional<Instant> until() {
    return Optional.ofNullable(window.until());
  }

  Window window() {
    return window;
  }

  Selection selection(String verb) {
    return new Selection(verb, metadataPrefix, set);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HarvestQuery that
        && metadataPrefix.equals(that.metadataPrefix)
        && set.equals(that.set)
        && window.equals(that.window);
  }

  @Override
  public int hashCode() {
    return Objects.hash(metadataPrefix, set, window);
  }

  @Override
  public String toString() {
    return (metadataPrefix + " " + set).strip() + " " + window;
  }
}
