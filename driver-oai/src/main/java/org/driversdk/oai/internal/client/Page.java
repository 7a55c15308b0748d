package org.driversdk.oai.internal.client;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.internal.pmh.DescriptionXml;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.oai.internal.xml.TreeNode;
import org.jspecify.annotations.Nullable;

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
  private final long[] identifiers;
  private final List<String> skipped = new ArrayList<>();
  private final String baseUrl;
  private final @Nullable Instant date;

  Page(Endpoint.Answer answer, String source, ReadOptions options) throws IOException {
    body = answer.body();
    baseUrl = answer.baseUrl();
    date = answer.date();
    this.source = source;
    List<Envelope> envelopes = new ArrayList<>();
    LongStream.Builder hashes = LongStream.builder();
    LongStream.Builder names = LongStream.builder();
    LongStream.Builder times = LongStream.builder();
    Consumer<Notice> unreadable =
        notice -> {
          if (notice.kind() == Notice.Kind.SKIPPED) {
            skipped.add(notice.identifier().orElse(""));
          }
        };
    try (RecordInput in = read(options.toBuilder().listener(unreadable).build(), envelopes::add)) {
      for (OaiRecord read = in.next(); read != null; read = in.next()) {
        hashes.add(Fingerprints.of(read.header()));
        names.add(Fingerprints.of(read.header().identifier()));
        times.add(read.header().datestamp().getEpochSecond());
      }
    }
    if (envelopes.isEmpty()) {
      throw new BadInputException(
          BadInputException.Reason.DAMAGED, source + ": not an OAI-PMH response");
    }
    // A server that fails halfway may start a second response, for its error.
    envelope =
        envelopes.stream()
            .filter(one -> !one.errorCode().isEmpty())
            .findFirst()
            .orElse(envelopes.get(0));
    fingerprints = hashes.build().toArray();
    identifiers = names.build().toArray();
    datestamps = times.build().toArray();
  }

  /** Returns a page that was put together from other responses. It takes over the body. */
  public static Page of(Spool body, String baseUrl, ReadOptions options) throws IOException {
    return new Page(new Endpoint.Answer(body, baseUrl, null), baseUrl, options);
  }

  /** Returns the base URL that answered, after any redirects. */
  public String baseUrl() {
    return baseUrl;
  }

  /** Returns the time in the HTTP headers. */
  public Optional<Instant> httpDate() {
    return Optional.ofNullable(date);
  }

  /** Returns the hashes of the readable records' identifiers. */
  public LongStream identifiers() {
    return Arrays.stream(identifiers);
  }

  /** Returns a label for each unreadable record: its identifier, or else its position. */
  public List<String> skipped() {
    return skipped;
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
    return fingerprints.length + skipped.size();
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
