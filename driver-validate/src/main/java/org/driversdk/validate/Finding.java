package org.driversdk.validate;

import java.util.Optional;
import org.driversdk.model.Syntax;
import org.driversdk.validate.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/** One way in which a record or repository breaks a rule. */
public final class Finding {
  private final Rule rule;
  private final String record;
  private final String value;
  private final @Nullable String fix;

  Finding(Tally.Example example) {
    rule = new Rule(example.rule());
    record = Syntax.excerpt(example.record());
    value = Syntax.excerpt(example.value());
    fix = example.fix();
  }

  /** Returns the rule, which has the level and what the guidelines want. */
  public Rule rule() {
    return rule;
  }

  /**
   * Returns the record's identifier, or the file or URL for a finding about no one record; empty
   * for a record without a header.
   */
  public String record() {
    return record;
  }

  /**
   * Returns the offending value or what was observed, cut at 200 characters; empty if something is
   * missing.
   */
  public String value() {
    return value;
  }

  /** Returns the corrected value, whole, where a normalizer knows it. */
  public Optional<String> fix() {
    return Optional.ofNullable(fix);
  }

  @Override
  public String toString() {
    return rule
        + ": "
        + (record.isEmpty() ? "" : record + ": ")
        + (value.isEmpty() ? "(missing)" : value)
        + (fix == null ? "" : " -> " + Syntax.excerpt(fix));
  }
}
