package org.driversdk.validate.internal.tally;

/** What a rule looks at. */
public enum Scope {
  /** The XML of any record that counts. */
  XML,
  /** A record's oai_dc values. */
  VALUES,
  /** The same, for OpenAIRE 3's own terms. */
  OPENAIRE3_VALUES,
  /** An oai_openaire record. */
  OPENAIRE4_RESOURCE,
  /** A DIDL document. */
  DIDL,
  /** A whole record in any format. */
  RECORD,
  /** A live repository. */
  REPOSITORY
}
