package org.driversdk.normalize.internal.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a normalizer made of one input; {@code Normalized} shows it to users.
 *
 * @param cause a more exact reason than the status gives; null if there is none
 * @param <T> the kind of value
 */
public record Reading<T>(
    String input,
    @Nullable T found,
    Status status,
    String note,
    List<T> candidates,
    @Nullable Reason cause) {
  /** A value; a valid one has no note. */
  public static <T> Reading<T> of(String input, T value, Status status, String note) {
    return new Reading<>(input, value, status, status == Status.VALID ? "" : note, List.of(), null);
  }

  /** A certain result: valid if it is written just as the input was. */
  public static <T> Reading<T> certain(String input, T value, String written, String note) {
    return of(input, value, written.equals(input) ? Status.VALID : Status.CONVERTED, note);
  }

  /** A value that a heuristic chose. */
  public static <T> Reading<T> guessed(String input, T value, String note) {
    return of(input, value, Status.GUESSED, note);
  }

  /** No value, and why. */
  public static <T> Reading<T> unresolved(String input, String note) {
    return new Reading<>(input, null, Status.UNRESOLVED, note, List.of(), null);
  }

  /** No value, because there are several. */
  public static <T> Reading<T> ambiguous(
      String input, List<T> candidates, Function<T, String> label) {
    return new Reading<>(
        input,
        null,
        Status.UNRESOLVED,
        candidates.stream().map(label).collect(Collectors.joining(", ", "could be any of: ", "")),
        List.copyOf(candidates),
        Reason.AMBIGUOUS);
  }

  /** Takes the one value of a list; several are unresolved. */
  public static <T> Reading<T> single(Reading<List<T>> list, Function<T, String> label) {
    List<T> values = list.value().orElse(List.of());
    if (values.size() > 1) {
      return ambiguous(list.input, values, label);
    }
    return values.isEmpty()
        ? unresolved(list.input, list.note)
        : of(list.input, values.get(0), list.status, list.note).because(list.cause);
  }

  /** Returns a copy with a more exact reason for its doubt. */
  public Reading<T> because(@Nullable Reason reason) {
    return status == Status.VALID
        ? this
        : new Reading<>(input, found, status, note, candidates, reason);
  }

  /** Returns the reason for the status; empty for a valid value. */
  public Optional<Reason> reason() {
    return Optional.ofNullable(
        switch (status) {
          case VALID -> null;
          case CONVERTED -> Reason.REFORMATTED;
          case GUESSED -> Objects.requireNonNullElse(cause, Reason.DOUBTFUL);
          case UNRESOLVED -> Objects.requireNonNullElse(cause, Reason.UNREADABLE);
        });
  }

  /** Returns the value, if there is one. */
  public Optional<T> value() {
    return Optional.ofNullable(found);
  }
}
