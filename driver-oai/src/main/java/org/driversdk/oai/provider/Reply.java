package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.driversdk.oai.internal.xml.XmlOut;
import org.jspecify.annotations.Nullable;

/**
 * The response to one request. Nothing is written until a verb knows that it has an answer, so an
 * error or a 503 can still take its place.
 */
final class Reply {
  private final OutputStream stream;
  private final String baseUrl;
  private final Instant time;
  private @Nullable ResponseWriter writer;

  Reply(OutputStream stream, String baseUrl, Instant time) {
    this.stream = stream;
    this.baseUrl = baseUrl;
    this.time = time;
  }

  Instant time() {
    return time;
  }

  /**
   * Tokens never expire. This is a promise, which stays the same all day so that a repeated page
   * does too.
   */
  Instant tokenExpiry() {
    return time.truncatedTo(ChronoUnit.DAYS).plus(8, ChronoUnit.DAYS);
  }

  boolean isBegun() {
    return writer != null;
  }

  ResponseWriter begin(Request request) throws IOException {
    return envelope(request.arguments()).start(request.verb().word);
  }

  void error(ProtocolError error, Map<String, String> arguments) throws IOException {
    ResponseWriter out = envelope(arguments);
    out.error(error.code, String.valueOf(error.getMessage()));
    out.finish();
  }

  void finish() throws IOException {
    requireNonNull(writer).end().finish();
  }

  private ResponseWriter envelope(Map<String, String> arguments) throws IOException {
    writer = new ResponseWriter(XmlOut.to(stream));
    writer.begin(time, baseUrl, arguments);
    return writer;
  }
}
