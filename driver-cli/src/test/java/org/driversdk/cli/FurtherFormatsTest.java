package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FurtherFormatsTest {
  private static final String CSV =
      """
      id,dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.language.iso,dc.identifier.uri,dc.identifier.doi
      1,Tides,"Harlow, Ann",2020,Article,en,https://hdl.handle.net/1887/1,10.5555/1
      2,Marshes,"Harlow, Ann",2020,Article,en,https://hdl.handle.net/1887/2,10.1000/2
      3,Dunes,"Harlow, Ann",2020,Article,,https://hdl.handle.net/1887/3,
      """;

  @TempDir Path folder;

  private static List<Boolean> deleted(Served served, String prefix) throws IOException {
    return served.harvest(HarvestQuery.of(prefix)).stream()
        .map(record -> record.header().isDeleted())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSettingOffersThemToTheRecordsThatAreReady(boolean stored) throws Exception {
    Path input = Files.writeString(folder.resolve("items.csv"), CSV);
    Path settings =
        Files.writeString(
            folder.resolve("repo.properties"),
            "formats = oai_dc | datacite | rioxx\nadmin-email = a@example.org\ndoi-prefix = 10.5555\ndefault-publisher = Example University");
    Stream<Object> store =
        stored ? Stream.of("--store", folder.resolve("store.db"), "--refresh", "1") : Stream.of();
    try (Served served =
        new Served(
            Clock.systemUTC(),
            Stream.concat(Stream.of(input, "--settings", settings), store).toArray())) {
      if (stored) {
        served.firstRefresh();
      }
      assertThat(deleted(served, "datacite")).containsExactly(false);
      assertThat(deleted(served, "rioxx")).containsExactly(false, false);
      assertThat(served.log())
          .contains("DataCite needs a DOI of the repository's own", "RIOXX needs a language");
      Report report =
          Validator.builder().rules(Rioxx.RULES).build().validate(URI.create(served.url));
      assertThat(report.verdict()).as(report.toText()).isEqualTo(Verdict.VALIDATED);
      if (stored) {
        Files.writeString(input, CSV.replace("10.5555/1", ""));
        served.refreshed();
        assertThat(deleted(served, "datacite")).containsExactly(true);
        assertThat(deleted(served, "oai_dc")).containsOnly(false);
      }
    }
  }
}
