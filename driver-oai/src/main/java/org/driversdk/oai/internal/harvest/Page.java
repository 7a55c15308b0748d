package org.driversdk.oai.internal.harvest;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.ReadRecord;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.oai.internal.xml.InputFault;
import org.driversdk.oai.internal.xml.Spool;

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
      for (ReadRecord read = in.next(); read != null; read = in.next()) {
        hashes.add(Fingerprints.of(read.record().header()));
        times.add(read.record().header().datestamp().getEpochSecond());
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
