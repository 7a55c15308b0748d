package org.driversdk.examples.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.oai.provider.SourceRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Harvests an endpoint, normalizes its records and serves them again, with provenance and
 * deletions.
 */
public final class Gateway {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
  private static final Duration INTERVAL = Duration.ofMinutes(15);

  private final Harvester upstream;
  private final HarvestFolder copy;
  private final Clock clock;
  private final RecordNormalizer normalizer = RecordNormalizer.builder().build();
  private final InMemorySource<Publication> source = new InMemorySource<>();

  Gateway(URI upstream, Path folder, Clock clock) {
    this.upstream = Harvester.builder(upstream).build();
    this.copy = HarvestFolder.at(folder);
    this.clock = clock;
  }

  /** Takes the upstream base URL, a folder for its copy, and an optional port (8080). */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("usage: gateway URL FOLDER [PORT]");
      System.exit(2);
    }
    Gateway gateway = new Gateway(URI.create(args[0]), Path.of(args[1]), Clock.systemUTC());
    gateway.refresh();
    try (LoopbackServer server =
        gateway.serve(args.length > 2 ? Integer.parseInt(args[2]) : 8080)) {
      System.err.println("Serving " + server.url().resolve("oai"));
      while (true) {
        Thread.sleep(INTERVAL.toMillis());
        try {
          gateway.refresh();
        } catch (IOException e) {
          LOG.warn("Serving the old copy, because the harvest failed: {}", e.getMessage());
        }
      }
    }
  }

  LoopbackServer serve(int port) throws IOException {
    return new LoopbackServer(
        port,
        url ->
            new OaiHttpHandler(
                OaiProvider.builder(
                        Identity.builder("Gateway", url.resolve("oai").toString())
                            .adminEmail("gateway@example.org")
                            .build(),
                        source)
                    .format(OaiDc.format(publication -> publication))
                    .set(OaiSet.DRIVER)
                    .set(OaiSet.OPENAIRE)
                    .clock(clock)
                    .build()));
  }

  /**
   * Fetches what changed upstream. Every record is looked at again, because an embargo may have
   * ended meanwhile.
   */
  void refresh() throws IOException {
    copy.update(upstream, HarvestQuery.of("oai_dc"), progress -> {});
    try (Stream<OaiRecord> records = copy.records()) {
      records.forEach(this::index);
    }
  }

  private void index(OaiRecord found) {
    String identifier =
        "oai:gateway.example.org:"
            + URLEncoder.encode(found.header().identifier(), UTF_8)
                .replace("%3A", ":")
                .replace("%2F", "/");
    Optional<SourceRecord<Publication>> old = source.find(identifier);
    Optional<NormalizedRecord> normalized = found.dublinCore().map(normalizer::normalize);
    Optional<Publication> publication = normalized.flatMap(NormalizedRecord::publication);
    // The datestamp is when the record changed here, or an incremental harvester would miss it.
    OaiHeader header = OaiHeader.of(identifier, clock.instant());
    if (publication.isEmpty()) {
      normalized.ifPresent(
          record ->
              LOG.warn(
                  "Holding back {}, which lacks {}",
                  found.header().identifier(),
                  record.missing()));
      if (old.map(record -> !record.header().isDeleted()).orElse(found.header().isDeleted())) {
        source.put(
            SourceRecord.deleted(
                header.withSets(
                    old.map(record -> record.header().sets()).orElse(found.header().sets()))));
      }
      return;
    }
    Set<String> sets = new LinkedHashSet<>(found.header().sets());
    sets.removeAll(List.of(OaiSet.DRIVER.spec(), OaiSet.OPENAIRE.spec()));
    sets.addAll(SetRules.of(clock).setsOf(publication.get().toDublinCore(), true));
    if (old.filter(
            record ->
                record.item().equals(publication)
                    && record.header().sets().equals(List.copyOf(sets)))
        .isEmpty()) {
      SourceRecord<Publication> record = SourceRecord.of(header.withSets(sets), publication.get());
      source.put(
          found
              .origin()
              .map(origin -> record.withProvenance(origin.withAltered(true)))
              .orElse(record));
    }
  }
}
