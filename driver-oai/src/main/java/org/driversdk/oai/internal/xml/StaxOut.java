package org.driversdk.oai.internal.xml;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.Syntax;

/** Passes XML on to a caller's StAX writer, which does the escaping. */
final class StaxOut extends XmlOut {
  private interface Call {
    void run() throws XMLStreamException;
  }

  private final XMLStreamWriter xml;

  StaxOut(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Returns the stream's own failure if there was one. */
  static IOException asIo(XMLStreamException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
  }

  private XmlOut pass(Call call) throws IOException {
    try {
      call.run();
      return this;
    } catch (XMLStreamException e) {
      throw asIo(e);
    }
  }

  @Override
  public XmlOut start(String prefix, String name, String namespace) throws IOException {
    return pass(() -> xml.writeStartElement(prefix, name, namespace));
  }

  @Override
  public XmlOut declare(String prefix, String namespace) throws IOException {
    return prefix.isEmpty()
        ? pass(() -> xml.writeDefaultNamespace(namespace))
        : pass(() -> xml.writeNamespace(prefix, namespace));
  }

  @Override
  public XmlOut attribute(String prefix, String namespace, String name, String value)
      throws IOException {
    return prefix.isEmpty()
        ? pass(() -> xml.writeAttribute(name, Syntax.toXmlText(value)))
        : pass(() -> xml.writeAttribute(prefix, namespace, name, Syntax.toXmlText(value)));
  }

  @Override
  public XmlOut text(String text) throws IOException {
    return pass(() -> xml.writeCharacters(Syntax.toXmlText(text)));
  }

  @Override
  public XmlOut end() throws IOException {
    return pass(xml::writeEndElement);
  }

  @Override
  public void finish() throws IOException {
    pass(xml::flush);
  }
}
