package org.driversdk.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Durations;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.serve.Catalogue;
import org.driversdk.cli.serve.MemoryCatalogue;
import org.driversdk.cli.serve.Preparer;
import org.driversdk.cli.serve.StoreFile;
import org.driversdk.cli.serve.StoredCatalogue;
import org.driversdk.cli.serve.Upstream;
import org.driversdk.cli.web.WebServer;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Identity;
import org.driversdk.oai.ReadOptions;
import org.driversdk.platforms.Formats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver serve}. */
@Command(
    name = "serve",
    description =
        "Serves records, normalized, over OAI-PMH at /oai, as oai_dc, didl, mods and oai_openaire, or as the setting formats says. Monitors can ask /health.",
    footer = {
      "  driver serve export.xml --store repo.db --refresh 1h",
      "  driver serve https://example.org/oai/request --prefix xoai --store repo.db"
    })
public final class ServeCommand implements Callable<Integer> {

  private Preparer preparer(boolean tracked) throws IOException {
    Optional<SettingsFile> file = options.file();
    String release = RecordNormalizer.class.getPackage().getImplementationVersion();
    return new Preparer(
        options.builder(file).clock(clock).build(),
        offered(file),
        release + " " + reading.plugins().version() + offered + options.describe(file),
        NormalizerOptions.identifierPrefix(file),
        raw,
        tracked,
        clock);
  }

  // A record that lost a format which the provider still offers would be listed as deleted in it.
  private Formats offered(Optional<SettingsFile> file) throws IOException {
    Formats all = reading.plugins().formats();
    Formats named;
    try {
      named = file.map(all::offeredBy).orElseGet(() -> all.only(Formats.standard().prefixes()));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          options.settings + ": formats: " + e.getMessage() + "; --plugins adds others", e);
    }
    if (offered == null) {
      offered = named;
    } else if (!Set.copyOf(offered.prefixes()).equals(Set.copyOf(named.prefixes()))) {
      console.say("The setting formats has changed, and takes effect at the next start");
    }
    return offered;
  }

  private void serveFromMemory() throws Exception {
    try (WebServer server = new WebServer(host, port)) {
      Identity identity = identity(server, DeletedRecords.TRANSIENT);
      LeftOut leftOut = new LeftOut(console);
      Preparer preparer = preparer(false);
      MemoryCatalogue catalogue = new MemoryCatalogue(preparer, leftOut);
      catalogue.name(
          reading
              .inputs(console)
              .forEachRecord(
                  inputs,
                  preparer.identifierPrefix(),
                  leftOut,
                  (record, source) -> () -> catalogue.add(record, source)));
      leftOut.summarize();
      if (catalogue.size() == 0) {
        leftOut.requireNoRefusal();
      }
      serve(server, catalogue, identity);
      new CountDownLatch(1).await();
    }
  }

  private Identity identity(WebServer server, DeletedRecords deletions) throws IOException {
    Identity identity = who.identity(options.file(), server.localUrl(), deletions);
    if (identity.adminEmails().contains(IdentityOptions.NO_ADDRESS)) {
      console.say(
          "Harvesters cannot write to you, and validation fails, until you give --admin-email");
    }
    return identity;
  }

  private StoredCatalogue.Sources sources() throws IOException {
    Map<String, Upstream> upstreams = new HashMap<>();
    ReadOptions limits = reading.limits.applyTo(console.readOptions());
    for (String url : inputs.stream().filter(Inputs::isUrl).toList()) {
      upstreams.put(
          url,
          new Upstream(
              http.harvester(HttpOptions.url(url)).retries(2).readOptions(limits).build(),
              Inputs.shown(url),
              prefix,
              limits));
    }
    return new StoredCatalogue.Sources(inputs, upstreams, reading.inputs(console));
  }

  private void serveFromStore() throws Exception {
    StoredCatalogue.Sources sources = sources();
    ScheduledExecutorService refresher = Executors.newSingleThreadScheduledExecutor();
    try (StoreFile file = StoreFile.open(store, clock);
        WebServer server = new WebServer(host, port)) {
      Identity identity =
          identity(server, store == null ? DeletedRecords.TRANSIENT : DeletedRecords.PERSISTENT);
      StoredCatalogue catalogue = new StoredCatalogue(file, sources, () -> preparer(true), console);
      try {
        boolean empty = catalogue.size() == 0;
        Future<?> first = refresher.submit(() -> catalogue.refresh(allowShrink, resetDatestamps));
        // A harvester must not take a store that is still empty for an empty repository.
        if (empty) {
          awaitFirst(first, catalogue);
        }
        if (refresh != null) {
          repeat(refresher, catalogue, refresh.toMillis());
        }
        serve(server, catalogue, identity);
        new CountDownLatch(1).await();
      } finally {
        // A refresh that is still running after this is left as a killed one would be.
        refresher.shutdownNow();
        boolean unused = refresher.awaitTermination(5, TimeUnit.SECONDS);
      }
    }
  }

  // The interval starts when the first refresh has ended, which may be after this call.
  private static void repeat(
      ScheduledExecutorService refresher, StoredCatalogue catalogue, long millis) {
    refresher.execute(
        () -> {
          Future<?> unused =
              refresher.scheduleWithFixedDelay(
                  () -> catalogue.refresh(false, false), millis, millis, TimeUnit.MILLISECONDS);
        });
  }

  private void awaitFirst(Future<?> first, Catalogue catalogue) throws Exception {
    first.get();
    if (!catalogue.health().problems().isEmpty() && refresh == null && catalogue.size() == 0) {
      throw new IOException("there is nothing to serve");
    }
  }

  private final Console console;
  private final Clock clock;
  private @Nullable Formats offered;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = InputOptions.FORMATS + " Or a repository's base URL.")
  List<String> inputs = new ArrayList<>();

  @Option(names = "--port", paramLabel = "PORT", description = "Default 8080; 0 takes a free one.")
  int port = 8080;

  @Option(names = "--host", paramLabel = "HOST", description = "Default 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--batch-size", paramLabel = "N", description = "Records on a page; default 200.")
  int batchSize = 200;

  @Option(names = "--raw", description = "Do not normalize.")
  boolean raw;

  @Option(
      names = "--store",
      paramLabel = "PATH",
      description = "Keep the records in this SQLite file, and track their changes and deletions.")
  @Nullable Path store;

  @Option(
      names = "--refresh",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Read the inputs again at this interval, in seconds or as 15m or 6h.")
  @Nullable Duration refresh;

  @Option(
      names = "--prefix",
      paramLabel = "P",
      description = "The format to harvest a URL in; default oai_dc.")
  String prefix = "oai_dc";

  @Option(
      names = "--allow-shrink",
      description =
          "At the first refresh, delete absent records even though their INPUT is suddenly much smaller.")
  boolean allowShrink;

  @Option(
      names = "--reset-datestamps",
      description =
          "At the first refresh, give the present time to records whose datestamps are in the future.")
  boolean resetDatestamps;

  @Mixin IdentityOptions who = new IdentityOptions();
  @Mixin NormalizerOptions options = new NormalizerOptions();
  @Mixin InputOptions reading = new InputOptions();
  @Mixin HttpOptions http = new HttpOptions();

  /** Makes the command. The clock gives datestamps, and ends embargoes. */
  public ServeCommand(Console console, Clock clock) {
    this.console = console;
    this.clock = clock;
  }

  @Override
  public Integer call() throws Exception {
    if (batchSize < 1 || batchSize > 100_000) {
      throw new IllegalArgumentException("the batch size must be 1 to 100000: " + batchSize);
    }
    if (refresh != null && (refresh.isZero() || inputs.contains("-"))) {
      throw new IllegalArgumentException(
          "--refresh needs an interval above 0, and cannot read standard input again");
    }
    console.asLog(clock);
    CountDownLatch stopped = new CountDownLatch(1);
    Thread caller = Thread.currentThread();
    Thread hook = new Thread(() -> stopOnSignal(caller, stopped));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      if (store == null && refresh == null && inputs.stream().noneMatch(Inputs::isUrl)) {
        serveFromMemory();
      } else {
        serveFromStore();
      }
    } catch (InterruptedException e) {
      console.say("Stopped");
    } finally {
      stopped.countDown();
    }
    return 0;
  }

  private static void stopOnSignal(Thread caller, CountDownLatch stopped) {
    try {
      if (stopped.getCount() > 0) {
        caller.interrupt();
      }
      if (!stopped.await(20, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(2);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(WebServer server, Catalogue catalogue, Identity identity) throws Exception {
    server.start(catalogue, identity, batchSize, clock);
    console.say(
        "Serving "
            + Console.records(catalogue.size())
            + " at "
            + server.localUrl()
            + (identity.baseUrl().equals(server.localUrl()) ? "" : " as " + identity.baseUrl())
            + " (Ctrl-C stops; the page at / shows them)");
  }
}
