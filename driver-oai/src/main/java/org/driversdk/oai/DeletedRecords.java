package org.driversdk.oai;

import java.util.Locale;

/** How long a repository shows its deletions. */
public enum DeletedRecords {
  /** Never. */
  NO,
  /** For a while; DRIVER asks for at least a month. */
  TRANSIENT,
  /** For good. */
  PERSISTENT;

  /** Returns the word that Identify gives. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
