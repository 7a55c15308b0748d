package org.driversdk.didl.internal;

/** The namespaces and schemas of DIDL. */
public final class DidlNames {
  /** Digital Item Declaration Language. */
  public static final String DIDL = "urn:mpeg:mpeg21:2002:02-DIDL-NS";

  /** Digital Item Identification. */
  public static final String DII = "urn:mpeg:mpeg21:2002:01-DII-NS";

  /** Digital Item Processing. */
  public static final String DIP = "urn:mpeg:mpeg21:2005:01-DIP-NS";

  /** The namespace that one example in the guidelines, and EPrints, give to DIP. */
  public static final String DIP_2002 = "urn:mpeg:mpeg21:2002:01-DIP-NS";

  /** RDF, for the Dutch object types. */
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  /** What the Dutch access rights start with. */
  public static final String EPRINT_ACCESS = "http://purl.org/eprint/accessRights/";

  private static final String SCHEMAS =
      "http://standards.iso.org/ittf/PubliclyAvailableStandards/MPEG-21_schema_files/";

  /** The schema of DIDL. */
  public static final String SCHEMA = SCHEMAS + "did/didl.xsd";

  /** The value of {@code xsi:schemaLocation}. */
  public static final String SCHEMA_LOCATION =
      DIDL
          + " "
          + SCHEMA
          + " "
          + DII
          + " "
          + SCHEMAS
          + "dii/dii.xsd "
          + DIP
          + " "
          + SCHEMAS
          + "dip/dip.xsd";

  private DidlNames() {}
}
