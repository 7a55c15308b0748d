package org.driversdk.validate.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.driversdk.validate.Level;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleResult;
import org.driversdk.validate.Verdict;

/** The words that the three reports share. */
final class Wording {
  private Wording() {}

  static String code(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String words(Enum<?> value) {
    return value == Verdict.FUTURE_PROOF ? "future-proof" : code(value).replace('-', ' ');
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String meaning(Report report) {
    return switch (report.verdict()) {
      case NOT_COMPLIANT ->
          report.records() == 0 ? "There is no record to check." : whyNotCompliant(report);
      case VALIDATED -> "Every mandatory rule that could be checked is met.";
      case FUTURE_PROOF -> "Every mandatory and recommended rule that could be checked is met.";
    };
  }

  private static String whyNotCompliant(Report report) {
    return report.rules().stream()
            .anyMatch(result -> result.failed() > 0 && result.rule().level() == Level.MANDATORY)
        ? "At least one mandatory rule fails."
        : "A mandatory rule could not look at a record, or no rule applies.";
  }

  /** Returns the sentences on what was left out. */
  static List<String> caveats(Report report) {
    List<String> lines = new ArrayList<>();
    if (report.isSample()) {
      lines.add(
          "This is a sample: only the first "
              + number(report.records())
              + " records were checked.");
    }
    if (report.deletedRecords() + report.otherRecords() > 0) {
      lines.add(
          "Not counted: "
              + number(report.deletedRecords())
              + " deleted, and "
              + number(report.otherRecords())
              + " in other formats or without metadata.");
    }
    List<RuleResult> blind = report.rules().stream().filter(result -> result.unseen() > 0).toList();
    if (!blind.isEmpty()) {
      lines.add(
          "These rules could not look at every record, so they have not passed: "
              + ids(blind)
              + ".");
    }
    if (report.records() > 0
        && report.rules().stream()
            .allMatch(result -> result.passed() + result.failed() + result.unseen() == 0)) {
      lines.add("No rule applies to these records, so nothing is validated.");
    }
    lines.addAll(report.notes());
    return lines;
  }

  static List<RuleResult> with(Report report, RuleResult.Outcome outcome) {
    return report.rules().stream().filter(result -> result.outcome() == outcome).toList();
  }

  /** Returns the ids of the rules that were not checked, by reason. */
  static Map<String, String> notChecked(Report report) {
    return with(report, RuleResult.Outcome.NOT_CHECKED).stream()
        .collect(
            Collectors.groupingBy(
                result -> result.whyNotChecked().orElseThrow(),
                LinkedHashMap::new,
                Collectors.mapping(result -> result.rule().id(), Collectors.joining(", "))));
  }

  static String ids(List<RuleResult> results) {
    return results.stream().map(result -> result.rule().id()).collect(Collectors.joining(", "));
  }
}
