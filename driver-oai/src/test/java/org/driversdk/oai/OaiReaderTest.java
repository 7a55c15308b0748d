package org.driversdk.oai;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.driversdk.oai.Responses.list;
import static org.driversdk.oai.Responses.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.model.DcElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OaiReaderTest {
  private static final String DAY = "2020-01-01";
  private final List<Notice> notices = new ArrayList<>();

  private List<OaiRecord> read(byte[] xml, ReadOptions.Builder options) {
    try (Stream<OaiRecord> records =
        OaiReader.open(
                new ByteArrayInputStream(xml), "page.xml", options.listener(notices::add).build())
            .records()) {
      return records.toList();
    }
  }

  private List<OaiRecord> read(String xml) {
    return read(xml.getBytes(UTF_8), ReadOptions.builder());
  }

  private static String title(OaiRecord record) {
    return record.dublinCore().orElseThrow().first(DcElement.TITLE).orElseThrow();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("a\u0001b", "ab"),
        Arguments.of("a&#x1F;b&#0;", "ab"),
        Arguments.of("a\uFFFEb", "ab"),
        Arguments.of("a&#xFFFE;b", "ab"),
        Arguments.of("a\fb", "a b"),
        Arguments.of("&#55349;&#56320;", "𝐀"),
        Arguments.of("a&#55349;", "a"),
        Arguments.of("R&D &amp; more", "R&D & more"),
        Arguments.of("caf&eacute;&nbsp;&foo;", "café\u00A0&foo;"),
        Arguments.of("p < 0.05", "p < 0.05"),
        Arguments.of("a]]>b", "a]]>b"),
        Arguments.of("<?xml version=\"1.0\"?>t", "t"),
        Arguments.of("<![CDATA[a & \u0002<b>]]>", "a & <b>"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsMendedAndReportedOrRefused(String written, String expected) {
    String page = list(record(1) + record(2, DAY, written) + record(3));
    assertThat(read(page))
        .extracting(OaiReaderTest::title)
        .containsExactly("Title 1", expected, "Title 3");
    assertThat(notices)
        .isNotEmpty()
        .allSatisfy(
            notice ->
                assertThat(notice)
                    .returns(Notice.Kind.REPAIRED, Notice::kind)
                    .returns(Optional.of("oai:example.org:2"), Notice::identifier));
    assertThatThrownBy(() -> read(page.getBytes(UTF_8), ReadOptions.builder().strict(true)))
        .hasMessageContainingAll("page.xml", "oai:example.org:2", "strict");
  }

  @Test
  void aboutContainersPastTheLimitAreReported() {
    String abouts = "<about><note xmlns='urn:example'/></about>".repeat(101);
    assertThat(read(list(record(1).replace("</record>", abouts + "</record>"))).get(0).about())
        .hasSize(100);
    assertThat(notices)
        .extracting(Notice::message)
        .containsExactly("<about> containers after the first 100 left out");
  }

  @Test
  void invalidUtf8IsReadAsWindows1252() {
    assertThat(read(list(record(1, DAY, "café")).getBytes(ISO_8859_1), ReadOptions.builder()))
        .extracting(OaiReaderTest::title)
        .containsExactly("café");
    assertThat(notices).singleElement().asString().contains("invalid UTF-8");
  }

  static Stream<String> surroundings() {
    String page = list(record(1));
    String php = "<br />\n<b>Notice</b>: Undefined index in <b>oai.php</b><br />";
    return Stream.of(
        "\n\n" + page,
        page + php,
        php + page,
        page.replace("<record>", php + "<record>"),
        page.replace("<dc:title>", "<dc:title xsi:type=\"x\">"));
  }

  @ParameterizedTest
  @MethodSource("surroundings")
  void whatSurroundsTheRecordsIsMendedAndReported(String page) {
    assertThat(read(page)).extracting(OaiReaderTest::title).containsExactly("Title 1");
    assertThat(notices).isNotEmpty().allMatch(notice -> notice.kind() == Notice.Kind.REPAIRED);
  }

  static Stream<String> wrecks() {
    return Stream.of(
        record(2, DAY, "a<br>b"),
        record(2, DAY, "<![CDATA[open"),
        record(2, DAY, "<!-- open"),
        record(2).replace("</record>", ""),
        record(2).substring(0, 150),
        record(2, DAY, "<x:y/>"),
        record(2, DAY, "<record>"),
        record(2, DAY, "<a b=\"c>"));
  }

  @ParameterizedTest
  @MethodSource("wrecks")
  void aRecordBeyondRepairIsNamedAndTheRestArrives(String wreck) {
    assertThat(read(list(record(1) + wreck + record(3) + wreck + "<resumptionToken/>")))
        .extracting(Responses::id)
        .containsExactly("1", "3");
    assertThat(notices)
        .extracting(Notice::kind, Notice::identifier)
        .containsExactly(
            tuple(Notice.Kind.SKIPPED, Optional.of("oai:example.org:2")),
            tuple(Notice.Kind.SKIPPED, Optional.of("oai:example.org:2")));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-02T03:04:05.678Z,2020-01-02T03:04:05Z",
    "2020-01-02T03:04:05,2020-01-02T03:04:05Z",
    "2020-01-02 04:04:05+01:00,2020-01-02T03:04:05Z",
    "'',2024-05-06T07:08:09Z"
  })
  void oddDatestampsAreReadAndReported(String given, Instant expected) {
    assertThat(read(list(record(1, given, "T"))).get(0).header().datestamp()).isEqualTo(expected);
    assertThat(notices).singleElement().returns(Notice.Kind.IRREGULAR, Notice::kind);
  }

  @Test
  void xmlAsItIsReallySavedGivesTheSameRecords() throws IOException {
    String page = list(record(1, DAY, "Über\nä"));
    List<OaiRecord> clean = read(page);
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzipped)) {
      out.write(page.getBytes(UTF_8));
    }
    String prefixed =
        page.replaceAll("<(/?)(?=[a-zA-Z-]+[ >])", "<$1o:")
            .replace("xmlns=", "xmlns:o=")
            .replace("dc:title", "e:title")
            .replace("xmlns:dc=", "xmlns:e=");
    for (byte[] saved :
        List.of(
            ("\uFEFF" + page).getBytes(UTF_8),
            page.getBytes(UTF_16),
            page.replace("UTF-8", "UTF-16").getBytes(UTF_16LE),
            page.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1),
            page.replace("\n", "\r\n").getBytes(UTF_8),
            page.replace("Über", "<![CDATA[Über]]>").getBytes(UTF_8),
            page.replace("<OAI-PMH", "<!DOCTYPE OAI-PMH SYSTEM \"absent.dtd\"><OAI-PMH")
                .getBytes(UTF_8),
            prefixed.getBytes(UTF_8),
            gzipped.toByteArray())) {
      assertThat(read(saved, ReadOptions.builder().strict(true))).isEqualTo(clean);
    }
  }

  @Test
  void metadataKeepsNamespacesThatOnlyAnAncestorDeclares() {
    String marc =
        "<record><header><identifier>x:1</identifier><datestamp>2020-01-01</datestamp></header><metadata><m:c><record xmlns=\"urn:marc\"><f>1</f></record></m:c></metadata></record>";
    XmlFragment metadata =
        read(list(marc).replace("<ListRecords>", "<ListRecords xmlns:m=\"urn:m\">"))
            .get(0)
            .metadata()
            .orElseThrow();
    assertThat(XmlFragment.parse(metadata.xml()))
        .isEqualTo(
            XmlFragment.parse("<c xmlns='urn:m'><record xmlns='urn:marc'><f>1</f></record></c>"));
    assertThat(notices).isEmpty();
  }

  @Test
  void aRecordWithoutAnIdentifierIsNotLost() {
    assertThat(read(list(record(1).replace("oai:example.org:1", ""))))
        .extracting(OaiReaderTest::title)
        .containsExactly("Title 1");
    assertThat(notices).singleElement().asString().contains("oai:local.invalid:", "no identifier");
  }

  @Test
  void anEndTagIsNotMistakenForTheRecords() {
    assertThat(
            read(
                list(
                    record(1).replace("</record>", "</record >")
                        + record(2, DAY, "<![CDATA[</record>]]>")
                        + record(3))))
        .extracting(OaiReaderTest::title)
        .containsExactly("Title 1", "</record>", "Title 3");
    assertThat(notices).isEmpty();
  }

  @Test
  void bareRecordsAndBareMetadataAreRead() {
    assertThat(read(record(1))).extracting(Responses::id).containsExactly("1");
    assertThat(read(read(record(1)).get(0).metadata().orElseThrow().xml()))
        .extracting(OaiReaderTest::title)
        .containsExactly("Title 1");
  }

  @Test
  void whatOaiDcCannotHoldIsReported() {
    String extra =
        "T</dc:title><dc:audience>Graduate</dc:audience><dc:abstract>A <i>b</i></dc:abstract><dc:shelf>7</dc:shelf><dc:title>U";
    assertThat(read(list(record(1, DAY, extra))).get(0).dublinCore().orElseThrow())
        .hasToString("{title=T; audience=Graduate; description=A <i>b</i>; title=U}");
    assertThat(notices).hasSize(2).last().asString().contains("dc:shelf", "left out: 7");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(
            list(record(1, DAY, "&x;"))
                .replace(
                    "<OAI-PMH",
                    "<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY x SYSTEM \"secret.txt\">]><OAI-PMH"),
            "entity declarations"),
        Arguments.of(
            list(record(1, DAY, "<a>".repeat(200) + "</a>".repeat(200))),
            "record oai:example.org:1: elements are nested deeper"),
        Arguments.of(list(record(1, DAY, "x".repeat(2_000_001))), "longer than the limit"),
        Arguments.of(list(record(1, DAY, "<a/>".repeat(150_001))), "more elements"),
        Arguments.of(list(record(1, DAY, "x".repeat(9 << 20))), "larger than the limit"),
        Arguments.of(list(record(1)).replace("</ListRecords></OAI-PMH>", ""), "cut off"),
        Arguments.of("<!DOCTYPE html><html><body>Down</body></html>", "an HTML page"),
        Arguments.of("", "found nothing"),
        Arguments.of("<rss><record/></rss>", "<rss>"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void badInputIsRefusedWithItsCause(String xml, String cause) {
    assertThatThrownBy(() -> read(xml))
        .hasCauseInstanceOf(OaiException.class)
        .hasMessageContainingAll("page.xml", cause);
  }

  @Test
  void aPaperWithFiveThousandAuthorsIsWithinTheLimits() {
    String authors =
        ("</dc:title><dc:creator xml:lang=\"en\">Harlow, Ann ("
                + "Institute of Physics, ".repeat(10)
                + ")</dc:creator><dc:title>")
            .repeat(5000);
    assertThat(
            read(list(record(1, DAY, authors)))
                .get(0)
                .dublinCore()
                .orElseThrow()
                .values(DcElement.CREATOR))
        .hasSize(5000);
  }

  @Provide
  Arbitrary<String> damage() {
    return Arbitraries.oneOf(
            Arbitraries.strings().all().ofMaxLength(3),
            Arbitraries.of(
                "<",
                ">",
                "&",
                "&#",
                "x",
                ";",
                "55349",
                "<!--",
                "-->",
                "<![CDATA[",
                "]]>",
                "<?",
                "?>",
                "<?xml ",
                "\"",
                "'",
                "<a>",
                "</a>",
                "<a",
                "/",
                "<!",
                "\u0000",
                " "))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "7")
  void damageInOneRecordNeverCostsAnother(
      @ForAll("damage") String damage, @ForAll @IntRange(min = 115, max = 290) int at) {
    assertContained(damage, at);
  }

  private void assertContained(String damage, int at) {
    notices.clear();
    String damaged =
        new StringBuilder(record(2))
            .insert(Math.min(at, record(2).indexOf("</record>")), damage)
            .toString();
    List<String> ids =
        read(list(record(1) + damaged + record(3))).stream().map(Responses::id).toList();
    assertThat(ids).as(damaged).startsWith("1").endsWith("3");
    assertThat(
            ids.size() == 3
                || notices.stream().anyMatch(notice -> notice.kind() == Notice.Kind.SKIPPED))
        .as(damaged)
        .isTrue();
  }

  @Property(seed = "8")
  void damageAnywhereGivesRecordsOrAClearError(
      @ForAll("damage") String damage, @ForAll @IntRange(max = 480) int at) {
    String page = list(record(1) + "<resumptionToken>t</resumptionToken>");
    try {
      assertThat(
              read(new StringBuilder(page).insert(Math.min(at, page.length()), damage).toString()))
          .hasSizeLessThan(2);
    } catch (UncheckedIOException e) {
      assertThat(e.getCause())
          .isInstanceOf(OaiException.class)
          .hasMessageStartingWith("page.xml: ");
    }
  }
}
