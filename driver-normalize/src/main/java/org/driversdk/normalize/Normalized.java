package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.result.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What a normalizer made of one input.
 *
 * @param <T> the kind of value
 */
public final class Normalized<T> {
  private final Reading<T> reading;

  Normalized(Reading<T> reading) {
    this.reading = reading;
  }

  /** Returns the value; empty exactly when the status is {@link Status#UNRESOLVED}. */
  public Optional<T> value() {
    return reading.value();
  }

  /** Returns how far the value can be trusted. */
  public Status status() {
    return reading.status();
  }

  /**
   * Returns the reason for the status, for people; empty for a valid value. Its wording may change
   * between releases.
   */
  public String note() {
    return reading.note();
  }

  /** Returns the reason for the status, which has a stable code; empty for a valid value. */
  public Optional<Reason> reason() {
    return reading.reason();
  }

  /** Returns the text as it was given. */
  public String input() {
    return reading.input();
  }

  /** Returns the values that an unresolved input could stand for, if any. */
  public List<T> candidates() {
    return reading.candidates();
  }

  private List<Object> state() {
    return List.of(input(), value(), status(), reason(), note(), candidates());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Normalized<?> that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return value().map(value -> value + " ").orElse("")
        + "["
        + status()
        + (note().isEmpty() ? "" : ": " + note())
        + "]";
  }
}
