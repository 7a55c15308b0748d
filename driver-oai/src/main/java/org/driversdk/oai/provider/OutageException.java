package org.driversdk.oai.provider;

import org.jspecify.annotations.Nullable;

/**
 * What a mapper throws when it fails for a reason other than its record, such as a lazy load from a
 * database that has gone. The page then ends at the last good record, and the next request gets
 * HTTP 503, where a bad record would be passed over.
 */
public final class OutageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes an outage. No client sees the message. */
  public OutageException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
