package org.driversdk.oai.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.driversdk.model.DcElement;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.Responses;

/**
 * A folder against a repository that changes and fails at random, in runs that are killed at
 * random.
 */
class HarvestSchedulesTest {
  private static final class Killed extends RuntimeException {}

  private record Item(int id, Instant time, int version, boolean deleted) {
    String key() {
      return time + "~" + (100 + id);
    }

    String header() {
      return "<header"
          + (deleted ? " status=\"deleted\"" : "")
          + "><identifier>oai:example.org:"
          + id
          + "</identifier><datestamp>"
          + time
          + "</datestamp></header>";
    }

    String record() {
      return deleted
          ? "<record>" + header() + "</record>"
          : Responses.record(id, time.toString(), "v" + version);
    }
  }

  private static final class Repository {
    final Random random;
    final Map<Integer, Item> items = new TreeMap<>();
    final Set<String> deadTokens = new HashSet<>();
    final boolean showsDeletions;
    final boolean announces;
    final int pageSize;
    final int faultsInHundred;
    Instant now = Instant.parse("2024-01-01T00:00:00Z");
    boolean healthy;
    boolean changedInThisList;

    /** Whether something happened that no harvester could have noticed. */
    boolean noSign;

    Repository(Random random) {
      this.random = random;
      showsDeletions = random.nextInt(4) > 0;
      announces = random.nextBoolean();
      pageSize = 1 + random.nextInt(5);
      faultsInHundred = 10 + random.nextInt(50);
      for (int changes = 1 + random.nextInt(20); changes > 0; changes--) {
        change();
      }
      noSign = false;
    }

    synchronized void change() {
      now = now.plusSeconds(1 + random.nextInt(300));
      int id = random.nextInt(16);
      boolean delete = id > 0 && random.nextInt(5) == 0;
      items.put(id, new Item(id, now, random.nextInt(1_000_000), delete));
      items.putIfAbsent(0, new Item(0, now, 0, false));
      if (delete && !showsDeletions) {
        items.remove(id);
        noSign = true;
      }
      changedInThisList = true;
    }

    synchronized String answer(Map<String, String> asked, HttpExchange http) throws IOException {
      if (!healthy && random.nextInt(5) == 0) {
        change();
      }
      String token = asked.get("resumptionToken");
      changedInThisList &= token != null;
      int fault = healthy || random.nextInt(100) >= faultsInHundred ? -1 : random.nextInt(14);
      if (fault == 0 && token != null) {
        deadTokens.add(token);
      }
      if (fault == 1 || (!healthy && deadTokens.contains(token))) {
        return Script.status(http, 500);
      }
      String right = right(asked, false);
      String xml =
          switch (fault) {
            case 2 -> Script.status(http, 503, "Retry-After", "0");
            case 3 -> right.substring(0, right.length() / 2);
            case 4 -> "<html>Maintenance</html>";
            case 5 -> right.replaceFirst("</(List\\w+)>", "<error code=\"\">slow</error></$1>");
            case 6 -> Script.response("<" + asked.get("verb") + "/>");
            case 7 -> token == null ? right : Script.error("noRecordsMatch");
            case 8 -> Script.error("badArgument");
            case 9 -> token == null ? right : Script.error("badResumptionToken");
            case 10 -> right(asked, true);
            case 11 -> right.replaceFirst("<dc:title>", "<dc:title><p>");
            case 12 -> "<b>Notice</b> ".repeat(300) + right;
            case 13 ->
                token == null
                    ? right
                    : Script.response(
                        "<"
                            + asked.get("verb")
                            + ">"
                            + Script.token(token, 0)
                            + "</"
                            + asked.get("verb")
                            + ">");
            default -> right;
          };
      return xml == null ? null : xml.replace("2024-05-06T07:08:09Z", now.toString());
    }

    private String right(Map<String, String> asked, boolean endsEarly) {
      String verb = asked.get("verb");
      if (verb.equals("GetRecord")) {
        Item item = items.get(Integer.parseInt(asked.get("identifier").replaceAll(".*:", "")));
        return item == null
            ? Script.error("idDoesNotExist")
            : Script.response("<GetRecord>" + item.record() + "</GetRecord>");
      }
      String[] state =
          asked
              .getOrDefault(
                  "resumptionToken",
                  asked.getOrDefault("from", "") + "|" + asked.getOrDefault("until", "9") + "|")
              .split("\\|", -1);
      List<Item> all =
          items.values().stream()
              .filter(
                  item ->
                      item.time().toString().compareTo(state[0]) >= 0
                          && item.time().toString().compareTo(state[1] + "~") <= 0)
              .sorted(Comparator.comparing(Item::key))
              .toList();
      List<Item> rest = all.stream().filter(item -> item.key().compareTo(state[2]) > 0).toList();
      if (rest.isEmpty()) {
        return Script.error("noRecordsMatch");
      }
      List<Item> page = rest.subList(0, Math.min(pageSize, rest.size()));
      boolean more = rest.size() > page.size();
      // A record that changes comes twice, and so makes up the count.
      noSign |= endsEarly && more && (!announces || changedInThisList);
      return Script.response(
          "<"
              + verb
              + ">"
              + page.stream()
                  .map(verb.equals("ListRecords") ? Item::record : Item::header)
                  .collect(Collectors.joining())
              + Script.token(
                  more && !endsEarly
                      ? state[0] + "|" + state[1] + "|" + page.get(page.size() - 1).key()
                      : "",
                  announces ? all.size() : 0)
              + "</"
              + verb
              + ">");
    }

    synchronized List<String> live() {
      return items.values().stream()
          .filter(item -> !item.deleted())
          .map(item -> item.id() + " v" + item.version())
          .sorted()
          .toList();
    }
  }

  /** {@code -Dharvest.schedules=N} tries N schedules for each seed. */
  @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void twoRunsAgainstAHealthyServerMakeTheFolderEqual(@ForAll Random seeds) throws IOException {
    for (int i = Integer.getInteger("harvest.schedules", 1); i > 0; i--) {
      Path folder = Files.createTempDirectory("schedule");
      try {
        run(seeds.nextLong(), folder);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static void run(long seed, Path folder) throws IOException {
    Random random = new Random(seed);
    Repository repository = new Repository(new Random(random.nextLong()));
    try (Script script = new Script(folder, repository::answer)) {
      for (int runs = 1 + random.nextInt(4); runs > 0; runs--) {
        faultyRun(script, repository, random);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
          repository.change();
        }
      }
      repository.healthy = true;
      net.jqwik.api.statistics.Statistics.label("needs a full run").collect(repository.noSign);
      for (int run = 0; run < 2; run++) {
        assertThat((repository.noSign ? script.updateFully() : script.update()).end()).isPresent();
      }
      try (Stream<OaiRecord> records =
          script.copy.records(ReadOptions.builder().listener(notice -> {}).build())) {
        assertThat(
                records
                    .filter(record -> !record.header().isDeleted())
                    .map(
                        record ->
                            Responses.id(record)
                                + " "
                                + record
                                    .dublinCore()
                                    .orElseThrow()
                                    .first(DcElement.TITLE)
                                    .orElseThrow())
                    .sorted())
            .as("schedule %d: %s", seed, script.notices)
            .containsExactlyElementsOf(repository.live());
      }
    }
  }

  private static void faultyRun(Script script, Repository repository, Random random)
      throws IOException {
    Path checkpoint = script.folder.resolve("harvest.properties");
    AtomicInteger lifetime =
        new AtomicInteger(random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(8));
    AtomicReference<String> earlier = new AtomicReference<>();
    Runnable mayDie =
        () -> {
          if (lifetime.getAndDecrement() == 0) {
            throw new Killed();
          }
        };
    Harvester harvester =
        script
            .harvester(script.server.url())
            .retries(random.nextInt(3))
            .readOptions(
                ReadOptions.builder()
                    .listener(
                        notice -> {
                          script.notices.add(notice);
                          mayDie.run();
                        })
                    .build())
            .build();
    Consumer<HarvestProgress> listener =
        progress -> {
          // Two faulty runs that agree look like a habit.
          repository.noSign |= progress.end().equals(Optional.of(ListEnd.SETTLED));
          if (progress.end().isEmpty()) {
            try {
              // Death between a page and the checkpoint that counts it.
              if (lifetime.get() == 0 && earlier.get() != null && random.nextBoolean()) {
                Files.writeString(checkpoint, earlier.get());
              }
              earlier.set(Files.readString(checkpoint));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
          mayDie.run();
        };
    try {
      assertThat(
              (random.nextInt(5) == 0
                      ? script.copy.updateFully(harvester, Script.ALL, listener)
                      : script.copy.update(harvester, Script.ALL, listener))
                  .end())
          .isPresent();
    } catch (OaiException | Killed e) {
      script.notices.add(Notice.of(Notice.Kind.INCOMPLETE, "run", null, e.toString()));
    }
  }
}
