package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link FoundRecord}, with the details that its source gives for it.
 *
 * <p>{@link DetailKeys} has the keys.
 */
public final class FoundField {
  private final String name;
  private final Text text;
  private final List<Map.Entry<String, String>> details;

  private FoundField(String name, Text text, List<Map.Entry<String, String>> details) {
    this.name = requireNonNull(name, "name");
    this.text = requireNonNull(text, "text");
    this.details = details;
  }

  /** Returns a value in no stated language. */
  public static FoundField of(String name, String value) {
    requireNonNull(name, "name");
    requireNonNull(value, "value");
    return of(name, Text.of(value));
  }

  /** Returns a value with its language. */
  public static FoundField of(String name, Text text) {
    requireNonNull(name, "name");
    requireNonNull(text, "text");
    return new FoundField(name, text, Collections.emptyList());
  }

  /** Returns a copy with one more detail. A null or blank one is no detail. */
  public FoundField with(String key, @Nullable String value) {
    requireNonNull(key, "key");
    if (value == null || value.isBlank()) {
      return this;
    }
    List<Map.Entry<String, String>> more = new ArrayList<>(details);
    more.add(Map.entry(key, value.strip()));
    return new FoundField(name, text, Collections.unmodifiableList(more));
  }

  /** Returns a copy with the same details under another name, and with another value. */
  public FoundField as(String name, String value) {
    requireNonNull(name, "name");
    requireNonNull(value, "value");
    return name.equals(this.name) && value.equals(value())
        ? this
        : new FoundField(name, text.withValue(value), details);
  }

  /** Returns the field's name. */
  public String name() {
    return name;
  }

  /** Returns the value with its language. */
  public Text text() {
    return text;
  }

  /** Returns the value. */
  public String value() {
    return text.value();
  }

  /** Returns every detail, in order. */
  public List<Map.Entry<String, String>> details() {
    return details;
  }

  /** Returns the first detail with a key, or an empty string. */
  public String detail(String key) {
    requireNonNull(key, "key");
    for (Map.Entry<String, String> detail : details) {
      if (detail.getKey().equalsIgnoreCase(key)) {
        return detail.getValue();
      }
    }
    return "";
  }

  /** Returns every detail with a key, in order. */
  public List<String> details(String key) {
    requireNonNull(key, "key");
    return details.isEmpty()
        ? List.of()
        : details.stream()
            .filter(detail -> detail.getKey().equalsIgnoreCase(key))
            .map(Map.Entry::getValue)
            .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FoundField that
        && name.equals(that.name)
        && text.equals(that.text)
        && details.equals(that.details);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + text.hashCode();
  }

  @Override
  public String toString() {
    return name + "=" + text + (details.isEmpty() ? "" : " " + details);
  }
}
