package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.didl.Mods;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.harvest.HarvestQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say about a plug-in that is missing, damaged or at fault. */
@Timeout(120)
class PluginsTest {
  @TempDir Path folder;

  /** A format that fails on a record with a certain title. */
  public static class Fragile implements RecordFormat {
    @Override
    public FormatInfo info() {
      return new FormatInfo("fragile", "urn:example:fragile", "https://example.org/fragile.xsd");
    }

    @Override
    public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
      if (values.titles().toString().contains("Bad")) {
        throw new AssertionError("a fault in the format");
      }
      return Optional.of(
          XmlFragment.of(
              xml ->
                  xml.start("at", info().namespace()).text(header.datestamp().toString()).end()));
    }
  }

  /** A format with the name of a standard one. */
  public static final class Namesake extends Fragile {
    @Override
    public FormatInfo info() {
      return Mods.INFO;
    }
  }

  private Path jar(String service) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + RecordFormat.class.getName()));
      out.write(service.getBytes(UTF_8));
    }
    return jar;
  }

  private Path records(String... titles) throws IOException {
    return Files.writeString(
        folder.resolve("records.xml"),
        IntStream.range(0, titles.length)
            .mapToObj(
                id ->
                    "<record><header><identifier>oai:example.org:"
                        + id
                        + "</identifier><datestamp>2020-01-02</datestamp></header><metadata>"
                        + OaiDc.toXml(
                                DublinCore.builder()
                                    .add(DcElement.TITLE, titles[id])
                                    .add(
                                        DcElement.RIGHTS,
                                        titles[id].contains("closed")
                                            ? "closedAccess"
                                            : "openAccess")
                                    .build())
                            .xml()
                        + "</metadata></record>")
            .collect(Collectors.joining("", "<all>", "</all>")));
  }

  @Test
  void aPathThatGivesNoUsablePluginIsNamedWithTheCause() throws IOException {
    Map.of(
            folder.resolve("absent.jar"), "no such file",
            Files.createDirectory(folder.resolve("empty")), "has no jar",
            Files.writeString(folder.resolve("text.jar"), "text"), "not a jar",
            jar(""), "META-INF/services",
            jar("org.example.Absent"), "org.example.Absent",
            jar(Namesake.class.getName()), "names its format mods")
        .forEach(
            (path, cause) ->
                assertThat(Run.of("convert", Run.CATALOGUE, "--plugins", path))
                    .returns(2, Run::exit)
                    .returns("", Run::out)
                    .extracting(Run::err)
                    .asString()
                    .contains(path.toString(), cause));
  }

  @Test
  void twoVersionsOfOnePluginAreAnError() throws IOException {
    assertThat(
            Run.of(
                    "convert",
                    Run.CATALOGUE,
                    "--plugins",
                    jar(Fragile.class.getName()),
                    "--plugins",
                    jar(Fragile.class.getName() + " # new"))
                .err())
        .contains("both declare " + Fragile.class.getName());
  }

  @Test
  void aRecordOnWhichAFormatFailsIsNamedAndTheOthersAreWritten() throws IOException {
    Run run =
        Run.of(
            "convert",
            records("Bad", "Good"),
            "--plugins",
            jar(Fragile.class.getName()),
            "--to",
            "FRAGILE");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .containsPattern("records.xml: record oai:example.org:0: .*a fault in the format");
    assertThat(run.out()).contains("oai:example.org:1<").doesNotContain("oai:example.org:0");
  }

  @Test
  void aFailingFormatKeepsItsLastXmlUnlessTheWorkHasClosedAndTheOtherFormatsGoOn()
      throws Exception {
    Path settings =
        Files.writeString(folder.resolve("repo.properties"), "formats = oai_dc | fragile");
    try (Served served =
        new Served(
            Clock.systemUTC(),
            records("Good", "Good", "Good"),
            "--plugins",
            jar(Fragile.class.getName()),
            "--settings",
            settings,
            "--refresh",
            "1")) {
      records("Bad", "Better", "Bad and closed");
      Files.writeString(settings, "formats = oai_dc");
      assertThat(served.refreshed())
          .contains("a fault in the format", "takes effect at the next start");
      assertThat(served.harvest(HarvestQuery.of("fragile")))
          .map(
              record ->
                  record.header().identifier()
                      + " "
                      + record.metadata().map(xml -> xml.root().text()).orElse("deleted"))
          .containsExactlyInAnyOrder(
              "oai:example.org:0 2020-01-02T00:00:00Z",
              "oai:example.org:1 2020-01-02T00:00:00Z",
              "oai:example.org:2 deleted");

      assertThat(served.harvest(HarvestQuery.of("oai_dc")))
          .map(record -> record.dublinCore().orElseThrow().toString())
          .anyMatch(dc -> dc.contains("closedAccess"));
      assertThat(served.log()).contains("2 records could not be converted in full");
    }
  }
}
