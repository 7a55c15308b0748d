package org.driversdk.validate.internal.form;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.vocab.internal.DataFile;

/** Knows from rule-fields.tsv which field mends a finding. */
public final class RuleFields {
  private static final List<String[]> ROWS =
      DataFile.rows(RuleFields.class.getResourceAsStream("rule-fields.tsv"));

  private RuleFields() {}

  /**
   * Where a finding is mended.
   *
   * @param name the standard name; empty for a rule about no one field, and for a user's own
   * @param hint a word in the name of the right field, where several are read as one; may be empty
   */
  public record Mend(String name, String hint) {}

  /** Returns where a rule's finding is mended. */
  public static Mend of(String rule, String value) {
    String finding = rule + " " + value + " ";
    return ROWS.stream()
        .filter(
            row ->
                Stream.of(row[1].split("\\|", 0))
                    .anyMatch(start -> finding.startsWith(start + " ")))
        .map(row -> new Mend(row[0], row.length > 2 ? row[2] : ""))
        .findFirst()
        .orElse(new Mend("", ""));
  }
}
