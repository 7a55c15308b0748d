package org.driversdk.model.internal;

/**
 * A builder's refusal of its values. A provider knows by this type that the record is at fault, and
 * not an outage.
 */
public final class InvalidRecord extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Names the problems. */
  public InvalidRecord(String message) {
    super(message);
  }
}
