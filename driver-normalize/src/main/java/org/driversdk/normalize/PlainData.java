package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.LiteralName;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.data.Forms;
import org.driversdk.normalize.internal.data.Parts;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/**
 * Turns the library's values into strings, lists and maps, which any JSON library can write, and
 * reads them back.
 *
 * <pre>{@code
 * Object data = PlainData.of(Identifier.doi("10.1000/182")); // "https://doi.org/10.1000/182"
 * Identifier doi = PlainData.read(Identifier.class, data);
 * }</pre>
 *
 * <p>A value that is one text, such as a date, is that string. A value with parts, such as a name,
 * is a map without its empty parts. What is read back equals what was printed. A later release may
 * add keys, and reads the data of an earlier one.
 */
public final class PlainData {
  private static final List<Class<?>> RESULTS =
      Stream.concat(
              Forms.types().stream(),
              Stream.of(String.class, PublicationType.class, PublicationVersion.class))
          .toList();

  private PlainData() {}

  /** Returns the types that are turned into data, for a JSON library that asks for each. */
  public static List<Class<?>> types() {
    return Stream.concat(
            Forms.types().stream(),
            Stream.of(
                PersonName.class, OrganizationName.class, LiteralName.class, Normalized.class))
        .toList();
  }

  /**
   * Returns a value's data. Collections, maps and optionals are converted with all that is in them,
   * and a constant of an enum gives its name. An empty optional is null inside them, and an empty
   * list by itself. Any other object, such as a problem, stays as it is.
   */
  public static Object of(Object value) {
    requireNonNull(value, "value");
    return requireNonNullElse(data(value), List.of());
  }

  private static @Nullable Object data(@Nullable Object value) {
    if (value instanceof Normalized<?> result) {
      return print(result);
    } else if (value instanceof Optional<?> optional) {
      return data(optional.orElse(null));
    } else if (value instanceof Collection<?> values) {
      return values.stream().map(PlainData::data).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, one) -> copy.put(key, data(one)));
      return copy;
    }
    return value instanceof Enum<?> constant
        ? constant.name()
        : value == null ? null : Forms.data(value);
  }

  /**
   * Reads the data of one of the {@link #types}, of an enum, or of a string.
   *
   * @throws IllegalArgumentException naming the type and the fault, if it is not such data
   */
  public static <T> T read(Class<T> type, Object data) {
    requireNonNull(type, "type");
    requireNonNull(data, "data");
    try {
      return type.equals(Normalized.class)
          ? type.cast(result(Parts.from(data)))
          : Forms.read(type, data);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(
          "not the data of " + type.getSimpleName() + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, Object> print(Normalized<?> result) {
    Optional<String> type =
        Stream.concat(result.value().stream(), result.candidates().stream())
            .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
            .flatMap(value -> RESULTS.stream().filter(known -> known.isInstance(value)))
            .map(Class::getSimpleName)
            .findFirst();
    return new Parts()
        .with("input", result.input())
        .with("status", result.status().name())
        .with("reason", result.reason().map(Reason::code))
        .with("note", result.note())
        .with("type", type)
        .with("value", data(result.value()))
        .with("candidates", data(result.candidates()))
        .toMap();
  }

  private static Normalized<Object> result(Parts parts) {
    Status status = Status.valueOf(parts.text("status"));
    if (parts.get("value").isEmpty() != (status == Status.UNRESOLVED)) {
      throw new IllegalArgumentException("it must have a value unless it is UNRESOLVED");
    }
    return new Normalized<>(
        new Reading<>(
            parts.text("input"),
            parts
                .get("value")
                .map(value -> value instanceof List ? values(parts, "value") : one(parts, value))
                .orElse(null),
            status,
            parts.text("note"),
            values(parts, "candidates"),
            Stream.of(Reason.values())
                .filter(reason -> reason.code().equals(parts.text("reason")))
                .findFirst()
                .orElse(null)));
  }

  private static List<Object> values(Parts result, String key) {
    return result.list(key).stream().map(data -> one(result, data)).toList();
  }

  // Only these types are ever made, whatever the data names.
  private static Object one(Parts result, Object data) {
    Class<?> type =
        RESULTS.stream()
            .filter(known -> known.getSimpleName().equals(result.text("type")))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no such type: " + Syntax.excerpt(result.text("type"))));
    return Forms.read(type, data);
  }
}
