package org.driversdk.examples.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatewayTest {
  private final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  private final InMemorySource<DublinCore> eprints = new InMemorySource<>();

  private void deposit(int id, String creator) {
    eprints.put(
        SourceRecord.of(
            OaiHeader.of("oai:eprints.example.org:" + id, clock.instant()),
            DublinCore.builder()
                .add(DcElement.TITLE, "<i>Tides</i>")
                .add(DcElement.CREATOR, creator)
                .add(DcElement.DATE, "May 2013")
                .add(DcElement.TYPE, "Book Section")
                .add(DcElement.TYPE, "PeerReviewed")
                .add(DcElement.IDENTIFIER, "https://eprints.example.org/" + id + "/1/a.pdf")
                .add(DcElement.RELATION, "https://eprints.example.org/" + id + "/")
                .add(DcElement.RIGHTS, "Open Access")
                .build()));
  }

  @Test
  void servesCompliantRecordsAndPassesChangesOn(@TempDir Path folder) throws Exception {
    deposit(1, "Ann Harlow");
    deposit(2, "Ute Brandt");
    deposit(3, "");
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("E", "https://eprints.example.org/cgi/oai2")
                    .adminEmail("a@example.org")
                    .build(),
                eprints)
            .format(OaiDc.formatAsFound(record -> record))
            .clock(clock)
            .build();
    try (Loopback upstream = new Loopback(new OaiHttpHandler(provider))) {
      Gateway gateway = new Gateway(upstream.url(), folder.resolve("copy"), clock);
      gateway.refresh();
      try (LoopbackServer server = gateway.serve(0)) {
        Report report = Validator.builder().aggregator(true).build().validate(server.url());
        assertThat(report)
            .as(report.toText())
            .returns(Verdict.VALIDATED, Report::verdict)
            .returns(2L, Report::compliantRecords);
        assertThat(report.rule("oai.provenance").passed()).isEqualTo(2);
        Instant later = clock.advance(Duration.ofDays(1));
        eprints.put(SourceRecord.deleted(OaiHeader.of("oai:eprints.example.org:2", later)));
        deposit(3, "Tom van der Kolk");
        gateway.refresh();
        List<OaiRecord> changes =
            Harvester.builder(server.url())
                .build()
                .listRecords(HarvestQuery.of("oai_dc").withFrom(later).withSet("driver"))
                .records()
                .toList();
        assertThat(changes)
            .extracting(record -> record.header().isDeleted())
            .containsExactly(true, false);
        assertThat(changes.get(1).provenance().orElseThrow())
            .returns(true, Provenance::isAltered)
            .returns("oai:eprints.example.org:3", step -> step.origin().identifier());
        assertThat(changes.get(1).dublinCore().orElseThrow().first(DcElement.IDENTIFIER))
            .contains("https://eprints.example.org/3/");
      }
    }
  }
}
