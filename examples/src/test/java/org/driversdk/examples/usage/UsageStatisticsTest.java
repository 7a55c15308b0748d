package org.driversdk.examples.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageStatisticsTest {
  private static List<UsageEvent> events() throws IOException {
    return AccessLog.read(
        Shared.projectRoot().resolve("examples/sample-access.log"),
        line -> {
          throw new AssertionError("line " + line);
        });
  }

  @ParameterizedTest
  @CsvSource({"COUNTER,3,4,1", "LOGEC,1,2,2", "IRS,2,2,1", "AWSTATS,2,3,1", "IFABC,2,3,1"})
  void eachStandardCountsByItsRow(Standard standard, long views, long downloads, long robots)
      throws IOException {
    assertThat(UsageStatistics.count(events(), standard))
        .isEqualTo(
            Map.of(
                "hdl:1234/1",
                new UsageStatistics.Counts(views, downloads, robots),
                "eprint:77",
                new UsageStatistics.Counts(0, 1, 0)));
  }

  @Test
  void anEventHasTheOaStatistikFields() throws IOException {
    assertThat(events().get(3))
        .isEqualTo(
            new UsageEvent(
                "hdl:1234/1",
                "pdf",
                UsageEvent.Service.FULL_TEXT,
                OffsetDateTime.parse("2024-05-01T10:01:00+02:00"),
                "192.0.2.1",
                "Mozilla/5.0",
                200,
                50_000,
                "repo.example.org",
                "https://repo.example.org/handle/1234/1"));
  }

  @Test
  void logEcTakesHeavyUseForARobot() throws IOException {
    assertThat(
            UsageStatistics.count(Collections.nCopies(10_001, events().get(0)), Standard.LOGEC)
                .values())
        .containsExactly(new UsageStatistics.Counts(0, 0, 10_001));
  }

  @Test
  void aLineInAnotherFormatIsNamed(@TempDir Path folder) throws IOException {
    List<Long> bad = new ArrayList<>();
    assertThat(
            AccessLog.read(
                Files.writeString(folder.resolve("log"), "\nnot a log line\n"), bad::add))
        .isEmpty();
    assertThat(bad).containsExactly(2L);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aLogSavedOnWindowsGivesTheSameEvents(Charset charset, @TempDir Path folder)
      throws IOException {
    String log = Files.readString(Shared.projectRoot().resolve("examples/sample-access.log"));
    Path saved =
        Files.writeString(folder.resolve("log"), "\uFEFF" + log.replace("\n", "\r\n"), charset);
    assertThat(AccessLog.read(saved, line -> {})).isEqualTo(events());
  }
}
