package org.driversdk.oai.harvest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.HarvestSettings;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.pmh.DescriptionXml;

/**
 * A client for one repository that finishes in spite of the usual faults. It is thread-safe. Its
 * methods throw {@link OaiException} for a protocol error, or when they give up.
 */
public final class Harvester {
  final Client client;

  private Harvester(Client client) {
    this.client = client;
  }

  /**
   * Starts a harvester for a base URL. A user and password in it are sent as Basic authentication,
   * and never shown or stored. OAI-PMH arguments in it are dropped, and others kept.
   *
   * @throws IllegalArgumentException when it is built, if the URL is not http(s)
   */
  public static Builder builder(URI baseUrl) {
    return new Builder(requireNonNull(baseUrl, "baseUrl"));
  }

  /** Asks the repository to describe itself. */
  public Identity identify() throws IOException {
    return client.identify();
  }

  /** Returns the repository's formats. */
  public List<FormatInfo> listMetadataFormats() throws IOException {
    return listMetadataFormats("");
  }

  /** Returns one item's formats. */
  public List<FormatInfo> listMetadataFormats(String identifier) throws IOException {
    requireNonNull(identifier, "identifier");
    try (Page page = client.get("verb", "ListMetadataFormats", "identifier", identifier)) {
      return page.envelope().is(ErrorCode.NO_METADATA_FORMATS)
          ? List.of()
          : DescriptionXml.formats(client.answer(page, "ListMetadataFormats"));
    }
  }

  /** Returns all sets; none for a repository without sets. */
  public List<OaiSet> listSets() throws IOException {
    return client.sets(page -> {});
  }

  /** Returns one record; empty if there is no such item. */
  public Optional<OaiRecord> getRecord(String identifier, String metadataPrefix)
      throws IOException {
    requireNonNull(identifier, "identifier");
    requireNonNull(metadataPrefix, "metadataPrefix");
    try (Page page =
        client.get(
            "verb", "GetRecord", "identifier", identifier, "metadataPrefix", metadataPrefix)) {
      if (page.envelope().is(ErrorCode.ID_DOES_NOT_EXIST)) {
        return Optional.empty();
      }
      Client.require(page, "GetRecord");
      return Optional.of(
          page.report(client.settings().readOptions)
              .orElseThrow(() -> new OaiException(page.source() + ": the record cannot be read")));
    }
  }

  /**
   * Starts a list of records, without sending anything yet. {@code noRecordsMatch} gives an empty
   * list.
   */
  public Harvest listRecords(HarvestQuery query) {
    requireNonNull(query, "query");
    return new Harvest(client, "ListRecords", query);
  }

  /** Like {@link #listRecords}, for records that have only their headers. */
  public Harvest listIdentifiers(HarvestQuery query) {
    requireNonNull(query, "query");
    return new Harvest(client, "ListIdentifiers", query);
  }

  /**
   * Collects a harvester's settings. Each throws {@link IllegalArgumentException} for a negative
   * value.
   */
  public static final class Builder {
    private final URI baseUrl;
    private final HarvestSettings settings = new HarvestSettings();

    private Builder(URI baseUrl) {
      this.baseUrl = baseUrl;
    }

    /**
     * Sets the HTTP client, such as for a proxy or a certificate authority; by default all
     * harvesters share one. It should not follow redirects itself, or the harvester can neither
     * bound them nor keep credentials from other hosts.
     */
    public Builder httpClient(HttpClient client) {
      settings.client = requireNonNull(client, "client");
      return this;
    }

    /**
     * Sends a header with each request to the base URL's own host and port, and never to another
     * that it redirects to.
     */
    public Builder header(String name, String value) {
      requireNonNull(name, "name");
      requireNonNull(value, "value");
      settings.header(name, value);
      return this;
    }

    /** Sends a user and password, to the same hosts as a {@linkplain #header header}. */
    public Builder basicAuthentication(String user, String password) {
      settings.basicAuthentication(
          requireNonNull(user, "user"), requireNonNull(password, "password"));
      return this;
    }

    /** Sets the User-Agent, which should say how to reach you. It must be printable ASCII. */
    public Builder userAgent(String userAgent) {
      requireNonNull(userAgent, "userAgent");
      if (!userAgent.matches("[ -~]+")) {
        throw new IllegalArgumentException("the User-Agent must be printable ASCII");
      }
      settings.userAgent = userAgent;
      return this;
    }

    /** Sets how long to wait for a response to begin; by default 2 minutes. */
    public Builder responseTimeout(Duration timeout) {
      requireNonNull(timeout, "timeout");
      settings.responseTimeout = checked(timeout);
      return this;
    }

    /** Sets how long a response may stall once it has begun; by default 30 seconds. */
    public Builder stallTimeout(Duration timeout) {
      requireNonNull(timeout, "timeout");
      settings.stallTimeout = checked(timeout);
      return this;
    }

    /** Sets how long one response may take in all; by default 30 minutes. */
    public Builder pageTimeout(Duration timeout) {
      requireNonNull(timeout, "timeout");
      settings.pageTimeout = checked(timeout);
      return this;
    }

    /**
     * Sets how often a failed request is tried again; by default 5. Unless this is 0, {@code
     * Retry-After} is obeyed at least 20 times in a row.
     */
    public Builder retries(int retries) {
      settings.retries = (int) checked(retries);
      return this;
    }

    /**
     * Sets the wait before the first retry, which doubles each time; by default half a second.
     * After 503 or 429 it starts at twice that, and grows fourfold.
     */
    public Builder backoff(Duration wait) {
      requireNonNull(wait, "wait");
      settings.backoff = checked(wait);
      return this;
    }

    /**
     * Caps any one wait; by default 10 minutes. If {@code Retry-After} asks for more, the harvester
     * gives up and names the time.
     */
    public Builder maxWait(Duration wait) {
      requireNonNull(wait, "wait");
      settings.maxWait = checked(wait);
      return this;
    }

    /** Sets the polite pause between requests; by default 100 ms. */
    public Builder delay(Duration pause) {
      requireNonNull(pause, "pause");
      settings.delay = checked(pause);
      return this;
    }

    /**
     * Sets the size of the largest response, before and after decompression; by default 256 MiB.
     */
    public Builder maxPageBytes(long bytes) {
      settings.maxPageBytes = checked(bytes);
      return this;
    }

    /**
     * Sets how far an incremental harvest reaches back, for changes that were committed late; by
     * default 2 minutes.
     */
    public Builder overlap(Duration overlap) {
      requireNonNull(overlap, "overlap");
      settings.overlap = checked(overlap);
      return this;
    }

    /** Sets the limits and strictness of reading, and who hears of repairs and retries. */
    public Builder readOptions(ReadOptions options) {
      settings.readOptions = requireNonNull(options, "options");
      return this;
    }

    /** Returns the harvester. */
    public Harvester build() {
      HarvestSettings own = settings.copy();
      own.readOptions = own.readOptions.toBuilder().skipRefused(true).build();
      return new Harvester(Client.of(baseUrl, own));
    }

    private static Duration checked(Duration time) {
      checked(time.toMillis());
      return time;
    }

    private static long checked(long value) {
      if (value < 0) {
        throw new IllegalArgumentException("must not be negative: " + value);
      }
      return value;
    }
  }
}
