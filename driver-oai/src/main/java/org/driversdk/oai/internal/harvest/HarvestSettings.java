package org.driversdk.oai.internal.harvest;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.function.BiConsumer;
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

  /** Makes the default settings. */
  public HarvestSettings() {}

  /** Returns a copy. */
  public HarvestSettings copy() {
    HarvestSettings copy = new HarvestSettings();
    copy.client = client;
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
