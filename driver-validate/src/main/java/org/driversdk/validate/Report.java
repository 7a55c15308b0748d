package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.driversdk.validate.internal.report.HtmlReport;
import org.driversdk.validate.internal.report.JsonReport;
import org.driversdk.validate.internal.report.TextReport;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.tally.Totals;

/** The outcome of a validation. */
public final class Report {

  private final RuleSet ruleSet;
  private final String subject;
  private final Totals totals;
  private final List<RuleResult> rules;

  Report(RuleSet ruleSet, Run run) {
    this.ruleSet = ruleSet;
    subject = run.subject();
    totals = run.snapshot();
    rules =
        run.results().stream()
            .map(RuleResult::new)
            .sorted(
                Comparator.comparing(RuleResult::outcome)
                    .thenComparing(result -> result.rule().level())
                    .thenComparingLong(result -> -result.failed()))
            .toList();
  }

  /**
   * Returns the verdict. A rule that {@linkplain RuleResult#unseen could not look} at a record has
   * not passed. Rules about what was not given, such as the endpoint of a file, count neither way.
   * Without a record, or a rule that applies, nothing is validated.
   */
  public Verdict verdict() {
    List<Level> failing =
        rules.stream()
            .filter(result -> result.failed() + result.unseen() > 0)
            .map(result -> result.rule().level())
            .toList();
    if (failing.contains(Level.MANDATORY)
        || records() == 0
        || rules.stream().allMatch(result -> result.passed() + result.failed() == 0)) {
      return Verdict.NOT_COMPLIANT;
    }
    return failing.isEmpty() ? Verdict.FUTURE_PROOF : Verdict.VALIDATED;
  }

  /**
   * Returns the profile that was applied. For a rule set of one's own, that is the first which it
   * includes, or else DRIVER.
   */
  public Profile profile() {
    return ruleSet.base;
  }

  /** Returns the rule set that was applied, before any rule was added or turned off. */
  public RuleSet ruleSet() {
    return ruleSet;
  }

  /** Returns the URL or the files that were checked, for a heading. */
  public String subject() {
    return subject;
  }

  /** Returns how many live records in the rule set's formats were checked, unreadable ones too. */
  public long records() {
    return totals.records;
  }

  /** Returns how many of them meet every mandatory rule. */
  public long compliantRecords() {
    return totals.compliant;
  }

  /**
   * Returns how many more would meet them after normalizing, if that was {@linkplain
   * Validator.Builder#estimateRepairs asked for}.
   */
  public OptionalLong repairableRecords() {
    return totals.repairable < 0 ? OptionalLong.empty() : OptionalLong.of(totals.repairable);
  }

  /** Returns how many deleted records were seen. */
  public long deletedRecords() {
    return totals.deleted;
  }

  /** Returns how many records were in another format, or had no metadata. */
  public long otherRecords() {
    return totals.other;
  }

  /** Tells whether a limit left records unchecked. */
  public boolean isSample() {
    return totals.sample;
  }

  /** Returns every rule's result, ordered by what to fix first. */
  public List<RuleResult> rules() {
    return rules;
  }

  /**
   * Returns one rule's result.
   *
   * @throws IllegalArgumentException if the validator had no such rule
   */
  public RuleResult rule(String id) {
    requireNonNull(id, "id");
    return rules.stream()
        .filter(result -> result.rule().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no rule " + id));
  }

  /** Returns what else limited the checks, such as links that were not fetched. */
  public List<String> notes() {
    return List.copyOf(totals.notes);
  }

  /** Returns the points that only a person can decide, which were not checked. */
  public List<String> checklist() {
    return ruleSet.checklist();
  }

  /** Returns a summary for a terminal. */
  public String toText() {
    return TextReport.of(this);
  }

  /** Returns the report as JSON; docs/validation.md gives the format. */
  public String toJson() {
    return JsonReport.of(this);
  }

  /** Returns one self-contained HTML page. */
  public String toHtml() {
    return HtmlReport.of(this);
  }

  @Override
  public String toString() {
    return toText();
  }
}
