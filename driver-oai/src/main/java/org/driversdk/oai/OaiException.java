package org.driversdk.oai;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file or repository that cannot be read. The message names it, the record if there is one, and
 * the cause.
 */
public class OaiException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable ErrorCode code;

  /** Describes a failure. */
  public OaiException(String message) {
    this(message, null);
  }

  /** Describes a failure that a repository gave a code for. */
  public OaiException(String message, @Nullable ErrorCode code) {
    super(message);
    this.code = code;
  }

  /** Describes a failure, with the code if there is one, and what caused it. */
  public OaiException(String message, @Nullable ErrorCode code, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  /** Returns the protocol error, if the repository answered with one. */
  public final Optional<ErrorCode> code() {
    return Optional.ofNullable(code);
  }
}
