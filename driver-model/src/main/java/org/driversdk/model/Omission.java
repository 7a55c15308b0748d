package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.Excerpt;

/**
 * A value of the source that is not in the output.
 *
 * @param place where it stood: the source's name for the field, or its standard name
 * @param text the value; empty if it is private
 * @param reason why it was left out, for people. The wording may change between releases
 */
public record Omission(String place, String text, String reason) {
  /** Takes e-mail addresses out of the text, so that an omission can be shown to anyone. */
  public Omission {
    requireNonNull(text, "text");
    requireNonNull(place, "place");
    requireNonNull(reason, "reason");
    text = Addresses.mask(text);
  }

  /** Returns the reason, the place and the start of the text on one line. */
  @Override
  public String toString() {
    return reason + ": " + Excerpt.of(text.isEmpty() ? place : place + " = " + text);
  }
}
