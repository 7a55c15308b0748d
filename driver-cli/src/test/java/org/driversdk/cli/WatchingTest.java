package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of serve: its log, /health and the page. */
class WatchingTest {
  private static final String HEADER =
      "id,dc.title,dc.creator,dc.date.issued,dc.identifier.uri,dc.type,dc.rights,local.shelf\n";

  private static final String ROWS =
      """
      1,Tides,"Harlow, Ann",2001,https://r.example/1.pdf,Article,open access,A
      2,Mud,"Harlow, Ann",2001,https://r.example/2.pdf,Article,closed access,B
      3,Reeds,,2001,https://r.example/3,,,C
      """;

  @TempDir Path folder;
  private final TestClock clock = new TestClock("2030-01-01T00:00:00Z");

  private Path export(String rows) throws IOException {
    return Files.move(
        Files.writeString(folder.resolve("next"), HEADER + rows),
        folder.resolve("a.csv"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static HttpResponse<String> get(Served served, String path) throws Exception {
    return Loopback.get(served.url.replace("/oai", path));
  }

  @Test
  void healthTellsOfAGuardAndAllowingToShrinkHoldsOnce() throws Exception {
    try (Served served =
        new Served(
            clock,
            export(ROWS),
            "--store",
            folder.resolve("s.db"),
            "--refresh",
            "20ms",
            "--allow-shrink")) {
      assertThat(get(served, "/health")).returns(200, HttpResponse::statusCode);
      assertThat(get(served, "/health").body())
          .contains(
              "\"records\":{\"all\":3,\"complete\":2,\"open\":1,\"guessed\":1,\"lacking\":1}");
      export("");
      served.refreshed();
      clock.advance(Duration.ofDays(1));
      served.refreshed();
      HttpResponse<String> health = get(served, "/health");
      assertThat(health.statusCode()).isEqualTo(503);
      assertThat(new ObjectMapper().readTree(health.body()).toString())
          .contains(
              "\"lastRefresh\":\"2030-01-02T00:00:00Z\"",
              "\"lastGoodRefresh\":\"2030-01-01T00:00:00Z\"",
              "\"open\":1",
              "\"input\":1")
          .doesNotContain("a.csv", folder.toString());
      assertThat(served.log().lines())
          .allMatch(line -> line.matches("2030-01-0\\dT00:00:00Z .*"))
          .filteredOn(line -> line.contains("local.shelf"))
          .hasSize(1);
    }
  }

  @Test
  void eachCountLeadsToItsRecordsAndARecordSaysWhyItIsOpen() throws Exception {
    try (Served served = new Served(clock, export(ROWS), "--store", folder.resolve("s.db"))) {
      assertThat(get(served, "/").body())
          .contains("?show=complete", "?show=open", "?show=guessed", "?show=lacking");
      assertThat(get(served, "/?show=open").body())
          .contains("Tides")
          .doesNotContain("Mud", "Reeds");
      assertThat(get(served, "/?show=lacking").body()).contains("Reeds").doesNotContain("Tides");
      assertThat(get(served, "/?identifier=oai%3Alocal.invalid%3A2").body())
          .contains("Mud", "closed", "decided by the field dc.rights")
          .doesNotContain("Tides");
      assertThat(get(served, "/?identifier=%3Cb%3Ex").body())
          .contains("No record has the identifier &lt;b&gt;x");
    }
  }

  @Test
  void aStoreIsServedWhileTheFirstRefreshRuns() throws Exception {
    new Served(clock, export(ROWS), "--store", folder.resolve("s.db")).close();
    Semaphore slow = new Semaphore(0);
    try (Loopback upstream =
            new Loopback(
                exchange -> {
                  slow.acquireUninterruptibly();
                  Loopback.reply(exchange, 404, new byte[0]);
                });
        Served served =
            new Served(
                clock,
                folder.resolve("a.csv"),
                upstream.url(),
                "--store",
                folder.resolve("s.db"))) {
      assertThat(served.harvest(HarvestQuery.of("oai_dc"))).hasSize(3);
      assertThat(served.log()).doesNotContain("Refreshed:");
      slow.release(100);
      assertThat(served.firstRefresh()).contains("Refreshed:");
    }
  }

  @Test
  void theManualsBackupOfARunningStoreIsWhole() throws Exception {
    Path backup = folder.resolve("backup.db");
    List<OaiRecord> before;
    try (Served served =
            new Served(
                clock, export(ROWS), "--store", folder.resolve("s.db"), "--refresh", "20ms");
        Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("s.db"));
        Statement sql = database.createStatement()) {
      export(ROWS.substring(0, ROWS.indexOf("3,Reeds")));
      served.refreshed();
      before = served.harvest(HarvestQuery.of("oai_dc"));
      sql.execute("VACUUM INTO '" + backup + "'");
    }
    clock.advance(Duration.ofDays(1));
    try (Served served = new Served(clock, folder.resolve("a.csv"), "--store", backup)) {
      served.firstRefresh();
      assertThat(served.harvest(HarvestQuery.of("oai_dc")))
          .hasToString(before.toString())
          .hasSize(3)
          .anyMatch(record -> record.header().isDeleted());
    }
  }

  @Test
  void aCsvThatIsCutInARowDeletesNothing() throws Exception {
    try (Served served =
        new Served(clock, export(ROWS), "--store", folder.resolve("s.db"), "--refresh", "20ms")) {
      export(ROWS.substring(0, ROWS.indexOf("closed")));
      served.refreshed();
      assertThat(served.harvest(HarvestQuery.of("oai_dc")))
          .hasSize(3)
          .noneMatch(record -> record.header().isDeleted());
      assertThat(
              served.harvest(HarvestQuery.of("oai_dc")).toString()
                  + get(served, "/?identifier=oai%3Alocal.invalid%3A2").body())
          .contains("closed");
    }
  }

  @Test
  void anEmptyRecordIsNamedAndAChangedSubjectTreeTakesEffect() throws Exception {
    String subjects =
        "<subjects xmlns='http://eprints.org/ep2/data/2.0'><subject><subjectid>G</subjectid><name><item><name>%s</name><lang>en</lang></item></name><parents><item>subjects</item></parents></subject></subjects>";
    Path tree = Files.writeString(folder.resolve("subjects.xml"), subjects.formatted("Geography"));
    Path eprint =
        Files.writeString(
            folder.resolve("e.xml"),
            "<eprint xmlns='http://eprints.org/ep2/data/2.0'><eprintid>1</eprintid><title>T</title><subjects><item>G</item></subjects></eprint>");
    Path empty =
        Files.writeString(folder.resolve("empty.xml"), "<dc xmlns='" + Namespaces.OAI_DC + "'/>");
    Path settings =
        Files.writeString(
            folder.resolve("s.properties"),
            "oai-identifier-prefix = \"oai:archive:\"\nnames = \"es\"\n");
    Object[] call = {
      eprint, tree, empty, "--settings", settings, "--store", folder.resolve("s.db")
    };
    try (Served served = new Served(clock, call)) {
      assertThat(served.log()).contains("empty.xml");
    }
    Files.writeString(tree, subjects.formatted("Earth"));
    try (Served served = new Served(clock, call)) {
      assertThat(served.firstRefresh()).contains("1 changed");
      assertThat(
              get(served, "/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:archive:1")
                  .body())
          .contains(">Earth<");
    }
  }
}
