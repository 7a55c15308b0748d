package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/** The patterns that the OAI-PMH schemas give for names. */
public final class OaiNames {
  private OaiNames() {}

  /** Tells whether text is a metadata prefix. */
  public static boolean isPrefix(String text) {
    requireNonNull(text, "text");
    return OaiSyntax.isPrefix(text);
  }

  /** Tells whether text is a set spec. */
  public static boolean isSetSpec(String text) {
    requireNonNull(text, "text");
    return OaiSyntax.isSetSpec(text);
  }

  /** Returns the spec under which a provider lists a set. */
  public static String toSetSpec(String text) {
    requireNonNull(text, "text");
    return OaiSyntax.toSetSpec(text);
  }

  /** Tells whether text can be an {@code adminEmail}. */
  public static boolean isEmail(String text) {
    requireNonNull(text, "text");
    return OaiSyntax.isEmail(text);
  }

  /**
   * Returns the domain of an {@code oai:domain:local} identifier; empty if the identifier is not
   * one.
   */
  public static Optional<String> domainOf(String identifier) {
    requireNonNull(identifier, "identifier");
    return OaiSyntax.domainOf(identifier);
  }
}
