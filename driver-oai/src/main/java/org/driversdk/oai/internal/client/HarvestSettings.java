package org.driversdk.oai.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.driversdk.model.Syntax;
import org.driversdk.oai.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A harvester's settings with their defaults. {@code Harvester.Builder} documents each, and hands a
 * copy to what it builds.
 */
public final class HarvestSettings {
  /** The caller's client, if any. */
  public @Nullable HttpClient client;

  /** The User-Agent header. */
  public String userAgent = "driver-sdk/1 (OAI-PMH harvester)";

  /** The wait for a response's headers. */
  public Duration responseTimeout = Duration.ofMinutes(2);

  /** The wait for more of a body. */
  public Duration stallTimeout = Duration.ofSeconds(30);

  /** The time for one whole body. */
  public Duration pageTimeout = Duration.ofMinutes(30);

  /** How often a failed request is tried again. */
  public int retries = 5;

  /** The first back-off. */
  public Duration backoff = Duration.ofMillis(500);

  /** The longest single wait. */
  public Duration maxWait = Duration.ofMinutes(10);

  /** The pause between requests. */
  public Duration delay = Duration.ofMillis(100);

  /** The largest page. */
  public long maxPageBytes = 256L << 20;

  /** How far an incremental harvest reaches back. */
  public Duration overlap = Duration.ofMinutes(2);

  /** How pages are read. */
  public ReadOptions readOptions = ReadOptions.defaults();

  /** Who sees each response's status and content type. */
  public BiConsumer<Integer, String> responseObserver = (status, contentType) -> {};

  /** The user's own headers. */
  public final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Makes the default settings. */
  public HarvestSettings() {}

  /** Sets a header. The message of a refusal never shows the value, which may be a secret. */
  public void header(String name, String value) {
    try {
      HttpRequest.newBuilder().header(name, value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the header "
              + Syntax.excerpt(name.split("\\s", 2)[0])
              + " is malformed, or is one that only the HTTP client may set");
    }
    headers.put(name, value);
  }

  /** Sets the header for Basic authentication. */
  public void basicAuthentication(String user, String password) {
    header(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
  }

  /** Returns a copy. */
  public HarvestSettings copy() {
    HarvestSettings copy = new HarvestSettings();
    copy.client = client;
    copy.headers.putAll(headers);
    copy.userAgent = userAgent;
    copy.responseTimeout = responseTimeout;
    copy.stallTimeout = stallTimeout;
    copy.pageTimeout = pageTimeout;
    copy.retries = retries;
    copy.backoff = backoff;
    copy.maxWait = maxWait;
    copy.delay = delay;
    copy.maxPageBytes = maxPageBytes;
    copy.overlap = overlap;
    copy.readOptions = readOptions;
    copy.responseObserver = responseObserver;
    return copy;
  }
}
