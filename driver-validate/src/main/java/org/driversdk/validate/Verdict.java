package org.driversdk.validate;

/** What a repository or file may call itself, by the rules that could be checked. */
public enum Verdict {
  /** A mandatory rule fails or could not look at a record, or there is nothing to check. */
  NOT_COMPLIANT,
  /** No mandatory rule fails. */
  VALIDATED,
  /** No rule fails at all. */
  FUTURE_PROOF
}
