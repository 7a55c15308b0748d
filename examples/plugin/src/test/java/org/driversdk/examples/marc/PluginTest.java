package org.driversdk.examples.marc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses this module's jar through driver.jar, as an operator would. */
@Timeout(300)
class PluginTest {
  private static final Path JAR =
      Shared.projectRoot().resolve("examples/plugin/target/marc-plugin.jar");
  private static final Path SAMPLE = Shared.projectRoot().resolve("examples/plugin/sample.xml");
  private static final Pattern SERVING = Pattern.compile("Serving .*? at (\\S+) ");

  @TempDir Path folder;

  private record Result(int exit, String said) {}

  private Process start(Path log, Object... args) throws IOException {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Shared.projectRoot().resolve("driver-cli/target/driver.jar"));
    return new ProcessBuilder(Stream.concat(java, Stream.of(args)).map(Object::toString).toList())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private Result driver(Object... args) throws Exception {
    Path log = Files.createTempFile(folder, "log", "");
    return new Result(start(log, args).waitFor(), Files.readString(log));
  }

  private Path settings(String formats) throws IOException {
    return Files.writeString(
        folder.resolve("repo.properties"),
        "oai-identifier-prefix = oai:example.org:\nadmin-email = a@example.org\n" + formats);
  }

  @Test
  void convertReadsAndWritesTheFormatAndListsTheRest() throws Exception {
    Path changes = folder.resolve("changes.csv");
    Result dc =
        driver(
            "convert", SAMPLE, "--plugins", JAR, "--settings", settings(""), "--changes", changes);
    assertThat(dc.said())
        .contains(
            "<identifier>oai:example.org:7<",
            "<dc:creator>Harlow, A. (Ann)<",
            "<dc:date>2013-05<",
            "2 records written");
    assertThat(Files.readAllLines(changes))
        .anyMatch(
            row ->
                row.matches(
                    ".*\"Berlin\",\"\",\"LEFT_OUT\",.*,\"no-place\",\"publisher.place\\[1]\""))
        .anyMatch(
            row -> row.matches(".*\"Gift of the author\",.*,\"unmapped\",\"marc.500.a\\[1]\""));

    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.copy(JAR, plugins.resolve("marc.jar"));
    Result marc =
        driver("convert", SAMPLE, "--plugins", plugins, "--to", "marc21", "--changes", changes);
    assertThat(marc.said())
        .contains(
            "<subfield code=\"a\">Tides &amp; reeds<",
            "<subfield code=\"u\">Fen College<",
            "MARC21slim.xsd");
    assertThat(Files.readString(changes))
        .contains("\"Book\",\"\",\"LEFT_OUT\"")
        .doesNotContain("Berlin", "Fen College", "Harlow");
  }

  @Test
  void validateAppliesTheProfile() throws Exception {
    Result result = driver("validate", SAMPLE, "--plugins", JAR, "--profile", "catalogue");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.said())
        .contains("(Union Catalogue)", "1 of 2 records meet", "title page")
        .containsPattern("catalogue.place +1 of 2 fail")
        .doesNotContain("DIDL");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void serveOffersTheFormatsOfTheSetting(boolean stored) throws Exception {
    serve(
        stored,
        "formats = oai_dc | marc21",
        url -> {
          assertThat(prefixes(url)).containsExactly("oai_dc", "marc21");
          assertThat(
                  Harvester.builder(url)
                      .build()
                      .getRecord("oai:example.org:7", "marc21")
                      .orElseThrow()
                      .metadata()
                      .orElseThrow()
                      .xml())
              .contains("Tides &amp; reeds");
          assertThat(driver("validate", url, "--plugins", JAR, "--profile", "catalogue").said())
              .contains("1 of 2 records meet")
              .containsPattern("Passed: .*oai.protocol");
        });
  }

  @Test
  void withoutTheSettingItOffersTheStandardFour() throws Exception {
    serve(
        false,
        "",
        url -> assertThat(prefixes(url)).containsExactly("oai_dc", "didl", "mods", "oai_openaire"));
  }

  @Test
  void aNameThatIsNotFoundIsAnErrorThatListsTheOthers() throws Exception {
    assertThat(driver("convert", SAMPLE, "--to", "marc21"))
        .returns(2, Result::exit)
        .extracting(Result::said)
        .asString()
        .contains("--to marc21", "oai_openaire", "--plugins");
    assertThat(driver("validate", SAMPLE, "--plugins", JAR, "--profile", "x").said())
        .contains("driver, openaire3, openaire4, lareferencia, rioxx, catalogue");
    assertThat(
            driver(
                "serve",
                SAMPLE,
                "--port",
                "0",
                "--settings",
                settings("formats = oai_dc | marc21")))
        .returns(2, Result::exit)
        .extracting(Result::said)
        .asString()
        .contains("repo.properties: formats: there is no format marc21");
  }

  private static Stream<String> prefixes(URI url) throws IOException {
    return Harvester.builder(url).build().listMetadataFormats().stream().map(FormatInfo::prefix);
  }

  private interface Visit {
    void at(URI url) throws Exception;
  }

  private void serve(boolean stored, String formats, Visit visit) throws Exception {
    Path log = folder.resolve("serve.log");
    List<Object> args =
        new ArrayList<>(
            List.of(
                "serve", SAMPLE, "--plugins", JAR, "--port", "0", "--settings", settings(formats)));
    args.addAll(stored ? List.of("--store", folder.resolve("store.db")) : List.of());
    Process server = start(log, args.toArray());
    try {
      while (server.isAlive() && !SERVING.matcher(Files.readString(log)).find()) {
        Thread.sleep(50);
      }
      String said = Files.readString(log);
      visit.at(
          URI.create(
              SERVING
                  .matcher(said)
                  .results()
                  .findFirst()
                  .orElseThrow(() -> new AssertionError(said))
                  .group(1)));
    } finally {
      server.destroyForcibly().waitFor();
    }
  }
}
