package org.driversdk.validate;

/** How much a {@link Problem} weighs, the heaviest first. */
public enum Severity {
  /** The record breaks a mandatory rule. A form should not accept it. */
  ERROR,
  /** A value was guessed, or will be lost. The depositor should look at it. */
  WARNING,
  /** The record breaks a recommended rule. */
  ADVICE
}
