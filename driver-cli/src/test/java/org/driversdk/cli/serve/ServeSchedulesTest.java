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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.serve.ScriptedSource.Fault;
import org.driversdk.cli.serve.ScriptedSource.Item;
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
  private final Map<String, Map<String, String>> harvestedSets =
      Map.of("driver", new TreeMap<>(), "a", new TreeMap<>(), "b", new TreeMap<>());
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
      for (int round = 0; round < 12; round++) {
        for (int event = random.nextInt(6); event >= 0; event--) {
          happen(random);
        }
        refresh();
      }
      repository.trouble = ScriptedSource.Trouble.NONE;
      exported.trouble = ScriptedSource.Trouble.NONE;
      // One record of each source stays as faulty as it is.
      Set<String> faulty = new HashSet<>();
      for (ScriptedSource source : List.of(repository, exported)) {
        source.items.forEach(
            (id, item) -> {
              if (item.fault() != Fault.NONE
                  && faulty.stream().anyMatch(source.items::containsKey)) {
                source.items.put(
                    id,
                    new Item(item.title(), clock.instant(), item.access(), item.set(), Fault.NONE));
              } else if (item.fault() != Fault.NONE) {
                faulty.add(id);
              }
            });
      }
      for (int round = 0; round < 4; round++) {
        refresh();
      }
      Map<String, String> wanted = new TreeMap<>();
      Stream.of(repository, exported)
          .flatMap(source -> source.items.entrySet().stream())
          .filter(entry -> !entry.getValue().isWithdrawn())
          .forEach(
              entry ->
                  wanted.put(
                      entry.getKey(),
                      entry.getValue().title()
                          + ". "
                          + entry.getValue().access().orElse(defaultAccess).uri()));
      harvestedSets.forEach(
          (set, held) ->
              assertThat(live(held).keySet())
                  .as(set + log.toString(UTF_8))
                  .isSubsetOf(wanted.keySet()));
      assertThat(live(harvested).keySet()).as(log.toString(UTF_8)).isSubsetOf(wanted.keySet());
      Map<String, String> sound = live(harvested);
      sound.keySet().removeAll(faulty);
      wanted.keySet().removeAll(faulty);
      assertThat(sound).as(log.toString(UTF_8)).isEqualTo(wanted);
      if (faulty.isEmpty()) {
        assertThat(catalogue.health().problems()).as(log.toString(UTF_8)).isEmpty();
      }
    } finally {
      store.close();
    }
  }

  private void happen(Random random) throws IOException {
    ScriptedSource source = random.nextBoolean() ? repository : exported;
    // The first few, so that one record often meets several events.
    String id = List.copyOf(source.items.keySet()).get(random.nextInt(5));
    Item old = source.items.get(id);
    Instant now = clock.advance(Duration.ofMinutes(1));
    switch (random.nextInt(16)) {
      case 0 ->
          source.items.put(id, new Item("edited " + now, now, old.access(), old.set(), Fault.NONE));
      case 1 -> source.items.put(id + random.nextInt(10), new Item("new", now));
      case 2, 10 -> source.items.put(id, new Item("", now, old.access(), old.set(), old.fault()));
      case 11, 12 ->
          source.items.put(
              id,
              new Item(
                  old.title(),
                  now,
                  Optional.of(random.nextBoolean() ? AccessLevel.OPEN : AccessLevel.CLOSED),
                  old.set(),
                  old.fault()));
      case 13 ->
          source.items.put(
              id,
              new Item(
                  old.title(), now, old.access(), old.set().equals("a") ? "b" : "a", old.fault()));
      case 14, 15 ->
          source.items.put(
              id,
              new Item(
                  old.title(),
                  now,
                  old.access(),
                  old.set(),
                  List.of(Fault.values()).get(random.nextInt(Fault.values().length))));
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
            .retries(1)
            .backoff(Duration.ZERO)
            .readOptions(ScriptedSource.LIMITS)
            .build();
    catalogue =
        new StoredCatalogue(
            store,
            new StoredCatalogue.Sources(
                List.of(url, folder.resolve("export.xml").toString()),
                Map.of(url, new Upstream(harvester, url, "oai_dc", ScriptedSource.LIMITS)),
                new Inputs(console, null, 1, Formats.standard(), ScriptedSource.LIMITS)),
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
    Map<String, String> before = served(Instant.EPOCH, "");
    catalogue.refresh(false, false);
    stepsUntilKill.set(-1);
    boolean killed = Files.exists(home(lives + 1));
    if (killed) {
      store.close();
      lives++;
      start();
    }
    Map<String, String> after = served(Instant.EPOCH, "");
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
    harvested.putAll(served(lastHarvest, ""));
    for (String set : harvestedSets.keySet()) {
      harvestedSets.get(set).putAll(served(lastHarvest, set));
    }
    lastHarvest = clock.instant();
    assertThat(harvested).isEqualTo(after);
  }

  private static Map<String, String> live(Map<String, String> records) {
    Map<String, String> live = new TreeMap<>(records);
    live.values().removeIf(String::isEmpty);
    return live;
  }

  /** Returns each record's title and rights, which are empty for a tombstone. */
  private Map<String, String> served(Instant from, String set) throws Exception {
    RecordQuery.Builder query = RecordQuery.builder().from(from);
    return store
        .store()
        .list((set.isEmpty() ? query : query.set(set)).build())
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
