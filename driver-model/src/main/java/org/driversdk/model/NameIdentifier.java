package org.driversdk.model;

import static java.util.Objects.requireNonNull;

/**
 * An identifier of a person or an organisation that is no {@link AuthorId}, such as a ROR ID or a
 * Scopus Author ID.
 *
 * @param scheme the name of the scheme, such as {@code ROR}
 * @param value the identifier, as a URL or as the scheme writes it
 */
public record NameIdentifier(String scheme, String value) {
  /** Checks that neither part is blank. */
  public NameIdentifier {
    requireNonNull(scheme, "scheme");
    requireNonNull(value, "value");
    scheme = Checks.text(scheme, "an identifier's scheme");
    value = Checks.text(value, "an identifier");
  }
}
