package org.driversdk.validate;

/** The built-in {@linkplain RuleSet rule sets}. Later releases may add more. */
public enum Profile {
  /** The DRIVER Guidelines 2.0. */
  DRIVER,
  /**
   * The OpenAIRE Guidelines for Literature Repositories 3: DRIVER's rules without DIDL and the
   * driver set, and five more.
   */
  OPENAIRE3,
  /** The OpenAIRE Guidelines for Literature Repositories 4.0, for the oai_openaire format. */
  OPENAIRE4,
  /** The central rules of LA Referencia, for oai_dc. */
  LAREFERENCIA
}
