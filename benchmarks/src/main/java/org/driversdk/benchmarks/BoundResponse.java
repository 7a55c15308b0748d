package org.driversdk.benchmarks;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.oai.jaxb.OaiDcElement;
import org.jspecify.annotations.Nullable;

/** A ListRecords response as plain JAXB classes. */
@XmlRootElement(name = "OAI-PMH", namespace = BoundResponse.OAI)
final class BoundResponse {
  static final String OAI = "http://www.openarchives.org/OAI/2.0/";

  @XmlElementWrapper(name = "ListRecords", namespace = OAI)
  @XmlElement(name = "record", namespace = OAI)
  List<Entry> records = new ArrayList<>();

  void add(OaiHeader header, Publication publication) {
    Entry entry = new Entry();
    entry.header.identifier = header.identifier();
    entry.header.datestamp = header.datestamp().toString();
    entry.header.setSpec = header.sets();
    entry.metadata.dc = OaiDcElement.of(publication);
    records.add(entry);
  }

  static final class Entry {
    @XmlElement(namespace = OAI)
    Header header = new Header();

    @XmlElement(namespace = OAI)
    Metadata metadata = new Metadata();
  }

  static final class Header {
    @XmlElement(namespace = OAI)
    String identifier = "";

    @XmlElement(namespace = OAI)
    String datestamp = "";

    @XmlElement(namespace = OAI)
    List<String> setSpec = new ArrayList<>();
  }

  static final class Metadata {
    @XmlElement(namespace = OAI + "oai_dc/")
    @Nullable OaiDcElement dc;
  }
}
