package org.driversdk.benchmarks;

import io.gdcc.xoai.model.oaipmh.OAIPMH;
import io.gdcc.xoai.model.oaipmh.Request;
import io.gdcc.xoai.model.oaipmh.results.record.Header;
import io.gdcc.xoai.model.oaipmh.results.record.Metadata;
import io.gdcc.xoai.model.oaipmh.verbs.ListRecords;
import io.gdcc.xoai.serviceprovider.model.Context;
import io.gdcc.xoai.serviceprovider.parsers.ListRecordsParser;
import io.gdcc.xoai.xml.CopyElement;
import io.gdcc.xoai.xml.EchoElement;
import io.gdcc.xoai.xml.XSLPipeline;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.XmlReader;
import io.gdcc.xoai.xmlio.exceptions.XmlReaderException;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The same work in XOAI 5, from its response model on: its request handling and repository calls
 * are not charged to it.
 */
@State(Scope.Thread)
public class Xoai {
  private static final String IDENTITY =
      "<stylesheet version='1.0' xmlns='http://www.w3.org/1999/XSL/Transform'><template match='@*|node()'><copy><apply-templates select='@*|node()'/></copy></template></stylesheet>";

  private interface Content {
    Metadata of(Workload.Item item) throws TransformerException;
  }

  private final Context context =
      new Context().withMetadataTransformer("oai_dc", Context.KnownTransformer.OAI_DC);
  private final Transformer identity;

  /** Made by JMH. */
  public Xoai() {
    try {
      identity =
          TransformerFactory.newInstance()
              .newTransformer(new StreamSource(new StringReader(IDENTITY)));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Copies ready-made bytes. */
  @Benchmark
  public OutputStream xoaiCopy(Workload work) throws XMLStreamException, TransformerException {
    return write(
        work, item -> new Metadata(new CopyElement(new ByteArrayInputStream(item.bytes()))));
  }

  /** Parses ready-made XML and writes its events. */
  @Benchmark
  public OutputStream xoaiEcho(Workload work) throws XMLStreamException, TransformerException {
    return write(work, item -> new Metadata(new EchoElement(item.xml())));
  }

  /**
   * Passes each record through one identity XSLT, as its data provider does with a format's
   * stylesheet.
   */
  @Benchmark
  public OutputStream xoaiXslt(Workload work) throws XMLStreamException, TransformerException {
    return write(
        work,
        item ->
            new Metadata(
                new EchoElement(
                    new XSLPipeline(new ByteArrayInputStream(item.bytes()), true)
                        .apply(identity)
                        .process())));
  }

  /** Reads the response into its metadata model. */
  @Benchmark
  public List<Object> xoaiRead(Workload work) throws XmlReaderException {
    ListRecordsParser parser =
        new ListRecordsParser(new XmlReader(work.input()), context, "oai_dc");
    List<Object> records = new ArrayList<>();
    while (parser.hasNext()) {
      records.add(parser.next());
    }
    return records;
  }

  private static OutputStream write(Workload work, Content content)
      throws XMLStreamException, TransformerException {
    ListRecords list = new ListRecords();
    for (Workload.Item item : work.items) {
      Header header =
          new Header()
              .withIdentifier(item.header().identifier())
              .withDatestamp(item.header().datestamp());
      item.header().sets().forEach(header::withSetSpec);
      list.withRecord(
          new io.gdcc.xoai.model.oaipmh.results.Record()
              .withHeader(header)
              .withMetadata(content.of(item)));
    }
    OutputStream out = work.output();
    try (XmlWriter writer = new XmlWriter(out)) {
      writer.write(
          new OAIPMH().withRequest(new Request("https://repo.example.org/oai")).withVerb(list));
    }
    return out;
  }
}
