package org.driversdk.validate.internal.tally;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.driversdk.model.Syntax;
import org.driversdk.validate.Level;
import org.jspecify.annotations.Nullable;

/**
 * Counts passes and failures for each rule. A unit, such as one record, counts once for a rule
 * however many findings it has.
 */
public final class Tally {
  /** What the finding of a rule that could not look starts with. */
  public static final String NOT_CHECKED = "not checked: ";

  /** What the finding of a rule whose check has failed starts with. */
  public static final String THREW = "the rule's check threw ";

  /** One failure: of which rule, where, with what value, and the right value if it is known. */
  public record Example(RuleSpec rule, String record, String value, @Nullable String fix) {}

  /** How one rule fared. The reason is empty unless it could not be checked. */
  public record Result(
      RuleSpec rule,
      long passed,
      long failed,
      long unseen,
      List<Example> examples,
      String whyNotChecked) {}

  private static final class Count {
    final RuleSpec rule;
    final List<Example> examples = new ArrayList<>();
    long passed;
    long failed;
    long unseen;
    long passedIn = -1;
    long failedIn = -1;
    String whyNotChecked = "";

    Count(RuleSpec rule) {
      this.rule = rule;
    }
  }

  private final Map<String, Count> counts = new LinkedHashMap<>();
  private final Map<BuiltIn, Count> builtIn = new EnumMap<>(BuiltIn.class);
  private final int mostExamples;
  private final boolean everyFinding;
  private long unit;
  private String name = "";
  private boolean passesCount;
  private boolean compliant;
  private boolean beyondNormalizing;

  /** Unless every finding is wanted, a record gives at most one example for a rule. */
  public Tally(List<RuleSpec> rules, int mostExamples, boolean everyFinding) {
    this.mostExamples = mostExamples;
    this.everyFinding = everyFinding;
    for (RuleSpec rule : rules) {
      Count count = new Count(rule);
      counts.put(rule.id(), count);
      if (rule.check() instanceof BuiltIn known) {
        builtIn.put(known, count);
      }
    }
  }

  /**
   * Starts a unit. Passes are left uncounted for one that is not among the records, such as a
   * response.
   */
  public void begin(String name, boolean passesCount) {
    unit++;
    this.name = name;
    this.passesCount = passesCount;
    compliant = true;
    beyondNormalizing = false;
  }

  /** Sets whether the passes of this unit count from here on. */
  public void countPasses(boolean count) {
    passesCount = count;
  }

  boolean hasCounted(BuiltIn rule) {
    Count count = builtIn.get(rule);
    return count != null && count.passed + count.failed > 0;
  }

  /** Tells whether the unit has broken no mandatory rule. */
  public boolean isCompliant() {
    return compliant;
  }

  /** Tells whether the unit has broken a mandatory rule about DIDL or the protocol. */
  public boolean isBeyondNormalizing() {
    return beyondNormalizing;
  }

  /** Counts a pass, or a failure with its value. */
  public void check(BuiltIn rule, boolean holds, String value) {
    check(rule, holds, value, Optional::empty);
  }

  /** Like {@link #check(BuiltIn, boolean, String)}, with the value that would mend a failure. */
  public void check(BuiltIn rule, boolean holds, String value, Supplier<Optional<String>> fix) {
    if (holds) {
      pass(rule);
    } else {
      fail(rule, value, fix);
    }
  }

  /** Counts a pass. */
  public void pass(BuiltIn rule) {
    pass(builtIn.get(rule));
  }

  /** Counts a failure. */
  public void fail(BuiltIn rule, String value) {
    fail(rule, value, Optional::empty);
  }

  /** The fix is worked out only for a finding that is kept. */
  public void fail(BuiltIn rule, String value, Supplier<Optional<String>> fix) {
    Count count = builtIn.get(rule);
    fail(count, value, fix);
    beyondNormalizing |=
        count != null
            && count.rule.level() == Level.MANDATORY
            && (rule.spec().scope() == Scope.REPOSITORY || rule.spec().scope() == Scope.DIDL);
  }

  /** Counts the outcome of a user's rule. */
  public void custom(RuleSpec rule, List<String> offending) {
    Count count = counts.get(rule.id());
    pass(count);
    offending.forEach(value -> fail(count, value, Optional::empty));
    beyondNormalizing |=
        !offending.isEmpty() && rule.level() == Level.MANDATORY && rule.scope() != Scope.VALUES;
  }

  /** Counts a record at which a rule could not look. That record has not passed it. */
  public void couldNotLook(RuleSpec rule, String why) {
    Count count = requireNonNull(counts.get(rule.id()));
    count.whyNotChecked =
        count.unseen++ == 0
            ? why + (name.isEmpty() ? "" : ", first at " + Syntax.excerpt(name))
            : count.whyNotChecked;
    compliant &= rule.level() != Level.MANDATORY;
    beyondNormalizing |= rule.level() == Level.MANDATORY;
    if (everyFinding) {
      count.examples.add(new Example(rule, name, NOT_CHECKED + why, null));
    }
  }

  /** Tells whether any rule has looked at anything. */
  public boolean hasLooked() {
    return counts.values().stream().anyMatch(count -> count.passed + count.failed > 0);
  }

  /** Says why a rule could not be checked. */
  public void notChecked(BuiltIn rule, String reason) {
    Count count = builtIn.get(rule);
    if (count != null) {
      count.whyNotChecked = reason;
    }
  }

  /** Adds the counts and examples of a tally of the same rules, for what came after. */
  public void add(Tally later) {
    later.counts.forEach(
        (id, part) -> {
          Count count = requireNonNull(counts.get(id));
          count.passed += part.passed;
          count.failed += part.failed;
          count.whyNotChecked =
              count.unseen == 0 && part.unseen > 0 ? part.whyNotChecked : count.whyNotChecked;
          count.unseen += part.unseen;
          part.examples.stream()
              .limit(Math.max(0, mostExamples - count.examples.size()))
              .forEach(count.examples::add);
        });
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
        && (first || everyFinding || count.rule.scope() == Scope.REPOSITORY)) {
      count.examples.add(
          new Example(
              count.rule,
              name,
              value,
              fix.get().filter(fixed -> !fixed.equals(value)).orElse(null)));
    }
  }

  /** Returns the examples that were kept, mandatory ones first. */
  public List<Example> findings() {
    return counts.values().stream()
        .flatMap(count -> count.examples.stream())
        .sorted(Comparator.comparing(finding -> finding.rule().level()))
        .toList();
  }

  /**
   * Returns every rule's result. The function says why a scope was not looked at, or gives an empty
   * string. For a built-in rule, the other gives the number of records for which it had to look and
   * could not.
   */
  public List<Result> results(Function<Scope, String> whyUntouched, Function<Scope, Long> unseen) {
    return counts.values().stream()
        .map(
            count ->
                new Result(
                    count.rule,
                    count.passed,
                    count.failed,
                    count.unseen
                        + (count.rule.check() instanceof BuiltIn
                            ? unseen.apply(count.rule.scope())
                            : 0),
                    List.copyOf(count.examples),
                    count.whyNotChecked.isEmpty()
                        ? whyUntouched.apply(count.rule.scope())
                        : count.whyNotChecked))
        .toList();
  }
}
