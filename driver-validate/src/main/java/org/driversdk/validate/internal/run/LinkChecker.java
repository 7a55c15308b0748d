package org.driversdk.validate.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.Syntax;
import org.driversdk.validate.LinkCheck;

/**
 * Finds out whether a record has a URL that answers. Each redirect passes the address guard again.
 */
public final class LinkChecker {
  private static final int MOST_URLS = 3;
  private static final int MOST_REDIRECTS = 5;

  /** A status, and where it redirects to. */
  public record Answer(int status, String location) {}

  /** Sends one request. */
  public interface Fetcher {
    /** Returns the answer, without following it. */
    Answer fetch(URI url) throws IOException;
  }

  /** What a {@link LinkCheck} says. */
  public record Options(
      int maxRecords, Duration timeout, boolean allowPrivate, LinkCheck.Resolver resolver) {}

  private enum Outcome {
    REACHED,
    BROKEN,
    REFUSED
  }

  private final Options settings;
  private final Fetcher fetcher;
  private int checked;
  private int refused;
  private String problem = "";

  /** Prepares the checks. */
  public LinkChecker(Options settings) {
    this(settings, overHttp(settings.timeout));
  }

  /** Prepares the checks. */
  public LinkChecker(Options settings, Fetcher fetcher) {
    this.settings = settings;
    this.fetcher = fetcher;
  }

  /** Returns why none of the URLs answers; empty if one does, or if that is not known. */
  public Optional<String> broken(List<String> identifiers) {
    List<String> urls = identifiers.stream().filter(Syntax::isWebUrl).toList();
    if (urls.isEmpty() || checked >= settings.maxRecords) {
      return Optional.empty();
    }
    checked++;
    boolean anyRefused = false;
    for (String url : urls.subList(0, Math.min(urls.size(), MOST_URLS))) {
      Outcome outcome = follow(url);
      if (outcome == Outcome.REACHED) {
        return Optional.empty();
      }
      anyRefused |= outcome == Outcome.REFUSED;
    }
    refused += anyRefused ? 1 : 0;
    return anyRefused ? Optional.empty() : Optional.of(problem);
  }

  /** Returns a note for the report. */
  public String summary() {
    return "Links were tried for "
        + checked
        + " records"
        + (refused == 0
            ? "."
            : "; those of " + refused + " lead to private addresses and were not checked.");
  }

  private Outcome follow(String start) {
    try {
      URI url = URI.create(start.replace("|", "%7C"));
      for (int redirects = 0;
          redirects <= MOST_REDIRECTS && url.getHost() != null && Syntax.isWebUrl(url.toString());
          redirects++) {
        if (!settings.allowPrivate
            && settings.resolver.resolve(url.getHost()).stream().anyMatch(LinkChecker::isPrivate)) {
          return Outcome.REFUSED;
        }
        Answer answer = fetcher.fetch(url);
        if (answer.status() / 100 != 3 || answer.location().isEmpty()) {
          return answer.status() / 100 == 2
              ? Outcome.REACHED
              : broken(start, "HTTP " + answer.status());
        }
        url = url.resolve(answer.location().replace(" ", "%20"));
      }
      return broken(start, "its redirects lead to no http(s) page");
    } catch (IOException | IllegalArgumentException e) {
      return broken(start, e.getClass().getSimpleName());
    }
  }

  private Outcome broken(String url, String why) {
    problem = why + " from " + url;
    return Outcome.BROKEN;
  }

  private static boolean isPrivate(InetAddress address) {
    byte[] bytes = address.getAddress();
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    // In IPv6 only global unicast is public, less 6to4 and Teredo, which can wrap a private IPv4
    // address.
    if (bytes.length == 16) {
      return (first & 0xE0) != 0x20
          || (first == 0x20 && (second == 2 || (second == 1 && bytes[2] == 0 && bytes[3] == 0)));
    }
    return address.isLoopbackAddress()
        || address.isLinkLocalAddress()
        || address.isSiteLocalAddress()
        || first == 0
        || first >= 224
        || (first == 100 && (second & 0xC0) == 64)
        || (first == 198 && (second & 0xFE) == 18)
        || (first == 192 && second == 0 && bytes[2] == 0);
  }

  private static Fetcher overHttp(Duration timeout) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .build();
    return url -> {
      try {
        HttpResponse<InputStream> response =
            client.send(
                HttpRequest.newBuilder(url)
                    .timeout(timeout)
                    .header("User-Agent", "driver-sdk/1 (link check)")
                    .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        response.body().close();
        return new Answer(
            response.statusCode(), response.headers().firstValue("Location").orElse(""));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    };
  }
}
