package org.driversdk.didl;

/** The ways to write a compound object. */
public enum DidlProfile {
  /** The DRIVER Guidelines 2.0: {@code dip:ObjectType}, and info:eu-repo access levels. */
  DRIVER,
  /**
   * The Dutch profile 3.0: {@code rdf:type}, and Eprints access rights, in which an embargo is
   * closed access with a date. An object made from a publication gets its MODS too, unless it has
   * some. An object with no time of change gets its record's datestamp, or outside a record the
   * present time.
   */
  DUTCH
}
