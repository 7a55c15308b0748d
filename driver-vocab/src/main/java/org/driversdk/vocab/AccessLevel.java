package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/** OpenAIRE's four access levels, given in {@code dc:rights}. */
public enum AccessLevel implements Term {
  /** Anyone can read the full text. */
  OPEN("openAccess", "c_abf2"),
  /** The full text opens on a known date. */
  EMBARGOED("embargoedAccess", "c_f1cf"),
  /** Some people can read the full text, such as those on campus. */
  RESTRICTED("restrictedAccess", "c_16ec"),
  /** Only the metadata is available. */
  CLOSED("closedAccess", "c_14cb");

  private static final String COAR = "http://purl.org/coar/access_right/";
  private static final List<AccessLevel> ALL = List.of(values());
  private final String uri;
  private final String coarCode;

  AccessLevel(String term, String coarCode) {
    this.uri = NAMESPACE.concat(term);
    this.coarCode = coarCode;
  }

  /** Finds the level with exactly this URI. */
  public static Optional<AccessLevel> fromUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byUri(ALL, uri);
  }

  /** Finds the level for a COAR access right URI. */
  public static Optional<AccessLevel> fromCoarUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byCoar(ALL, COAR, uri, level -> level.coarCode);
  }

  @Override
  public String uri() {
    return uri;
  }

  /** Returns the equivalent COAR access right. */
  public String coarUri() {
    return COAR + coarCode;
  }
}
