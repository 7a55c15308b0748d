package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/** The five versions of a publication. One of them should be the last {@code dc:type}. */
public enum PublicationVersion implements Term {
  /** Work in progress. */
  DRAFT("draft"),
  /** As sent for peer review. */
  SUBMITTED("submittedVersion"),
  /** The author's text after peer review. */
  ACCEPTED("acceptedVersion"),
  /** As the publisher issued it. */
  PUBLISHED("publishedVersion"),
  /** Changed since publication. */
  UPDATED("updatedVersion");
  private static final List<PublicationVersion> ALL = List.of(values());
  private final String uri;

  PublicationVersion(String term) {
    this.uri = NAMESPACE.concat(term);
  }

  /** Finds the version with exactly this URI. */
  public static Optional<PublicationVersion> fromUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byUri(ALL, uri);
  }

  /** Finds the version for any of COAR's seven, following the guidelines' NISO JAV crosswalk. */
  public static Optional<PublicationVersion> fromCoarUri(String uri) {
    requireNonNull(uri, "uri");
    return CoarVersion.fromUri(uri).flatMap(CoarVersion::publicationVersion);
  }

  @Override
  public String uri() {
    return uri;
  }

  /** Returns the equivalent COAR version. */
  public String coarUri() {
    return CoarVersion.of(this).uri();
  }
}
