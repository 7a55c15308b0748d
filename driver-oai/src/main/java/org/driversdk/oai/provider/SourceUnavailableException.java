package org.driversdk.oai.provider;

import java.io.IOException;
import java.time.Duration;

/**
 * The source failed before anything was written. A transport answers HTTP 503 with {@code
 * Retry-After}, and never shows the cause to the client.
 */
public final class SourceUnavailableException extends IOException {
  private static final long serialVersionUID = 1;

  private final Duration retryAfter;

  SourceUnavailableException(Throwable cause, Duration retryAfter) {
    super("the record source is unavailable", cause);
    this.retryAfter = retryAfter;
  }

  /** Returns how long a client should wait. */
  public Duration retryAfter() {
    return retryAfter;
  }
}
