package org.driversdk.normalize.internal.field;

import java.util.Objects;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** A field under its standard name. It is not thread-safe. */
public final class Field {
  private final String source;
  private final DcElement element;
  private final FoundField found;
  private @Nullable Reading<String> cleaned;

  /** Takes the name that the field had in the source, and the field under its standard name. */
  public Field(String source, DcElement element, FoundField found) {
    this.source = source;
    this.element = element;
    this.found = found;
  }

  /** Returns a field that was made, and not found. */
  public static Field of(String name, String value) {
    return new Field(name, StandardFields.element(name), FoundField.of(name, value));
  }

  /** Returns the name that it had in the source. */
  public String source() {
    return source;
  }

  /** Returns its element. */
  public DcElement element() {
    return element;
  }

  /** Returns it with its details. */
  public FoundField found() {
    return found;
  }

  /** Returns the standard name. */
  public String name() {
    return found.name();
  }

  /** Returns the value with its language. */
  public Text text() {
    return found.text();
  }

  /** Returns the value. */
  public String value() {
    return found.value();
  }

  /** Tells whether it has a standard name. */
  public boolean is(String name) {
    return found.name().equals(name);
  }

  /**
   * Returns the cleaned value, and what that took. Several steps may ask, and it is cleaned once.
   */
  public Reading<String> cleaned() {
    if (cleaned == null) {
      cleaned = TextNormalizer.normalize(value());
    }
    return cleaned;
  }

  /** Returns the cleaned value, which may be empty. */
  public String clean() {
    return Objects.requireNonNullElse(cleaned().found(), "");
  }
}
