package org.driversdk.validate.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.vocab.internal.DataFile;

/** Knows from rule-fields.tsv which field mends a finding. */
public final class RuleFields {
  private static final List<String[]> ROWS =
      DataFile.rows(RuleFields.class.getResourceAsStream("rule-fields.tsv"));

  private RuleFields() {}

  /** Returns the standard name; empty for a rule about no one field, and for a user's own. */
  public static Optional<String> of(String rule, String value) {
    String finding = rule + " " + value + " ";
    return ROWS.stream()
        .filter(
            row ->
                Stream.of(row[1].split("\\|", 0))
                    .anyMatch(start -> finding.startsWith(start + " ")))
        .map(row -> row[0])
        .findFirst();
  }
}
