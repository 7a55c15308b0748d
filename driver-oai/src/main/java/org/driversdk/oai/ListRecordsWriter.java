package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.XmlOut;

/**
 * Streams records into one schema-valid ListRecords document, such as for an export. Nothing is
 * closed; call {@link #finish} when all went well.
 */
public final class ListRecordsWriter {
  private final ResponseWriter out;
  private boolean started;

  private ListRecordsWriter(XmlOut xml, String baseUrl, FormatInfo format, Instant responseDate)
      throws IOException {
    if (!OaiSyntax.isPrefix(format.prefix())) {
      throw new IllegalArgumentException("not a metadata prefix: " + format.prefix());
    }
    out = new ResponseWriter(xml);
    out.begin(
        Timestamps.checked(responseDate),
        baseUrl,
        new TreeMap<>(Map.of("verb", "ListRecords", "metadataPrefix", format.prefix()))
            .descendingMap());
  }

  /** Starts a UTF-8 document on a stream. */
  public static ListRecordsWriter open(
      OutputStream out, String baseUrl, FormatInfo format, Instant responseDate)
      throws IOException {
    requireNonNull(out, "out");
    requireNonNull(baseUrl, "baseUrl");
    requireNonNull(format, "format");
    requireNonNull(responseDate, "responseDate");
    return new ListRecordsWriter(XmlOut.to(out), baseUrl, format, responseDate);
  }

  /** Starts the {@code OAI-PMH} element in a caller's writer. */
  public static ListRecordsWriter open(
      XMLStreamWriter out, String baseUrl, FormatInfo format, Instant responseDate)
      throws IOException {
    requireNonNull(out, "out");
    requireNonNull(baseUrl, "baseUrl");
    requireNonNull(format, "format");
    requireNonNull(responseDate, "responseDate");
    return new ListRecordsWriter(XmlOut.into(out), baseUrl, format, responseDate);
  }

  /**
   * Writes a record.
   *
   * @throws IllegalArgumentException before writing anything, if its XML has no namespace or does
   *     not suit its header
   */
  public void write(OaiRecord record) throws IOException {
    requireNonNull(record, "record");
    record
        .metadata()
        .ifPresent(
            metadata -> ((Fragment) ResponseWriter.checkForeign(metadata)).in(record.header()));
    record.about().forEach(ResponseWriter::checkForeign);
    if (!started) {
      out.start("ListRecords");
      started = true;
    }
    out.record(record, record.header().granularity());
  }

  /**
   * Ends the document and flushes. Without any record it says {@code noRecordsMatch}, because the
   * schema allows no empty list.
   */
  public void finish() throws IOException {
    if (started) {
      out.end();
    } else {
      out.error(ErrorCode.NO_RECORDS_MATCH, "There are no records.");
    }
    out.finish();
  }
}
