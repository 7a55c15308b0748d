package org.driversdk.model;

/**
 * A builder's refusal of values that do not make a record. A provider knows by this type that the
 * record is at fault, and that there is no outage.
 */
public final class InvalidRecordException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Names what is wrong with the record. */
  public InvalidRecordException(String message) {
    super(message);
  }
}
