package org.driversdk.oai.internal.xml;

import org.driversdk.oai.OaiException;

/**
 * Input that cannot be read, with the kind of reason, which decides whether a harvester tries
 * again.
 */
public final class InputFault extends OaiException {
  private static final long serialVersionUID = 1;

  /** Why the input cannot be read. */
  public enum Reason {
    /** It ends too early, or is something else, such as an error page. */
    DAMAGED,
    /** It is past a limit, declares entities, or needs a repair in strict mode. */
    REFUSED
  }

  private final Reason reason;

  /** Describes a fault. */
  public InputFault(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  static InputFault refused(String message) {
    return new InputFault(Reason.REFUSED, message);
  }

  /** Returns the kind of reason. */
  public Reason reason() {
    return reason;
  }

  /** Returns the same fault, with the file or record that it is in. */
  public InputFault in(String place) {
    return new InputFault(reason, place + ": " + getMessage());
  }
}
