package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * COAR's eight versions, which are finer than the five {@linkplain PublicationVersion publication
 * versions}.
 */
public enum CoarVersion {
  /** The author's original. */
  AUTHORS_ORIGINAL("AO", "c_b1a7d7d4d402bcce"),
  /** The submitted manuscript, under review. */
  SUBMITTED_MANUSCRIPT("SMUR", "c_71e4c1898caa6e32"),
  /** The accepted manuscript. */
  ACCEPTED_MANUSCRIPT("AM", "c_ab4af688f83e57aa"),
  /** A proof. */
  PROOF("P", "c_fa2ee174bc00049f"),
  /** The version of record. */
  VERSION_OF_RECORD("VoR", "c_970fb48d4fbd8a85"),
  /** The version of record, corrected. */
  CORRECTED_VERSION_OF_RECORD("CVoR", "c_e19f295774971610"),
  /** The version of record, with additions. */
  ENHANCED_VERSION_OF_RECORD("EVoR", "c_dc82b40f9837b551"),
  /** The version is not known, or the work has no versions. */
  NOT_APPLICABLE("NA", "c_be7fb7dd8ff6fe43");

  private static final String COAR = "http://purl.org/coar/version/";
  private static final List<CoarVersion> ALL = List.of(values());

  private final String label;
  private final String code;

  CoarVersion(String label, String code) {
    this.label = label;
    this.code = code;
  }

  /** Returns a publication version's equivalent. */
  public static CoarVersion of(PublicationVersion version) {
    requireNonNull(version, "version");
    return switch (version) {
      case DRAFT -> AUTHORS_ORIGINAL;
      case SUBMITTED -> SUBMITTED_MANUSCRIPT;
      case ACCEPTED -> ACCEPTED_MANUSCRIPT;
      case PUBLISHED -> VERSION_OF_RECORD;
      case UPDATED -> ENHANCED_VERSION_OF_RECORD;
    };
  }

  /** Finds the version with this URI, by http or https. */
  public static Optional<CoarVersion> fromUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byCoar(ALL, COAR, uri, version -> version.code);
  }

  /** Returns the URI. */
  public String uri() {
    return COAR + code;
  }

  /** Returns the abbreviation, such as {@code VoR}. */
  public String label() {
    return label;
  }

  /** Returns the nearest publication version; empty for {@link #NOT_APPLICABLE}. */
  public Optional<PublicationVersion> publicationVersion() {
    return Optional.ofNullable(
        switch (this) {
          case AUTHORS_ORIGINAL -> PublicationVersion.DRAFT;
          case SUBMITTED_MANUSCRIPT -> PublicationVersion.SUBMITTED;
          case ACCEPTED_MANUSCRIPT, PROOF -> PublicationVersion.ACCEPTED;
          case VERSION_OF_RECORD, CORRECTED_VERSION_OF_RECORD -> PublicationVersion.PUBLISHED;
          case ENHANCED_VERSION_OF_RECORD -> PublicationVersion.UPDATED;
          case NOT_APPLICABLE -> null;
        });
  }
}
