package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a harvested record came from, for an aggregator that exposes it again. */
public final class Provenance {
  private final String baseUrl;
  private final OaiHeader origin;
  private final String metadataNamespace;
  private final Instant harvested;
  private final Granularity granularity;
  private final boolean altered;
  private final @Nullable Provenance earlier;

  private Provenance(
      String baseUrl,
      OaiHeader origin,
      String metadataNamespace,
      Instant harvested,
      Granularity granularity,
      boolean altered,
      @Nullable Provenance earlier) {
    this.granularity = granularity;
    this.baseUrl = baseUrl;
    this.origin = origin;
    this.metadataNamespace = metadataNamespace;
    this.harvested = harvested;
    this.altered = altered;
    this.earlier = earlier;
  }

  /**
   * Describes an unaltered record, by the repository and header it had and the time it was
   * harvested.
   */
  public static Provenance of(
      String baseUrl, OaiHeader origin, String metadataNamespace, Instant harvested) {
    requireNonNull(origin, "origin");
    requireNonNull(harvested, "harvested");
    return new Provenance(
        requireNonNull(baseUrl, "baseUrl"),
        origin.withSets(List.of()).withDeleted(false),
        requireNonNull(metadataNamespace, "metadataNamespace"),
        Checks.seconds(harvested),
        Granularity.SECOND,
        false,
        null);
  }

  /** Returns a copy that says whether the metadata was changed, as normalizing does. */
  public Provenance withAltered(boolean altered) {
    return new Provenance(
        baseUrl, origin, metadataNamespace, harvested, granularity, altered, earlier);
  }

  /** Returns a copy with the provenance that the record already had. */
  public Provenance withEarlier(Provenance earlier) {
    return new Provenance(
        baseUrl,
        origin,
        metadataNamespace,
        harvested,
        granularity,
        altered,
        requireNonNull(earlier, "earlier"));
  }

  /** Returns a copy whose time of harvest is written in this granularity. */
  public Provenance withHarvestGranularity(Granularity granularity) {
    requireNonNull(granularity, "granularity");
    return new Provenance(
        baseUrl,
        origin,
        metadataNamespace,
        harvested.truncatedTo(granularity.unit()),
        granularity,
        altered,
        earlier);
  }

  /** Returns how finely the time of harvest is known. */
  public Granularity harvestGranularity() {
    return granularity;
  }

  /** Returns the base URL of the repository that was harvested. */
  public String baseUrl() {
    return baseUrl;
  }

  /** Returns the identifier and datestamp that the record had there. */
  public OaiHeader origin() {
    return origin;
  }

  /** Returns the namespace of the harvested metadata. */
  public String metadataNamespace() {
    return metadataNamespace;
  }

  /** Returns when it was harvested. */
  public Instant harvested() {
    return harvested;
  }

  /** Tells whether the metadata was changed since. */
  public boolean isAltered() {
    return altered;
  }

  /** Returns the step before this one. */
  public Optional<Provenance> earlier() {
    return Optional.ofNullable(earlier);
  }

  private List<Object> state() {
    return List.of(baseUrl, origin, metadataNamespace, harvested, granularity, altered, earlier());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provenance that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "Provenance" + state();
  }
}
