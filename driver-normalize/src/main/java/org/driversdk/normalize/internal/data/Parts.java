package org.driversdk.normalize.internal.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.Syntax;
import org.jspecify.annotations.Nullable;

/** The named parts of one value. A part that is empty is left out. */
public final class Parts {
  private final Map<String, Object> parts = new LinkedHashMap<>();

  /** Reads the parts that a map holds. */
  public static Parts from(Object data) {
    if (!(data instanceof Map<?, ?> map)) {
      throw new IllegalArgumentException("not a map: " + Syntax.excerpt(data.toString()));
    }
    Parts read = new Parts();
    map.forEach((key, value) -> read.with(String.valueOf(key), value));
    return read;
  }

  static String asText(Object data) {
    if (data instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException("not a string: " + Syntax.excerpt(data.toString()));
  }

  /** Adds a part. */
  public Parts with(String name, @Nullable Object given) {
    Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
    if (value != null && !value.equals("") && !value.equals(List.of())) {
      parts.put(name, value);
    }
    return this;
  }

  /** Returns the parts. */
  public Map<String, Object> toMap() {
    return Collections.unmodifiableMap(parts);
  }

  /** Returns a part. */
  public Optional<Object> get(String name) {
    return Optional.ofNullable(parts.get(name));
  }

  /** Returns a part that is a string. */
  public Optional<String> find(String name) {
    return get(name).map(Parts::asText);
  }

  /** Returns a part that is a string, or an empty one. */
  public String text(String name) {
    return find(name).orElse("");
  }

  /** Returns a part that is a list. */
  public List<Object> list(String name) {
    if (get(name).orElse(List.of()) instanceof List<?> list
        && list.stream().allMatch(Objects::nonNull)) {
      return List.copyOf(list);
    }
    throw new IllegalArgumentException("\"" + name + "\" is not a list of values");
  }

  List<String> texts(String name) {
    return list(name).stream().map(Parts::asText).toList();
  }
}
