package org.driversdk.validate;

/** How much a rule weighs. */
public enum Level {
  /** Needed to be validated. */
  MANDATORY,
  /** Needed to be future-proof. */
  RECOMMENDED
}
