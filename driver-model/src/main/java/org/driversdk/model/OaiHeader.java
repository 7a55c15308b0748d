package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.driversdk.model.internal.Timestamps;
import org.jspecify.annotations.Nullable;

/** The header of an OAI-PMH record. */
public final class OaiHeader {
  private final String identifier;
  private final Instant datestamp;
  private final Granularity granularity;
  private final List<String> sets;
  private final boolean deleted;

  private OaiHeader(
      String identifier,
      Instant datestamp,
      Granularity granularity,
      List<String> sets,
      boolean deleted) {
    this.identifier = identifier;
    this.datestamp = datestamp;
    this.granularity = granularity;
    this.sets = sets;
    this.deleted = deleted;
  }

  /**
   * Returns the header of a live record in no set. The datestamp is when the record last changed,
   * as precisely as the platform stores it.
   *
   * @throws IllegalArgumentException if the identifier is blank, or the year is outside 1 to 9999
   */
  public static OaiHeader of(String identifier, Instant datestamp) {
    requireNonNull(identifier, "identifier");
    requireNonNull(datestamp, "datestamp");
    return new OaiHeader(
        Checks.text(identifier, "the OAI identifier"),
        Timestamps.checked(datestamp),
        Granularity.SECOND,
        List.of(),
        false);
  }

  /** Returns a copy in exactly these sets, given by their specs. */
  public OaiHeader withSets(Collection<String> specs) {
    requireNonNull(specs, "specs");
    return new OaiHeader(identifier, datestamp, granularity, List.copyOf(specs), deleted);
  }

  /** Returns a copy that is deleted or live. A deletion needs its own time as the datestamp. */
  public OaiHeader withDeleted(boolean deleted) {
    return deleted == this.deleted
        ? this
        : new OaiHeader(identifier, datestamp, granularity, sets, deleted);
  }

  /** Returns a copy with another datestamp. */
  public OaiHeader withDatestamp(Instant datestamp) {
    requireNonNull(datestamp, "datestamp");
    return new OaiHeader(identifier, Timestamps.checked(datestamp), granularity, sets, deleted);
  }

  /**
   * Returns a copy whose datestamp is written in this granularity. A provider uses its own instead.
   */
  public OaiHeader withGranularity(Granularity granularity) {
    return granularity == this.granularity
        ? this
        : new OaiHeader(
            identifier, datestamp, requireNonNull(granularity, "granularity"), sets, deleted);
  }

  /** Returns the OAI identifier, which is case-sensitive. */
  public String identifier() {
    return identifier;
  }

  /** Returns when the record last changed. */
  public Instant datestamp() {
    return datestamp;
  }

  /** Returns how finely the datestamp was given. */
  public Granularity granularity() {
    return granularity;
  }

  /** Returns the specs of the record's sets. */
  public List<String> sets() {
    return sets;
  }

  /** Tells whether the record is deleted. */
  public boolean isDeleted() {
    return deleted;
  }

  /**
   * Tells whether the record is in a set or below it: {@code a} includes {@code a:b}, but not
   * {@code ab}.
   */
  public boolean isInSet(String spec) {
    requireNonNull(spec, "spec");
    for (String set : sets) {
      if (set.startsWith(spec)
          && (set.length() == spec.length() || set.charAt(spec.length()) == ':')) {
        return true;
      }
    }
    return false;
  }

  private List<Object> state() {
    return List.of(identifier, datestamp, granularity, sets, deleted);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OaiHeader that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return identifier
        + " "
        + granularity.format(datestamp)
        + " "
        + sets
        + (deleted ? " deleted" : "");
  }
}
