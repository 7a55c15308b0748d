package org.driversdk.oai.internal.pmh;

import org.driversdk.model.OaiHeader;

/**
 * What an input says about an identifier.
 *
 * @param stated its datestamp in seconds; 0 if it has none
 */
public record Claim(boolean deleted, long stated) {
  /** Returns what a header says. */
  public static Claim of(OaiHeader header) {
    return new Claim(header.isDeleted(), header.datestamp().getEpochSecond());
  }

  /**
   * Tells whether this takes the place of a claim that was read before it. The last one wins; but
   * of a record and its deletion, the one with the later datestamp.
   */
  public boolean replaces(Claim earlier) {
    return deleted == earlier.deleted || stated == 0 || stated >= earlier.stated;
  }
}
