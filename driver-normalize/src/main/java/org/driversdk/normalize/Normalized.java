package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a normalizer made of one input.
 *
 * @param <T> the kind of value
 */
public final class Normalized<T> {
  private final String input;
  private final @Nullable T value;
  private final Status status;
  private final String note;
  private final List<T> candidates;

  private Normalized(
      String input, @Nullable T value, Status status, String note, List<T> candidates) {
    this.input = input;
    this.value = value;
    this.status = status;
    this.note = note;
    this.candidates = candidates;
  }

  static <T> Normalized<T> of(String input, T value, Status status, String note) {
    return new Normalized<>(input, value, status, status == Status.VALID ? "" : note, List.of());
  }

  /** A certain result: valid if it is written just as the input was. */
  static <T> Normalized<T> certain(String input, T value, String written, String note) {
    return of(input, value, written.equals(input) ? Status.VALID : Status.CONVERTED, note);
  }

  static <T> Normalized<T> guessed(String input, T value, String note) {
    return of(input, value, Status.GUESSED, note);
  }

  static <T> Normalized<T> unresolved(String input, String note) {
    return new Normalized<>(input, null, Status.UNRESOLVED, note, List.of());
  }

  static <T> Normalized<T> ambiguous(String input, List<T> candidates, Function<T, String> label) {
    return new Normalized<>(
        input,
        null,
        Status.UNRESOLVED,
        candidates.stream().map(label).collect(Collectors.joining(", ", "could be any of: ", "")),
        List.copyOf(candidates));
  }

  /** Returns the value; empty exactly when the status is {@link Status#UNRESOLVED}. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /** Returns how far the value can be trusted. */
  public Status status() {
    return status;
  }

  /**
   * Returns the reason for the status, for people; empty for a valid value. Its wording may change
   * between releases.
   */
  public String note() {
    return note;
  }

  /** Returns the text as it was given. */
  public String input() {
    return input;
  }

  /** Returns the values that an unresolved input could stand for, if any. */
  public List<T> candidates() {
    return candidates;
  }

  private List<Object> state() {
    return List.of(input, value(), status, note, candidates);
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
    return (value == null ? "" : value + " ")
        + "["
        + status
        + (note.isEmpty() ? "" : ": " + note)
        + "]";
  }
}
