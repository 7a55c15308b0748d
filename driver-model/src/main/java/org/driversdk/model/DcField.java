package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/**
 * One element of a Dublin Core record.
 *
 * @param element which element it is
 * @param text its value and language
 */
public record DcField(DcElement element, Text text) {
  /** Checks that neither part is null. */
  public DcField {
    requireNonNull(element, "element");
    requireNonNull(text, "text");
  }

  /** Returns the value without its language. */
  public String value() {
    return text.value();
  }
}
