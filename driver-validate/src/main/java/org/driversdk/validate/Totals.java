package org.driversdk.validate;

import java.util.LinkedHashSet;
import java.util.Set;

/** The counts of a validation that belong to no one rule. */
final class Totals {
  long records;
  long compliant;

  /** Negative unless repairs are estimated. */
  long repairable;

  long deleted;
  long other;
  boolean sample;
  final Set<String> notes = new LinkedHashSet<>();

  Totals copy() {
    Totals copy = new Totals();
    copy.records = records;
    copy.compliant = compliant;
    copy.repairable = repairable;
    copy.deleted = deleted;
    copy.other = other;
    copy.sample = sample;
    copy.notes.addAll(notes);
    return copy;
  }
}
