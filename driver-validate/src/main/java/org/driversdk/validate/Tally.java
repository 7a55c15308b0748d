package org.driversdk.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts passes and failures for each rule. A unit, such as one record, counts once for a rule
 * however many findings it has.
 */
final class Tally {
  private static final class Count {
    final Rule rule;
    final List<Finding> examples = new ArrayList<>();
    long passed;
    long failed;
    long passedIn = -1;
    long failedIn = -1;
    String whyNotChecked = "";

    Count(Rule rule) {
      this.rule = rule;
    }
  }

  private final Map<Rule, Count> counts = new LinkedHashMap<>();
  private final Map<BuiltIn, Count> builtIn = new EnumMap<>(BuiltIn.class);
  private final int mostExamples;
  private final boolean everyFinding;
  private long unit;
  private String name = "";
  private boolean passesCount;
  private boolean compliant;
  private boolean beyondNormalizing;

  /** Unless every finding is wanted, a record gives at most one example for a rule. */
  Tally(List<Rule> rules, int mostExamples, boolean everyFinding) {
    this.mostExamples = mostExamples;
    this.everyFinding = everyFinding;
    rules.forEach(rule -> counts.put(rule, new Count(rule)));
    for (BuiltIn known : BuiltIn.values()) {
      Count count = counts.get(known.rule);
      if (count != null && count.rule.check == null) {
        builtIn.put(known, count);
      }
    }
  }

  /**
   * Starts a unit. Passes are left uncounted for one that is not among the records, such as a
   * response.
   */
  void begin(String name, boolean passesCount) {
    unit++;
    this.name = name;
    this.passesCount = passesCount;
    compliant = true;
    beyondNormalizing = false;
  }

  void countPasses(boolean count) {
    passesCount = count;
  }

  boolean hasCounted(BuiltIn rule) {
    Count count = builtIn.get(rule);
    return count != null && count.passed + count.failed > 0;
  }

  /** Tells whether the unit has broken no mandatory rule. */
  boolean isCompliant() {
    return compliant;
  }

  /** Tells whether the unit has broken a mandatory rule about DIDL or the protocol. */
  boolean isBeyondNormalizing() {
    return beyondNormalizing;
  }

  void check(BuiltIn rule, boolean holds, String value) {
    if (holds) {
      pass(rule);
    } else {
      fail(rule, value);
    }
  }

  void pass(BuiltIn rule) {
    pass(builtIn.get(rule));
  }

  void fail(BuiltIn rule, String value) {
    fail(rule, value, Optional::empty);
  }

  /** The fix is worked out only for a finding that is kept. */
  void fail(BuiltIn rule, String value, Supplier<Optional<String>> fix) {
    Count count = builtIn.get(rule);
    fail(count, value, fix);
    beyondNormalizing |=
        count != null
            && count.rule.level() == Level.MANDATORY
            && (rule.name().startsWith("OAI") || rule.name().startsWith("DIDL"));
  }

  void custom(Rule rule, List<String> offending) {
    pass(counts.get(rule));
    offending.forEach(value -> fail(counts.get(rule), value, Optional::empty));
  }

  void notChecked(BuiltIn rule, String reason) {
    Count count = builtIn.get(rule);
    if (count != null) {
      count.whyNotChecked = reason;
    }
  }

  private void pass(@Nullable Count count) {
    if (count != null && passesCount && count.passedIn != unit && count.failedIn != unit) {
      count.passed++;
      count.passedIn = unit;
    }
  }

  private void fail(@Nullable Count count, String value, Supplier<Optional<String>> fix) {
    if (count == null) {
      return;
    }
    boolean first = count.failedIn != unit;
    if (first) {
      count.failed++;
      count.passed -= count.passedIn == unit ? 1 : 0;
      count.failedIn = unit;
    }
    compliant &= count.rule.level() != Level.MANDATORY;
    if (count.examples.size() < mostExamples
        && (first || everyFinding || count.rule.id().startsWith("oai."))) {
      count.examples.add(
          new Finding(
              count.rule,
              name,
              value,
              fix.get().filter(fixed -> !fixed.equals(value)).orElse(null)));
    }
  }

  List<Finding> findings() {
    return counts.values().stream()
        .flatMap(count -> count.examples.stream())
        .sorted(Comparator.comparing(finding -> finding.rule().level()))
        .toList();
  }

  List<RuleResult> results(Function<BuiltIn, String> whyUntouched) {
    Map<Count, String> reasons = new HashMap<>();
    builtIn.forEach(
        (known, count) ->
            reasons.put(
                count,
                count.whyNotChecked.isEmpty() ? whyUntouched.apply(known) : count.whyNotChecked));
    return counts.values().stream()
        .map(
            count ->
                new RuleResult(
                    count.rule,
                    count.passed,
                    count.failed,
                    count.examples,
                    reasons.getOrDefault(count, "")))
        .toList();
  }
}
