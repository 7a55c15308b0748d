package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/**
 * A description and its kind.
 *
 * @param kind what kind of description it is
 * @param text its wording and language
 */
public record Description(Kind kind, Text text) {
  /** The kinds of description. Later releases may add kinds. */
  public enum Kind {
    /** A summary of the work. */
    ABSTRACT,
    /** A list of the work's parts. */
    TABLE_OF_CONTENTS,
    /** Who paid for the work, in free text. */
    FUNDING,
    /** Any other remark for the public. */
    NOTE
  }

  /** Checks that neither part is null. */
  public Description {
    requireNonNull(kind, "kind");
    requireNonNull(text, "text");
  }
}
