package org.driversdk.oai.internal.xml;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.internal.XmlChars;

/** Passes XML on to a caller's StAX writer, which does the escaping. */
final class StaxOut extends XmlOut {
  private final XMLStreamWriter xml;

  StaxOut(XMLStreamWriter xml) {
    this.xml = xml;
  }

  @Override
  public XmlOut start(String prefix, String name, String namespace) throws XMLStreamException {
    xml.writeStartElement(prefix, name, namespace);
    return this;
  }

  @Override
  public XmlOut declare(String prefix, String namespace) throws XMLStreamException {
    if (prefix.isEmpty()) {
      xml.writeDefaultNamespace(namespace);
    } else {
      xml.writeNamespace(prefix, namespace);
    }
    return this;
  }

  @Override
  public XmlOut attribute(String prefix, String namespace, String name, String value)
      throws XMLStreamException {
    if (prefix.isEmpty()) {
      xml.writeAttribute(name, XmlChars.clean(value));
    } else {
      xml.writeAttribute(prefix, namespace, name, XmlChars.clean(value));
    }
    return this;
  }

  @Override
  public XmlOut text(String text) throws XMLStreamException {
    xml.writeCharacters(XmlChars.clean(text));
    return this;
  }

  @Override
  public XmlOut end() throws XMLStreamException {
    xml.writeEndElement();
    return this;
  }

  @Override
  public void finish() throws XMLStreamException {
    xml.flush();
  }
}
