package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.driversdk.cli.console.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void theDemoGoesFromNotCompliantToValidated() {
    Run demo = Run.of("demo");
    assertThat(demo).returns(0, Run::exit).returns("", Run::err);
    assertThat(demo.out())
        .containsSubsequence(
            "not compliant. 0 of 3",
            "Dr. John H. de Smit Jr.",
            "-> Smit Jr., J.H. (John) de",
            "http://127.0.0.1:",
            "oai_dc: 3 records",
            "didl: 2 records",
            "validated. 3 of 3");
  }

  @Test
  void normalizeGivesALineForEachValueOrInputLine() {
    assertThat(Run.of("normalize", "language", "eng", "en fr", "@other").out())
        .isEqualTo(
            "eng\tVALID\t\neng | fra\tCONVERTED\twritten as ISO 639-3\n\tUNRESOLVED\tnot a language code or name\n");
    assertThat(
            Run.withInput("\uFEFFBook\r\n\r\nlibro".getBytes(UTF_8), "normalize", "type")
                .out()
                .lines()
                .map(line -> line.split("\t", -1)[0]))
        .containsExactly("info:eu-repo/semantics/book", "", "info:eu-repo/semantics/book");
    assertThat(Run.of("normalize", "name", "--name-style", "apa", "Ann B. Harlow").out())
        .startsWith("Harlow, A. B.\t");
    assertThat(Run.of("normalize", "date", "--date-order", "day_first", "03/04/2007").out())
        .startsWith("2007-04-03\t");
  }

  @Test
  void convertKeepsOrderAndDeletionsAndReadsItsOwnOutput() throws IOException {
    Path xml = folder.resolve("out.xml");
    assertThat(Run.of("convert", Run.CATALOGUE, "-o", xml).err())
        .contains("4 records written, 1 of them deleted", "with a guessed value; --changes");
    List<JsonNode> lines = Run.of("convert", folder, "--to", "jsonl", "--raw").json();
    assertThat(lines)
        .isEqualTo(
            Run.withInput(
                    Files.readAllBytes(Path.of(Run.CATALOGUE)), "convert", "-", "--to", "jsonl")
                .json());
    assertThat(lines.get(0).at("/dc/date")).hasToString("[\"2014-09-03\"]");
    assertThat(lines.get(3))
        .hasToString(
            "{\"identifier\":\"oai:repo.example.org:4\",\"datestamp\":\"2024-05-21T09:00:00Z\",\"deleted\":true,\"sets\":[]}");
    assertThat(Run.of("validate", xml).exit()).isZero();
    assertThat(Run.of("validate", Run.CATALOGUE, "--format", "json"))
        .returns(1, Run::exit)
        .extracting(Run::out)
        .asString()
        .contains("\"repairableRecords\":3");
  }

  @Test
  void convertToDidlNamesTheRecordsWithoutAFile() throws IOException {
    Run didl = Run.of("convert", Run.CATALOGUE, "--to", "didl");
    assertThat(didl.err())
        .contains("record oai:repo.example.org:2: left out: no file", "1 left out: no file");
    assertThat(Run.withInput(didl.out().getBytes(UTF_8), "validate", "-").exit()).isZero();
    JsonNode first =
        Run.withInput(didl.out().getBytes(UTF_8), "convert", "-", "--to", "jsonl").json().get(0);
    assertThat(first.get("files") + " " + first.get("startPage"))
        .isEqualTo(
            "[{\"url\":\"https://repo.example.org/files/1.pdf\",\"mediaType\":\"application/pdf\"}] \"https://hdl.handle.net/20.500.99999/1\"");
  }

  @ParameterizedTest
  @CsvSource({
    "'',subcommand",
    "frobnicate,frobnicate",
    "normalize colour,colour",
    "convert,INPUT",
    "convert absent.xml,absent.xml: no such file",
    "convert pom.xml,pom.xml: expected an OAI-PMH",
    "convert pom.xml -o absent/out.xml,folder does not exist",
    "validate pom.xml --limit 0,positive",
    "harvest ftp://localhost/ --into target/x,not an http(s) URL",
    "harvest http://127.0.0.1/ --into target/x --from May,--from"
  })
  void aWrongCallIsOneLineAndExitTwo(String call, String cause) {
    Run run = Run.of((Object[]) (call.isEmpty() ? new String[0] : call.split(" ", -1)));
    assertThat(run).returns(2, Run::exit).returns("", Run::out);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void aFailedConversionLeavesTheOldFileAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("out.xml"), "old");
    assertThat(Run.of("convert", Run.CATALOGUE, "pom.xml", "-o", out).exit()).isEqualTo(2);
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.xml");
  }

  static Stream<Arguments> excesses() {
    return Stream.of(
        Arguments.of("<!DOCTYPE a [<!ENTITY e SYSTEM 'pom.xml'>]>", "&e;", 1),
        Arguments.of("", "<a>", 1_000_000),
        Arguments.of("", "0123456789", 20_000_000),
        Arguments.of("", "<a b='c'/>", 700_000));
  }

  @ParameterizedTest
  @MethodSource("excesses")
  @Timeout(120)
  void inputPastTheLimitsIsRefusedInASmallHeap(String doctype, String piece, int times)
      throws Exception {
    Path file = folder.resolve("big.xml.gz");
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8))) {
      out.write(doctype + "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'><title>");
      for (int i = 0; i < times; i++) {
        out.write(piece);
      }
      out.write("</title></dc>");
    }
    assertThat(Run.spawn(folder.resolve("log"), "convert", file).waitFor()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("log")))
        .hasLineCount(1)
        .containsPattern("big.xml.gz: .*(limit|entity declarations)");
  }

  @Test
  void surveyDraftsSettingsThatEveryCommandTakes() throws IOException {
    Path csv =
        Files.write(
            folder.resolve("a.csv"),
            "id,dc.title,dc.type,dc.date.issued,local.tag\n1,Приливы,Legajo,25/03/2007,sea\n2,T,Legajo,03/04/2007,"
                .getBytes(Charset.forName("windows-1251")));
    String draft = Run.of("survey", csv, "--encoding", "windows-1251").out();
    Path settings =
        Files.writeString(
            folder.resolve("a.properties"),
            draft
                .replace("# (2) type.TERM", "type.report")
                .replace("# (1) field.local.tag = ELEMENT", "field.local.tag = subject"));
    assertThat(
            Run.of("convert", csv, "--encoding", "cp1251", "--settings", settings, "--to", "mods")
                .out())
        .contains("Приливы", "semantics/report", "2007-04-03", "<topic>sea<");
    assertThat(
            Run.of(
                    "normalize",
                    "date",
                    "03/04/2007",
                    "--settings",
                    settings,
                    "--date-order",
                    "month_first")
                .out())
        .startsWith("2007-03-04");
    assertThat(Run.of("validate", csv, "--encoding", "cp1251", "--settings", settings).out())
        .contains("semantics/report");
    assertThat(Run.of("normalize", "name", "--names", "hu", "Móricz Zsigmond").out())
        .startsWith("Móricz, Zs. (Zsigmond)\t");
  }

  @Test
  void jsonLinesCountsNoRecordThatItCannotRead() {
    Run run =
        Run.withInput(
            "<record><header><identifier>a:b</identifier><datestamp>2020-01-01</datestamp></header><metadata><x xmlns='urn:x'/></metadata></record>"
                .getBytes(UTF_8),
            "convert",
            "-",
            "--to",
            "jsonl");
    assertThat(run.err())
        .contains("1 left out: another format (urn:x)", "none of the records could be read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo", "normalize", "survey", "convert", "validate", "serve", "harvest"})
  void helpHasExamples(String command) {
    assertThat(Run.of(command, "--help").out())
        .containsSubsequence("Examples:", "  driver " + command);
  }

  @Test
  void progressShowsRateAndTimeLeft() {
    assertThat(ProgressBar.line(250, OptionalLong.of(1000), 10))
        .isEqualTo("[######------------------] 250/1000, 10 records/s, 0:01:15 left");
  }

  @Test
  void validatingNoRecordsNamesTheInput() throws IOException {
    Path empty = Files.writeString(folder.resolve("none.csv"), "id,dc.title\n");
    assertThat(Run.of("validate", empty))
        .returns(2, Run::exit)
        .extracting(Run::err)
        .asString()
        .contains("none.csv: no oai_dc or DIDL record");
  }
}
