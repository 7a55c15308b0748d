package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/**
 * A name written as it appears: a single name, one in a script that is not inverted, a thesaurus
 * URI, or one in doubt.
 */
public final class LiteralName extends Name {
  private final String text;

  private LiteralName(String text, NameDetails details) {
    super(details);
    this.text = text;
  }

  /**
   * Returns a name that is never rearranged.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static LiteralName of(String text) {
    requireNonNull(text, "text");
    return new LiteralName(Checks.text(text, "a name"), NameDetails.NONE);
  }

  @Override
  Name with(NameDetails details) {
    return new LiteralName(text, details);
  }

  @Override
  public String format(NameStyle style) {
    requireNonNull(style, "style");
    return text;
  }
}
