package org.driversdk.oai.internal.harvest;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.XmlOut;

/** Fetches records one by one with GetRecord, and puts them together as one page. */
public final class RecordsByName implements Closeable {

  private final Client client;
  private final String prefix;
  private final ReadOptions quiet;
  private final Spool body = new Spool();
  private final XmlOut out;
  private final ResponseWriter response;
  private boolean handedOver;

  /** Starts an empty page. */
  public RecordsByName(Client client, String prefix, Instant responseDate) throws IOException {
    this.client = client;
    this.prefix = prefix;
    quiet = client.settings().readOptions.toBuilder().listener(notice -> {}).build();
    out = XmlOut.to(body);
    response = new ResponseWriter(out);
    response.begin(responseDate, client.baseUrl(), Map.of("verb", "ListRecords"));
    response.start("ListRecords");
  }

  /**
   * Returns a record, or nothing if the repository says that there is no such item in this format.
   *
   * @throws OaiException if it cannot be had
   */
  public Optional<OaiRecord> fetch(String identifier, int retries) throws IOException {
    try (Page page =
        client.send(
            client.baseUrl(),
            Client.query("verb", "GetRecord", "identifier", identifier, "metadataPrefix", prefix),
            false,
            retries)) {
      if (page.envelope().is(ErrorCode.ID_DOES_NOT_EXIST)
          || page.envelope().is(ErrorCode.CANNOT_DISSEMINATE_FORMAT)) {
        return Optional.empty();
      }
      Client.require(page, "GetRecord");
      return Optional.of(
          page.report(quiet)
              .filter(record -> record.header().identifier().equals(identifier))
              .orElseThrow(() -> new OaiException(page.source() + ": the record cannot be read")));
    }
  }

  /** Adds a record that was fetched, and tells the listener what was mended in it. */
  public void add(OaiRecord record) throws IOException {
    record.notices().stream()
        .filter(notice -> notice.kind() == Notice.Kind.REPAIRED)
        .forEach(client.settings().readOptions.listener());
    ((Fragment) record.element().orElseThrow().toFragment()).write(out);
  }

  /**
   * Adds a deletion. Identifier and sets stay exactly as the repository gave them.
   *
   * @param stated whether the repository has said so; otherwise the record was only absent
   */
  public void addDeleted(OaiHeader header, boolean stated) throws IOException {
    response.start("record");
    if (!stated) {
      out.attribute(OaiSyntax.INFERRED, "true");
    }
    response.start("header");
    out.attribute("status", "deleted");
    response
        .leaf("identifier", header.identifier())
        .leaf("datestamp", header.granularity().format(header.datestamp()));
    for (String set : header.sets()) {
      response.leaf("setSpec", set);
    }
    response.end().end();
  }

  /** Ends the page, which the caller closes. */
  public Page toPage() throws IOException {
    response.end().finish();
    Page page = Page.of(body, client.baseUrl(), quiet);
    handedOver = true;
    return page;
  }

  @Override
  public void close() throws IOException {
    if (!handedOver) {
      body.close();
    }
  }
}
