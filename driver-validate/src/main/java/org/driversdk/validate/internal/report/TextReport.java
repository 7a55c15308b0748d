package org.driversdk.validate.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.driversdk.validate.Level;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleResult;

/** The report for a terminal. */
public final class TextReport {
  private static final int EXAMPLES = 2;

  private TextReport() {}

  /** Writes a report. */
  public static String of(Report report) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Verdict: "
                    + Wording.words(report.verdict())
                    + " ("
                    + report.ruleSet().name()
                    + ")",
                Wording.number(report.compliantRecords())
                    + " of "
                    + Wording.number(report.records())
                    + " records meet every mandatory rule."));
    if (report.repairableRecords().orElse(0) > 0) {
      lines.add(
          "Normalizing would repair "
              + Wording.number(report.repairableRecords().getAsLong())
              + " more.");
    }
    lines.addAll(Wording.caveats(report));
    addFailures(report, lines);
    addTheRest(report, lines);
    return String.join("\n", lines) + "\n";
  }

  private static void addFailures(Report report, List<String> lines) {
    Level heading = null;
    for (RuleResult result : Wording.with(report, RuleResult.Outcome.FAILED)) {
      if (heading != result.rule().level()) {
        heading = result.rule().level();
        lines.add(heading == Level.MANDATORY ? "\nFix first (mandatory):" : "\nRecommended:");
      }
      lines.add(
          String.format(
              Locale.ROOT,
              "  %-26s %s of %s fail",
              result.rule().id(),
              Wording.number(result.failed()),
              Wording.number(result.failed() + result.passed())));
      lines.add("      " + result.rule().requirement());
      result.examples().stream()
          .limit(EXAMPLES)
          .forEach(
              example ->
                  lines.add(
                      "      - " + example.toString().substring(result.rule().id().length() + 2)));
    }
  }

  private static void addTheRest(Report report, List<String> lines) {
    lines.add("");
    for (RuleResult.Outcome outcome :
        List.of(RuleResult.Outcome.PASSED, RuleResult.Outcome.NOT_APPLICABLE)) {
      if (!Wording.with(report, outcome).isEmpty()) {
        lines.add(
            (outcome == RuleResult.Outcome.PASSED ? "Passed: " : "Not applicable: ")
                + Wording.ids(Wording.with(report, outcome)));
      }
    }
    Wording.notChecked(report)
        .forEach((reason, ids) -> lines.add("Not checked (" + reason + "): " + ids));
    if (!report.checklist().isEmpty()) {
      lines.add("Not checked (for a person):");
    }
    report.checklist().forEach(point -> lines.add("  - " + point));
  }
}
