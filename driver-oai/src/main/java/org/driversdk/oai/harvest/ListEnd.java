package org.driversdk.oai.harvest;

/** How a list ended. */
public enum ListEnd {
  /** With a well-formed last page, and about as many records as the largest size announced. */
  PROVEN,
  /**
   * In doubt, but as in the run before, so a {@link HarvestFolder} takes it as the repository's
   * habit.
   */
  SETTLED,
  /** With anything else that looks like an end. The records are good, but more may exist. */
  IN_DOUBT,
  /** The harvester gave up. */
  FAILED
}
