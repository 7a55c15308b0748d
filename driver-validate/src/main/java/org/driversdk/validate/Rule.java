package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.driversdk.model.DublinCore;
import org.jspecify.annotations.Nullable;

/** One requirement, with its id. Rules are equal when their ids are. */
public final class Rule {
  private final String id;
  private final Level level;
  private final String requirement;
  final @Nullable Function<DublinCore, List<String>> check;

  Rule(
      String id,
      Level level,
      String requirement,
      @Nullable Function<DublinCore, List<String>> check) {
    this.id = id;
    this.level = level;
    this.requirement = requirement;
    this.check = check;
  }

  /**
   * Returns a rule of one's own. Its check returns a record's offending values: none if the record
   * passes, and an empty string for something that is missing.
   *
   * @throws IllegalArgumentException if the id is blank
   */
  public static Rule of(
      String id, Level level, String requirement, Function<DublinCore, List<String>> check) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("a rule needs an id");
    }
    return new Rule(id, requireNonNull(level), requireNonNull(requirement), requireNonNull(check));
  }

  /** Returns the id, such as {@code dc.date}. */
  public String id() {
    return id;
  }

  /** Returns how much it weighs. */
  public Level level() {
    return level;
  }

  /** Returns what the guidelines want, in a sentence. */
  public String requirement() {
    return requirement;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that && id.equals(that.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id;
  }
}
