package org.driversdk.oai.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.Responses.list;
import static org.driversdk.oai.Responses.record;
import static org.driversdk.oai.Responses.response;
import static org.driversdk.testing.Loopback.reply;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.Responses;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class HarvesterTest {
  private static final HarvestQuery ALL = HarvestQuery.of("oai_dc");
  private static final byte[] SECOND = list(record(2) + record(3)).getBytes(UTF_8);

  private final List<Notice> notices = new CopyOnWriteArrayList<>();
  private final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();

  private Harvester.Builder harvester(Loopback server) {
    return Harvester.builder(server.url())
        .delay(Duration.ZERO)
        .backoff(Duration.ofMillis(1))
        .maxWait(Duration.ofMillis(20))
        .stallTimeout(Duration.ofMillis(500))
        .readOptions(ReadOptions.builder().listener(notices::add).build());
  }

  private Loopback serve(HttpHandler handler) throws IOException {
    return new Loopback(
        exchange -> {
          requests.add(Loopback.arguments(exchange));
          handler.handle(exchange);
        });
  }

  private static List<String> ids(Harvester.Builder harvester) {
    try (Stream<OaiRecord> records = harvester.build().listRecords(ALL).records()) {
      return records.map(Responses::id).toList();
    }
  }

  private List<String> harvest(HttpHandler handler) throws IOException {
    try (Loopback server = serve(handler)) {
      return ids(harvester(server));
    }
  }

  private static String token(String token) {
    return "<resumptionToken>" + token + "</resumptionToken>";
  }

  private static String error(String code) {
    return response("<error code=\"" + code + "\">no</error>");
  }

  private static String identify(Granularity granularity) {
    return response(
        "<Identify><granularity>" + granularity.pattern() + "</granularity></Identify>");
  }

  private static void pause() {
    try {
      Thread.sleep(10_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void half(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, SECOND.length);
    exchange.getResponseBody().write(SECOND, 0, SECOND.length - 100);
    exchange.getResponseBody().flush();
  }

  private static byte[] compress(byte[] plain, String how) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        how.equals("gzip")
            ? new GZIPOutputStream(bytes)
            : new DeflaterOutputStream(bytes, new Deflater(6, how.equals("raw")))) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  static Stream<Arguments> faults() {
    Map<String, HttpHandler> faults = new LinkedHashMap<>();
    faults.put(
        "HTTP 503; trying again in 1 ms",
        exchange -> reply(exchange, 503, new byte[0], "Retry-After", "0"));
    faults.put(
        "HTTP 429; trying again in 1 ms",
        exchange ->
            reply(exchange, 429, new byte[0], "Retry-After", "Sat, 01 Jan 2000 00:00:00 GMT"));
    faults.put("HTTP 502; trying again in 2 ms", exchange -> reply(exchange, 502, new byte[0]));
    faults.put(
        "connection failed",
        exchange -> {
          half(exchange);
          throw new IOException("reset");
        });
    faults.put(
        "stalled",
        exchange -> {
          half(exchange);
          pause();
        });
    faults.put(
        "XML is cut off",
        exchange -> reply(exchange, 200, Arrays.copyOf(SECOND, SECOND.length - 100)));
    faults.put(
        "compressed response",
        exchange ->
            reply(
                exchange,
                200,
                Arrays.copyOf(compress(SECOND, "gzip"), 150),
                "Content-Encoding",
                "gzip"));
    faults.put(
        "HTML page",
        exchange -> reply(exchange, "<!DOCTYPE html><html><body>Maintenance</body></html>"));
    return faults.entrySet().stream().map(fault -> Arguments.of(fault.getKey(), fault.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFailedPageIsTriedAgainAndNothingComesTwice(String reported, HttpHandler fault)
      throws IOException {
    assertThat(
            harvest(
                exchange -> {
                  switch (requests.size()) {
                    case 1 -> reply(exchange, list(record(1) + token("t")));
                    case 2, 3 -> fault.handle(exchange);
                    default -> reply(exchange, 200, SECOND);
                  }
                }))
        .containsExactly("1", "2", "3");
    assertThat(notices).hasSize(2).last().asString().contains(reported);
  }

  @ParameterizedTest
  @CsvSource({"500,7,HTTP 500", "403,1,refuses", "404,2,HTTP 404"})
  void aLastingFailureEndsWithItsCause(int status, int tries, String message) {
    assertThatThrownBy(() -> harvest(exchange -> reply(exchange, status, new byte[0])))
        .hasMessageContainingAll("verb=ListRecords", message);
    assertThat(requests).hasSize(tries);
  }

  @Test
  void aSilentServerTimesOut() throws IOException {
    try (Loopback server = serve(exchange -> pause())) {
      assertThatThrownBy(
              () -> ids(harvester(server).retries(0).responseTimeout(Duration.ofMillis(100))))
          .hasMessageContaining("no response in time");
    }
  }

  @Test
  void redirectsAreFollowedWithinBounds() throws IOException {
    assertThat(
            harvest(
                exchange -> {
                  if (exchange.getRequestURI().getPath().equals("/new")) {
                    reply(exchange, 200, SECOND);
                  } else {
                    reply(exchange, 301, new byte[0], "Location", "/new");
                  }
                }))
        .containsExactly("2", "3");
    assertThat(requests.get(1)).containsEntry("verb", "ListRecords");
    assertThatThrownBy(
            () -> harvest(exchange -> reply(exchange, 302, new byte[0], "Location", "/oai")))
        .hasMessageContaining("redirects");
    assertThatThrownBy(
            () ->
                harvest(
                    exchange ->
                        reply(exchange, 302, new byte[0], "Location", "file:///absent.xml")))
        .hasMessageContaining("not to an http(s) URL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zlib", "raw"})
  void compressedPagesAreReadWithinTheLimit(String how) throws IOException {
    List<String> sent = new CopyOnWriteArrayList<>();
    try (Loopback server =
        serve(
            exchange -> {
              sent.add(
                  exchange.getRequestHeaders().getFirst("Accept-Encoding")
                      + " "
                      + exchange.getRequestHeaders().getFirst("User-Agent"));
              reply(
                  exchange,
                  200,
                  compress(list(record(1) + " ".repeat(100_000)).getBytes(UTF_8), how),
                  "Content-Encoding",
                  how.equals("gzip") ? "gzip" : "deflate");
            })) {
      assertThat(ids(harvester(server).userAgent("mine/1").httpClient(HttpClient.newHttpClient())))
          .containsExactly("1");
      assertThat(sent).containsExactly("gzip, deflate, identity mine/1");
      for (int limit : new int[] {100, 50_000}) {
        assertThatThrownBy(() -> ids(harvester(server).maxPageBytes(limit)))
            .hasMessageContaining("limit of " + limit);
      }
    }
  }

  @Test
  void oddTokensAndEmptyPagesAreFollowed() throws IOException {
    List<String> pages =
        List.of(
            list(record(1) + token("\n a+b/c=%20&amp;d e \n")),
            list(token("next")),
            list(record(2, "", "R&D\u0001") + record(3, "2020-01-01", "<b>") + token("last")),
            error("noRecordsMatch"));
    assertThat(harvest(exchange -> reply(exchange, pages.get(Math.min(3, requests.size() - 1)))))
        .containsExactly("1", "2");
    assertThat(requests.get(1))
        .isEqualTo(Map.of("verb", "ListRecords", "resumptionToken", "a+b/c=%20&d e"));
    assertThat(notices)
        .extracting(Notice::kind)
        .containsExactly(
            Notice.Kind.REPAIRED,
            Notice.Kind.REPAIRED,
            Notice.Kind.IRREGULAR,
            Notice.Kind.SKIPPED,
            Notice.Kind.RETRIED,
            Notice.Kind.INCOMPLETE);
  }

  @Test
  void strictModeRefusesWithoutTryingAgain() throws IOException {
    try (Loopback server =
        serve(exchange -> reply(exchange, list(record(1, "2020-01-01", "R&D"))))) {
      assertThatThrownBy(
              () -> ids(harvester(server).readOptions(ReadOptions.builder().strict(true).build())))
          .hasMessageContaining("strict");
      assertThat(requests).hasSize(1);
    }
  }

  @Test
  void aListEndsWithAnEmptyTokenOrNone() throws IOException {
    assertThat(harvest(exchange -> reply(exchange, list(record(1) + token(" ")))))
        .containsExactly("1");
    assertThat(harvest(exchange -> reply(exchange, error("noRecordsMatch")))).isEmpty();
    assertThat(harvest(exchange -> reply(exchange, 422, error("noRecordsMatch").getBytes(UTF_8))))
        .isEmpty();
    assertThat(notices).isEmpty();
  }

  @Test
  void aListThatNeverEndsIsAnError() {
    assertThatThrownBy(
            () ->
                harvest(exchange -> reply(exchange, list(record(requests.size()) + token("same")))))
        .hasMessageContaining("token repeats");
    assertThatThrownBy(
            () -> harvest(exchange -> reply(exchange, list(token("t" + requests.size())))))
        .hasMessageContaining("nothing new");
  }

  @Test
  void aWrongListSizeIsReported() throws IOException {
    assertThat(
            harvest(
                exchange ->
                    reply(exchange, list(record(1) + "<resumptionToken completeListSize=\"5\"/>"))))
        .containsExactly("1");
    assertThat(notices).singleElement().asString().contains("announced 5 records, but 1 arrived");
  }

  @ParameterizedTest
  @EnumSource(Granularity.class)
  void tokensThatAlwaysExpireAreOutflankedInWindows(Granularity granularity) throws IOException {
    Random random = new Random(3);
    List<String> stamps =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    granularity.format(
                        Instant.parse("2020-01-01T00:00:00Z")
                            .plusSeconds(random.nextInt(9_000_000))))
            .toList();
    assertThat(
            harvest(
                exchange -> {
                  Map<String, String> asked = Loopback.arguments(exchange);
                  String[] state =
                      asked
                          .getOrDefault(
                              "resumptionToken",
                              "0|"
                                  + asked.getOrDefault("from", "")
                                  + "|"
                                  + asked.getOrDefault("until", "9"))
                          .split("\\|", -1);
                  int offset = Integer.parseInt(state[0]);
                  List<String> all =
                      IntStream.range(0, 60)
                          .filter(
                              i ->
                                  stamps.get(i).compareTo(state[1]) >= 0
                                      && stamps.get(i).compareTo(state[2]) <= 0)
                          .mapToObj(i -> record(i, stamps.get(i), "T"))
                          .toList();
                  String page =
                      all.stream().skip(offset).limit(5).collect(Collectors.joining())
                          + (offset + 5 < all.size()
                              ? token((offset + 5) + "|" + state[1] + "|" + state[2])
                              : "");
                  reply(
                      exchange,
                      asked.get("verb").equals("Identify")
                          ? identify(granularity)
                          : offset >= 10
                              ? error("badResumptionToken")
                              : all.isEmpty() ? error("noRecordsMatch") : list(page));
                }))
        .hasSize(60)
        .doesNotHaveDuplicates();
  }

  @Test
  void aWindowThatCannotShrinkIsAnError() {
    assertThatThrownBy(
            () ->
                harvest(
                    exchange ->
                        reply(
                            exchange,
                            Loopback.arguments(exchange).containsKey("resumptionToken")
                                ? error("badResumptionToken")
                                : list(record(1) + token("t")))))
        .hasMessageContaining("cannot be made smaller");
  }

  @ParameterizedTest
  @CsvSource({"DAY,2024-05-06", "SECOND,2024-05-06T07:06:09Z"})
  void theNextHarvestStartsByTheServersClock(Granularity granularity, String from)
      throws IOException {
    try (Loopback server =
        serve(
            exchange ->
                reply(
                    exchange,
                    Loopback.arguments(exchange).get("verb").equals("Identify")
                        ? identify(granularity)
                        : list(record(1) + record(2))))) {
      Harvester harvester = harvester(server).build();
      Harvest first = harvester.listRecords(ALL);
      assertThat(requests).isEmpty();
      assertThat(first.records().findFirst().flatMap(OaiRecord::origin).orElseThrow())
          .returns(server.url().toString(), Provenance::baseUrl)
          .returns(Instant.parse("2024-05-06T07:08:09Z"), Provenance::harvested);
      assertThat(first.progress().nextFrom()).isEmpty();
      assertThat(first.records()).hasSize(1);
      assertThat(
              harvester
                  .listRecords(ALL.withFrom(first.progress().nextFrom().orElseThrow()))
                  .records())
          .hasSize(2);
      assertThat(requests.get(requests.size() - 1)).containsEntry("from", from);
    }
  }

  @Test
  void allSixVerbsGiveTypedResults() throws IOException {
    InMemorySource<DublinCore> source = new InMemorySource<>();
    DublinCore record = DublinCore.builder().add(DcElement.TITLE, "T").build();
    for (int i = 0; i < 3; i++) {
      source.put(
          SourceRecord.of(
              OaiHeader.of("oai:example.org:a%20+" + i, Instant.EPOCH)
                  .withSets(List.of("s" + i))
                  .withDeleted(i == 2),
              record));
    }
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.formatAsFound(item -> item))
            .batchSize(2)
            .build();
    try (Loopback server = serve(new OaiHttpHandler(provider))) {
      Harvester harvester = harvester(server).build();
      assertThat(harvester.identify())
          .returns("R", Identity::repositoryName)
          .returns(Optional.of("example.org"), Identity::repositoryIdentifier)
          .returns(DeletedRecords.TRANSIENT, Identity::deletedRecords);
      assertThat(harvester.listMetadataFormats()).containsExactly(OaiDc.INFO);
      assertThat(harvester.listSets()).extracting(OaiSet::spec).containsExactly("s0", "s1", "s2");
      assertThat(
              harvester
                  .getRecord("oai:example.org:a%20+1", "oai_dc")
                  .flatMap(OaiRecord::dublinCore))
          .contains(record);
      assertThat(harvester.getRecord("absent", "oai_dc")).isEmpty();
      assertThat(harvester.listIdentifiers(ALL).records().map(found -> found.header().isDeleted()))
          .containsExactly(false, false, true);
      assertThat(harvester.listRecords(ALL.withSet("s1")).records()).hasSize(1);
      assertThatThrownBy(() -> harvester.getRecord("x", "marc"))
          .isInstanceOfSatisfying(
              OaiException.class,
              e -> assertThat(e.code()).contains(ErrorCode.CANNOT_DISSEMINATE_FORMAT));
    }
  }
}
