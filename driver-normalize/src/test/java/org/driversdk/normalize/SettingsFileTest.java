package org.driversdk.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
  private static String sample() throws IOException {
    try (InputStream in =
        SettingsFileTest.class.getResourceAsStream("/settings-format-1.properties")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static SettingsFile read(byte[] content) throws IOException {
    Path file = Files.write(Files.createTempFile("settings", ".properties"), content);
    try {
      return SettingsFile.read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static RecordNormalizer load(String text) throws IOException {
    return RecordNormalizer.builder().load(read(text.getBytes(UTF_8))).build();
  }

  @Test
  void everyKeyOfFormat1AppliesHoweverTheFileWasSaved() throws IOException {
    for (byte[] saved :
        List.of(
            sample().getBytes(UTF_8),
            ("\uFEFF" + sample().replace("\n", " \r\n")).getBytes(UTF_8),
            sample().getBytes(StandardCharsets.UTF_16))) {
      SettingsFile file = read(saved);
      RecordNormalizer normalizer = RecordNormalizer.builder().load(file).build();
      FoundRecord found =
          FoundRecord.builder()
              .add("creator", "Nerea Oyarbide Zubeldia")
              .add("creator", "Ana Frank")
              .add("date", "03/04/2007")
              .add("type", "MEMORIA")
              .add("type", "Versión revisada")
              .add("rights", "libre")
              .add("language", "GE")
              .add("local.keyword", "tides")
              .add("dc.description.notes", "secret")
              .build();
      assertThat(normalizer.normalize(found).dublinCore())
          .hasToString(
              "{creator=Oyarbide Zubeldia, Nerea; creator=Ana Frank; subject=tides; date=2007-04-03; type=info:eu-repo/semantics/report; type=MEMORIA; type=info:eu-repo/semantics/acceptedVersion; language=deu; rights=info:eu-repo/semantics/openAccess}");
      assertThat(normalizer.type("cuaderno").value()).contains(PublicationType.REPORT);
      assertThat(
              Stream.of("col_10261_4:old", "col_10261_41")
                  .map(
                      set ->
                          normalizer
                              .normalize(
                                  DublinCore.of(List.of()),
                                  OaiHeader.of("a:b", Instant.EPOCH).withSets(List.of(set)))
                              .values()
                              .publicationType()
                              .orElseThrow()))
          .containsExactly(PublicationType.DOCTORAL_THESIS, PublicationType.ARTICLE);
      assertThat(Stream.of("name", "admin-email", "metadata-policy").map(file::endpoint))
          .containsExactly(
              List.of("Tides | Time"),
              List.of("a@example.org", "b@example.org"),
              List.of("https://repo.example.org/policy"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "colour = red → unknown key colour",
        "type.thesis = Tesis → unknown term thesis",
        "date-order = upwards → day_first",
        "language.zz = Z → zz",
        "names = klingon → klingon",
        "field.local.a = subjects → subjects",
        "field.dc.description.provenance = description → personal data",
        "format = 2 → format 1",
        "type.book = Informe → already given as report",
        "name-style = driver → already given as apa",
        "type.book = ... → letter or digit",
        "name = \\u12 → uxxxx"
      })
  void aFaultIsNamedWithItsLine(String line, String cause) {
    assertThatIOException()
        .isThrownBy(() -> load("name-style = apa\ntype.report = Informe\n" + line))
        .withMessageContainingAll(".properties: line 3: ", cause);
  }

  @Test
  void theKeysForAccessAndIdentifiersApplyAndAValueMayBeQuoted() throws Exception {
    SettingsFile file =
        SettingsFile.read(
            Path.of(getClass().getResource("/settings-format-1-access.properties").toURI()));
    RecordNormalizer normalizer = RecordNormalizer.builder().load(file).build();
    assertThat(normalizer.normalize(FoundRecord.builder().build()).values().accessLevel())
        .contains(AccessLevel.OPEN);
    assertThat(normalizer.names("Nerea Oyarbide Zubeldia").status()).isEqualTo(Status.CONVERTED);
    assertThat(file.toString()).contains("oai:archive.example.org:");
  }

  @Test
  void theFormatsAreAListThatHasOaiDc() throws Exception {
    assertThat(
            SettingsFile.read(
                    Path.of(
                        getClass().getResource("/settings-format-1-formats.properties").toURI()))
                .endpoint("formats"))
        .containsExactly("oai_dc", "oai_openaire", "marc21");
    assertThatIOException()
        .isThrownBy(() -> read("\nformats = mods".getBytes(UTF_8)))
        .withMessageContaining("line 2: formats: oai_dc must be among them");
  }

  @Test
  void thePrefixesTellTheOwnDoiFromThePublishers() throws Exception {
    RecordNormalizer normalizer =
        RecordNormalizer.builder()
            .load(Path.of(getClass().getResource("/settings-format-1-doi.properties").toURI()))
            .build();
    PublicationValues values =
        normalizer
            .normalize(
                FoundRecord.builder()
                    .add("identifier", "10.1234/press.7")
                    .add("identifier", "10.1234/REPO.7")
                    .build())
            .values();
    assertThat(values.ownDoi()).contains(Identifier.doi("10.1234/REPO.7"));
    assertThat(values.publisherDoi()).contains(Identifier.doi("10.1234/press.7"));
    assertThatIOException()
        .isThrownBy(() -> read("\ndoi-prefix = 5555".getBytes(UTF_8)))
        .withMessageContaining("line 2: not the start of a DOI");
  }

  @Test
  void anotherEncodingIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> read("\ntype.report = Práctica".getBytes(StandardCharsets.ISO_8859_1)))
        .withMessageContaining("line 2: not UTF-8");
  }

  @Property(seed = "171")
  void aDamagedFileLoadsOrIsRefusedInWords(
      @ForAll @IntRange(max = 600) int at,
      @ForAll @IntRange(max = 9) int cut,
      @ForAll @StringLength(max = 4) String noise,
      @ForAll @IntRange(max = 7) int sign)
      throws IOException {
    String damaged =
        new StringBuilder(sample())
            .replace(at, at + cut, sign < 6 ? "\\=|\n.:".substring(sign, sign + 1) : noise)
            .toString();
    try {
      assertThat(
              load(damaged)
                  .normalize(FoundRecord.builder().add("title", "T").build())
                  .dublinCore()
                  .first(DcElement.TITLE))
          .contains("T");
    } catch (IOException e) {
      assertThat(e).hasMessageContaining(": line ");
    }
  }

  @Test
  void aSurveyDraftsAFileThatLoadsAndWhoseCommentsDoOnceFilledIn() throws IOException {
    Survey survey = Survey.of(RecordNormalizer.builder().build());
    for (int i = 0; i < 30_000; i++) {
      survey.add(
          FoundRecord.builder()
              .add(
                  "dc.type",
                  i % 3 == 0 ? "Cuaderno\\ de | campo" : i % 7 == 0 ? "Legajo" : "Rare " + i)
              .add("dc.date.issued", i < 2 ? "25/03/2007" : "2007")
              .add("dc.creator", i < 5 ? "Ruiz Soto, Ana" : null)
              .add("dc.description.version", i < 2 ? "Revisada" : null)
              .add("dc.rights", i < 3 ? "Sólo campus" : null)
              .add("dc.language", i < 4 ? "XY" : null)
              .add("local.a b", i < 5 ? "x" : null)
              .build());
    }
    String draft = survey.toSettings();
    assertThat(draft)
        .containsSubsequence(
            "\ndate-order = day_first\n",
            "\nnames = es\n",
            "# (10000) type.TERM = Cuaderno",
            "# (2857) type.TERM = Legajo",
            "lower bounds",
            "# (2) version.TERM = Revisada",
            "# (3) access.TERM = Sólo campus",
            "# (4) language.CODE = XY",
            "# (5) field.local.a\\ b = ELEMENT");
    assertThat(load(draft).date("03/04/2007").value()).contains(W3cDate.of(2007, 4, 3));
    RecordNormalizer filled =
        load(
            draft
                .replace("# (10000) type.TERM", "type.report")
                .replace("# (5) field", "field")
                .replace("= ELEMENT", "= subject"));
    assertThat(filled.type("Cuaderno\\ de | campo").value()).contains(PublicationType.REPORT);
    assertThat(filled.crosswalk().knows("local.a b")).isTrue();
  }

  @Test
  void aSurveySetsNothingThatTheValuesLeaveInDoubt() {
    Survey survey = Survey.of(RecordNormalizer.builder().build());
    Stream.of("25/03/2007", "03/25/2007", "03/04/2007")
        .forEach(
            date ->
                survey.add(
                    FoundRecord.builder().add("date", date).add("creator", "Harlow, Ann").build()));
    assertThat(survey.toSettings().lines().filter(line -> !line.isEmpty() && !line.startsWith("#")))
        .containsExactly("format = 1");
  }
}
