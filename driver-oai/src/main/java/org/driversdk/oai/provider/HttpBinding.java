package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/**
 * OAI-PMH over HTTP, for any server or framework: GET, HEAD and POST, gzip, the limit on a
 * request's size, and 503 for an outage. The Accept header is ignored, because old harvesters ask
 * for HTML first.
 */
public final class HttpBinding {
  /** One request and its response, in a transport's own terms. */
  public interface Exchange {
    /** Returns the method, such as {@code GET}. */
    String method();

    /** Returns the query, still URL-encoded, or null. It is asked for after the body. */
    @Nullable String rawQuery();

    /** Returns a request header, or null. */
    @Nullable String header(String name);

    /** Returns the body of a POST, still URL-encoded. No more than the limit is read. */
    InputStream body() throws IOException;

    /**
     * Sends the status and headers, and returns the stream for a body of unknown length. It is
     * called once, and the stream is closed unless the response breaks off.
     */
    OutputStream respond(int status, Map<String, String> headers) throws IOException;
  }

  private HttpBinding() {}

  /**
   * Answers a request.
   *
   * @throws IOException if the response broke off; the transport should then drop the connection,
   *     so that the client notices
   */
  public static void serve(OaiProvider provider, Exchange exchange) throws IOException {
    requireNonNull(provider, "provider");
    requireNonNull(exchange, "exchange");
    String method = exchange.method();
    if (!List.of("GET", "HEAD", "POST").contains(method)) {
      refuse(exchange, 405, "Use GET or POST.", Map.of("Allow", "GET, HEAD, POST"));
      return;
    }
    byte[] form =
        method.equals("POST")
            ? exchange.body().readNBytes(OaiProvider.MAX_REQUEST_BYTES + 1)
            : new byte[0];
    String query = Objects.toString(exchange.rawQuery(), "");
    if (query.length() + form.length > OaiProvider.MAX_REQUEST_BYTES) {
      refuse(
          exchange,
          form.length == 0 ? 414 : 413,
          "The request is longer than " + OaiProvider.MAX_REQUEST_BYTES + " bytes.",
          Map.of());
      return;
    }
    Body body =
        new Body(exchange, acceptsGzip(Objects.toString(exchange.header("Accept-Encoding"), "")));
    try {
      provider.handle(decode(query + "&" + new String(form, UTF_8)), body, true);
      body.close();
    } catch (SourceUnavailableException e) {
      refuse(
          exchange,
          503,
          "The repository is unavailable for now.",
          Map.of("Retry-After", String.valueOf(Math.max(1, e.retryAfter().toSeconds()))));
    } catch (RuntimeException | Error e) {
      // A container would show the stack trace.
      Repository.LOG.error("Cannot answer a request", e);
      if (body.out != null) {
        throw new IOException("the response broke off");
      }
      refuse(exchange, 500, "The repository failed.", Map.of());
    }
  }

  /**
   * Decodes a query. A broken escape stays as it is, and so fails as whatever argument it is in.
   */
  static Map<String, List<String>> decode(String query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String pair : query.replace('+', ' ').split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        parameters
            .computeIfAbsent(Uris.decode(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 2 ? Uris.decode(parts[1]) : "");
      }
    }
    return parameters;
  }

  private static boolean acceptsGzip(String header) {
    Map<String, Double> weights = new HashMap<>();
    for (String coding : header.toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1)) {
      String[] parts = coding.split(";q=", 2);
      String weight = parts.length == 1 ? "1" : parts[1];
      weights.put(parts[0], weight.matches("\\d(\\.\\d*)?") ? Double.parseDouble(weight) : 0);
    }
    double gzip = weights.getOrDefault("gzip", 0.0);
    return gzip > 0 && gzip >= weights.getOrDefault("identity", weights.getOrDefault("*", 0.0));
  }

  private static void refuse(
      Exchange exchange, int status, String message, Map<String, String> extra) throws IOException {
    Map<String, String> headers = new HashMap<>(extra);
    headers.put("Content-Type", "text/plain; charset=UTF-8");
    try (OutputStream out = exchange.respond(status, headers)) {
      out.write((message + "\n").getBytes(UTF_8));
    }
  }

  /** Sends the headers with the first byte, so that the status can change until then. */
  private static final class Body extends OutputStream {
    private final Exchange exchange;
    private final boolean gzip;
    private @Nullable OutputStream out;

    Body(Exchange exchange, boolean gzip) {
      this.exchange = exchange;
      this.gzip = gzip;
    }

    private OutputStream open() throws IOException {
      if (out == null) {
        Map<String, String> headers =
            new HashMap<>(
                Map.of("Content-Type", OaiProvider.CONTENT_TYPE, "Vary", "Accept-Encoding"));
        if (gzip) {
          headers.put("Content-Encoding", "gzip");
        }
        OutputStream raw = exchange.respond(200, headers);
        out = gzip ? new GZIPOutputStream(raw, 8192) : raw;
      }
      return out;
    }

    @Override
    public void write(int b) throws IOException {
      open().write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      open().write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      open().close();
    }
  }
}
