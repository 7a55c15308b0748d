package org.driversdk.examples.spark;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.driversdk.validate.Validation;
import org.driversdk.validate.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchJobTest {
  private final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  private final InMemorySource<DublinCore> source = new InMemorySource<>();
  private final Random random = new Random(15);

  private void deposit(int id) {
    Map<DcElement, List<String>> choices =
        new TreeMap<>(
            Map.of(
                DcElement.TITLE,
                List.of("<i>Tides</i>", ""),
                DcElement.CREATOR,
                List.of("Ann Harlow", "et al."),
                DcElement.DATE,
                List.of("May 2013", "s.f."),
                DcElement.TYPE,
                List.of("Tesis doctoral", "Postprint"),
                DcElement.IDENTIFIER,
                List.of("hdl:1/2", "shelf 3"),
                DcElement.LANGUAGE,
                List.of("English", "other")));
    DublinCore.Builder record = DublinCore.builder();
    choices.forEach((element, values) -> record.add(element, values.get(random.nextInt(2))));
    source.put(
        SourceRecord.of(
            OaiHeader.of("oai:example.org:" + id, clock.instant())
                .withDeleted(random.nextInt(10) == 0),
            record.build()));
  }

  @Test
  void countsEqualTheSingleProcessResult(@TempDir Path folder) throws IOException {
    HarvestFolder harvest = HarvestFolder.at(folder.resolve("harvest"));
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.formatAsFound(record -> record))
            .clock(clock)
            .batchSize(100)
            .build();
    try (Loopback server = new Loopback(new OaiHttpHandler(provider))) {
      for (int step : new int[] {1, 3}) {
        IntStream.iterate(0, id -> id < 900, id -> id + step).forEach(this::deposit);
        clock.advance(Duration.ofDays(1));
        harvest.update(
            Harvester.builder(server.url()).delay(Duration.ZERO).build(),
            HarvestQuery.of("oai_dc"),
            progress -> {});
      }
    }
    Validation single = Validator.builder().build().start();
    RecordNormalizer normalizer = RecordNormalizer.builder().build();
    try (Stream<OaiRecord> records = harvest.records()) {
      records.forEach(
          record ->
              record
                  .dublinCore()
                  .ifPresent(
                      dc ->
                          single.add(
                              OaiRecord.of(
                                  record.header(),
                                  OaiDc.toXml(normalizer.normalize(dc).dublinCore())))));
    }
    try (JavaSparkContext spark = BatchJob.context()) {
      SortedMap<String, BatchJob.Count> counts =
          BatchJob.run(
              spark, folder.resolve("harvest").toString(), folder.resolve("out").toString());
      assertThat(counts)
          .isEqualTo(
              single.report().rules().stream()
                  .collect(
                      Collectors.toMap(
                          result -> result.rule().id(),
                          result -> new BatchJob.Count(result.passed(), result.failed()))));
      assertThat(requireNonNull(counts.get("dc.date")).failed()).isBetween(300L, 600L);
      assertThat(spark.textFile(folder.resolve("out").toString()).count())
          .isEqualTo(single.report().records());
    }
  }
}
