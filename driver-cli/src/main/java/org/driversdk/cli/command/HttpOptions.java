package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.BiConsumer;
import org.driversdk.cli.console.Durations;
import org.driversdk.cli.console.EnvironmentProxies;
import org.driversdk.cli.console.Lines;
import org.driversdk.oai.harvest.Harvester;
import picocli.CommandLine.Option;

/** The options of the commands that ask a repository. */
final class HttpOptions {
  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'|@FILE",
      description = "Send a header, or those in a file, one a line; may be repeated.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--max-wait",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "The longest Retry-After to obey, in seconds or as 30m or 2h; default 10m.")
  Duration maxWait = Duration.ofMinutes(10);

  private final EnvironmentProxies proxies = new EnvironmentProxies(System.getenv());

  /** The parser's own message would show a password. */
  static URI url(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "not a URL (" + e.getReason() + "): " + text.replaceFirst("(?s)(//|^).*@", "$1"));
    }
  }

  HttpClient client() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .connectTimeout(Duration.ofSeconds(30))
        .proxy(proxies)
        .build();
  }

  Harvester.Builder harvester(URI url) throws IOException {
    Harvester.Builder harvester = Harvester.builder(url).httpClient(client()).maxWait(maxWait);
    forEachHeader(url, harvester::header);
    return harvester;
  }

  void forEachHeader(URI url, BiConsumer<String, String> action) throws IOException {
    if (url.getHost() != null && url.getScheme() != null) {
      proxies
          .proxyFor(url)
          .map(URI::getUserInfo)
          .ifPresent(
              user ->
                  action.accept(
                      "Proxy-Authorization",
                      "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8))));
    }
    for (String header : headers) {
      if (!header.startsWith("@")) {
        split(header, "--header", action);
        continue;
      }
      try (InputStream in = Files.newInputStream(Path.of(header.substring(1)))) {
        Lines lines = new Lines(in, header.substring(1));
        int number = 1;
        for (String line = lines.next(); line != null; line = lines.next(), number++) {
          if (!line.isBlank() && !line.strip().startsWith("#")) {
            split(line, header.substring(1) + ": line " + number, action);
          }
        }
      }
    }
  }

  private static void split(String header, String place, BiConsumer<String, String> action) {
    String[] parts = header.split(":", 2);
    if (parts.length != 2) {
      throw new IllegalArgumentException(place + ": not NAME: VALUE");
    }
    action.accept(parts[0].strip(), parts[1].strip());
  }
}
