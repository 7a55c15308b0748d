package org.driversdk.oai.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.driversdk.model.Granularity;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.pmh.DescriptionXml;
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

  /** Tells whether a stored base URL stands for this repository. */
  public boolean isAt(String stored) {
    return endpoint.isAt(stored);
  }

  /** Tells whether a failure is a request to wait longer than the settings allow. */
  public static boolean isBan(OaiException failure) {
    return failure instanceof AccessRefusedException refusal && refusal.retryAfter().isPresent();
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
    return send(baseUrl(), query, post, settings.retries);
  }

  /**
   * Like {@link #send(String, boolean)}, for a base URL that an earlier page came from, with so
   * many retries.
   */
  public Page send(String base, String query, boolean post, int retries) throws IOException {
    String source = BaseUrls.withQuery(base, query);
    int failures = 0;
    int waits = 0;
    while (true) {
      try {
        return attempt(base, query, post, source);
      } catch (TransientFailure e) {
        Duration asked = e.retryAfter;
        if (asked != null && asked.compareTo(settings.maxWait) > 0) {
          throw new AccessRefusedException(
              source
                  + ": "
                  + e.getMessage()
                  + ": the repository asks for a wait of "
                  + asked.toSeconds()
                  + " s, until "
                  + Timestamps.format(
                      Instant.now().plus(Collections.min(List.of(asked, Duration.ofDays(36_500)))))
                  + "; the longest wait allowed is "
                  + settings.maxWait.toSeconds()
                  + " s",
              asked,
              e.shownCause());
        }
        boolean giveUp =
            (asked != null && settings.retries > 0)
                ? ++waits > Math.max(MOST_REQUESTED_WAITS, retries)
                : ++failures > retries;
        if (giveUp) {
          throw new OaiException(
              source
                  + ": "
                  + e.getMessage()
                  + (failures + waits > 1 ? ", after " + (failures + waits) + " tries" : ""),
              null,
              e.shownCause());
        }
        // A server that is down for a restart needs minutes, so its waits grow fourfold.
        pause(
            source,
            String.valueOf(e.getMessage()),
            asked != null
                ? Collections.max(List.of(asked, settings.backoff))
                : backoff(e.busy ? 2 * failures - 1 : failures - 1));
      }
    }
  }

  /** Returns the back-off after so many doublings. */
  public Duration backoff(int doublings) {
    return settings.backoff.multipliedBy(1L << Math.min(20, doublings));
  }

  /** Tells the listener why, and waits before a request is tried again. */
  public void pause(String source, String why, Duration wanted) throws InterruptedIOException {
    Duration wait = Collections.min(List.of(settings.maxWait, wanted));
    notice(Notice.Kind.RETRIED, source, why + "; trying again in " + wait.toMillis() + " ms");
    sleep(wait.toNanos());
  }

  private Page attempt(String base, String query, boolean post, String source) throws IOException {
    sleep(nextRequest - System.nanoTime());
    Endpoint.Answer answer;
    try {
      answer = endpoint.fetch(base, query, post);
    } catch (AccessRefusedException e) {
      throw new AccessRefusedException(source + ": " + e.getMessage(), null, e.getCause());
    } catch (OaiException e) {
      throw new OaiException(source + ": " + e.getMessage(), null, e.getCause());
    } finally {
      nextRequest = System.nanoTime() + settings.delay.toNanos();
    }
    try {
      return new Page(answer, source, settings.readOptions);
    } catch (IOException e) {
      answer.body().close();
      throw e instanceof BadInputException fault
              && fault.reason() == BadInputException.Reason.DAMAGED
          ? new TransientFailure(String.valueOf(e.getMessage()).replace(source + ": ", ""), e)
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
  public Granularity granularity() throws IOException {
    Granularity known = granularity;
    if (known == null) {
      try {
        known = identify().granularity();
      } catch (AccessRefusedException e) {
        throw e;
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

  /** Tells the listener about one record. */
  public void notice(Notice.Kind kind, String source, String identifier, String message) {
    settings.readOptions.listener().accept(Notice.of(kind, source, identifier, message));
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
