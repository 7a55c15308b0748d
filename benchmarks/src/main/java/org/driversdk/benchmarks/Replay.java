package org.driversdk.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A document as a flat list of events, which a plain Woodstox loop writes again. That loop has no
 * mapping to do, so no code that starts from values can do less.
 */
final class Replay {
  private enum Kind {
    START,
    NAMESPACE,
    ATTRIBUTE,
    TEXT,
    END
  }

  private record Event(Kind kind, String prefix, String namespace, String name, String value) {}

  private final XMLOutputFactory outputs = new WstxOutputFactory();
  private final List<Event> events = new ArrayList<>();

  Replay(byte[] document) throws XMLStreamException {
    XMLInputFactory inputs = new WstxInputFactory();
    inputs.setProperty(XMLInputFactory.IS_COALESCING, true);
    XMLStreamReader xml = inputs.createXMLStreamReader(new ByteArrayInputStream(document));
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(xml);
        case XMLStreamConstants.CHARACTERS -> add(Kind.TEXT, new QName(""), xml.getText());
        case XMLStreamConstants.END_ELEMENT -> add(Kind.END, xml.getName(), "");
        default -> {}
      }
    }
  }

  private void start(XMLStreamReader xml) {
    add(Kind.START, xml.getName(), "");
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      add(
          Kind.NAMESPACE,
          new QName(Objects.toString(xml.getNamespacePrefix(i), "")),
          xml.getNamespaceURI(i));
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      add(Kind.ATTRIBUTE, xml.getAttributeName(i), xml.getAttributeValue(i));
    }
  }

  private void add(Kind kind, QName name, String value) {
    events.add(
        new Event(kind, name.getPrefix(), name.getNamespaceURI(), name.getLocalPart(), value));
  }

  OutputStream writeTo(OutputStream out) throws XMLStreamException {
    XMLStreamWriter xml = outputs.createXMLStreamWriter(out, "UTF-8");
    xml.writeStartDocument("UTF-8", "1.0");
    for (Event event : events) {
      switch (event.kind()) {
        case START -> xml.writeStartElement(event.prefix(), event.name(), event.namespace());
        case NAMESPACE -> xml.writeNamespace(event.name(), event.value());
        case ATTRIBUTE ->
            xml.writeAttribute(event.prefix(), event.namespace(), event.name(), event.value());
        case TEXT -> xml.writeCharacters(event.value());
        case END -> xml.writeEndElement();
      }
    }
    xml.close();
    return out;
  }
}
