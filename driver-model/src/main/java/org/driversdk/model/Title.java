package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/**
 * A title and its kind.
 *
 * @param kind what kind of title it is
 * @param text its wording and language
 */
public record Title(Kind kind, Text text) {
  /** The kinds of title. */
  public enum Kind {
    /** The title of the work. */
    MAIN,
    /** The subtitle of the title before it. */
    SUBTITLE,
    /** Another title that the work goes by. */
    ALTERNATIVE,
    /** A translation of the title. */
    TRANSLATED,
    /** Any other, such as an abbreviated one. */
    OTHER
  }

  /** Checks that neither part is null. */
  public Title {
    requireNonNull(kind, "kind");
    requireNonNull(text, "text");
  }
}
