package org.driversdk.model.ledger;

/** What became of a value that is in a record's ledger. */
public enum Outcome {
  /** A rule that leaves no doubt changed or removed it. */
  CONVERTED,
  /** A heuristic decided, so a person may want to look. */
  GUESSED,
  /** It could not be read. */
  UNRESOLVED,
  /** It is not in the output. */
  LEFT_OUT
}
