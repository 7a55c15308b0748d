package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;

/** A run of driver serve in this process, until it is closed. */
final class Served implements AutoCloseable {
  private static final Pattern URL = Pattern.compile("Serving .*? at (\\S+)");

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Thread thread;
  final String url;

  Served(Clock clock, Object... args) throws InterruptedException {
    String[] call =
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(args).map(Object::toString))
            .toArray(String[]::new);
    thread =
        new Thread(
            () ->
                Main.run(
                    new Console(
                        InputStream.nullInputStream(), OutputStream.nullOutputStream(), log),
                    clock,
                    call));
    thread.start();
    await(() -> urlIn(log()).isPresent() || !thread.isAlive());
    url = urlIn(log()).orElseThrow(() -> new AssertionError(log()));
  }

  static Optional<String> urlIn(String log) {
    return URL.matcher(log).results().map(found -> found.group(1)).findFirst();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(10);
    }
  }

  String log() {
    return log.toString(UTF_8);
  }

  /** Waits for the refresh at the start, and returns all that was said. */
  String firstRefresh() throws InterruptedException {
    await(() -> log().contains("Refreshed: ") || !thread.isAlive());
    return log();
  }

  /** Waits for a refresh that began after this call, and returns what was said meanwhile. */
  String refreshed() throws InterruptedException {
    int start = log().length();
    await(() -> log().substring(start).split("Refreshed: ", -1).length > 2);
    return log().substring(start);
  }

  List<OaiRecord> harvest(HarvestQuery query) throws IOException {
    return harvest(url, query);
  }

  static List<OaiRecord> harvest(String url, HarvestQuery query) throws IOException {
    try (Harvest harvest =
        Harvester.builder(URI.create(url))
            .delay(Duration.ZERO)
            .retries(0)
            .build()
            .listRecords(query)) {
      return harvest.records().toList();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
