package org.driversdk.vocab;

import java.util.List;
import java.util.Optional;

/** The five versions of a publication. One of them should be the last {@code dc:type}. */
public enum PublicationVersion implements Term {
  /** Work in progress. */
  DRAFT("draft", "c_b1a7d7d4d402bcce"),
  /** As sent for peer review. */
  SUBMITTED("submittedVersion", "c_71e4c1898caa6e32"),
  /** The author's text after peer review. */
  ACCEPTED("acceptedVersion", "c_ab4af688f83e57aa c_fa2ee174bc00049f"),
  /** As the publisher issued it. */
  PUBLISHED("publishedVersion", "c_970fb48d4fbd8a85 c_e19f295774971610"),
  /** Changed since publication. */
  UPDATED("updatedVersion", "c_dc82b40f9837b551");

  private static final String COAR = "http://purl.org/coar/version/";
  private static final List<PublicationVersion> ALL = List.of(values());
  private final String uri;
  private final String coarCodes;

  PublicationVersion(String term, String coarCodes) {
    this.uri = NAMESPACE.concat(term);
    this.coarCodes = coarCodes;
  }

  /** Finds the version with exactly this URI. */
  public static Optional<PublicationVersion> fromUri(String uri) {
    return Terms.byUri(ALL, uri);
  }

  /** Finds the version for any of COAR's seven, following the guidelines' NISO JAV crosswalk. */
  public static Optional<PublicationVersion> fromCoarUri(String uri) {
    return Terms.byCoar(ALL, COAR, uri, version -> version.coarCodes);
  }

  @Override
  public String uri() {
    return uri;
  }

  /** Returns the equivalent COAR version. */
  public String coarUri() {
    return COAR + Terms.first(coarCodes);
  }
}
