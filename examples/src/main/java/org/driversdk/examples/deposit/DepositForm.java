package org.driversdk.examples.deposit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.model.FoundRecord;
import org.driversdk.validate.Problem;
import org.driversdk.validate.Profile;
import org.driversdk.validate.Validator;

/** A deposit form in English and Spanish. It checks what was typed, and stores nothing. */
public final class DepositForm implements HttpHandler {
  private static final int LARGEST_FORM = 200_000;

  private final Validator validator = Validator.builder().profile(Profile.OPENAIRE3).build();

  /** Serves the form on a port of loopback, by default 8080. */
  public static void main(String[] args) throws IOException {
    int port = args.length > 0 ? Integer.parseInt(args[0]) : 8080;
    System.out.println(
        "The form is at " + new LoopbackServer(port, url -> new DepositForm()).url());
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readNBytes(LARGEST_FORM + 1);
      if (body.length > LARGEST_FORM) {
        send(exchange, 413, "The form is too large.");
        return;
      }
      Map<String, List<String>> form;
      try {
        form = decode(new String(body, UTF_8));
      } catch (IllegalArgumentException e) {
        send(exchange, 400, "The form is not URL-encoded.");
        return;
      }
      Locale locale =
          "lang=es".equals(exchange.getRequestURI().getQuery())
              ? Locale.forLanguageTag("es")
              : Locale.ENGLISH;
      List<Problem> problems =
          form.isEmpty() ? List.of() : validator.check(FoundRecord.ofForm(form), locale);
      send(exchange, 200, new FormPage(form, problems, locale).html());
    }
  }

  private static Map<String, List<String>> decode(String body) {
    Map<String, List<String>> form = new LinkedHashMap<>();
    for (String pair : body.isEmpty() ? new String[0] : body.split("&", 0)) {
      String[] parts = pair.split("=", 2);
      form.computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
          .add(parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
    }
    return form;
  }

  private static void send(HttpExchange exchange, int status, String html) throws IOException {
    byte[] bytes = html.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/html; charset=UTF-8");
    exchange
        .getResponseHeaders()
        .set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
