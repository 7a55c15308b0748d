package org.driversdk.oai.internal.client;

import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A failure that may pass. */
final class TransientFailure extends IOException {
  private static final long serialVersionUID = 1;

  /**
   * Whether the server said that it is busy or down, which takes longer to pass than a dropped
   * connection.
   */
  final boolean busy;

  final @Nullable Duration retryAfter;

  TransientFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
    busy = false;
    retryAfter = null;
  }

  TransientFailure(int status, @Nullable Duration retryAfter) {
    super("HTTP " + status);
    busy = status == 503 || status == 429;
    this.retryAfter = retryAfter;
  }

  /** Returns the cause that a user gets, which is never of this internal type. */
  Throwable shownCause() {
    return requireNonNullElseGet(getCause(), () -> new IOException(getMessage()));
  }
}
