package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Serves a provider in a Jakarta Servlet container, with gzip. Register an instance, or subclass it
 * with a constructor that the container can call.
 */
@SuppressWarnings("exports") // Only those who use this class need the servlet module.
public class OaiServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient OaiProvider provider;

  /** Makes a servlet for a provider. */
  public OaiServlet(OaiProvider provider) {
    this.provider = requireNonNull(provider);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HttpBinding.serve(
        provider,
        new HttpBinding.Exchange() {
          private boolean formHasQuery;

          @Override
          public String method() {
            return request.getMethod();
          }

          @Override
          public @Nullable String rawQuery() {
            return formHasQuery ? null : request.getQueryString();
          }

          @Override
          public @Nullable String acceptEncoding() {
            return request.getHeader("Accept-Encoding");
          }

          @Override
          public String form(int limit) throws IOException {
            String form = new String(request.getInputStream().readNBytes(limit), ISO_8859_1);
            // A filter that asked for a parameter has consumed the body; the container then has all
            // the parameters.
            formHasQuery = form.isEmpty();
            return !formHasQuery
                ? form
                : request.getParameterMap().entrySet().stream()
                    .flatMap(
                        parameter ->
                            Arrays.stream(parameter.getValue())
                                .map(
                                    value ->
                                        URLEncoder.encode(parameter.getKey(), UTF_8)
                                            + "="
                                            + URLEncoder.encode(value, UTF_8)))
                    .collect(Collectors.joining("&"));
          }

          @Override
          public OutputStream respond(int status, Map<String, String> headers) throws IOException {
            response.setStatus(status);
            headers.forEach(response::setHeader);
            return response.getOutputStream();
          }
        });
  }
}
