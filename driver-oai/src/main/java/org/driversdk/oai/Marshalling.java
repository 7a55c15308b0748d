package org.driversdk.oai;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.StringWriter;

/** Keeps JAXB's classes from being loaded by those who never marshal. */
final class Marshalling {
  private Marshalling() {}

  static String toXml(JAXBContext context, Object element) {
    try {
      StringWriter xml = new StringWriter();
      context.createMarshaller().marshal(element, xml);
      return xml.toString();
    } catch (JAXBException e) {
      throw new IllegalArgumentException(
          "cannot marshal " + element.getClass().getName() + ": " + e, e);
    }
  }
}
