package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

/** A file or a response that has arrived, and cannot be read. */
public final class BadInputException extends OaiException {
  private static final long serialVersionUID = 1;

  /** Why the input cannot be read. */
  public enum Reason {
    /** It ends too early, or is something else, such as an error page. Another try may help. */
    DAMAGED,
    /** It is past a limit, declares entities, or needs a repair in strict mode. */
    REFUSED
  }

  private final Reason reason;

  /** Describes a fault. */
  public BadInputException(Reason reason, String message) {
    super(message);
    this.reason = requireNonNull(reason, "reason");
  }

  /** Returns why the input cannot be read. */
  public Reason reason() {
    return reason;
  }
}
