package org.driversdk.oai.provider;

import org.driversdk.oai.ErrorCode;

/** A request that gets an OAI-PMH error as its answer. */
final class ProtocolError extends Exception {
  private static final long serialVersionUID = 1;

  final ErrorCode code;

  ProtocolError(ErrorCode code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  static ProtocolError badArgument(String message) {
    return new ProtocolError(ErrorCode.BAD_ARGUMENT, message);
  }
}
