package org.driversdk.validate.internal.tally;

import java.util.LinkedHashSet;
import java.util.Set;

/** The counts of a validation that belong to no one rule. */
public final class Totals {
  /** The live records that were checked. */
  public long records;

  /** Those that meet every mandatory rule. */
  public long compliant;

  /** Negative unless repairs are estimated. */
  public long repairable;

  /** The deleted records. */
  public long deleted;

  /** The records in other formats. */
  public long other;

  /** Whether a limit left records unchecked. */
  public boolean sample;

  /** Remarks on the run. */
  public final Set<String> notes = new LinkedHashSet<>();

  /** Returns a snapshot. */
  public Totals copy() {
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

  /** Adds the totals of further records. */
  public void add(Totals more) {
    records += more.records;
    compliant += more.compliant;
    repairable += Math.max(0, more.repairable);
    deleted += more.deleted;
    other += more.other;
    notes.addAll(more.notes);
  }
}
