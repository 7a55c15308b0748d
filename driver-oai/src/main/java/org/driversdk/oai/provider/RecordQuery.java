package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.OaiHeader;
import org.jspecify.annotations.Nullable;

/**
 * One page's worth of records. Every bound has a value, so one statement serves all pages:
 *
 * <pre>{@code
 * WHERE (datestamp, identifier) > (:afterDatestamp, :afterIdentifier)
 *   AND datestamp < :before
 * ORDER BY datestamp, identifier LIMIT :limit
 * }</pre>
 */
public final class RecordQuery {
  static final Instant FIRST = LocalDate.of(1, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
  static final Instant END = LocalDate.of(10_000, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);

  private final Builder values;

  private RecordQuery(Builder values) {
    this.values = values;
  }

  /** Starts a query for the first 100 of all oai_dc records. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with this query. */
  public Builder toBuilder() {
    return values.copy();
  }

  /**
   * Returns the inclusive lower bound of the datestamps; year 1 if there is none. The position to
   * continue after already implies it.
   */
  public Instant from() {
    return values.from;
  }

  /** Returns the exclusive upper bound of the datestamps; year 10000 if there is none. */
  public Instant before() {
    return values.before;
  }

  /** Returns the set, which includes the sets below it. */
  public Optional<String> set() {
    return Optional.ofNullable(values.set);
  }

  /**
   * Returns the format. A source may ignore it, but its count is exact only if it leaves out the
   * items without that format.
   */
  public String metadataPrefix() {
    return values.metadataPrefix;
  }

  /** Returns the most records to give. Fewer means that there are no more. */
  public int limit() {
    return values.limit;
  }

  /**
   * Returns the datestamp to continue after, as precisely as the source gave it; on the first page,
   * {@link #from}.
   */
  public Instant afterDatestamp() {
    return values.afterDatestamp == null ? values.from : values.afterDatestamp;
  }

  /**
   * Returns the identifier to continue after among records with that datestamp; on the first page,
   * an empty string.
   */
  public String afterIdentifier() {
    return values.afterIdentifier;
  }

  /**
   * Tells whether a header is within the time range and the set. The position is not considered.
   */
  public boolean matches(OaiHeader header) {
    requireNonNull(header, "header");
    return !header.datestamp().isBefore(from())
        && header.datestamp().isBefore(before())
        && (values.set == null || header.isInSet(values.set));
  }

  RecordQuery after(OaiHeader last) {
    return toBuilder().after(last.datestamp(), last.identifier()).build();
  }

  private List<Object> state() {
    return List.of(
        from(), before(), set(), metadataPrefix(), limit(), afterDatestamp(), afterIdentifier());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordQuery that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "after ("
        + afterDatestamp()
        + ", \""
        + afterIdentifier()
        + "\"), before "
        + before()
        + set().map(", set "::concat).orElse("")
        + ", limit "
        + limit();
  }

  /** Collects a query, such as for a platform's own tests. */
  public static final class Builder {
    private Instant from = FIRST;
    private Instant before = END;
    private @Nullable String set;
    private String metadataPrefix = "oai_dc";
    private int limit = 100;
    private @Nullable Instant afterDatestamp;
    private String afterIdentifier = "";

    private Builder() {}

    private Builder copy() {
      Builder copy =
          new Builder().from(from).before(before).metadataPrefix(metadataPrefix).limit(limit);
      copy.set = set;
      copy.afterDatestamp = afterDatestamp;
      copy.afterIdentifier = afterIdentifier;
      return copy;
    }

    /** Sets the inclusive lower bound. */
    public Builder from(Instant from) {
      this.from = requireNonNull(from, "from");
      return this;
    }

    /** Sets the exclusive upper bound. */
    public Builder before(Instant before) {
      this.before = requireNonNull(before, "before");
      return this;
    }

    /** Sets the set. */
    public Builder set(String spec) {
      set = requireNonNull(spec, "spec");
      return this;
    }

    /** Sets the format. */
    public Builder metadataPrefix(String prefix) {
      metadataPrefix = requireNonNull(prefix, "prefix");
      return this;
    }

    /**
     * Sets the most records to give.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Builder limit(int limit) {
      if (limit < 1) {
        throw new IllegalArgumentException("the limit must be positive: " + limit);
      }
      this.limit = limit;
      return this;
    }

    /** Sets the record to continue after. */
    public Builder after(Instant datestamp, String identifier) {
      afterDatestamp = requireNonNull(datestamp, "datestamp");
      afterIdentifier = requireNonNull(identifier, "identifier");
      return this;
    }

    /** Returns the query. */
    public RecordQuery build() {
      return new RecordQuery(copy());
    }
  }
}
