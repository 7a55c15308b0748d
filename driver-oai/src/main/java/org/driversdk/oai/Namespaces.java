package org.driversdk.oai;

import javax.xml.XMLConstants;

/** The namespaces and schema locations of OAI-PMH and its containers. */
public final class Namespaces {
  /** OAI-PMH 2.0. */
  public static final String OAI = "http://www.openarchives.org/OAI/2.0/";

  /** The oai_dc container. */
  public static final String OAI_DC = OAI + "oai_dc/";

  /** The schema that is reserved for oai_dc. */
  public static final String OAI_DC_SCHEMA = OAI + "oai_dc.xsd";

  /** The oai-identifier description. */
  public static final String OAI_IDENTIFIER = OAI + "oai-identifier";

  /** The friends description. */
  public static final String FRIENDS = OAI + "friends/";

  /** The provenance container. */
  public static final String PROVENANCE = OAI + "provenance";

  /** The eprints description. */
  public static final String EPRINTS = "http://www.openarchives.org/OAI/1.1/eprints";

  /** The Dublin Core elements. */
  public static final String DC = "http://purl.org/dc/elements/1.1/";

  /** The DCMI terms. */
  public static final String DCTERMS = "http://purl.org/dc/terms/";

  /** XML Schema instances. */
  public static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private Namespaces() {}
}
