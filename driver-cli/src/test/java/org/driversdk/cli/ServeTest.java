package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class ServeTest {
  private static final HarvestQuery ALL = HarvestQuery.of("oai_dc");
  private static final String HEADER =
      "id,dc.title,dc.creator,dc.date.issued,dc.identifier.uri,dc.type,dc.rights,dc.date.embargo\n";

  @TempDir Path folder;
  private final TestClock clock = new TestClock("2030-01-01T00:00:00Z");

  private static String rows(int count, String title) {
    return IntStream.range(0, count)
        .mapToObj(
            id ->
                id
                    + ","
                    + title
                    + ",Ann Harlow,2001,https://r.example/"
                    + id
                    + ".pdf,Legajo,open access,\n")
        .collect(Collectors.joining());
  }

  private Path write(String name, String content) throws IOException {
    return Files.move(
        Files.writeString(folder.resolve("next"), content),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private List<String> changes(Served served, Instant since) throws IOException {
    return served.harvest(ALL.withFrom(since)).stream()
        .map(
            record ->
                record.header().identifier().replaceFirst(".*:", "")
                    + (record.header().isDeleted() ? " deleted" : ""))
        .toList();
  }

  @Test
  void withoutAStoreItServesTheInputsOwnDatestampsInFourFormats() throws Exception {
    try (Served served = new Served(clock, Run.CATALOGUE)) {
      assertThat(Loopback.get(served.url + "?verb=Identify").body())
          .contains("DRIVER SDK local repository", "admin@local.invalid", served.url, "transient");
      assertThat(served.harvest(ALL))
          .hasSize(4)
          .allMatch(
              record ->
                  record.header().datestamp().isBefore(Instant.parse("2025-01-01T00:00:00Z")));
      assertThat(Formats.standard().prefixes())
          .allSatisfy(
              format -> assertThat(served.harvest(HarvestQuery.of(format))).hasSizeGreaterThan(2));
    }
  }

  @Test
  void theIdentityComesFromOptionsAndSettings() throws Exception {
    Path settings =
        write(
            "a.properties",
            "name = From the file\nadmin-email = a@example.org\nbase-url = https://repo.example.org/cgi/oai2\nmetadata-policy = Free & open");
    try (Served served =
        new Served(
            clock,
            write("a.csv", HEADER + rows(1, "T")),
            "--settings",
            settings,
            "--name",
            "Tides")) {
      assertThat(served.log()).contains("Serving 1 record at");
      assertThat(Loopback.get(served.url.replace("/oai", "/cgi/oai2") + "?verb=Identify").body())
          .contains(
              ">Tides<",
              ">https://repo.example.org/cgi/oai2<",
              ">a@example.org<",
              "Free &amp; open");
    }
    assertThat(Run.of("serve", Run.CATALOGUE, "--port", 0, "--admin-email", "nobody"))
        .returns(2, Run::exit)
        .extracting(Run::err)
        .asString()
        .contains("nobody");
    assertThat(
            Run.of(
                    "serve",
                    folder.resolve("absent.xml"),
                    "--port",
                    0,
                    "--store",
                    folder.resolve("s.db"))
                .err())
        .contains("no such file", "nothing to serve");
    assertThat(
            Run.of(
                    "serve",
                    Run.CATALOGUE,
                    "--port",
                    0,
                    "--store",
                    write("text.db", "Not a database. ".repeat(99)))
                .err())
        .contains("text.db: cannot be opened as a store");
  }

  @Test
  void datestampsMoveWithContentSettingsAndEmbargoes() throws Exception {
    String embargoed = "9,T,Ute Brandt,2001,https://r.example/9.pdf,Book,embargoed,2030-02-01\n";
    Path csv = write("a.csv", HEADER + rows(4, "T") + embargoed);
    Path settings = write("a.properties", "");
    try (Served served =
        new Served(
            clock,
            csv,
            "--store",
            folder.resolve("s.db"),
            "--refresh",
            "20ms",
            "--settings",
            settings)) {
      Instant since = clock.advance(Duration.ofDays(1));
      served.refreshed();
      assertThat(changes(served, since)).isEmpty();
      write(
          "a.csv",
          HEADER + rows(3, "T").replace("1,T", "1,Corrected").replace("2,T", "2, T ") + embargoed);
      served.refreshed();
      assertThat(changes(served, since)).containsExactly("1", "3 deleted");
      assertThat(
              served.harvest(HarvestQuery.of("didl").withFrom(since)).get(0).metadata().toString())
          .contains("modified>2030-01-02T00:00:00Z");
      since = clock.advance(Duration.ofDays(1));
      write("a.properties", "type.report = Legajo");
      served.refreshed();
      assertThat(changes(served, since)).containsExactly("0", "1", "2");
      since = clock.advance(Duration.ofDays(29));
      served.refreshed();
      assertThat(served.harvest(HarvestQuery.of("oai_openaire").withFrom(since).withSet("driver")))
          .singleElement()
          .extracting(OaiRecord::metadata)
          .asString()
          .contains("Brandt", ">open access<");
      write("a.properties", "tpye.report = Legajo");
      assertThat(served.refreshed()).contains("unknown key tpye.report", "last good state");
      assertThat(Run.of("serve", csv, "--port", 0, "--store", folder.resolve("s.db")).err())
          .contains("another driver serve");
    }
    Instant restart = clock.advance(Duration.ofDays(1));
    try (Served again =
        new Served(
            clock,
            csv,
            "--store",
            folder.resolve("s.db"),
            "--settings",
            write("a.properties", "type.report = Legajo"))) {
      assertThat(changes(again, restart)).isEmpty();
      assertThat(again.harvest(ALL)).hasSize(5);
    }
  }

  @Test
  void anInputThatIsNotWholeDeletesNothingAndSaysSo() throws Exception {
    String xml = Run.of("convert", write("a.csv", HEADER + rows(8, "T"))).out();
    String last = xml.substring(xml.lastIndexOf("<record>"), xml.lastIndexOf("</ListRecords>"));
    Path input = write("a.xml", xml);
    try (Served served =
        new Served(clock, input, "--store", folder.resolve("s.db"), "--refresh", "20ms")) {
      Instant since = clock.advance(Duration.ofDays(1));
      Map<String, String> faults =
          Map.of(
              xml.substring(0, xml.indexOf(last)),
              "cut off",
              "",
              "found nothing",
              "<html>Bad gateway</html>",
              "an HTML page",
              xml.replaceFirst("(?s)</record>.*</record>", "</record>"),
              "much smaller",
              xml.replace(last, "<resumptionToken>more</resumptionToken>"),
              "resumption token",
              xml.replaceFirst("(?s)<ListRecords>.*</ListRecords>", "<error code='badArgument'/>"),
              "badArgument",
              xml.replace(last, "<record><header/></record>"),
              "no identifier",
              xml.replace(last, last.replaceFirst("<metadata>.*</metadata>", "")),
              "no metadata",
              HEADER + rows(7, "T") + "7,\"Cut",
              "row 9");
      for (Map.Entry<String, String> fault : faults.entrySet()) {
        write("a.xml", fault.getKey());
        assertThat(served.refreshed()).contains(fault.getValue());
        assertThat(changes(served, since)).as(fault.getValue()).isEmpty();
      }
      Files.delete(input);
      assertThat(served.refreshed()).contains("no such file");
      assertThat(Loopback.get(served.url.replace("/oai", "/")).body())
          .contains("Last refresh 2030-01-02T00:00:00Z", "no such file", "of 8");
    }
    try (Served allowed =
        new Served(
            clock,
            write("a.xml", xml.replaceFirst("(?s)</record>.*</record>", "</record>")),
            "--store",
            folder.resolve("s.db"),
            "--allow-shrink")) {
      assertThat(allowed.firstRefresh()).contains("7 deleted");
    }
  }

  private static XmlFragment xoai(String id) {
    return XmlFragment.of(
        xml -> {
          xml.start("metadata", "http://www.lyncode.com/xoai");
          for (String line :
              List.of(
                  "dc/title/en=<i>Tides</i> " + id,
                  "dc/contributor/author/none=Nerea Oyarbide Zubeldia",
                  "dc/date/issued/none=May 2013",
                  "dc/type/es=Artículo",
                  "dc/language/iso/none=es",
                  "dc/identifier/uri/none=http://hdl.handle.net/1/" + id,
                  "dc/description/provenance/en=By zoe@example.org",
                  "others/access-status=open.access")) {
            String[] path = line.split("=", 2)[0].split("/", 0);
            Stream.of(path).forEach(step -> xml.start("element").attribute("name", step));
            xml.start("field").attribute("name", "value").text(line.split("=", 2)[1]).end();
            Stream.of(path).forEach(step -> xml.end());
          }
          xml.fragment(
                  XmlFragment.parse(
                      "<element xmlns='http://www.lyncode.com/xoai' name='bundles'><element name='bundle'><field name='name'>ORIGINAL</field><element name='bitstreams'><element name='bitstream'><field name='format'>application/pdf</field><field name='url'>https://dspace.example.org/bitstream/"
                          + id
                          + "</field></element></element></element></element>"))
              .end();
        });
  }

  private OaiHttpHandler dspace(InMemorySource<String> items, DeletedRecords deletions) {
    return new OaiHttpHandler(
        OaiProvider.builder(
                Identity.builder("DSpace", "https://dspace.example.org/oai/request")
                    .adminEmail("a@example.org")
                    .deletedRecords(deletions)
                    .build(),
                items)
            .clock(clock)
            .batchSize(100)
            .set(OaiSet.of("col_1_2", "Articles"))
            .format(OaiDc.formatAsFound(id -> DublinCore.of(List.of())))
            .format(
                MetadataFormat.of(
                    new FormatInfo(
                        "xoai",
                        "http://www.lyncode.com/xoai",
                        "http://www.lyncode.com/schemas/xoai.xsd"),
                    ServeTest::xoai))
            .build());
  }

  private OaiHeader item(int id) {
    return OaiHeader.of("oai:dspace.example.org:1/" + id, clock.instant())
        .withSets(List.of("col_1_2"));
  }

  @Test
  void aStockDspaceIsServedAsValidatedAndOutlivesItsOutage() throws Exception {
    InMemorySource<String> items = new InMemorySource<>();
    IntStream.range(0, 230).forEach(id -> items.put(SourceRecord.of(item(id), "" + id)));
    Instant start = clock.advance(Duration.ofDays(1));
    AtomicBoolean down = new AtomicBoolean();
    OaiHttpHandler handler = dspace(items, DeletedRecords.TRANSIENT);
    try (Loopback dspace =
            new Loopback(
                exchange -> {
                  if (down.get()) {
                    Loopback.reply(exchange, 404, new byte[0]);
                  } else {
                    handler.handle(exchange);
                  }
                });
        Served served =
            new Served(
                clock,
                dspace.url(),
                "--prefix",
                "xoai",
                "--admin-email",
                "library@example.org",
                "--store",
                folder.resolve("s.db"),
                "--refresh",
                "200ms")) {
      for (String profile : List.of("driver", "openaire3", "openaire4")) {
        assertThat(Run.of("validate", served.url, "--profile", profile).out())
            .contains("Verdict: validated", "230 of 230 records");
      }
      OaiRecord first = served.harvest(HarvestQuery.of("mods")).get(0);
      assertThat(first.header().datestamp()).isEqualTo(start);
      assertThat(first.provenance().orElseThrow())
          .returns(true, Provenance::isAltered)
          .returns("http://www.lyncode.com/xoai", Provenance::metadataNamespace);
      assertThat(first.metadata().toString())
          .contains(">Oyarbide Zubeldia<")
          .doesNotContain("zoe@");
      assertThat(Loopback.get(served.url + "?verb=ListSets").body()).contains(">Articles<");
      Instant since = clock.advance(Duration.ofDays(1));
      items.put(SourceRecord.deleted(item(1)));
      items.put(SourceRecord.of(item(2), "changed"));
      items.put(SourceRecord.of(item(3), "3"));
      served.refreshed();
      down.set(true);
      assertThat(served.refreshed()).contains("last good state is served");
      assertThat(changes(served, since)).containsExactly("1/1 deleted", "1/2");
      assertThat(served.harvest(ALL)).hasSize(230);
    }
  }

  @Test
  void aRepositoryWithoutDeletionsLosesRecordsOnlyWhileItKeepsItsSize() throws Exception {
    InMemorySource<String> items = new InMemorySource<>();
    IntStream.range(0, 8).forEach(id -> items.put(SourceRecord.of(item(id), "" + id)));
    try (Loopback dspace = new Loopback(dspace(items, DeletedRecords.NO));
        Served served = new Served(clock, dspace.url(), "--prefix", "xoai", "--refresh", "200ms")) {
      Instant since = clock.advance(Duration.ofDays(1));
      items.put(SourceRecord.deleted(item(0)));
      served.refreshed();
      synchronized (items) {
        IntStream.range(1, 7).forEach(id -> items.put(SourceRecord.deleted(item(id))));
      }
      served.refreshed();
      assertThat(served.refreshed()).contains("much smaller");
      assertThat(changes(served, since)).containsExactly("1/0 deleted");
    }
  }

  @Test
  void thePageForPeopleShowsAndEscapesRecordsAndWhatWasDoneToThem() throws Exception {
    String csv =
        "id,collection,dc.title,dc.date.issued\n"
            + IntStream.range(10, 40)
                .mapToObj(id -> id + ",s,a<b " + id + ",<script>x</script>May 2013\n")
                .collect(Collectors.joining());
    try (Served served = new Served(clock, write("a.csv", csv))) {
      String root = served.url.replace("/oai", "/");
      assertThat(Loopback.get(root).body())
          .contains(
              "Records 1 to 25 of 30",
              "a&lt;b 10",
              "href=\"/?set=col_s\"",
              "verb=GetRecord",
              "/?after=oai%3Alocal.invalid%3A34",
              "Still missing: creator, URL",
              "May 2013 → 2013-05")
          .doesNotContain("<script>");
      assertThat(Loopback.get(root + "?after=oai%3Alocal.invalid%3A34").body())
          .contains("Records 26 to 30")
          .doesNotContain("Next page");
      assertThat(Loopback.get(root + "?set=%3Cscript%3E").body())
          .contains("No records")
          .doesNotContain("<script>");
      assertThat(Loopback.get(root + "oaix").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void idleAndSlowClientsHoldNobodyUp() throws Exception {
    List<Socket> clients = new ArrayList<>();
    try (Served served =
        new Served(clock, write("a.csv", HEADER + rows(200, "T".repeat(20_000))))) {
      List<String> starts =
          List.of(
              "",
              "GET /oai?verb=Ident",
              "POST /oai HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\nverb=",
              "GET /oai?verb=ListRecords&metadataPrefix=oai_dc HTTP/1.1\r\nHost: a\r\n\r\n");
      for (int i = 0; i < 120; i++) {
        Socket client =
            new Socket(InetAddress.getLoopbackAddress(), URI.create(served.url).getPort());
        clients.add(client);
        client.getOutputStream().write(starts.get(i % 4).getBytes(UTF_8));
      }
      assertThat(served.harvest(ALL)).hasSize(200);
      for (Socket client : clients) {
        client.close();
      }
    }
  }

  @Test
  void aKilledStoreOpensWholeAndSigtermStopsCleanly() throws Exception {
    Path log = folder.resolve("log");
    Object[] call = {
      "serve", folder.resolve("a.csv"), "--store", folder.resolve("s.db"), "--port", 0
    };
    Random random = new Random(16);
    for (int round = 0; round < 4; round++) {
      write("a.csv", HEADER + rows(2500, "T" + round));
      Process server = Run.spawn(log, call);
      Served.await(
          () -> folder.resolve("s.db-wal").toFile().length() > 100_000 || !server.isAlive());
      Thread.sleep(random.nextInt(2500));
      server.destroyForcibly().waitFor();
    }
    Process server = Run.spawn(log, call);
    try {
      while (server.isAlive()
          && !(Served.urlIn(Files.readString(log)).isPresent()
              && Files.readString(log).contains("Refreshed: "))) {
        Thread.sleep(20);
      }
      assertThat(Served.harvest(Served.urlIn(Files.readString(log)).orElseThrow(), ALL))
          .hasSize(2500)
          .allMatch(
              record ->
                  record
                      .dublinCore()
                      .orElseThrow()
                      .first(DcElement.TITLE)
                      .equals(Optional.of("T3")));
    } finally {
      server.toHandle().destroy();
      server.waitFor();
    }
    assertThat(Files.readString(log)).endsWith("Stopped\n");
    assertThat(folder.resolve("s.db-wal")).doesNotExist();
  }
}
