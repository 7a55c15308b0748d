package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Serves a provider on the JDK's {@code HttpServer}, with gzip. A module that uses it requires
 * {@code jdk.httpserver}.
 */
@SuppressWarnings("exports") // Only those who use this class need the server's module.
public final class OaiHttpHandler implements HttpHandler {
  private final OaiProvider provider;

  /** Makes a handler for a provider. */
  public OaiHttpHandler(OaiProvider provider) {
    this.provider = requireNonNull(provider, "provider");
  }

  // If this throws, the server drops the connection, so a client sees that the response broke off.
  @Override
  public void handle(HttpExchange http) throws IOException {
    requireNonNull(http, "http");
    HttpBinding.serve(
        provider,
        new HttpBinding.Exchange() {
          @Override
          public String method() {
            return http.getRequestMethod();
          }

          @Override
          public @Nullable String rawQuery() {
            return http.getRequestURI().getRawQuery();
          }

          @Override
          public @Nullable String header(String name) {
            return http.getRequestHeaders().getFirst(name);
          }

          @Override
          public InputStream body() {
            return http.getRequestBody();
          }

          @Override
          public OutputStream respond(int status, Map<String, String> headers) throws IOException {
            boolean head = method().equals("HEAD");
            headers.forEach(http.getResponseHeaders()::set);
            http.sendResponseHeaders(status, head ? -1 : 0);
            return head ? OutputStream.nullOutputStream() : http.getResponseBody();
          }
        });
    http.close();
  }
}
