package org.driversdk.oai.internal.client;

import org.driversdk.oai.OaiException;
import org.jspecify.annotations.Nullable;

/**
 * A failure that no other request can get past: no access, a ban, or a certificate that is not
 * trusted.
 */
public final class Refusal extends OaiException {
  private static final long serialVersionUID = 1;

  Refusal(String message, @Nullable Throwable cause) {
    super(message, null, cause);
  }
}
