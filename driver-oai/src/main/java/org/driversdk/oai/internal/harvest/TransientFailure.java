package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A failure that may pass, with the wait that the server asked for, if it did. */
final class TransientFailure extends IOException {
  private static final long serialVersionUID = 1;

  final @Nullable Duration retryAfter;

  TransientFailure(String message, @Nullable Duration retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }
}
