package org.driversdk.validate.internal.tally;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects what is learnt about a repository as a whole, so that each rule counts once for it. */
public final class RepositoryFindings {
  private final Map<BuiltIn, Set<String>> failures = new EnumMap<>(BuiltIn.class);
  private final Map<BuiltIn, String> unchecked = new EnumMap<>(BuiltIn.class);

  /** Notes a pass, or what was observed instead. */
  public void check(BuiltIn rule, boolean holds, String observed) {
    Set<String> known = failures.computeIfAbsent(rule, unused -> new LinkedHashSet<>());
    if (!holds && known.size() < 50) {
      known.add(observed);
    }
  }

  /** Notes a failure. */
  public void fail(BuiltIn rule, String observed) {
    check(rule, false, observed);
  }

  /** Withdraws a pass. A failure that was seen stands. */
  public void notChecked(BuiltIn rule, String reason) {
    unchecked.put(rule, reason);
  }

  /** Counts what was learnt. */
  public void addTo(Tally tally, String baseUrl) {
    tally.begin(baseUrl, true);
    unchecked.forEach(tally::notChecked);
    failures.forEach(
        (rule, observed) -> {
          // Where records were counted for a rule, the repository's pass would add one to them.
          if (!unchecked.containsKey(rule) && !tally.hasCounted(rule)) {
            tally.pass(rule);
          }
          observed.forEach(value -> tally.fail(rule, value));
        });
  }
}
