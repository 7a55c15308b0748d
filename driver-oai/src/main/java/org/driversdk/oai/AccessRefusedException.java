package org.driversdk.oai;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A failure that no other request to the repository can get past: no access, a ban, or a
 * certificate that is not trusted.
 */
public final class AccessRefusedException extends OaiException {
  private static final long serialVersionUID = 1;

  private final @Nullable Duration retryAfter;

  /** Describes a refusal, with the wait that the repository asks for, and what caused it. */
  public AccessRefusedException(
      String message, @Nullable Duration retryAfter, @Nullable Throwable cause) {
    super(message, null, cause);
    this.retryAfter = retryAfter;
  }

  /** Returns the wait that the repository has asked for, if that was longer than is allowed. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
