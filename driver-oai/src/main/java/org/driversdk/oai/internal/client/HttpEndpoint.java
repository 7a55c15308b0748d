package org.driversdk.oai.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.CookieManager;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.driversdk.model.Syntax;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.file.Spool;

/**
 * One request over HTTP: credentials, cookies, redirects and status codes. Trying again is {@link
 * Client}'s job.
 */
final class HttpEndpoint implements Endpoint {
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final URI given;
  private final String baseUrl;
  private final HarvestSettings settings;
  private final CookieManager cookies = new CookieManager();

  HttpEndpoint(URI url, HarvestSettings settings) {
    if (!BaseUrls.isHttp(url)) {
      throw new IllegalArgumentException(
          "not an http(s) URL: " + url.toString().replaceFirst("(?s)(//|^).*@", "$1"));
    }
    given = url;
    baseUrl = BaseUrls.base(url.toString());
    this.settings = settings;
    if (url.getUserInfo() != null && !settings.headers.containsKey("Authorization")) {
      String[] parts = url.getUserInfo().split(":", 2);
      settings.basicAuthentication(parts[0], parts.length == 2 ? parts[1] : "");
    }
  }

  @Override
  public String baseUrl() {
    return baseUrl;
  }

  // Release 1.0.0 cut a pasted request at its verb, and kept what stood before.
  @Override
  public boolean isAt(String stored) {
    return stored.equals(baseUrl)
        || stored.equals(
            BaseUrls.withoutUser(given.toString()).replaceFirst("[?&]verb=.*|\\?$", ""));
  }

  @Override
  public Answer fetch(String base, String query, boolean byPost) throws IOException {
    boolean post = byPost;
    URI url = URI.create(post ? base : BaseUrls.withQuery(base, query));
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpRequest.Builder request = request(url);
      if (post) {
        request
            .setHeader("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(query));
      }
      HttpResponse<Spool> response =
          Download.send(
              settings.client != null ? settings.client : SharedClient.INSTANCE,
              request.build(),
              settings);
      try (Spool body = response.body()) {
        cookies.put(url, response.headers().map());
        if (!REDIRECTS.contains(response.statusCode())) {
          boolean takesArguments =
              post || Objects.toString(url.getRawQuery(), "").contains("verb=");
          return new Answer(
              accept(response, body),
              takesArguments ? BaseUrls.base(url.toString()) : base,
              response.headers().firstValue("Date").flatMap(HttpDates::parse).orElse(null));
        }
      }
      post &= response.statusCode() != 303;
      url = target(url, response.headers().firstValue("Location").orElse(""), post ? "" : query);
    }
    throw new OaiException("more than " + MOST_REDIRECTS + " redirects");
  }

  private HttpRequest.Builder request(URI url) throws IOException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put("User-Agent", settings.userAgent);
    headers.put("Accept", "text/xml, application/xml, */*;q=0.1");
    headers.put("Accept-Encoding", "gzip, deflate, identity");
    // Any header of the user's may be a secret. That for a proxy goes only to the proxy of the base
    // URL.
    boolean home = BaseUrls.sharesCredentials(given, url);
    boolean sameProxy = hasSameProxy(url);
    settings.headers.forEach(
        (name, value) -> {
          if (name.equalsIgnoreCase("Proxy-Authorization") ? sameProxy : home) {
            headers.put(name, value);
          }
        });
    // A cookie with Max-Age would otherwise go back in the syntax of RFC 2965, which servers do not
    // read.
    cookies.getCookieStore().getCookies().forEach(cookie -> cookie.setVersion(0));
    cookies
        .get(url, Map.of())
        .getOrDefault("Cookie", List.of())
        .forEach(cookie -> headers.merge("Cookie", cookie, (first, next) -> first + "; " + next));
    HttpRequest.Builder request = HttpRequest.newBuilder(url);
    headers.forEach(request::header);
    return request;
  }

  private boolean hasSameProxy(URI url) {
    ProxySelector proxies =
        Optional.ofNullable(settings.client)
            .flatMap(HttpClient::proxy)
            .orElseGet(ProxySelector::getDefault);
    return proxies == null || proxies.select(given).equals(proxies.select(url));
  }

  private static URI target(URI from, String location, String query) throws OaiException {
    String shown = Syntax.excerpt(BaseUrls.withoutUser(location));
    try {
      URI to =
          location.startsWith("?")
              ? new URI(from.toString().split("\\?", 2)[0] + location)
              : from.resolve(new URI(location.replace(" ", "%20")));
      // A server that has moved often names only its new base URL.
      if (BaseUrls.isHttp(to) && !location.isEmpty()) {
        return to.getRawQuery() == null && !query.isEmpty() ? new URI(to + "?" + query) : to;
      }
    } catch (URISyntaxException e) {
      throw new OaiException("a redirect to a malformed URL: " + shown);
    }
    throw new OaiException("a redirect that is not to an http(s) URL: " + shown);
  }

  private Spool accept(HttpResponse<Spool> response, Spool body) throws IOException {
    int status = response.statusCode();
    settings.responseObserver.accept(
        status, response.headers().firstValue("Content-Type").orElse(""));
    if (status >= 500 || status == 429 || status == 408) {
      throw new TransientFailure(status, HttpDates.retryAfter(response.headers()));
    }
    if (status == 401 || status == 403 || status == 407) {
      throw new AccessRefusedException(
          "HTTP "
              + status
              + ": the "
              + (status == 407 ? "proxy" : "repository")
              + " refuses this harvester"
              + (status == 403 ? "" : "; are the user and password right?"),
          null,
          null);
    }
    Spool plain = Bodies.plain(body, response.headers(), settings.maxPageBytes);
    // Some servers send protocol errors with a 4xx status.
    if (status != 200
        && !new String(plain.open().readNBytes(4096), UTF_8).contains("error code=")) {
      plain.close();
      throw new OaiException("HTTP " + status);
    }
    return plain;
  }

  /**
   * A client has threads of its own, so harvesters share one. It holds neither cookies nor
   * credentials.
   */
  private static final class SharedClient {
    static final HttpClient INSTANCE =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(30))
            .build();

    private SharedClient() {}
  }
}
