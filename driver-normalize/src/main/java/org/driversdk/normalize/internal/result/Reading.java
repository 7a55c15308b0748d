package org.driversdk.normalize.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.driversdk.normalize.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a normalizer made of one input; {@code Normalized} shows it to users.
 *
 * @param <T> the kind of value
 */
public record Reading<T>(
    String input, @Nullable T found, Status status, String note, List<T> candidates) {
  /** A value; a valid one has no note. */
  public static <T> Reading<T> of(String input, T value, Status status, String note) {
    return new Reading<>(input, value, status, status == Status.VALID ? "" : note, List.of());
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
    return new Reading<>(input, null, Status.UNRESOLVED, note, List.of());
  }

  /** No value, because there are several. */
  public static <T> Reading<T> ambiguous(
      String input, List<T> candidates, Function<T, String> label) {
    return new Reading<>(
        input,
        null,
        Status.UNRESOLVED,
        candidates.stream().map(label).collect(Collectors.joining(", ", "could be any of: ", "")),
        List.copyOf(candidates));
  }

  /** Takes the one value of a list; several are unresolved. */
  public static <T> Reading<T> single(Reading<List<T>> list, Function<T, String> label) {
    List<T> values = list.value().orElse(List.of());
    if (values.size() > 1) {
      return ambiguous(list.input, values, label);
    }
    return values.isEmpty()
        ? unresolved(list.input, list.note)
        : of(list.input, values.get(0), list.status, list.note);
  }

  /** Returns the value, if there is one. */
  public Optional<T> value() {
    return Optional.ofNullable(found);
  }
}
