package org.driversdk.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
import org.driversdk.cli.serve.WebServer;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Identity;
import org.driversdk.oai.provider.RecordQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver serve}. */
@Command(
    name = "serve",
    description =
        "Serves records, normalized, over OAI-PMH at /oai, as oai_dc, didl, mods and oai_openaire. The last record with an identifier wins.",
    footer = {
      "  driver serve export.xml --store repo.db --refresh 1h",
      "  driver serve https://example.org/oai/request --prefix xoai --store repo.db"
    })
public final class ServeCommand implements Callable<Integer> {
  // After this long, a store that has records is served while its first refresh goes on.
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Console console;
  private final Clock clock;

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
      description = "Delete records even though their INPUT is suddenly much smaller.")
  boolean allowShrink;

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

  private void serveFromMemory() throws Exception {
    try (WebServer server = new WebServer(host, port)) {
      Identity identity = who.identity(options.file(), server.localUrl(), DeletedRecords.TRANSIENT);
      LeftOut leftOut = new LeftOut(console);
      MemoryCatalogue catalogue =
          new MemoryCatalogue(new Preparer(options.normalizer(), raw, false, clock), leftOut);
      reading.inputs(console).forEachRecord(inputs, catalogue::add);
      leftOut.summarize();
      serve(server, catalogue, identity);
    }
  }

  private void serveFromStore() throws Exception {
    Map<String, Upstream> upstreams = new HashMap<>();
    for (String url : inputs.stream().filter(Inputs::isUrl).toList()) {
      upstreams.put(
          url,
          new Upstream(
              http.harvester(HttpOptions.url(url))
                  .retries(2)
                  .readOptions(console.readOptions())
                  .build(),
              Inputs.shown(url),
              prefix));
    }
    ScheduledExecutorService refresher = Executors.newSingleThreadScheduledExecutor();
    try (StoreFile file = StoreFile.open(store, clock);
        WebServer server = new WebServer(host, port)) {
      Identity identity =
          who.identity(
              options.file(),
              server.localUrl(),
              store == null ? DeletedRecords.TRANSIENT : DeletedRecords.PERSISTENT);
      StoredCatalogue catalogue =
          new StoredCatalogue(
              file,
              new StoredCatalogue.Sources(inputs, upstreams, reading.inputs(console), allowShrink),
              () -> new Preparer(options.normalizer(), raw, true, clock),
              console);
      try {
        awaitFirst(catalogue, size(catalogue) > 0, refresher.submit(catalogue::refresh));
        if (refresh != null) {
          Future<?> unused =
              refresher.scheduleWithFixedDelay(
                  catalogue::refresh,
                  refresh.toMillis(),
                  refresh.toMillis(),
                  TimeUnit.MILLISECONDS);
        }
        serve(server, catalogue, identity);
      } finally {
        // A refresh that is still running after this is left as a killed one would be.
        refresher.shutdownNow();
        boolean unused = refresher.awaitTermination(5, TimeUnit.SECONDS);
      }
    }
  }

  private void awaitFirst(Catalogue catalogue, boolean hasRecords, Future<List<String>> first)
      throws Exception {
    try {
      List<String> problems =
          hasRecords ? first.get(PATIENCE.toSeconds(), TimeUnit.SECONDS) : first.get();
      if (!problems.isEmpty() && refresh == null && size(catalogue) == 0) {
        throw new IOException("there is nothing to serve");
      }
    } catch (TimeoutException stillRunning) {
      console.say("The refresh goes on, and until it ends the stored records are served");
    }
  }

  private void serve(WebServer server, Catalogue catalogue, Identity identity) throws Exception {
    server.start(catalogue, identity, batchSize, clock);
    console.say(
        "Serving "
            + Console.records(size(catalogue))
            + " at "
            + server.localUrl()
            + (identity.baseUrl().equals(server.localUrl()) ? "" : " as " + identity.baseUrl())
            + " (Ctrl-C stops; the page at / shows them)");
    new CountDownLatch(1).await();
  }

  private static long size(Catalogue catalogue) throws Exception {
    return catalogue.source().count(RecordQuery.builder().build()).orElse(0);
  }
}
