package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.junit.jupiter.api.Test;

class FairnessTest {
  @Test
  void everyWriterWritesTheSameRecords() throws Exception {
    Workload work = new Workload();
    work.load();
    Sdk sdk = new Sdk();
    sdk.serve(work);
    assertThat(work.bytes.length / work.records).isBetween(1800, 2200);
    List<OaiRecord> expected = records(new Baselines().bareWrite(work));
    assertThat(expected).hasSize(500);
    List<Callable<OutputStream>> writers =
        List.of(
            () -> sdk.providerTyped(work),
            () -> sdk.providerSerialized(work),
            () -> sdk.convert(work),
            () -> new Baselines().jaxbWrite(work),
            () -> new Xoai().xoaiCopy(work),
            () -> new Xoai().xoaiEcho(work),
            () -> new Xoai().xoaiXslt(work));
    for (Callable<OutputStream> writer : writers) {
      assertThat(records(writer.call())).isEqualTo(expected);
    }
    assertThat(((BoundResponse) new Baselines().jaxbRead(work)).records)
        .hasSize(500)
        .allMatch(entry -> entry.metadata.dc != null);
  }

  @Test
  void theBareLoopsWriteTheProvidersXml() throws Exception {
    Workload work = new Workload();
    work.load();
    Sdk sdk = new Sdk();
    sdk.serve(work);
    assertThat(records(sdk.bareMods(work))).hasSize(500).isEqualTo(records(sdk.providerMods(work)));
    assertThat(records(sdk.bareOpenAire(work)))
        .hasSize(500)
        .isEqualTo(records(sdk.providerOpenAire(work)));
    assertThat(records(sdk.bareDataCite(work)))
        .hasSize(500)
        .isEqualTo(records(sdk.providerDataCite(work)));
    assertThat(records(sdk.bareRioxx(work)))
        .hasSize(500)
        .isEqualTo(records(sdk.providerRioxx(work)));
  }

  @Test
  void aPeerThatCannotReadThePageIsNamed() throws Exception {
    Workload work = new Workload();
    work.load();
    assertThat(Speed.failingPeers(work)).isEmpty();
    String page = new String(work.bytes, UTF_8);
    String xsi = " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
    work.bytes = page.replace(xsi, "").replace("<OAI-PMH", "<OAI-PMH" + xsi).getBytes(UTF_8);
    assertThat(Speed.failingPeers(work)).containsOnlyKeys("xoaiRead");
  }

  private static List<OaiRecord> records(OutputStream written) {
    return OaiReader.open(
            new ByteArrayInputStream(((ByteArrayOutputStream) written).toByteArray()),
            "written",
            Workload.QUIET)
        .records()
        .toList();
  }
}
