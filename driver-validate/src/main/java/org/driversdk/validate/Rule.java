package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.OaiRecord;
import org.driversdk.validate.internal.tally.RuleSpec;
import org.driversdk.validate.internal.tally.Scope;
import org.jspecify.annotations.Nullable;

/** One requirement, with its id. Rules are equal when their ids are. */
public final class Rule {
  final RuleSpec spec;

  Rule(RuleSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a rule about Dublin Core values, which a record in another format gives through its
   * reader. Its check returns a record's offending values: none if the record passes, and an empty
   * string for something that is missing.
   *
   * @throws IllegalArgumentException if the id is blank
   */
  public static Rule of(
      String id, Level level, String requirement, Function<DublinCore, List<String>> check) {
    requireNonNull(id, "id");
    return of(
        id,
        level,
        requirement,
        Scope.VALUES,
        new RuleSpec.OfValues(requireNonNull(check, "check")));
  }

  /**
   * Like {@link #of}, for a check that sees all that the format's reader finds in a record, so that
   * it serves every format. Nothing is normalized.
   */
  public static Rule ofFound(
      String id, Level level, String requirement, Function<FoundRecord, List<String>> check) {
    requireNonNull(id, "id");
    return of(
        id, level, requirement, Scope.RECORD, new RuleSpec.OfFound(requireNonNull(check, "check")));
  }

  /**
   * Like {@link #of}, for a check that sees the header and XML of each live record that the rule
   * set counts.
   */
  public static Rule ofRecord(
      String id, Level level, String requirement, Function<OaiRecord, List<String>> check) {
    requireNonNull(id, "id");
    return of(
        id,
        level,
        requirement,
        Scope.RECORD,
        new RuleSpec.OfRecord(requireNonNull(check, "check")));
  }

  /**
   * Like {@link #of}, for a check that sees a live repository's Identify, sets and formats, once.
   * For files it is not checked.
   */
  public static Rule ofRepository(
      String id, Level level, String requirement, Function<RepositoryInfo, List<String>> check) {
    requireNonNull(id, "id");
    return of(
        id,
        level,
        requirement,
        Scope.REPOSITORY,
        new RuleSpec.OfRepository(requireNonNull(check, "check")));
  }

  private static Rule of(
      String id, Level level, String requirement, Scope scope, RuleSpec.Check check) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("a rule needs an id");
    }
    return new Rule(
        new RuleSpec(
            id,
            requireNonNull(level, "level"),
            requireNonNull(requirement, "requirement"),
            scope,
            check));
  }

  /** Returns the id, such as {@code dc.date}. */
  public String id() {
    return spec.id();
  }

  /** Returns how much it weighs. */
  public Level level() {
    return spec.level();
  }

  /** Returns what the guidelines want, in a sentence. */
  public String requirement() {
    return spec.requirement();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that && id().equals(that.id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return spec.id();
  }
}
