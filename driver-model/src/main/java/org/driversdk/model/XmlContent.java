package org.driversdk.model;

/**
 * One XML element in any vocabulary. {@code XmlFragment} in driver-oai makes these from text, bytes
 * and JAXB objects.
 */
public interface XmlContent {
  /** Returns the element's namespace URI; empty for none. */
  String namespace();

  /** Returns the element as XML that declares every namespace it uses. */
  String xml();
}
