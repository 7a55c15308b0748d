package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledHarvestTest {
  @Test
  @Timeout(180)
  void killedAgainAndAgainItResumesWithNothingLost(@TempDir Path folder) throws Exception {
    InMemorySource<DublinCore> source = new InMemorySource<>();
    for (int i = 0; i < 600; i++) {
      source.put(
          SourceRecord.of(
              OaiHeader.of("oai:example.org:" + i, Instant.EPOCH),
              DublinCore.builder().add(DcElement.TITLE, "T" + i).build()));
    }
    OaiHttpHandler repository =
        new OaiHttpHandler(
            OaiProvider.builder(
                    Identity.builder("R", "https://example.org/oai")
                        .adminEmail("a@example.org")
                        .build(),
                    source)
                .format(OaiDc.formatAsFound(item -> item))
                .batchSize(5)
                .build());
    java.util.concurrent.Semaphore answered = new java.util.concurrent.Semaphore(0);
    AtomicInteger requests = new AtomicInteger();
    Random random = new Random(14);
    try (Loopback server =
        new Loopback(
            exchange -> {
              requests.incrementAndGet();
              repository.handle(exchange);
              answered.release();
            })) {
      Object[] command = {
        "harvest", server.url(), "--into", folder.resolve("copy"), "--delay", "0"
      };
      for (int kills = 0; kills < 5; kills++) {
        Process harvest = Run.spawn(folder.resolve("log"), command);
        answered.drainPermits();
        assertThat(answered.tryAcquire(1 + 2 * kills, 60, TimeUnit.SECONDS)).isTrue();
        Thread.sleep(random.nextInt(12));
        assertThat(harvest.destroyForcibly().waitFor()).isNotZero();
      }
      assertThat(Run.of(command).err()).contains("records/s", "600 records harvested");
      assertThat(requests.get()).as("each kill costs at most one page").isBetween(120, 125);
      assertThat(Run.of(command).err()).contains("0 records harvested");
    }
    assertThat(
            Run.of("convert", folder.resolve("copy"), "--to", "jsonl").json().stream()
                .map(line -> line.get("identifier")))
        .hasSize(600)
        .doesNotHaveDuplicates();
  }
}
