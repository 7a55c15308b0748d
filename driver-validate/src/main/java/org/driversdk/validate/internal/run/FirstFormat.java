package org.driversdk.validate.internal.run;

import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.validate.internal.tally.Totals;

/**
 * Remembers, by a hash, how each record was counted, so that a failure in its DIDL can correct
 * that.
 */
final class FirstFormat {
  private static final String COMPLIANT = "c";
  private static final String REPAIRABLE = "r";
  private static final String FAILING = "f";
  private static final String CORRECTED = "x";

  private final Fingerprints marks = new Fingerprints();

  void add(String identifier, boolean compliant, boolean repairable) {
    String otherwise = repairable ? REPAIRABLE : FAILING;
    marks.add(Fingerprints.of((compliant ? COMPLIANT : otherwise) + identifier));
  }

  void failedInSecond(String identifier, Totals totals) {
    if (!marks.add(Fingerprints.of(CORRECTED + identifier))) {
      return;
    }
    if (has(COMPLIANT, identifier)) {
      totals.compliant--;
    } else if (has(REPAIRABLE, identifier)) {
      totals.repairable--;
    } else if (!has(FAILING, identifier)) {
      // A sample of one list need not hold the records of the other's.
      totals.records++;
    }
  }

  private boolean has(String mark, String identifier) {
    return marks.contains(Fingerprints.of(mark + identifier));
  }
}
