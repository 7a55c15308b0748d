package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;

/** The eight errors of OAI-PMH. */
public enum ErrorCode {
  /** An argument is unknown, repeated, missing or malformed. */
  BAD_ARGUMENT("badArgument"),
  /** The token is damaged or has expired. */
  BAD_RESUMPTION_TOKEN("badResumptionToken"),
  /** The verb is missing, unknown or repeated. */
  BAD_VERB("badVerb"),
  /** The repository or the item does not have the format. */
  CANNOT_DISSEMINATE_FORMAT("cannotDisseminateFormat"),
  /** There is no such item. */
  ID_DOES_NOT_EXIST("idDoesNotExist"),
  /** The list is empty. */
  NO_RECORDS_MATCH("noRecordsMatch"),
  /** The item has no format at all. */
  NO_METADATA_FORMATS("noMetadataFormats"),
  /** The repository has no sets. */
  NO_SET_HIERARCHY("noSetHierarchy");

  private final String code;

  ErrorCode(String code) {
    this.code = code;
  }

  /** Finds the error with exactly this code. */
  public static Optional<ErrorCode> fromCode(String code) {
    requireNonNull(code, "code");
    return Arrays.stream(values()).filter(error -> error.code.equals(code)).findFirst();
  }

  /** Returns the protocol's word for it. */
  public String code() {
    return code;
  }
}
