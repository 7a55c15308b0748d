package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static org.driversdk.oai.provider.Fixture.LIST;
import static org.driversdk.oai.provider.Fixture.START;
import static org.driversdk.oai.provider.Fixture.ask;
import static org.driversdk.oai.provider.Fixture.resume;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.DublinCore;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.MediaType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderFaultsTest {
  private static final FormatInfo OWN =
      new FormatInfo("own", "urn:own", "https://example.org/own.xsd");
  private final Fixture fixture = new Fixture();
  private final List<String> passedOver = new ArrayList<>();

  private OaiProvider.Builder<String> failing(IntPredicate fails, RuntimeException failure) {
    return fixture
        .provider()
        .onBadRecord((id, cause) -> passedOver.add(id))
        .format(
            OaiDc.formatAsFound(
                title -> {
                  if (fails.test(Integer.parseInt(title.replaceAll("\\D", "")))) {
                    throw failure;
                  }
                  return DublinCore.of(List.of());
                }));
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 250, 251})
  void aRunOfFailuresIsAnOutageAndNothingIsLost(int firstFailure) throws IOException {
    AtomicBoolean down = new AtomicBoolean(true);
    fixture.filled(500);
    // Deletions need no mapper, and must not hide the run.
    IntStream.range(0, 60)
        .forEach(
            i ->
                fixture.source.put(
                    SourceRecord.deleted(
                        Fixture.header(255 + 4 * i, START.plusSeconds(255 + 4 * i)))));
    OaiProvider provider =
        failing(id -> down.get() && id >= firstFailure, new IllegalStateException("no session"))
            .batchSize(250)
            .build();
    Fixture.Answer page = ask(provider, LIST);
    List<String> ids = new ArrayList<>(page.ids());
    while (ids.size() < firstFailure) {
      page = resume(provider, page);
      ids.addAll(page.ids());
    }
    Fixture.Answer last = page;
    assertThatThrownBy(() -> resume(provider, last)).isInstanceOf(SourceUnavailableException.class);
    down.set(false);
    while (page.token().isPresent()) {
      page = resume(provider, page);
      ids.addAll(page.ids());
    }
    assertThat(ids).hasSize(500).doesNotHaveDuplicates();
    assertThat(passedOver).isEmpty();
  }

  @Test
  void aListInWhichNothingMapsIsUnavailableNotEmpty() {
    fixture.filled(2);
    assertThatThrownBy(() -> ask(failing(id -> true, new IllegalStateException()).build(), LIST))
        .isInstanceOf(SourceUnavailableException.class);
  }

  @Test
  void aMapperCanSignalAnOutage() throws IOException {
    fixture.filled(3);
    OaiProvider provider = failing(id -> id == 2, new OutageException("gone", null)).build();
    assertThat(ask(provider, LIST))
        .returns(List.of("0", "1"), Fixture.Answer::ids)
        .matches(page -> page.token().isPresent());
    assertThatThrownBy(
            () ->
                ask(provider, "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:2"))
        .isInstanceOf(SourceUnavailableException.class);
  }

  @Test
  void badRecordsArePassedOverHoweverManyAndAShortRunToo() throws IOException {
    fixture.filled(40);
    assertThat(
            ask(
                    failing(
                            id -> id > 0 && id < 39,
                            new IllegalArgumentException("a title is blank"))
                        .build(),
                    LIST)
                .ids())
        .containsExactly("0", "39");
    assertThat(ask(failing(id -> id % 10 > 0, new NullPointerException()).build(), LIST))
        .returns(List.of("0", "10", "20", "30"), Fixture.Answer::ids)
        .returns(Optional.empty(), Fixture.Answer::token);
    assertThat(passedOver).hasSize(38 + 36);
    assertThat(
            ask(
                    failing(id -> id < 39, new NullPointerException())
                        .outageAfter(Integer.MAX_VALUE)
                        .build(),
                    LIST)
                .ids())
        .containsExactly("39");
  }

  @Test
  void everyListedSetSelectsItsRecordsAndNoTwoMerge() throws IOException {
    List<String> specs =
        List.of(
            "Física",
            "Fásica",
            "F_sica",
            "col_1/2",
            "col_1_2",
            "химия:a b",
            "право",
            "a~b c",
            "x::y",
            "~41");
    for (int i = 0; i < specs.size(); i++) {
      fixture.put(i, START, specs.get(i));
      fixture.put(i + 100, START, specs.get(i));
    }
    OaiProvider provider = fixture.provider().batchSize(1).build();
    String listed = ask(fixture.provider().build(), "verb=ListSets").xml();
    for (int i = 0; i < specs.size(); i++) {
      String spec = OaiNames.toSetSpec(specs.get(i));
      assertThat(listed).contains("<setSpec>" + spec + "</setSpec><setName>" + specs.get(i));
      Fixture.Answer first = ask(provider, LIST + "&set=" + spec);
      assertThat(first.xml()).contains("completeListSize=\"2\"");
      assertThat(Stream.concat(first.ids().stream(), resume(provider, first).ids().stream()))
          .containsExactlyInAnyOrder("" + i, "" + (i + 100));
    }
    assertThat(ask(provider, LIST + "&set=" + OaiNames.toSetSpec("химия")).records()).hasSize(1);
  }

  @Test
  void aFragmentGetsItsSchemaLocationAndMustBeInItsNamespace() throws IOException {
    fixture.filled(4);
    List<XmlFragment> fragments =
        List.of(
            XmlFragment.parse("<a xmlns='urn:own'>x<b/>y</a>"),
            XmlFragment.of(xml -> xml.start("o:a", "urn:own").declare("xsi", "urn:other").end()),
            XmlFragment.of(xml -> xml.start("a", "urn:own").end()),
            XmlFragment.parse("<a xmlns='urn:other'/>"));
    OaiProvider provider =
        fixture
            .provider()
            .onBadRecord((id, cause) -> passedOver.add(id))
            .format(
                MetadataFormat.of(
                    OWN, title -> fragments.get(title.charAt(title.length() - 1) - '0')),
                title -> !title.isEmpty())
            .build();
    assertThat(ask(provider, "verb=ListRecords&metadataPrefix=own").records())
        .extracting(record -> record.metadata().orElseThrow().root())
        .extracting(root -> root.attribute(Namespaces.XSI, "schemaLocation"), XmlNode::text)
        .containsExactly(
            tuple("urn:own https://example.org/own.xsd", "xy"),
            tuple("urn:own https://example.org/own.xsd", ""),
            tuple("urn:own https://example.org/own.xsd", ""));
    assertThat(passedOver).containsExactly("oai:example.org:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\f", "&#12;", "&#x1;"})
  void whatXmlCannotCarryIsRemovedFromSerializedXml(String odd) {
    String xml = "<a xmlns='urn:own'>é" + odd + "b&#65;</a>";
    assertThat(List.of(XmlFragment.parse(xml), XmlFragment.parse(xml.getBytes(UTF_8))))
        .allMatch(fragment -> fragment.root().text().equals("ébA"));
  }

  @Test
  void aSpaceInAFilesUrlIsEncoded() {
    assertThat(ObjectFile.of("https://example.org/my thesis.pdf", MediaType.PDF).url())
        .contains("https://example.org/my%20thesis.pdf");
  }

  @Test
  void provenanceKeepsTheGranularityOfItsHarvestDate() {
    OaiRecord record =
        OaiRecord.of(Fixture.header(1, START))
            .withAbout(
                XmlFragment.parse(
                    "<provenance xmlns='"
                        + Namespaces.PROVENANCE
                        + "'><originDescription harvestDate='2002-02-02' altered='true'>"
                        + "<baseURL>https://example.org/oai</baseURL><identifier>oai:example.org:1</identifier><datestamp>2002-01-01</datestamp><metadataNamespace>urn:own</metadataNamespace></originDescription></provenance>"));
    assertThat(
            record
                .withProvenance(record.provenance().orElseThrow().withAltered(true))
                .about()
                .get(0)
                .xml())
        .contains("harvestDate=\"2002-02-02\"");
  }

  @Test
  void valuesThatANormalizerCouldNotReadAreNoOutage() throws IOException {
    fixture.filled(40);
    RuntimeException blank =
        (RuntimeException) catchThrowable(() -> Optional.empty().orElseThrow());
    assertThat(ask(failing(id -> id > 0 && id < 39, blank).build(), LIST).ids())
        .containsExactly("0", "39");
    assertThat(passedOver).hasSize(38);
  }
}
