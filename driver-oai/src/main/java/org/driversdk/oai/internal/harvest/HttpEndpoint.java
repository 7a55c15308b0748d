package org.driversdk.oai.internal.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.xml.Decoding;
import org.driversdk.oai.internal.xml.Spool;
import org.jspecify.annotations.Nullable;

/**
 * One request over HTTP: redirects, status codes and content encodings. Trying again is {@link
 * Client}'s job.
 */
public final class HttpEndpoint implements Endpoint {
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final String baseUrl;
  private final HarvestSettings settings;
  private final HttpClient client;

  /**
   * Prepares requests to a base URL. A pasted request, with {@code ?verb=}, is cut back to its
   * base.
   *
   * @throws IllegalArgumentException if it is not an http(s) URL
   */
  public HttpEndpoint(URI url, HarvestSettings settings) {
    if (!isHttp(url)) {
      throw new IllegalArgumentException("not an http(s) URL: " + url);
    }
    this.baseUrl = url.toString().replaceFirst("#.*", "").replaceFirst("[?&]verb=.*|\\?$", "");
    this.settings = settings;
    this.client =
        settings.client != null
            ? settings.client
            : HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(30))
                .build();
  }

  /** Tells whether a URL is http or https, with a host. */
  public static boolean isHttp(URI url) {
    return url.getHost() != null
        && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()));
  }

  @Override
  public String baseUrl() {
    return baseUrl;
  }

  @Override
  public Spool fetch(String query, boolean post) throws IOException {
    URI url =
        URI.create(
            post || query.isEmpty()
                ? baseUrl
                : baseUrl + (baseUrl.contains("?") ? "&" : "?") + query);
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(url)
              .header("User-Agent", settings.userAgent)
              .header("Accept", "text/xml, application/xml, */*;q=0.1")
              .header("Accept-Encoding", "gzip, deflate, identity");
      if (post) {
        request
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(query));
      }
      HttpResponse<Spool> response = Download.send(client, request.build(), settings);
      try (Spool body = response.body()) {
        if (!REDIRECTS.contains(response.statusCode())) {
          return accept(response, body);
        }
      }
      url = target(url, response.headers().firstValue("Location").orElse(""), post ? "" : query);
    }
    throw new OaiException("more than " + MOST_REDIRECTS + " redirects");
  }

  private static URI target(URI from, String location, String query) throws OaiException {
    try {
      URI to =
          location.startsWith("?")
              ? new URI(from.toString().split("\\?", 2)[0] + location)
              : from.resolve(new URI(location.replace(" ", "%20")));
      // A server that has moved often names only its new base URL.
      if (isHttp(to) && !location.isEmpty()) {
        return to.getRawQuery() == null && !query.isEmpty() ? new URI(to + "?" + query) : to;
      }
    } catch (URISyntaxException e) {
      throw new OaiException("a redirect to a malformed URL: " + Excerpt.of(location));
    }
    throw new OaiException("a redirect that is not to an http(s) URL: " + Excerpt.of(location));
  }

  private Spool accept(HttpResponse<Spool> response, Spool body) throws IOException {
    int status = response.statusCode();
    settings.responseObserver.accept(
        status, response.headers().firstValue("Content-Type").orElse(""));
    if (status >= 500 || status == 429 || status == 408) {
      throw new TransientFailure("HTTP " + status, retryAfter(response.headers()));
    }
    if (status == 401 || status == 403) {
      throw new OaiException("HTTP " + status + ": the repository refuses this harvester");
    }
    Spool plain = decompress(body, response.headers().firstValue("Content-Encoding").orElse(""));
    // Some servers send protocol errors with a 4xx status.
    if (status != 200
        && !new String(plain.open().readNBytes(4096), UTF_8).contains("error code=")) {
      plain.close();
      throw new OaiException("HTTP " + status);
    }
    return plain;
  }

  /**
   * A date is compared with the server's own, so that a difference between the clocks does not
   * matter.
   */
  private static @Nullable Duration retryAfter(HttpHeaders headers) {
    String value = headers.firstValue("Retry-After").orElse("").strip();
    if (value.matches("\\d+")) {
      return Duration.ofSeconds(value.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(value));
    }
    try {
      Instant now = headers.firstValue("Date").map(HttpEndpoint::httpDate).orElseGet(Instant::now);
      return Collections.max(List.of(Duration.ZERO, Duration.between(now, httpDate(value))));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static Instant httpDate(String text) {
    return Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text));
  }

  // Gzip is known by its first bytes, because servers mislabel it and sometimes apply it twice.
  private Spool decompress(Spool body, String encoding) throws IOException {
    Spool plain = new Spool();
    Inflater inflater = new Inflater(!hasZlibHeader(body.open().readNBytes(2)));
    try (InputStream in =
        Decoding.gunzip(
            Decoding.gunzip(
                encoding.strip().equalsIgnoreCase("deflate")
                    ? new InflaterInputStream(body.open(), inflater)
                    : body.open()))) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (plain.size() + count > settings.maxPageBytes
            || (plain.size() == 0 && count > 1 && buffer[0] == 0x1F && buffer[1] == (byte) 0x8B)) {
          throw Download.tooLarge(settings.maxPageBytes);
        }
        plain.write(buffer, 0, count);
      }
      return plain;
    } catch (IOException e) {
      plain.close();
      throw e instanceof EOFException || e instanceof ZipException
          ? new TransientFailure("the compressed response is damaged or cut off", null)
          : e;
    } finally {
      inflater.end();
    }
  }

  private static boolean hasZlibHeader(byte[] head) {
    return head.length == 2
        && (head[0] & 0x0F) == 8
        && ((head[0] & 0xFF) << 8 | (head[1] & 0xFF)) % 31 == 0;
  }
}
