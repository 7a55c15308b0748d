package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.model.DcElement;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bad record costs only itself, in the inputs that the schedules do not have. */
class BadRecordsTest {
  private static final String LONG = "x".repeat(600);
  private static final String HUGE = "x".repeat(9000);

  @TempDir Path folder;
  private final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Console console = new Console(InputStream.nullInputStream(), log, log);
  private boolean settingsFail;
  private Path exports;
  private StoreFile file;
  private StoredCatalogue catalogue;

  @BeforeEach
  void open() throws IOException {
    exports = Files.createDirectory(folder.resolve("exports"));
    file = StoreFile.open(folder.resolve("store.db"), clock);
    catalogue =
        new StoredCatalogue(
            file,
            new StoredCatalogue.Sources(
                List.of(exports.toString()),
                Map.of(),
                new Inputs(console, null, 2, Formats.standard(), ScriptedSource.LIMITS)),
            () -> {
              if (settingsFail) {
                throw new IOException("a mistake in the settings");
              }
              return new Preparer(
                  RecordNormalizer.builder().clock(clock).build(),
                  Formats.standard(),
                  "",
                  "",
                  false,
                  true,
                  clock);
            },
            console);
  }

  @AfterEach
  void close() throws IOException {
    file.close();
  }

  /** Writes files, given by name and text, and returns each record as local identifier=title. */
  private Map<String, String> refresh(String... files) throws Exception {
    for (int i = 0; i < files.length; i += 2) {
      Files.writeString(exports.resolve(files[i]), files[i + 1]);
    }
    clock.advance(Duration.ofDays(1));
    catalogue.refresh(false, false);
    return file.store()
        .list(RecordQuery.builder().build())
        .collect(
            Collectors.toMap(
                record -> record.header().identifier().replaceFirst("oai:[^:]*:", ""),
                record ->
                    record
                        .item()
                        .flatMap(
                            item ->
                                OaiDc.read(item.xml(OaiDc.INFO).orElseThrow())
                                    .first(DcElement.TITLE))
                        .orElse("-")));
  }

  private List<Health.Kind> problems() {
    return catalogue.health().problems().stream().map(Health.Problem::kind).toList();
  }

  private static String eprint(int id, String status, String title) {
    return "<eprint id='https://e.example.org/id/eprint/%d'><eprint_status>%s</eprint_status><title>%s</title></eprint>"
        .formatted(id, status, title);
  }

  private static String eprints(String... all) {
    return "<eprints xmlns='http://eprints.org/ep2/data/2.0'>"
        + String.join("", all)
        + "</eprints>";
  }

  private static String mods(String title, String url) {
    return "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>%s</title></titleInfo><location><url>%s</url></location></mods>"
        .formatted(title, url);
  }

  static Stream<String> faults() {
    return Stream.of(LONG, HUGE, "<i>".repeat(30) + "</i>".repeat(30), "</other>", "<![CDATA[a");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aBadEprintKeepsItsStateAndTheOthersGoOn(String fault) throws Exception {
    refresh(
        "a.xml",
        eprints(
            IntStream.rangeClosed(1, 5)
                .mapToObj(id -> eprint(id, "archive", "Old"))
                .toArray(String[]::new)));
    assertThat(
            refresh(
                "a.xml",
                eprints(
                    eprint(1, "archive", "New"),
                    eprint(2, "archive", fault),
                    eprint(3, "deletion", fault),
                    eprint(4, "archive", "New"))))
        .isEqualTo(Map.of("1", "New", "2", "Old", "3", "-", "4", "New", "5", "-"));
    assertThat(problems()).containsExactly(Health.Kind.UNCONVERTED);
    assertThat(log.toString(UTF_8)).contains("a.xml: record oai:e.example.org:2: skipped");
  }

  static Stream<String> badCells() {
    return Stream.of(
        LONG,
        '"' + "a\"\",\r\n".repeat(2000) + '"',
        "not,quoted",
        "\"a\"b",
        ",".repeat(9000) + "x");
  }

  @ParameterizedTest
  @MethodSource("badCells")
  void aBadRowKeepsItsStateAndTheOthersGoOn(String cell) throws Exception {
    refresh("a.csv", "id,dc.title\r\n1,Old\r\n2,Old\r\n3,Old\r\n4,Old\r\n");
    assertThat(refresh("a.csv", "id,dc.title\r\n1,\"Ne\"\"w\"\r\n2," + cell + "\r\n3,New\r\n"))
        .isEqualTo(Map.of("1", "Ne\"w", "2", "Old", "3", "New", "4", "-"));
    assertThat(log.toString(UTF_8)).contains("a.csv: record oai:local.invalid:2: skipped: row 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<mods", "</other>", "LONG"})
  void aBadFileOfAFolderCostsOnlyItselfAndItsRecordIsNotDeleted(String fault) throws Exception {
    refresh(
        "1.xml",
        mods("Old", "https://r.org/1"),
        "2.xml",
        mods("Old", "https://r.org/2"),
        "3.xml",
        mods("Old", "https://r.org/3"));
    String bad =
        fault.length() == 4 || fault.startsWith("</")
            ? mods(fault.replace("LONG", LONG), "https://r.org/2")
            : fault;
    assertThat(
            refresh(
                "1.xml",
                mods("New", "http://r.org/1"),
                "2.xml",
                bad,
                "3.xml",
                mods("New", "https://r.org/3/")))
        .isEqualTo(Map.of("r.org/1", "New", "r.org/2", "Old", "r.org/3", "New"));
    assertThat(problems()).contains(Health.Kind.PARTIAL);
  }

  static Stream<Arguments> unclosed() {
    return Stream.of(
        Arguments.of("<!-- a", "<!-- b -->"),
        Arguments.of("<![CDATA[a", "<![CDATA[b]]>"),
        Arguments.of("<![CDATA[" + HUGE, "<![CDATA[b]]>"));
  }

  @ParameterizedTest
  @MethodSource("unclosed")
  void theRecordsThatAnUnclosedSectionTakesInAreNotDeleted(String open, String later)
      throws Exception {
    refresh(
        "a.xml",
        eprints(
            IntStream.rangeClosed(1, 5)
                .mapToObj(id -> eprint(id, "archive", "Old"))
                .toArray(String[]::new)));
    assertThat(
            refresh(
                "a.xml",
                eprints(
                    eprint(1, "archive", open),
                    eprint(2, "archive", "Old"),
                    eprint(3, "archive", later),
                    eprint(4, "archive", "New"),
                    eprint(5, "deletion", ""))))
        .containsAllEntriesOf(Map.of("2", "Old", "3", "Old", "4", "New", "5", "-"));
    assertThat(problems()).contains(Health.Kind.PARTIAL);
  }

  @Test
  void twoRecordsOfOneDoiAreOneAndTheLogSaysSo() throws Exception {
    String record =
        "<resource xmlns='http://datacite.org/schema/kernel-4'><identifier identifierType='DOI'>10.5555/X</identifier><titles><title>%s</title></titles></resource>";
    assertThat(refresh("1.xml", record.formatted("One"), "2.xml", record.formatted("Two")))
        .isEqualTo(Map.of("10.5555/x", "Two"));
    assertThat(log.toString(UTF_8))
        .contains("2.xml: record oai:local.invalid:10.5555/x", "the same DOI");
  }

  @Test
  void aRecordWhoseLinkCannotBeReadIsNotDeleted() throws Exception {
    String record = "<record><metadata>%s</metadata></record>";
    refresh(
        "1.xml",
        mods("A", "https://r.org/1"),
        "2.xml",
        record.formatted(mods("B", "https://r.org/2")),
        "3.xml",
        mods("C", "https://r.org/3"));
    assertThat(refresh("2.xml", record.formatted("<item xmlns='urn:example:other'/>")))
        .containsEntry("r.org/2", "B");
    assertThat(problems()).containsExactly(Health.Kind.PARTIAL);
  }

  @Test
  void twoWorksWithOneLinkStayTwo() throws Exception {
    assertThat(
            refresh(
                    "1.xml",
                    mods("One", "https://r.org/book"),
                    "2.xml",
                    mods("Two", "https://r.org/book"))
                .values())
        .containsExactlyInAnyOrder("One", "Two");
    assertThat(refresh("0.xml", mods("Zero", "https://r.org/book")).values())
        .containsExactlyInAnyOrder("Zero", "One", "Two");
  }

  /** Stores a record under the identifier of its content, as release 1.2.0 did. */
  private String storeByContent(Refresh refresh, String xml) throws Exception {
    OaiRecord record =
        OaiReader.open(new ByteArrayInputStream(xml.getBytes(UTF_8)), "old", ReadOptions.defaults())
            .next()
            .orElseThrow();
    refresh.put(
        StoredRecord.builder(record.header())
            .xml(
                OaiDc.INFO,
                ConvertedRecord.of(record, RecordNormalizer.builder().build())
                    .orElseThrow()
                    .write(OaiDc.FORMAT)
                    .xml()
                    .orElseThrow())
            .build());
    return record.header().identifier().replaceFirst("oai:[^:]*:", "");
  }

  @Test
  void whatAnEarlierReleaseServedKeepsItsIdentifierThroughEdits() throws Exception {
    String first;
    String second;
    try (Refresh refresh = file.store().refresh().begin(exports.toString())) {
      first = storeByContent(refresh, mods("A", "https://r.org/1"));
      second = storeByContent(refresh, mods("B", "https://r.org/2"));
      refresh.end(Refresh.Extent.COMPLETE).commit();
    }
    assertThat(
            refresh("1.xml", mods("A", "https://r.org/1"), "2.xml", mods("B2", "https://r.org/2")))
        .isEqualTo(Map.of(first, "A", second, "B2"));
    assertThat(refresh("0.xml", mods("Namesake", "https://r.org/1")).values())
        .containsExactlyInAnyOrder("Namesake", "A", "B2");
    Files.delete(exports.resolve("0.xml"));
    assertThat(
            refresh("1.xml", mods("A3", "https://r.org/1"), "2.xml", mods("B", "https://r.org/2")))
        .containsEntry(first, "A3")
        .containsEntry(second, "B");
  }

  private static String leased(int id, String title) {
    return """
        <metadata xmlns='http://www.lyncode.com/xoai'><element name='others'><field name='identifier'>oai:r.org:%d</field></element>
        <element name='dc'><element name='title'><element name='none'><field name='value'>%s</field></element></element></element>
        <element name='bundles'><element name='bundle'><field name='name'>ORIGINAL</field><element name='bitstreams'><element name='bitstream'>
        <field name='url'>https://r.org/a.pdf</field><element name='resourcePolicies'><element name='resourcePolicy'>
        <field name='group'>Anonymous</field><field name='action'>READ</field><field name='end-date'>2024-01-04</field>
        </element></element></element></element></element></element></metadata>"""
        .formatted(id, title);
  }

  private long openAfter(int days) throws Exception {
    for (int day = 0; day < days; day++) {
      refresh();
    }
    return catalogue.count(Mark.OPEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut", "long", "guard", "settings"})
  void aLeaseEndsOnItsDayWhateverIsWrong(String trouble) throws Exception {
    String whole = "<all>" + leased(1, "A") + "</all>";
    refresh("a.xml", whole);
    Files.writeString(
        exports.resolve("a.xml"),
        Map.of(
                "cut",
                "<all><meta",
                "long",
                whole.replace(">A<", ">" + LONG + "<"),
                "guard",
                eprints())
            .getOrDefault(trouble, whole));
    settingsFail = trouble.equals("settings");
    assertThat(openAfter(1)).isOne();
    assertThat(openAfter(2)).isZero();
    assertThat(problems()).isNotEmpty();
    settingsFail = false;
    assertThat(refresh("a.xml", whole)).containsOnlyKeys("1");
    assertThat(catalogue.health().result().orElseThrow().changed()).isZero();
  }

  @Test
  void nothingIsWellOrEmptyBeforeAnInputHasBeenRead() throws Exception {
    assertThat(problems()).containsExactly(Health.Kind.STARTING);
    refresh("a.xml", eprints(eprint(1, "archive", "</other>")));
    assertThat(problems()).contains(Health.Kind.UNREADABLE);
    assertThatThrownBy(() -> catalogue.source().list(RecordQuery.builder().build()))
        .hasMessageContaining("no input could be read");
    refresh("a.xml", eprints());
    assertThat(problems()).isEmpty();
    assertThat(catalogue.source().list(RecordQuery.builder().build())).isEmpty();
  }
}
