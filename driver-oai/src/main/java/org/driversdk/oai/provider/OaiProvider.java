package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * An OAI-PMH 2.0 endpoint over a platform's {@link RecordSource}. It is stateless and thread-safe.
 * Serve it with {@link OaiServlet}, {@link OaiHttpHandler} or {@link #handle}.
 */
public final class OaiProvider {
  /** The content type of every response. */
  public static final String CONTENT_TYPE = "text/xml; charset=UTF-8";

  /** The longest query or form that the transports accept. */
  static final int MAX_REQUEST_BYTES = 16 * 1024;

  private final Repository<?> repository;
  private final Clock clock;
  private final Duration retryAfter;

  private OaiProvider(Repository<?> repository, Clock clock, Duration retryAfter) {
    this.repository = repository;
    this.clock = clock;
    this.retryAfter = retryAfter;
  }

  /** Starts a provider. It needs at least the oai_dc format. */
  public static <T> Builder<T> builder(Identity identity, RecordSource<T> source) {
    requireNonNull(identity, "identity");
    requireNonNull(source, "source");
    return new Builder<>(identity, source);
  }

  /** Returns the identity that the provider was built with. */
  public Identity identity() {
    return repository.identity();
  }

  /**
   * Returns the same provider with one more listener for the {@linkplain Builder#onBadRecord
   * records that it passes over}.
   */
  public OaiProvider withBadRecordListener(BiConsumer<String, Throwable> listener) {
    requireNonNull(listener, "listener");
    return new OaiProvider(repository.withListener(listener), clock, retryAfter);
  }

  /**
   * Streams the answer to a request's decoded parameters, and flushes the stream without closing
   * it. Protocol errors are answers too, to be sent with HTTP 200.
   *
   * @throws SourceUnavailableException if the source failed; nothing has been written then
   * @throws IOException if the stream failed
   */
  public void handle(Map<String, ? extends List<String>> parameters, OutputStream out)
      throws IOException {
    requireNonNull(parameters, "parameters");
    requireNonNull(out, "out");
    handle(parameters, out, false);
  }

  /** Like {@link #handle(Map, OutputStream)}, for a query or form that is still URL-encoded. */
  public void handle(String query, OutputStream out) throws IOException {
    requireNonNull(query, "query");
    requireNonNull(out, "out");
    handle(HttpBinding.decode(query), out, false);
  }

  void handle(Map<String, ? extends List<String>> parameters, OutputStream out, boolean offersGzip)
      throws IOException {
    // The time is taken before any query, so that an incremental harvest from it misses nothing.
    Reply reply = new Reply(out, identity().baseUrl(), clock.instant());
    Map<String, String> echoed = Map.of();
    try {
      try {
        Request request = Request.parse(parameters, identity().granularity());
        echoed = request.arguments();
        answer(request, reply, offersGzip);
        reply.finish();
      } catch (ProtocolError e) {
        reply.error(e, echoed);
      }
    } catch (Exception e) {
      if (reply.isBegun()) {

        throw e instanceof IOException io ? io : new IOException(e);
      }
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      Repository.LOG.warn("The record source failed", e);
      throw new SourceUnavailableException(e, retryAfter);
    }
  }

  private void answer(Request request, Reply reply, boolean offersGzip) throws Exception {
    switch (request.verb()) {
      case IDENTIFY -> IdentifyVerb.answer(repository, request, reply, offersGzip);
      case LIST_METADATA_FORMATS -> ItemVerbs.listMetadataFormats(repository, request, reply);
      case GET_RECORD -> ItemVerbs.getRecord(repository, request, reply);
      case LIST_SETS -> ListSetsVerb.answer(repository, request, reply);
      case LIST_IDENTIFIERS, LIST_RECORDS -> new ListVerb<>(repository, request, reply).answer();
    }
  }

  /**
   * Collects a provider's formats and settings.
   *
   * @param <T> the platform's own item type
   */
  public static final class Builder<T> {
    private final Identity identity;
    private final RecordSource<T> source;
    private final Map<String, MetadataFormat<? super T>> formats = new LinkedHashMap<>();
    private final List<OaiSet> sets = new ArrayList<>();
    private int batchSize = 200;
    private int outageAfter = 10;
    private Clock clock = Clock.systemUTC();
    private Duration retryAfter = Duration.ofSeconds(30);
    private boolean mapForHeaders = true;
    private BiConsumer<String, Throwable> onBadRecord = (identifier, failure) -> {};

    private Builder(Identity identity, RecordSource<T> source) {
      this.identity = requireNonNull(identity, "identity");
      this.source = requireNonNull(source, "source");
    }

    /** Offers a format, in place of any with the same prefix. */
    public Builder<T> format(MetadataFormat<T> format) {
      requireNonNull(format, "format");
      formats.put(format.info().prefix(), format);
      return this;
    }

    /**
     * Offers a format for some items only. Unlike {@link MetadataFormat#onlyIf}, it needs no type
     * on either lambda.
     */
    public Builder<T> format(MetadataFormat<T> format, Predicate<? super T> onlyIf) {
      requireNonNull(format, "format");
      requireNonNull(onlyIf, "onlyIf");
      return format(format.onlyIf(onlyIf));
    }

    /**
     * Answers ListIdentifiers and ListMetadataFormats without running any mapping. Only a format's
     * {@linkplain MetadataFormat#onlyIf condition} then says which items have it. A record whose
     * mapping fails or gives nothing is listed there, although ListRecords does not have it.
     */
    public Builder<T> headersWithoutMapping() {
      mapForHeaders = false;
      return this;
    }

    /**
     * Declares a set beside the source's own, such as {@link OaiSet#DRIVER}. The headers say which
     * records are in it.
     */
    public Builder<T> set(OaiSet set) {
      sets.add(requireNonNull(set, "set"));
      return this;
    }

    /**
     * Sets how many records a page has; by default 200. DRIVER recommends 100 to 500.
     *
     * @throws IllegalArgumentException unless it is 1 to 100,000
     */
    public Builder<T> batchSize(int size) {
      if (size < 1 || size > 100_000) {
        throw new IllegalArgumentException("the batch size must be 1 to 100000: " + size);
      }
      batchSize = size;
      return this;
    }

    /**
     * Sets how many mapper failures in a row count as an {@linkplain OutageException outage}; by
     * default 10, and {@link Integer#MAX_VALUE} for never. A builder's refusal of its values, an
     * {@link IllegalArgumentException} or a {@link DateTimeException} is always the record's fault.
     *
     * @throws IllegalArgumentException unless it is at least 2
     */
    public Builder<T> outageAfter(int failures) {
      if (failures < 2) {
        throw new IllegalArgumentException(
            "one failure is a bad record, so an outage needs at least 2: " + failures);
      }
      outageAfter = failures;
      return this;
    }

    /** Sets the clock for {@code responseDate}, which should be the one that stamps the records. */
    public Builder<T> clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /** Sets how long clients should wait when the source is unavailable; by default 30 seconds. */
    public Builder<T> retryAfter(Duration wait) {
      retryAfter = requireNonNull(wait, "wait");
      return this;
    }

    /**
     * Sets who hears the identifier and failure of each record that is passed over. They are logged
     * either way.
     */
    public Builder<T> onBadRecord(BiConsumer<String, Throwable> listener) {
      onBadRecord = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Returns the provider.
     *
     * @throws IllegalStateException naming everything that would make it break the protocol
     */
    public OaiProvider build() {
      List<String> problems = new ArrayList<>();
      if (formats.values().stream().noneMatch(format -> format.info().equals(OaiDc.INFO))) {
        problems.add("the oai_dc format is missing");
      }
      if (identity.repositoryName().isBlank()) {
        problems.add("the repository's name is blank");
      }
      if (!Syntax.isWebUrl(identity.baseUrl())) {
        problems.add("the base URL is not an http(s) URL: " + identity.baseUrl());
      }
      if (identity.adminEmails().isEmpty()
          || !identity.adminEmails().stream().allMatch(OaiSyntax::isEmail)) {
        problems.add("an adminEmail is missing or malformed: " + identity.adminEmails());
      }
      if (identity.descriptions().stream()
          .map(XmlFragment::namespace)
          .anyMatch(namespace -> namespace.isEmpty() || namespace.equals(Namespaces.OAI))) {
        problems.add("a description has no namespace of its own");
      }
      if (!problems.isEmpty()) {
        throw new IllegalStateException("not an OAI-PMH provider: " + String.join("; ", problems));
      }
      return new OaiProvider(
          new Repository<>(
              identity,
              source,
              new LinkedHashMap<>(formats),
              List.copyOf(sets),
              batchSize,
              outageAfter,
              mapForHeaders,
              onBadRecord),
          clock,
          retryAfter);
    }
  }
}
