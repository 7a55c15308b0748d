package org.driversdk.oai.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.harvest.Script.ALL;
import static org.driversdk.oai.harvest.Script.error;
import static org.driversdk.oai.harvest.Script.healthy;
import static org.driversdk.oai.harvest.Script.status;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import org.driversdk.model.DcElement;
import org.driversdk.oai.Responses;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that want more than the protocol says, or send less. */
@Timeout(60)
class OddServersTest {
  @TempDir Path folder;

  private static URI withPassword(URI url) {
    return URI.create(url.toString().replace("//", "//reader:ses%40me@"));
  }

  @Test
  void aPasswordIsSentAndNeverShownOrStored() throws IOException {
    String wanted = "Basic " + Base64.getEncoder().encodeToString("reader:ses@me".getBytes(UTF_8));
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                wanted.equals(http.getRequestHeaders().getFirst("Authorization"))
                        && !asked.containsKey("set")
                    ? healthy(asked)
                    : status(http, 401))) {
      Harvester harvester = script.harvester(withPassword(script.server.url())).build();
      script.copy.update(harvester, ALL, progress -> {});
      assertThat(script.held()).hasSize(4);
      Path checkpoint = folder.resolve("harvest.properties");
      assertThat(checkpoint).content().doesNotContain("ses%");
      assertThat(harvester.listRecords(ALL).records())
          .allMatch(
              record ->
                  record.origin().orElseThrow().baseUrl().equals(script.server.url().toString()));
      assertThatThrownBy(() -> harvester.listRecords(ALL.withSet("s")).records().count())
          .hasMessageContaining("401")
          .hasMessageNotContaining("ses%");
      assertThatThrownBy(
              () -> Harvester.builder(URI.create("ftp://reader:sesame@127.0.0.1/")).build())
          .hasMessageNotContaining("sesame");

      // As release 1.0.0 stored it.
      Files.writeString(
          checkpoint, Files.readString(checkpoint).replace("//", "//reader\\:old-secret@"));
      script.copy.update(harvester, ALL, progress -> {});
      assertThat(checkpoint).content().doesNotContain("old-secret");
    }
  }

  @Test
  void aListStaysOnItsMirrorWhichGetsNoCredentials() throws IOException {
    List<String> secrets = new CopyOnWriteArrayList<>();
    try (Script mirror =
            new Script(
                folder,
                (asked, http) -> {
                  Stream.of("Authorization", "X-Key")
                      .map(http.getRequestHeaders()::getFirst)
                      .filter(Objects::nonNull)
                      .forEach(secrets::add);
                  return healthy(asked);
                });
        Script home =
            new Script(
                folder,
                (asked, http) ->
                    status(
                        http,
                        "k".equals(http.getRequestHeaders().getFirst("X-Key")) ? 302 : 403,
                        "Location",
                        mirror.server.url() + "?" + http.getRequestURI().getRawQuery()))) {
      assertThat(
              home.harvester(withPassword(home.server.url()))
                  .header("X-Key", "k")
                  .build()
                  .listRecords(ALL)
                  .records())
          .hasSize(4);
      assertThat(home.requests).hasSize(1);
      assertThat(secrets).isEmpty();
    }
  }

  @Test
  void cookiesAreKept() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                "node=a".equals(http.getRequestHeaders().getFirst("Cookie"))
                    ? healthy(asked)
                    : status(
                        http,
                        302,
                        "Set-Cookie",
                        "node=a; Path=/; Max-Age=60",
                        "Location",
                        http.getRequestURI().toString()))) {
      assertThat(script.update().received()).isEqualTo(4);
      assertThat(script.requests).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?verb=Identify&key=k",
        "?key=k&metadataPrefix=marc&verb=ListRecords&resumptionToken=x"
      })
  void aPastedRequestLosesOnlyTheProtocolsArguments(String tail) throws IOException {
    try (Script script = new Script(folder, (asked, http) -> healthy(asked))) {
      assertThat(
              script
                  .harvester(URI.create(script.server.url() + tail))
                  .build()
                  .listRecords(ALL)
                  .records())
          .hasSize(4);
      assertThat(script.requests)
          .containsExactly(
              Map.of("key", "k", "verb", "ListRecords", "metadataPrefix", "oai_dc"),
              Map.of("key", "k", "verb", "ListRecords", "resumptionToken", "t"));
    }
  }

  @Test
  void aTokenGetsThePrefixThatTheServerWants() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.containsKey("metadataPrefix") ? healthy(asked) : error("badArgument"))) {
      assertThat(script.update().received()).isEqualTo(4);
      assertThat(script.notices).singleElement().asString().contains("with metadataPrefix");
    }
  }

  @Test
  void aFromThatIsRefusedIsLeftOut() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) -> asked.containsKey("from") ? error("badArgument") : healthy(asked))) {
      script.update();
      assertThat(script.update().received()).isEqualTo(4);
      assertThat(script.notices).last().asString().contains("without it");
    }
  }

  @Test
  void aCharsetInTheHeaderAloneCountsUnlessTheBytesAreUtf8() throws IOException {
    for (String charset : List.of("windows-1251", "UTF-8")) {
      try (Script script =
          new Script(
              folder.resolve(charset),
              (asked, http) -> {
                Loopback.reply(
                    http,
                    200,
                    Responses.list(Responses.record(1, "2020-01-01", "Приливы"))
                        .replace(" encoding=\"UTF-8\"", "")
                        .getBytes(Charset.forName(charset)),
                    "Content-Type",
                    "text/xml; charset=windows-1251");
                return null;
              })) {
        script.update();
        assertThat(
                script
                    .copy
                    .records()
                    .flatMap(
                        record ->
                            record.dublinCore().orElseThrow().values(DcElement.TITLE).stream()))
            .containsExactly("Приливы");
      }
    }
  }

  @Test
  void warningsBeforeTheXmlAndARepeatedNamespaceArePassedOver() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                "<br />\n<b>Notice</b>: missing key in <b>/srv/feed.php</b><br />\n".repeat(3000)
                    + healthy(asked)
                        .replace(
                            "<oai_dc:dc ",
                            "<oai_dc:dc xmlns:dc='http://purl.org/dc/elements/1.1/' "))) {
      script.update();
      assertThat(script.held()).hasSize(4);
      assertThat(script.notices).anyMatch(notice -> notice.message().contains("declared twice"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "86400",
        "Thu, 01 Jan 2060 00:00:00 GMT",
        "Thursday, 01-Jan-60 00:00:00 GMT",
        "Thu Jan  1 00:00:00 2060"
      })
  void aWaitBeyondTheLongestStopsTheRun(String retryAfter) throws IOException {
    try (Script script =
        new Script(folder, (asked, http) -> status(http, 429, "Retry-After", retryAfter))) {
      assertThatThrownBy(script::update)
          .hasMessageMatching(".*(86400 s|until (2059-12-31|2060-01-01)).*")
          .hasCauseInstanceOf(IOException.class);
      assertThat(script.requests).hasSize(1);
    }
  }

  @Test
  void aBusyServerGetsWaitsThatGrowFourfold() throws IOException {
    try (Script script = new Script(folder, (asked, http) -> status(http, 503))) {
      assertThatThrownBy(
              () ->
                  script
                      .harvester(script.server.url())
                      .backoff(Duration.ofMillis(1))
                      .retries(3)
                      .build()
                      .listSets())
          .hasMessageContaining("503");
      assertThat(script.notices)
          .extracting(notice -> notice.message().replaceAll(".* in ", ""))
          .containsExactly("2 ms", "8 ms", "32 ms");
    }
  }

  @Test
  void harvestersShareTheirThreads() throws IOException {
    try (Script script = new Script(folder, (asked, http) -> healthy(asked))) {
      Supplier<Long> selectors =
          () ->
              Thread.getAllStackTraces().keySet().stream()
                  .filter(thread -> thread.getName().contains("SelectorManager"))
                  .count();
      long before = selectors.get();
      List<Harvester> harvesters = Stream.generate(script::harvester).limit(40).toList();
      for (Harvester harvester : harvesters) {
        harvester.identify();
      }
      assertThat(selectors.get()).isLessThanOrEqualTo(before + 1);
    }
  }

  @Test
  void aDroppedHandshakeIsTriedAgainAndAnUntrustedCertificateExplained() throws Exception {
    Path keys = folder.resolve("keys.p12");
    assertThat(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-dname",
                    "CN=localhost",
                    "-keystore",
                    keys.toString(),
                    "-storepass",
                    "made-up")
                .start()
                .waitFor())
        .isZero();
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(
        KeyStore.getInstance(keys.toFile(), "made-up".toCharArray()), "made-up".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        Script script = new Script(folder, (asked, http) -> "")) {
      new Thread(() -> dropTwiceThenShakeHands(server, tls)).start();
      assertThatThrownBy(
              () ->
                  script
                      .harvester(URI.create("https://127.0.0.1:" + server.getLocalPort()))
                      .build()
                      .identify())
          .hasMessageContaining("trust store")
          .hasMessageNotContaining("PKIX")
          .hasCauseInstanceOf(SSLException.class);
      assertThat(script.notices).isNotEmpty();
    }
  }

  // How often the JDK's client connects again by itself depends on its version.
  private static void dropTwiceThenShakeHands(ServerSocket server, SSLContext tls) {
    for (int connections = 0; connections < 20 && !server.isClosed(); connections++) {
      try (Socket socket = server.accept()) {
        if (connections >= 2) {
          ((SSLSocket) tls.getSocketFactory().createSocket(socket, null, true)).startHandshake();
        }
      } catch (IOException expected) {
        // The client refuses the certificate, or the test has ended.
      }
    }
  }
}
