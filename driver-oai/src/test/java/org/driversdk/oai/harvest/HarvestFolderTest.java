package org.driversdk.oai.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.Responses;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarvestFolderTest {
  private static final HarvestQuery ALL = HarvestQuery.of("oai_dc");

  private final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  private final InMemorySource<String> source = new InMemorySource<>();
  private final OaiHttpHandler repository =
      new OaiHttpHandler(
          OaiProvider.builder(
                  Identity.builder("R", "https://example.org/oai")
                      .adminEmail("a@example.org")
                      .build(),
                  source)
              .format(
                  OaiDc.formatAsFound(
                      title -> DublinCore.builder().add(DcElement.TITLE, title).build()))
              .clock(clock)
              .batchSize(2)
              .build());
  @TempDir Path folder;

  private void put(int id, String title) {
    source.put(
        SourceRecord.of(
            OaiHeader.of("oai:example.org:" + id, clock.instant()).withDeleted(title.isEmpty()),
            title));
    clock.advance(Duration.ofHours(1));
  }

  private static Harvester harvester(URI url) {
    return Harvester.builder(url).delay(Duration.ZERO).retries(0).build();
  }

  private static List<String> content(Path folder) throws IOException {
    try (Stream<OaiRecord> records = HarvestFolder.at(folder).records()) {
      return records
          .map(
              record ->
                  Responses.id(record)
                      + record.dublinCore().flatMap(dc -> dc.first(DcElement.TITLE)).orElse("-"))
          .sorted()
          .toList();
    }
  }

  @Test
  void aBrokenRunResumesAndALaterOneFetchesOnlyChanges() throws IOException {
    IntStream.range(0, 5).forEach(id -> put(id, "a"));
    AtomicInteger requests = new AtomicInteger();
    try (Loopback server =
        new Loopback(
            exchange -> {
              if (requests.incrementAndGet() == 2) {
                Loopback.reply(exchange, 500, new byte[0]);
              } else {
                repository.handle(exchange);
              }
            })) {
      HarvestFolder copy = HarvestFolder.at(folder);
      assertThatThrownBy(() -> copy.update(harvester(server.url()), ALL, progress -> {}))
          .hasMessageContaining("HTTP 500");
      assertThat(content(folder)).containsExactly("0a", "1a");
      put(0, "b");
      assertThat(copy.update(harvester(server.url()), ALL, progress -> {}).isComplete()).isTrue();
      assertThat(requests).hasValue(4);
      put(1, "");
      assertThat(copy.update(harvester(server.url()), ALL, progress -> {}).received()).isEqualTo(2);
      assertThat(copy.update(harvester(server.url()), ALL, progress -> {}).received()).isZero();
      assertThat(content(folder)).containsExactly("0b", "1-", "2a", "3a", "4a");
    }
  }

  @Test
  void widerBoundsStartAWholeRun() throws IOException {
    IntStream.range(0, 3).forEach(id -> put(id, "a"));
    try (Loopback server = new Loopback(repository)) {
      HarvestFolder.at(folder)
          .update(
              harvester(server.url()),
              ALL.withFrom(Instant.parse("2024-01-01T02:00:00Z")),
              progress -> {});
      assertThat(content(folder)).containsExactly("2a");
      HarvestFolder.at(folder).update(harvester(server.url()), ALL, progress -> {});
      assertThat(content(folder)).containsExactly("0a", "1a", "2a");
    }
  }

  @Test
  void aFolderThatIsNotThisHarvestsIsRefused() throws IOException {
    put(1, "a");
    try (Loopback server = new Loopback(repository)) {
      Harvester harvester = harvester(server.url());
      HarvestFolder copy = HarvestFolder.at(folder.resolve("copy"));
      copy.update(
          harvester,
          ALL,
          progress ->
              assertThatThrownBy(() -> copy.update(harvester, ALL, inner -> {}))
                  .hasMessageContaining("another harvest"));
      assertThatThrownBy(() -> copy.update(harvester, ALL.withSet("s"), progress -> {}))
          .hasMessageContaining("no set");
      assertThatThrownBy(() -> copy.update(harvester, HarvestQuery.of("didl"), progress -> {}))
          .hasMessageContaining("prefix oai_dc");
      assertThatThrownBy(
              () -> copy.update(harvester(server.url().resolve("/other")), ALL, progress -> {}))
          .hasMessageContaining(server.url().toString());
      assertThatThrownBy(() -> HarvestFolder.at(folder).update(harvester, ALL, progress -> {}))
          .hasMessageContaining("not a harvest folder");
    }
  }

  /** A folder of format 1, stopped in mid-run, which every later release must read and resume. */
  @Test
  void aFrozenFolderStillOpensAndResumes() throws Exception {
    Path frozen = Path.of(getClass().getResource("format-1").toURI());
    assertThat(content(frozen)).containsExactly("1new", "2-", "3c");
    try (Loopback server =
        new Loopback(
            exchange ->
                Loopback.reply(
                    exchange,
                    Responses.list(
                        "page=3 of:4".equals(Loopback.arguments(exchange).get("resumptionToken"))
                            ? Responses.record(4, "2020-01-01", "d")
                            : "")))) {
      Files.createDirectory(folder.resolve("pages"));
      for (String page : List.of("pages/00000001.xml.gz", "pages/00000002.xml.gz")) {
        Files.copy(frozen.resolve(page), folder.resolve(page));
      }
      String checkpoint =
          Files.readString(frozen.resolve("harvest.properties"))
              .replace("https\\://example.org/oai", server.url().toString());
      Files.writeString(folder.resolve("harvest.properties"), checkpoint);
      HarvestFolder.at(folder).update(harvester(server.url()), ALL, progress -> {});
      assertThat(content(folder)).containsExactly("1new", "2-", "3c", "4d");
      Files.writeString(
          folder.resolve("harvest.properties"), checkpoint.replace("format=1", "format=2"));
      assertThatThrownBy(() -> content(folder)).hasMessageContaining("newer release");
    }
  }

  /**
   * A folder of format 1 with its optional lists and an inferred deletion, which every later
   * release must read.
   */
  @Test
  void aFrozenFolderWithListsStillOpens() throws Exception {
    Path frozen = Path.of(getClass().getResource("format-1-lists").toURI());
    assertThat(content(frozen)).containsExactlyInAnyOrder("1new", "2-", "3c");
    try (Stream<OaiRecord> records = HarvestFolder.at(frozen).records()) {
      assertThat(records.filter(OaiSyntax::isInferredDeletion)).hasSize(1);
    }
  }
}
