package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.driversdk.model.internal.Timestamps;

/** How finely OAI-PMH datestamps are given. */
public enum Granularity {
  /** To the day. */
  DAY("YYYY-MM-DD"),
  /** To the second. */
  SECOND("YYYY-MM-DDThh:mm:ssZ");

  private final String pattern;

  Granularity(String pattern) {
    this.pattern = pattern;
  }

  /** Returns the pattern that Identify gives. */
  public String pattern() {
    return pattern;
  }

  /** Returns the length of one step. */
  public ChronoUnit unit() {
    return this == DAY ? ChronoUnit.DAYS : ChronoUnit.SECONDS;
  }

  /**
   * Writes a time in UTC, cutting off what is finer.
   *
   * @throws IllegalArgumentException if its year is outside 1 to 9999
   */
  public String format(Instant time) {
    requireNonNull(time, "time");
    return Timestamps.format(Timestamps.checked(time)).substring(0, pattern.length());
  }
}
