package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.ReadOptions;
import org.driversdk.platforms.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnconvertibleRecordTest {
  private static final String RECORD =
      """
      <record><header><identifier>oai:example.org:1</identifier><datestamp>2020-01-01</datestamp></header><metadata>
      <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/"><title xmlns="http://purl.org/dc/elements/1.1/">Tides</title></dc>
      </metadata></record>""";

  @Test
  void itKeepsItsLastStateAndTheLogGivesTheCause(@TempDir Path folder) throws Exception {
    Path input = Files.writeString(folder.resolve("one.xml"), RECORD);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), log);
    Clock clock = Clock.systemUTC();
    InstantSource failing =
        () -> {
          throw new IllegalStateException("a fault in the code");
        };
    try (StoreFile file = StoreFile.open(folder.resolve("store.db"), clock)) {
      for (Clock own : List.of(clock, failing.withZone(ZoneOffset.UTC))) {
        Preparer preparer =
            new Preparer(
                RecordNormalizer.builder().clock(own).build(),
                Formats.standard(),
                own.toString(),
                "",
                false,
                true,
                clock);
        StoredCatalogue.Sources sources =
            new StoredCatalogue.Sources(
                List.of(input.toString()),
                Map.of(),
                new Inputs(console, null, 1, Formats.standard(), ReadOptions.defaults()));
        new StoredCatalogue(file, sources, () -> preparer, console).refresh(true, false);
      }
      assertThat(file.store().find("oai:example.org:1").orElseThrow().header().isDeleted())
          .isFalse();
    }
    assertThat(log.toString(UTF_8))
        .containsPattern(
            "one.xml: record oai:example.org:1: left out: it cannot be converted: .*a fault in the code");
  }
}
