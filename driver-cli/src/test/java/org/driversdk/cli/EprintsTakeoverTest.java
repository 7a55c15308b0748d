package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.platforms.Input;
import org.driversdk.testing.Shared;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares what we serve from the three exports of an EPrints with what that EPrints answered. */
@Tag("corpus")
class EprintsTakeoverTest {
  // This item was retired after the endpoint had answered.
  private static final String RETIRED_LATER = "oai:eprints.example.org:103";
  @TempDir Path folder;

  @Test
  void harvestersSeeTheSameIdentifiersSetsSubjectsAndTombstones() throws Exception {
    Path site = Shared.path("eprints-site");
    Map<String, OaiRecord> theirs = new TreeMap<>();
    for (String page : List.of("ListRecords-1.xml", "ListRecords-2.xml")) {
      Input.of(site.resolve(page))
          .forEach(
              ReadOptions.builder().build(),
              record -> theirs.put(record.header().identifier(), record));
    }
    // The endpoint has these two tombstones, and none of the three exports does.
    assertThat(Stream.of("113", "132").map(id -> theirs.remove("oai:eprints.example.org:" + id)))
        .allMatch(record -> record.header().isDeleted());
    try (Served served =
        new Served(
            new TestClock("2026-12-20T01:00:00Z"),
            site.resolve("archive.xml"),
            site.resolve("deletion.xml"),
            site.resolve("subjects.xml"),
            "--store",
            folder.resolve("s.db"))) {
      List<OaiRecord> ours = served.harvest(HarvestQuery.of("oai_dc"));
      assertThat(ours)
          .extracting(record -> record.header().identifier())
          .containsExactlyInAnyOrderElementsOf(theirs.keySet())
          .hasSize(129);
      for (OaiRecord record : ours) {
        OaiRecord same = theirs.get(record.header().identifier());
        assertThat(record.header().isDeleted())
            .as("%s", same)
            .isEqualTo(
                same.header().isDeleted() || same.header().identifier().equals(RETIRED_LATER));
        if (!record.header().isDeleted()) {
          assertThat(ownSets(record.header().sets()))
              .as("%s", same)
              .isEqualTo(ownSets(same.header().sets()));
          assertThat(record.dublinCore().orElseThrow().values(DcElement.SUBJECT))
              .as("%s", same)
              .containsAll(same.dublinCore().orElseThrow().values(DcElement.SUBJECT));
        }
      }
      assertThat(
              Harvester.builder(URI.create(served.url))
                  .delay(Duration.ZERO)
                  .build()
                  .listSets()
                  .stream()
                  .map(set -> set.spec() + " " + set.name()))
          .containsAll(sets(Files.readString(site.resolve("ListSets.xml"))));
    }
  }

  // Which works are open is for us to decide.
  private static Set<String> ownSets(List<String> specs) {
    return specs.stream()
        .filter(spec -> !spec.equals("driver") && !spec.equals("openaire"))
        .collect(Collectors.toSet());
  }

  private static List<String> sets(String answer) {
    List<String> sets =
        XmlFragment.parse(answer.replaceFirst("(?s).*?<OAI-PMH", "<OAI-PMH"))
            .root()
            .at("ListSets", "set")
            .map(set -> set.childText("setSpec") + " " + set.childText("setName"))
            .toList();
    assertThat(sets).hasSizeGreaterThan(280);
    return sets;
  }
}
