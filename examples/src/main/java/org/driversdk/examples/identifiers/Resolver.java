package org.driversdk.examples.identifiers;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A national resolver: harvests DIDL, keeps each identifier with its location, and redirects {@code
 * /urn:nbn:…} there.
 */
public final class Resolver implements HttpHandler {
  private static final Logger LOG = LoggerFactory.getLogger(Resolver.class);

  private volatile Map<String, URI> locations = Map.of();

  Resolver() {}

  /** Takes a repository's base URL, a folder for its copy, and an optional port (8080). */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("usage: resolver URL FOLDER [PORT]");
      System.exit(2);
    }
    Resolver resolver = new Resolver();
    resolver.refresh(URI.create(args[0]), Path.of(args[1]));
    try (LoopbackServer server =
        new LoopbackServer(args.length > 2 ? Integer.parseInt(args[2]) : 8080, url -> resolver)) {
      System.err.println(
          "Resolving " + resolver.locations.size() + " identifiers at " + server.url());
      Thread.currentThread().join();
    }
  }

  void refresh(URI repository, Path folder) throws IOException {
    HarvestFolder copy = HarvestFolder.at(folder);
    copy.update(Harvester.builder(repository).build(), HarvestQuery.of("didl"), progress -> {});
    Map<String, URI> found = new HashMap<>();
    try (Stream<OaiRecord> records = copy.records()) {
      records.forEach(
          record ->
              record
                  .metadata()
                  .ifPresent(
                      xml -> {
                        Optional<DidlDocument> document =
                            Optional.of(xml)
                                .filter(given -> given.namespace().equals(Didl.INFO.namespace()))
                                .map(Didl::read);
                        Optional<String> identifier = document.flatMap(DidlDocument::identifier);
                        Optional<URI> location =
                            document
                                .flatMap(didl -> didl.location().or(didl::startPage))
                                .flatMap(Resolver::webUrl);
                        if (identifier.isPresent() && location.isPresent()) {
                          found.put(key(identifier.get()), location.get());
                        } else {
                          LOG.warn(
                              "{} has no identifier, or no http(s) location",
                              record.header().identifier());
                        }
                      }));
    }
    locations = found;
  }

  // Anything else, such as javascript: or a line break, must never reach a Location header.
  private static Optional<URI> webUrl(String text) {
    try {
      return Optional.of(new URI(text.replace(" ", "%20")))
          .filter(url -> url.getHost() != null && text.matches("(?i)https?://.*"));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  // Repositories write URN:NBNs in any case.
  private static String key(String identifier) {
    return identifier.toLowerCase(Locale.ROOT);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    URI location = locations.get(key(exchange.getRequestURI().getPath().substring(1)));
    if (location != null) {
      exchange.getResponseHeaders().set("Location", location.toASCIIString());
    }
    exchange.sendResponseHeaders(location == null ? 404 : 302, -1);
    exchange.close();
  }
}
