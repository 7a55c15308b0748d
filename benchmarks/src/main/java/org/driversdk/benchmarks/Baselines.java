package org.driversdk.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.OutputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.DcField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What the job costs with Woodstox or JAXB alone. */
@State(Scope.Thread)
public class Baselines {
  private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
  private static final String OAI_DC = OAI + "oai_dc/";
  private static final String DC = "http://purl.org/dc/elements/1.1/";
  private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final XMLInputFactory inputs = new WstxInputFactory();
  private final XMLOutputFactory outputs = new WstxOutputFactory();
  private final JAXBContext jaxb;

  /** Made by JMH. */
  public Baselines() {
    try {
      jaxb = JAXBContext.newInstance(BoundResponse.class);
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes the same XML as the provider, in a plain loop. */
  @Benchmark
  public OutputStream bareWrite(Workload work) throws XMLStreamException {
    OutputStream out = work.output();
    XMLStreamWriter xml = outputs.createXMLStreamWriter(out, "UTF-8");
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("", "OAI-PMH", OAI);
    xml.writeDefaultNamespace(OAI);
    xml.writeStartElement("", "ListRecords", OAI);
    for (Workload.Item item : work.items) {
      xml.writeStartElement("", "record", OAI);
      xml.writeStartElement("", "header", OAI);
      leaf(xml, "", "identifier", OAI, item.header().identifier());
      leaf(xml, "", "datestamp", OAI, item.header().datestamp().toString());
      for (String set : item.header().sets()) {
        leaf(xml, "", "setSpec", OAI, set);
      }
      xml.writeEndElement();
      xml.writeStartElement("", "metadata", OAI);
      xml.writeStartElement("oai_dc", "dc", OAI_DC);
      xml.writeNamespace("oai_dc", OAI_DC);
      xml.writeNamespace("dc", DC);
      xml.writeNamespace("xsi", XSI);
      xml.writeAttribute("xsi", XSI, "schemaLocation", OAI_DC + " " + OAI + "oai_dc.xsd");
      for (DcField field : item.publication().toDublinCore().fields()) {
        leaf(xml, "dc", field.element().localName(), DC, field.value());
      }
      for (int open = 0; open < 3; open++) {
        xml.writeEndElement();
      }
    }
    xml.writeEndDocument();
    xml.close();
    return out;
  }

  /** Pulls every event and takes each text. */
  @Benchmark
  public void bareScan(Workload work, Blackhole sink) throws XMLStreamException {
    XMLStreamReader xml = inputs.createXMLStreamReader(work.input());
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.CHARACTERS) {
        sink.consume(xml.getText());
      }
    }
    xml.close();
  }

  /** Binds the records and marshals the response. */
  @Benchmark
  public OutputStream jaxbWrite(Workload work) throws JAXBException {
    BoundResponse response = new BoundResponse();
    work.items.forEach(item -> response.add(item.header(), item.publication()));
    OutputStream out = work.output();
    jaxb.createMarshaller().marshal(response, out);
    return out;
  }

  /** Unmarshals the response, from Woodstox. */
  @Benchmark
  public Object jaxbRead(Workload work) throws JAXBException, XMLStreamException {
    return jaxb.createUnmarshaller().unmarshal(inputs.createXMLStreamReader(work.input()));
  }

  private static void leaf(
      XMLStreamWriter xml, String prefix, String name, String namespace, String text)
      throws XMLStreamException {
    xml.writeStartElement(prefix, name, namespace);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }
}
