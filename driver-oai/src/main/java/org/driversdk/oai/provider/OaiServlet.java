package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Map;
import java.util.StringJoiner;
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
    this.provider = requireNonNull(provider, "provider");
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
          public @Nullable String header(String name) {
            return request.getHeader(name);
          }

          @Override
          public InputStream body() throws IOException {
            byte[] form = request.getInputStream().readNBytes(OaiProvider.MAX_REQUEST_BYTES + 1);
            // A filter that asked for a parameter has consumed the body; the container then has all
            // the parameters.
            formHasQuery = form.length == 0;
            return new ByteArrayInputStream(
                formHasQuery ? parameters(request).getBytes(UTF_8) : form);
          }

          @Override
          public OutputStream respond(int status, Map<String, String> headers) throws IOException {
            response.setStatus(status);
            headers.forEach(response::setHeader);
            return response.getOutputStream();
          }
        });
  }

  private static String parameters(HttpServletRequest request) {
    StringJoiner form = new StringJoiner("&");
    request
        .getParameterMap()
        .forEach(
            (name, values) -> {
              for (String value : values) {
                form.add(
                    URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(asUtf8(value), UTF_8));
              }
            });
    return form.toString();
  }

  // The protocol's forms are UTF-8, which a container decodes as Latin-1 unless it is told
  // otherwise.
  private static String asUtf8(String decoded) {
    String again = new String(decoded.getBytes(ISO_8859_1), UTF_8);
    return ISO_8859_1.newEncoder().canEncode(decoded) && again.indexOf('\uFFFD') < 0
        ? again
        : decoded;
  }
}
