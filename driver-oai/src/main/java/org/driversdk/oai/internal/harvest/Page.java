package org.driversdk.oai.internal.harvest;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.pmh.DescriptionXml;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.oai.internal.xml.InputFault;
import org.driversdk.oai.internal.xml.Spool;
import org.driversdk.oai.internal.xml.TreeNode;

/**
 * A response that is known to be whole. It is read once to learn that, so that no record of a
 * cut-off page is ever delivered.
 */
public final class Page implements Closeable {
  private final Spool body;
  private final String source;
  private final Envelope envelope;
  private final long[] fingerprints;
  private final long[] datestamps;
  private final int skipped;

  Page(Spool body, String source, ReadOptions options) throws IOException {
    this.body = body;
    this.source = source;
    List<Envelope> envelopes = new ArrayList<>();
    AtomicInteger unreadable = new AtomicInteger();
    LongStream.Builder hashes = LongStream.builder();
    LongStream.Builder times = LongStream.builder();
    try (RecordInput in =
        read(
            options.toBuilder()
                .listener(
                    notice -> unreadable.addAndGet(notice.kind() == Notice.Kind.SKIPPED ? 1 : 0))
                .build(),
            envelopes::add)) {
      for (OaiRecord read = in.next(); read != null; read = in.next()) {
        hashes.add(Fingerprints.of(read.header()));
        times.add(read.header().datestamp().getEpochSecond());
      }
    }
    if (envelopes.isEmpty()) {
      throw new InputFault(InputFault.Reason.DAMAGED, source + ": not an OAI-PMH response");
    }
    envelope = envelopes.get(0);
    fingerprints = hashes.build().toArray();
    datestamps = times.build().toArray();
    skipped = unreadable.get();
  }

  /** Returns the request's URL. */
  public String source() {
    return source;
  }

  /** Returns the response without its records. */
  public Envelope envelope() {
    return envelope;
  }

  /** Returns what Identify says, or the weakest claims if this is not its answer. */
  public Identity identity(URI asked) {
    return DescriptionXml.identity(answerOrEmpty("Identify"), asked);
  }

  /** Returns the formats that the page lists. */
  public List<FormatInfo> formats() {
    return DescriptionXml.formats(answerOrEmpty("ListMetadataFormats"));
  }

  /** Returns the element of a verb, which is empty if this is not its answer. */
  public XmlNode answerOrEmpty(String verb) {
    return requireNonNullElse(envelope.answer(verb), new TreeNode(null, "", "", verb));
  }

  /** Reads the records lazily, and tells the options' listeners of notices and of the response. */
  public Stream<OaiRecord> records(ReadOptions options) throws IOException {
    return read(options, whole -> options.responseListener().accept(whole.root())).stream(
        options.listener());
  }

  /** Returns how many records the page has, readable or not. */
  public int size() {
    return fingerprints.length + skipped;
  }

  /** Returns the hashes of the readable records, in order. */
  public LongStream fingerprints() {
    return Arrays.stream(fingerprints);
  }

  /** Returns the datestamps of the readable records, in epoch seconds. */
  public LongStream datestamps() {
    return Arrays.stream(datestamps);
  }

  /** Returns the bytes as they came, decompressed. */
  public InputStream bytes() throws IOException {
    return body.open();
  }

  /** Reads the records. */
  public RecordInput read(ReadOptions options, Consumer<Envelope> envelopes) throws IOException {
    return new ResponseReader(body.open(), source, options, envelopes);
  }

  /** Reads the page for its notices, and returns its first record. */
  public Optional<OaiRecord> report(ReadOptions options) throws IOException {
    return read(options, complete -> {}).stream(options.listener()).reduce((first, later) -> first);
  }

  @Override
  public void close() throws IOException {
    body.close();
  }
}
