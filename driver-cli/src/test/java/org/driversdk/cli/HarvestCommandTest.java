package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.driversdk.cli.console.EnvironmentProxies;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class HarvestCommandTest {
  private static final String RECORD =
      "<record><header><identifier>oai:example.org:%d</identifier><datestamp>2020-01-01</datestamp></header><metadata><dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'>%s</dc></metadata></record>";
  @TempDir Path folder;

  private static String page(String content) {
    return "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2024-01-01T00:00:00Z</responseDate><ListRecords>"
        + content
        + "</ListRecords></OAI-PMH>";
  }

  private static String lastLine(Run run) {
    return run.err().lines().reduce("", (earlier, line) -> line);
  }

  @Test
  void theLastLineSaysHowTheListEndedAndWhatWasSkipped() throws IOException {
    AtomicReference<String> answer =
        new AtomicReference<>(
            page(
                RECORD.formatted(1, "")
                    + RECORD.formatted(2, "<p>")
                    + "<resumptionToken completeListSize='9'/>"));
    try (Loopback server =
        new Loopback(
            exchange ->
                Loopback.reply(
                    exchange,
                    "k".equals(exchange.getRequestHeaders().getFirst("X-Key"))
                        ? (exchange.getRequestURI().toString().contains("GetRecord")
                            ? UNKNOWN_RECORD
                            : answer.get())
                        : "<html/>"))) {
      Path headers =
          Files.writeString(folder.resolve("headers"), "\uFEFF# made up\r\nX-Key: k\r\n");
      Function<String, Run> harvest =
          more ->
              Run.of(
                  "harvest",
                  server.url(),
                  "--into",
                  folder.resolve("copy"),
                  "--header",
                  "@" + headers,
                  "--retries=0",
                  "--max-wait=1m",
                  more);
      Run doubtful = harvest.apply("--delay=0");
      assertThat(doubtful.exit()).isEqualTo(1);
      assertThat(lastLine(doubtful))
          .startsWith("1 record harvested")
          .contains("1 skipped", "in doubt", "announced 9");
      answer.set(page(RECORD.formatted(2, "")));
      assertThat(harvest.andThen(HarvestCommandTest::lastLine).apply("--full"))
          .contains("0 skipped, 1 marked as deleted", "proven");
      answer.set("");
      assertThat(harvest.apply("--delay=0"))
          .returns(2, Run::exit)
          .extracting(HarvestCommandTest::lastLine)
          .asString()
          .contains("failed before its end");
    }
  }

  @Test
  void aSecondUpdateInThisProcessLeavesTheLockHeld() throws IOException {
    try (Loopback server =
        new Loopback(exchange -> Loopback.reply(exchange, page(RECORD.formatted(1, ""))))) {
      Harvester harvester = Harvester.builder(server.url()).build();
      HarvestFolder copy = HarvestFolder.at(folder.resolve("copy"));
      copy.update(
          harvester,
          HarvestQuery.of("oai_dc"),
          progress -> {
            assertThatThrownBy(() -> copy.update(harvester, HarvestQuery.of("oai_dc"), inner -> {}))
                .hasMessageContaining("another harvest");
            assertThatCode(
                    () ->
                        Run.spawn(
                                folder.resolve("log"),
                                "harvest",
                                server.url(),
                                "--into",
                                folder.resolve("copy"))
                            .waitFor())
                .doesNotThrowAnyException();
          });
      assertThat(folder.resolve("log")).content().contains("another harvest");
    }
  }

  @Test
  void noMessageShowsASecret() {
    for (Object[] call :
        new Object[][] {
          {"harvest", "http://reader:se same@127.0.0.1/oai", "--into", folder},
          {"convert", "http://reader:same@127.0.0.1/oai"},
          {"validate", "http://127.0.0.1:1/oai", "--header", "Authorization same"},
          {"validate", "http://127.0.0.1:1/oai", "--header", "Host: same"}
        }) {
      assertThat(Run.of(call))
          .returns(2, Run::exit)
          .extracting(Run::err)
          .asString()
          .doesNotContain("same");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http://repo.test/oai,127.0.0.1:81",
    "https://repo.test/oai,127.0.0.1:82",
    "http://a.inside.test/,",
    "http://notinside.test/,127.0.0.1:81",
    "http://port.test:8080/,",
    "http://port.test/,127.0.0.1:81",
    "http://localhost/,",
    "http://127.0.0.2/,",
    "http://[::1]/,"
  })
  void theEnvironmentNamesTheProxy(URI url, String proxy) {
    EnvironmentProxies proxies =
        new EnvironmentProxies(
            Map.of(
                "http_proxy",
                "127.0.0.1:81",
                "HTTPS_PROXY",
                "http://user:pw@127.0.0.1:82/",
                "no_proxy",
                ".inside.test, port.test:8080"));
    InetSocketAddress chosen = (InetSocketAddress) proxies.select(url).get(0).address();
    assertThat(chosen == null ? null : chosen.getHostString() + ":" + chosen.getPort())
        .isEqualTo(proxy);
  }

  private static final String UNKNOWN_RECORD =
      "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2020-01-01T00:00:00Z</responseDate><request/><error code='idDoesNotExist'/></OAI-PMH>";
}
