package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/** The name of an organisation, which is never inverted. */
public final class OrganizationName extends Name {
  private final String text;

  private OrganizationName(String text, NameDetails details) {
    super(details);
    this.text = text;
  }

  /**
   * Returns an organisation and its units, from largest to smallest, separated by full stops.
   *
   * @throws IllegalArgumentException if a part is blank
   */
  public static OrganizationName of(String name, String... units) {
    requireNonNull(name, "name");
    requireNonNull(units, "units");
    StringBuilder text = new StringBuilder(Checks.text(name, "an organisation's name"));
    for (String unit : units) {
      text.append(text.charAt(text.length() - 1) == '.' ? " " : ". ")
          .append(Checks.text(unit, "a unit's name"));
    }
    return new OrganizationName(text.toString(), NameDetails.NONE);
  }

  @Override
  Name with(NameDetails details) {
    return new OrganizationName(text, details);
  }

  @Override
  public String format(NameStyle style) {
    requireNonNull(style, "style");
    return text;
  }
}
