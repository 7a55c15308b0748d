package org.driversdk.normalize.internal.field;

import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.StandardFields;

/**
 * A field under its standard name.
 *
 * @param source the name that it had in the source
 */
public record Field(String source, DcElement element, FoundField found) {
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

  /** Returns a copy with one more detail. */
  public Field with(String key, String value) {
    return new Field(source, element, found.with(key, value));
  }

  /** Returns a field that was made, and not found. */
  public static Field of(String name, String value) {
    return new Field(name, StandardFields.element(name), FoundField.of(name, value));
  }
}
