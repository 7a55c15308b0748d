package org.driversdk.dspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lyncode.xoai.dataprovider.xml.xoai.Metadata;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.driversdk.didl.Mods;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.Input;
import org.driversdk.testing.Shared;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverPluginTest {
  private static final List<FormatInfo> FORMATS =
      Formats.standard().formats().stream().map(RecordFormat::info).toList();
  private static final String ITEM =
      """
   <metadata xmlns="http://www.lyncode.com/xoai"><element name="dc">
   <element name="title"><element name="en_US"><field name="value">Tides &amp; &lt;i&gt;time&lt;/i&gt; ]]&gt; 🌊</field></element></element>
   <element name="contributor"><element name="author"><element name="none"><field name="value">Nerea Oyarbide Zubeldia</field></element></element></element>
   <element name="date"><element name="issued"><element name="none"><field name="value">May 2013</field></element></element></element>
   <element name="type"><element name="none"><field name="value">Legajo</field></element></element>
   <element name="identifier"><element name="uri"><element name="none"><field name="value">https://hdl.handle.net/1/7</field></element></element></element>
   <element name="description"><element name="provenance"><element name="en"><field name="value">Submitted by zoe@example.org</field></element></element></element></element>
   <element name="bundles"><element name="bundle"><field name="name">ORIGINAL</field><element name="bitstreams"><element name="bitstream">
   <field name="url">https://dspace.example.org/bitstreams/7/download</field><field name="format">application/pdf</field>%s</element></element></element></element>
   <element name="others"><field name="handle">1/7</field><field name="identifier">oai:dspace.example.org:1/7</field><field name="lastModifyDate">2020-01-02 03:04:05.678</field></element></metadata>
   """;
  private static final String POLICY =
      "<element name='resourcePolicies'><element name='resourcePolicy'><field name='group'>Anonymous</field><field name='user'>ute@example.org</field><field name='action'>READ</field><field name='%s'>%s</field></element></element>";

  private static XmlNode item(String policy) {
    return XmlFragment.parse(ITEM.formatted(policy)).root();
  }

  private static Metadata indexed(DriverPlugin plugin, XmlNode xoai) {
    return plugin.additionalMetadata(null, Endpoint.tree(xoai), null);
  }

  /** Spells a tree out, whatever its prefixes and the order of its attributes. */
  private static String spelled(XmlNode node) {
    return "{"
        + node.namespace()
        + "}"
        + node.name()
        + node.attributes().stream().map(one -> one.name() + "=" + one.value()).sorted().toList()
        + node.text().strip()
        + node.children().stream().map(DriverPluginTest::spelled).toList();
  }

  private static void assertEqualsConvert(OaiRecord found) throws Exception {
    Metadata tree = indexed(new DriverPlugin(), found.metadata().orElseThrow().root());
    List<OaiRecord> alone = new ArrayList<>();
    Input.of(new ByteArrayInputStream(found.metadata().orElseThrow().xml().getBytes(UTF_8)), "item")
        .forEach(ReadOptions.builder().build(), alone::add);
    ConvertedRecord converted =
        ConvertedRecord.of(alone.get(0), RecordNormalizer.builder().build()).orElseThrow();
    for (FormatInfo format : FORMATS) {
      String answer = Endpoint.answer(tree, format);
      for (XmlFragment xml :
          converted.write(Formats.standard().format(format.prefix())).xml().stream().toList()) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        ListRecordsWriter writer =
            ListRecordsWriter.open(page, "http://localhost/oai", format, Instant.EPOCH);
        writer.write(OaiRecord.of(converted.header(), xml));
        writer.finish();
        XmlNode written =
            XmlFragment.parse(page.toString(UTF_8))
                .root()
                .at("ListRecords", "record", "metadata")
                .findFirst()
                .orElseThrow()
                .children()
                .get(0);
        assertThat(spelled(XmlFragment.parse(answer).root())).isEqualTo(spelled(written));
      }
      assertValid(format, answer);
    }
  }

  private static void assertValid(FormatInfo format, String answer) throws Exception {
    assertThat(XmlFragment.parse(answer).namespace()).isEqualTo(format.namespace());
    assertThat(Shared.hasSchemas() ? Shared.schemaError(format.prefix(), answer) : Optional.empty())
        .as(answer)
        .isEmpty();
  }

  @Test
  @Tag("corpus")
  void realRecordsComeOutAsConvertWritesThem() throws Exception {
    List<OaiRecord> records = new ArrayList<>();
    for (Path file : Shared.xmlFiles("native/xoai")) {
      Input.of(file).forEach(ReadOptions.builder().build(), records::add);
    }
    records.removeIf(record -> record.metadata().isEmpty());
    for (OaiRecord record : records) {
      assertEqualsConvert(record);
    }
    System.out.println(records.size() + " real xoai records");
    assertThat(records).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "start-date,2001-01-02",
    "start-date,2999-01-02",
    "start-date,10000-01-01",
    "end-date,2001-01-02",
    "end-date,2999-01-02"
  })
  void soDoMadeUpOnes(String field, String day) throws Exception {
    assertEqualsConvert(
        OaiRecord.of(
            OaiHeader.of("oai:example.org:7", Instant.EPOCH),
            item(POLICY.formatted(field, day)).toFragment()));
  }

  @ParameterizedTest
  @CsvSource({
    "start-date,2010-01-02,openAccess",
    "start-date,2999-01-02,embargoedAccess",
    "end-date,2010-01-02,restrictedAccess",
    "end-date,2999-01-02,openAccess"
  })
  void anEmbargoOrALeaseEndsWithoutAnotherIndexing(String field, String day, String level)
      throws Exception {
    Metadata longAgo =
        indexed(
            new DriverPlugin((context, tree, item) -> tree, new TestClock("2005-01-01T00:00:00Z")),
            item(POLICY.formatted(field, day)));
    Metadata today = indexed(new DriverPlugin(), item(POLICY.formatted(field, day)));
    assertThat(Endpoint.answer(longAgo, OaiDc.INFO)).contains(level);
    for (FormatInfo format : FORMATS) {
      assertThat(Endpoint.answer(longAgo, format)).isEqualTo(Endpoint.answer(today, format));
    }
  }

  @Test
  void theAccessStatusIsAskedForIfItsPluginHasNotRunYet() throws Exception {
    DriverPlugin plugin =
        new DriverPlugin(
            (context, tree, item) -> {
              XoaiTree.child(
                      XoaiTree.child(tree.getElement(), "others").getElement(), "access-status")
                  .getField()
                  .add(XoaiTree.field("value", "restricted"));
              return tree;
            },
            Clock.systemUTC());
    Metadata tree = indexed(plugin, item(""));
    assertThat(Endpoint.answer(tree, OaiDc.INFO)).contains("restrictedAccess");
    assertThat(new String(Endpoint.kept(tree), UTF_8)).doesNotContain("access-status");
  }

  @Test
  void itReadsTheSettingsAndAddsNothingPrivateNorTwice(@TempDir Path folder) throws Exception {
    DriverPlugin plugin = new DriverPlugin();
    plugin.setSettings(
        Files.writeString(folder.resolve("driver.properties"), "type.report = Legajo\nnames = es\n")
            .toString());
    Metadata tree =
        plugin.additionalMetadata(
            null, indexed(plugin, item(POLICY.formatted("start-date", "2999-01-02"))), null);
    assertThat(Endpoint.answer(tree, OaiDc.INFO))
        .contains("semantics/report", "Oyarbide Zubeldia, N.");
    assertThat(new String(Endpoint.kept(tree), UTF_8))
        .containsOnlyOnce("zoe@")
        .containsOnlyOnce("ute@")
        .containsOnlyOnce("name=\"driver\"");
    assertThatThrownBy(() -> plugin.setSettings(folder.resolve("absent").toString()))
        .hasMessageContaining("absent");
  }

  @Test
  void theSettingNamesTheFormatsAndOneThatFailsCostsOnlyItself(@TempDir Path folder)
      throws Exception {
    FormatInfo brief = new BriefFormat().info();
    DriverPlugin plugin = new DriverPlugin();
    assertThat(Endpoint.answer(indexed(plugin, item("")), brief)).contains("<unavailable");
    Path settings = folder.resolve("driver.properties");
    plugin.setSettings(Files.writeString(settings, "formats = oai_dc | brief").toString());
    Metadata tree = indexed(plugin, item(""));
    assertThat(Endpoint.answer(tree, brief)).contains("Tides &amp; time", "brief.xsd");
    assertThat(Endpoint.answer(tree, Mods.INFO)).doesNotContain("Tides");
    Metadata untitled =
        indexed(
            plugin,
            XmlFragment.parse(ITEM.formatted("").replace("\"title\"", "\"subject\"")).root());
    assertThat(Endpoint.answer(untitled, OaiDc.INFO)).contains("Tides");
    Metadata local =
        indexed(
            plugin, XmlFragment.parse(ITEM.formatted("").replace("\"dc\"", "\"house\"")).root());
    assertThat(Endpoint.answer(local, OaiDc.INFO)).contains("Read in our own way");
    Files.writeString(settings, "formats = oai_dc | marc");
    assertThatThrownBy(() -> plugin.setSettings(settings.toString()))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("driver.properties", "marc", "brief");
  }

  @Test
  void aBadItemIsLoggedWithItsHandleAndStillGetsAnAnswer() throws Exception {
    Metadata tree = Endpoint.tree(item(""));
    XoaiTree.child(tree.getElement(), "dc")
        .getField()
        .add(XoaiTree.field("value", "x".repeat(2_000_001)));
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      new DriverPlugin().additionalMetadata(null, tree, null);
    } finally {
      System.setErr(err);
    }
    assertThat(log.toString(UTF_8)).contains("1/7: cannot be converted");
    for (FormatInfo format : FORMATS) {
      assertThat(Endpoint.answer(tree, format))
          .contains("hdl.handle.net/1/7")
          .doesNotContain("openAccess");
      assertValid(format, Endpoint.answer(tree, format));
    }
  }

  @Test
  void anItemThatWasNotIndexedSinceOrIsEmptyGetsAValidAnswer() throws Exception {
    for (FormatInfo format : FORMATS) {
      assertValid(format, Endpoint.answer(Endpoint.tree(item("")), format));
      assertValid(
          format,
          Endpoint.answer(
              new DriverPlugin().additionalMetadata(null, new Metadata(), null), format));
    }
  }
}
