package org.driversdk.validate;

import java.util.List;
import java.util.Optional;
import org.driversdk.validate.internal.tally.Tally;

/**
 * How one rule fared. Counts are of records; a finding about a whole response or repository counts
 * as one.
 */
public final class RuleResult {
  /** The outcome for a rule. */
  public enum Outcome {
    /** Something breaks it. */
    FAILED,
    /** It was checked, and nothing breaks it. */
    PASSED,
    /** Nothing was found that it applies to. */
    NOT_APPLICABLE,
    /** It could not be checked, or not for every record that it applies to. */
    NOT_CHECKED
  }

  private final Rule rule;
  private final long passed;
  private final long failed;
  private final long unseen;
  private final List<Finding> examples;
  private final String whyNotChecked;

  RuleResult(Tally.Result result) {
    rule = new Rule(result.rule());
    passed = result.passed();
    failed = result.failed();
    unseen = result.unseen();
    examples = result.examples().stream().map(Finding::new).toList();
    whyNotChecked = result.whyNotChecked();
  }

  /** Returns the rule. */
  public Rule rule() {
    return rule;
  }

  /** Returns the outcome. */
  public Outcome outcome() {
    if (failed > 0 || (passed > 0 && unseen == 0)) {
      return failed > 0 ? Outcome.FAILED : Outcome.PASSED;
    }
    return whyNotChecked.isEmpty() ? Outcome.NOT_APPLICABLE : Outcome.NOT_CHECKED;
  }

  /** Returns how many records pass. */
  public long passed() {
    return passed;
  }

  /** Returns how many records fail. */
  public long failed() {
    return failed;
  }

  /**
   * Returns at how many records it could not look, though it applies to them. They have not passed
   * it.
   */
  public long unseen() {
    return unseen;
  }

  /** Returns the first few findings. */
  public List<Finding> examples() {
    return examples;
  }

  /** Returns why the rule could not be checked, if that is its outcome. */
  public Optional<String> whyNotChecked() {
    return outcome() == Outcome.NOT_CHECKED ? Optional.of(whyNotChecked) : Optional.empty();
  }

  @Override
  public String toString() {
    return rule + " " + outcome() + " " + passed + "/" + (passed + failed);
  }
}
