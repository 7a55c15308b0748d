package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.model.DcElement;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.platforms.Formats;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.driversdk.vocab.AccessLevel;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs serve's refreshes through random schedules of an operator's ordinary life. */
class ServeSchedulesTest {
  private static final int SCHEDULES = Integer.getInteger("serve.schedules", 12);

  @TempDir Path folder;
  private final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  private final ScriptedSource repository = new ScriptedSource("live", 40, clock);
  private final ScriptedSource exported = new ScriptedSource("file", 40, clock);
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Console console = new Console(InputStream.nullInputStream(), log, log);
  private final Map<String, String> harvested = new TreeMap<>();
  private final AtomicInteger stepsUntilKill = new AtomicInteger(-1);
  private Instant lastHarvest = Instant.EPOCH;
  private AccessLevel defaultAccess = AccessLevel.OPEN;
  private int lives;
  private String url;
  private StoreFile store;
  private StoredCatalogue catalogue;

  static IntStream seeds() {
    return IntStream.range(0, SCHEDULES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingLiveIsDeletedAndEveryWithdrawalArrives(int seed) throws Exception {
    Random random = new Random(22_000L + seed);
    try (Loopback server =
        new Loopback(
            exchange -> {
              step();
              repository.answer(exchange);
            })) {
      url = server.url().toString();
      start();
      refresh();
      for (int round = 0; round < 10; round++) {
        for (int event = random.nextInt(4); event >= 0; event--) {
          happen(random);
        }
        refresh();
      }
      repository.trouble = ScriptedSource.Trouble.NONE;
      exported.trouble = ScriptedSource.Trouble.NONE;
      for (int round = 0; round < 3; round++) {
        refresh();
      }
      Map<String, String> wanted = new TreeMap<>();
      Stream.of(repository, exported)
          .forEach(
              source ->
                  source.items.forEach(
                      (id, item) ->
                          wanted.put(
                              id,
                              item.title().isEmpty()
                                  ? ""
                                  : item.title() + ". " + defaultAccess.uri())));
      assertThat(live(served(Instant.EPOCH))).as(log.toString(UTF_8)).isEqualTo(live(wanted));
      assertThat(live(harvested)).isEqualTo(live(wanted));
    } finally {
      store.close();
    }
  }

  private void happen(Random random) throws IOException {
    ScriptedSource source = random.nextBoolean() ? repository : exported;
    String id = List.copyOf(source.items.keySet()).get(random.nextInt(source.items.size()));
    Instant now = clock.advance(Duration.ofMinutes(1));
    switch (random.nextInt(10)) {
      case 0 -> source.items.put(id, new ScriptedSource.Item("edited " + now, now));
      case 1 -> source.items.put(id + random.nextInt(10), new ScriptedSource.Item("new", now));
      case 2 -> source.items.put(id, new ScriptedSource.Item("", now));
      case 3 -> source.items.remove(id);
      case 4, 5, 6 ->
          source.trouble = List.of(ScriptedSource.Trouble.values()).get(random.nextInt(4));
      case 7 ->
          defaultAccess = defaultAccess == AccessLevel.OPEN ? AccessLevel.CLOSED : AccessLevel.OPEN;
      case 8 -> {
        store.close();
        start();
      }
      default -> stepsUntilKill.set(random.nextInt(8));
    }
  }

  private Path home(int life) {
    return folder.resolve("life" + life);
  }

  private void start() throws IOException {
    store =
        StoreFile.open(
            home(lives).resolve("s.db"),
            new Clock() {
              @Override
              public Instant instant() {
                step();
                return clock.instant();
              }

              @Override
              public ZoneId getZone() {
                return ZoneOffset.UTC;
              }

              @Override
              public Clock withZone(ZoneId zone) {
                return this;
              }
            });
    Harvester harvester =
        Harvester.builder(URI.create(url))
            .delay(Duration.ZERO)
            .retries(0)
            .readOptions(console.readOptions())
            .build();
    catalogue =
        new StoredCatalogue(
            store,
            new StoredCatalogue.Sources(
                List.of(url, folder.resolve("export.xml").toString()),
                Map.of(url, new Upstream(harvester, url, "oai_dc")),
                new Inputs(console, null, 1, Formats.standard())),
            () ->
                new Preparer(
                    RecordNormalizer.builder().defaultAccess(defaultAccess).clock(clock).build(),
                    Formats.standard(),
                    defaultAccess.name(),
                    "",
                    false,
                    true,
                    clock),
            console);
  }

  // A kill leaves the files as they are at one moment: during a request, or when the store reads
  // the clock.
  private void step() {
    if (stepsUntilKill.getAndDecrement() == 0) {
      try (Stream<Path> files = Files.walk(home(lives))) {
        for (Path file : files.filter(kept -> !kept.toString().endsWith("-shm")).toList()) {
          Files.copy(file, home(lives + 1).resolve(home(lives).relativize(file)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void refresh() throws Exception {
    clock.advance(Duration.ofHours(1));
    exported.export(folder.resolve("export.xml"));
    Map<String, String> before = served(Instant.EPOCH);
    catalogue.refresh(false, false);
    stepsUntilKill.set(-1);
    boolean killed = Files.exists(home(lives + 1));
    if (killed) {
      store.close();
      lives++;
      start();
    }
    Map<String, String> after = served(Instant.EPOCH);
    for (ScriptedSource source : List.of(repository, exported)) {
      source.items.forEach(
          (id, item) -> {
            if (!item.title().isEmpty() && live(before).containsKey(id)) {
              assertThat(live(after)).as(log.toString(UTF_8)).containsKey(id);
            }
            if (item.title().isEmpty()
                && source.trouble == ScriptedSource.Trouble.NONE
                && !killed) {
              assertThat(live(after)).as(log.toString(UTF_8)).doesNotContainKey(id);
            }
          });
    }
    harvested.putAll(served(lastHarvest));
    lastHarvest = clock.instant();
    assertThat(harvested).isEqualTo(after);
  }

  private static Map<String, String> live(Map<String, String> records) {
    Map<String, String> live = new TreeMap<>(records);
    live.values().removeIf(String::isEmpty);
    return live;
  }

  /** Returns each record's title and rights, which are empty for a tombstone. */
  private Map<String, String> served(Instant from) throws Exception {
    return catalogue
        .source()
        .list(RecordQuery.builder().from(from).build())
        .collect(
            Collectors.toMap(
                record -> record.header().identifier(),
                record ->
                    record
                        .item()
                        .map(item -> OaiDc.read(item.xml(OaiDc.INFO).orElseThrow()))
                        .map(
                            dc ->
                                dc.first(DcElement.TITLE).orElseThrow()
                                    + " "
                                    + dc.first(DcElement.RIGHTS).orElseThrow())
                        .orElse("")));
  }
}
