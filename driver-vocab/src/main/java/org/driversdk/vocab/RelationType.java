package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;

/**
 * How a work relates to another resource, in the terms of DataCite that OpenAIRE 4 uses. Later
 * releases may add types.
 */
public enum RelationType {
  /** The work is cited by the other. */
  IS_CITED_BY("IsCitedBy"),
  /** The work cites the other. */
  CITES("Cites"),
  /** The work is a supplement to the other. */
  IS_SUPPLEMENT_TO("IsSupplementTo"),
  /** The work is a supplemented by the other. */
  IS_SUPPLEMENTED_BY("IsSupplementedBy"),
  /** The work is continued by the other. */
  IS_CONTINUED_BY("IsContinuedBy"),
  /** The work continues the other. */
  CONTINUES("Continues"),
  /** The work is described by the other. */
  IS_DESCRIBED_BY("IsDescribedBy"),
  /** The work describes the other. */
  DESCRIBES("Describes"),
  /** The work has the other as its metadata. */
  HAS_METADATA("HasMetadata"),
  /** The work is metadata for the other. */
  IS_METADATA_FOR("IsMetadataFor"),
  /** The work has the other as a version. */
  HAS_VERSION("HasVersion"),
  /** The work is a version of the other. */
  IS_VERSION_OF("IsVersionOf"),
  /** The work is a new version of the other. */
  IS_NEW_VERSION_OF("IsNewVersionOf"),
  /** The work is a previous version of the other. */
  IS_PREVIOUS_VERSION_OF("IsPreviousVersionOf"),
  /** The work is part of the other. */
  IS_PART_OF("IsPartOf"),
  /** The work has the other as a part. */
  HAS_PART("HasPart"),
  /** The work is referenced by the other. */
  IS_REFERENCED_BY("IsReferencedBy"),
  /** The work references the other. */
  REFERENCES("References"),
  /** The work is documented by the other. */
  IS_DOCUMENTED_BY("IsDocumentedBy"),
  /** The work documents the other. */
  DOCUMENTS("Documents"),
  /** The work is compiled by the other. */
  IS_COMPILED_BY("IsCompiledBy"),
  /** The work compiles the other. */
  COMPILES("Compiles"),
  /** The work is a variant form of the other. */
  IS_VARIANT_FORM_OF("IsVariantFormOf"),
  /** The work is the original form of the other. */
  IS_ORIGINAL_FORM_OF("IsOriginalFormOf"),
  /** The work is identical to the other. */
  IS_IDENTICAL_TO("IsIdenticalTo"),
  /** The work is reviewed by the other. */
  IS_REVIEWED_BY("IsReviewedBy"),
  /** The work reviews the other. */
  REVIEWS("Reviews"),
  /** The work is derived from the other. */
  IS_DERIVED_FROM("IsDerivedFrom"),
  /** The work is a source of the other. */
  IS_SOURCE_OF("IsSourceOf"),
  /** The work is required by the other. */
  IS_REQUIRED_BY("IsRequiredBy"),
  /** The work requires the other. */
  REQUIRES("Requires");

  private final String term;

  RelationType(String term) {
    this.term = term;
  }

  /** Finds the type with a term, in any case. */
  public static Optional<RelationType> fromTerm(String term) {
    requireNonNull(term, "term");
    return Arrays.stream(values()).filter(type -> type.term.equalsIgnoreCase(term)).findFirst();
  }

  /** Returns the term, such as {@code IsPartOf}. */
  public String term() {
    return term;
  }
}
