package org.driversdk.oai.internal.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.driversdk.model.Granularity;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.pmh.DescriptionXml;
import org.driversdk.oai.internal.xml.InputFault;
import org.driversdk.oai.internal.xml.Spool;
import org.driversdk.oai.provider.OaiProvider;
import org.jspecify.annotations.Nullable;

/** Gets whole pages from an endpoint, politely, and tries again when that may help. */
public final class Client {
  // Being told to wait is flow control, not failure, so it has a larger allowance.
  private static final int MOST_REQUESTED_WAITS = 20;

  private final Endpoint endpoint;
  private final HarvestSettings settings;
  private volatile long nextRequest = System.nanoTime();
  private volatile @Nullable Granularity granularity;

  private Client(Endpoint endpoint, HarvestSettings settings) {
    this.endpoint = endpoint;
    this.settings = settings;
  }

  /** Returns a client for a server. */
  public static Client of(URI baseUrl, HarvestSettings settings) {
    return new Client(new HttpEndpoint(baseUrl, settings), settings);
  }

  /** Returns a client for a provider in this process. */
  public static Client of(OaiProvider provider, HarvestSettings settings) {
    return new Client(new ProviderEndpoint(provider), settings);
  }

  /** Encodes names and values, given in turn. A pair with an empty value is left out. */
  public static String query(String... arguments) {
    StringJoiner query = new StringJoiner("&");
    for (int i = 0; i < arguments.length; i += 2) {
      if (!arguments[i + 1].isEmpty()) {
        query.add(
            arguments[i] + "=" + URLEncoder.encode(arguments[i + 1], UTF_8).replace("+", "%20"));
      }
    }
    return query.toString();
  }

  /**
   * Returns the sets, each once, and shows each page to the consumer. A repository without sets has
   * none.
   */
  public List<OaiSet> sets(Consumer<Page> pages) throws IOException {
    return SetLister.list(this, pages);
  }

  /** Returns the base URL. */
  public String baseUrl() {
    return endpoint.baseUrl();
  }

  /** Returns the settings. */
  public HarvestSettings settings() {
    return settings;
  }

  /**
   * Gets the page for arguments, given as names and values in turn. It may hold a protocol error.
   */
  public Page get(String... arguments) throws IOException {
    return send(query(arguments), false);
  }

  /** Gets the page for an encoded query, by GET or POST. */
  public Page send(String query, boolean post) throws IOException {
    String source = baseUrl() + (baseUrl().contains("?") ? "&" : "?") + query;
    int failures = 0;
    int waits = 0;
    while (true) {
      try {
        return attempt(query, post, source);
      } catch (TransientFailure e) {
        Duration asked = e.retryAfter;
        boolean giveUp =
            (asked != null && settings.retries > 0)
                ? ++waits > Math.max(MOST_REQUESTED_WAITS, settings.retries)
                : ++failures > settings.retries;
        if (giveUp) {
          throw new OaiException(
              source
                  + ": "
                  + e.getMessage()
                  + (failures + waits > 1 ? ", after " + (failures + waits) + " tries" : ""));
        }
        Duration wait =
            Collections.min(
                List.of(
                    settings.maxWait,
                    asked != null
                        ? Collections.max(List.of(asked, settings.backoff))
                        : settings.backoff.multipliedBy(1L << Math.min(20, failures - 1))));
        notice(
            Notice.Kind.RETRIED,
            source,
            e.getMessage() + "; trying again in " + wait.toMillis() + " ms");
        sleep(wait.toNanos());
      }
    }
  }

  private Page attempt(String query, boolean post, String source) throws IOException {
    sleep(nextRequest - System.nanoTime());
    Spool body;
    try {
      body = endpoint.fetch(query, post);
    } catch (OaiException e) {
      throw new OaiException(source + ": " + e.getMessage());
    } finally {
      nextRequest = System.nanoTime() + settings.delay.toNanos();
    }
    try {
      return new Page(body, source, settings.readOptions);
    } catch (IOException e) {
      body.close();
      throw e instanceof InputFault fault && fault.reason() == InputFault.Reason.DAMAGED
          ? new TransientFailure(String.valueOf(e.getMessage()).replace(source + ": ", ""), null)
          : e;
    }
  }

  /**
   * Returns the verb's element in a page, after reporting the page's repairs, or throws the
   * repository's error.
   */
  public XmlNode answer(Page page, String verb) throws IOException {
    page.report(settings.readOptions);
    return require(page, verb);
  }

  /** Returns the verb's element in a page, or throws the repository's error. */
  public static XmlNode require(Page page, String verb) throws OaiException {
    XmlNode answer = page.envelope().answer(verb);
    if (!page.envelope().errorCode().isEmpty()) {
      throw page.envelope().failure(page.source());
    }
    if (answer == null) {
      throw new OaiException(page.source() + ": the response has no " + verb);
    }
    return answer;
  }

  /** Asks for Identify. */
  public Identity identify() throws IOException {
    try (Page page = get("verb", "Identify")) {
      return DescriptionXml.identity(answer(page, "Identify"), URI.create(baseUrl()));
    }
  }

  /**
   * Returns the repository's granularity, asking once. Days always work, so they are the answer if
   * Identify fails.
   */
  Granularity granularity() throws IOException {
    Granularity known = granularity;
    if (known == null) {
      try {
        known = identify().granularity();
      } catch (OaiException e) {
        notice(
            Notice.Kind.RETRIED,
            baseUrl(),
            "asking by day, because Identify failed: " + e.getMessage());
        return Granularity.DAY;
      }
      granularity = known;
    }
    return known;
  }

  /** Tells the listener. */
  public void notice(Notice.Kind kind, String source, String message) {
    settings.readOptions.listener().accept(Notice.of(kind, source, null, message));
  }

  private static void sleep(long nanos) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.sleep(nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the harvest was interrupted");
    }
  }
}
