package org.driversdk.platforms;

/** The failure of a format or a reader. The message names it, and the cause is what it threw. */
public final class PluginException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
