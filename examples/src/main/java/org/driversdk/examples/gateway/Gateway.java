package org.driversdk.examples.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.oai.store.RecordStore;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.StoredRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteDataSource;

/**
 * Harvests an endpoint, normalizes its records and serves them again. A {@link RecordStore} gives
 * them their datestamps and deletions.
 */
public final class Gateway {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
  private static final Duration INTERVAL = Duration.ofMinutes(15);

  private final Harvester upstream;
  private final HarvestFolder copy;
  private final Clock clock;
  private final RecordNormalizer normalizer = RecordNormalizer.builder().build();
  private final RecordStore store;

  Gateway(URI upstream, Path folder, Clock clock) throws IOException, SQLException {
    this.upstream = Harvester.builder(upstream).build();
    this.copy = HarvestFolder.at(folder);
    this.clock = clock;
    SQLiteDataSource database = new SQLiteDataSource();
    database.setUrl("jdbc:sqlite:" + Files.createDirectories(folder).toRealPath() + ".db");
    database.setJournalMode("WAL");
    store = RecordStore.open(database, clock);
  }

  /**
   * Takes the upstream base URL, a folder for its copy, and an optional port (8080). The store
   * stands beside the folder.
   */
  public static void main(String[] args) throws IOException, SQLException, InterruptedException {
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
                        store)
                    .format(StoredRecord.format(OaiDc.INFO))
                    .set(OaiSet.DRIVER)
                    .set(OaiSet.OPENAIRE)
                    .clock(clock)
                    .build()));
  }

  /**
   * Fetches what changed upstream. Every record is looked at again, because an embargo may have
   * ended meanwhile.
   */
  void refresh() throws IOException, SQLException {
    copy.update(upstream, HarvestQuery.of("oai_dc"), progress -> {});
    try (Stream<OaiRecord> records = copy.records();
        Refresh refresh = store.refresh()) {
      refresh.begin("upstream");
      for (Iterator<OaiRecord> each = records.iterator(); each.hasNext(); ) {
        add(each.next(), refresh);
      }
      refresh.end(Refresh.Extent.COMPLETE).commit();
    }
  }

  private void add(OaiRecord found, Refresh refresh) throws SQLException {
    OaiHeader header =
        OaiHeader.of(
            "oai:gateway.example.org:"
                + URLEncoder.encode(found.header().identifier(), UTF_8)
                    .replace("%3A", ":")
                    .replace("%2F", "/"),
            clock.instant());
    NormalizedRecord record = found.dublinCore().map(normalizer::normalize).orElse(null);
    if (record == null) {
      refresh.delete(header);
    } else if (!record.missing().isEmpty()) {
      LOG.warn("Holding back {}, which lacks {}", found.header().identifier(), record.missing());
    } else {
      Set<String> sets = new LinkedHashSet<>(found.header().sets());
      sets.removeAll(List.of(OaiSet.DRIVER.spec(), OaiSet.OPENAIRE.spec()));
      sets.addAll(SetRules.of(clock).setsOf(record.dublinCore(), true));
      StoredRecord.Builder stored =
          StoredRecord.builder(header.withSets(sets))
              .xml(OaiDc.INFO, OaiDc.toXml(record.dublinCore()));
      found.origin().ifPresent(origin -> stored.provenance(origin.withAltered(true)));
      refresh.put(stored.build());
    }
  }
}
