package org.driversdk.didl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.driversdk.model.AuthorId;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.Name;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.XmlFragment;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.ObjectType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DidlReadingTest {
  private static String sample(String name) throws IOException {
    try (InputStream in = DidlReadingTest.class.getResourceAsStream(name + ".xml")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eprints", "dspace", "driver1", "dutch"})
  void everyDialectConvertsToTheProfile(String dialect) throws IOException {
    List<String> leftOut = new ArrayList<>();
    CompoundObject object =
        Didl.read(XmlFragment.parse(sample(dialect))).toCompoundObject(leftOut::add).orElseThrow();
    assertThat(object.metadata().get(0).dublinCore().orElseThrow().first(DcElement.TITLE))
        .contains("Tides");
    assertThat(object.files())
        .extracting(file -> file.url().orElseThrow(), ObjectFile::mediaType)
        .containsExactly(tuple("https://repo.example.org/7/1/tides.pdf", MediaType.PDF));
    assertThat(object.startPage()).contains("https://repo.example.org/7/");
    assertThat(leftOut).isEmpty();
    assertThat(Didl.read(Didl.toXml(object)).toCompoundObject()).contains(object);
  }

  @Test
  void modsBecomesDublinCoreAndIsKeptWithItsNamespaces() throws IOException {
    DidlDocument document = Didl.read(XmlFragment.parse(sample("dutch")));
    assertThat(document.toDublinCore())
        .hasToString(
            "{title=Tides; creator=Kolk, Tom van der; subject=sea; description=On tides.; publisher=Example University; contributor=Brandt, U.; date=2009; date=info:eu-repo/date/embargoEnd/2030-01-02; "
                + "type=info:eu-repo/semantics/doctoralThesis; format=application/pdf; identifier=doi:10.1000/7; identifier=https://repo.example.org/7/; identifier=URN:NBN:NL:UI:99-7; identifier=https://repo.example.org/7/1/tides.pdf; "
                + "language=nl; relation=info:eu-repo/dai/nl/123456789; rights=CC BY 4.0; rights=info:eu-repo/semantics/embargoedAccess}");
    assertThat(document.mods().orElseThrow().names().get(0))
        .returns(List.of("aut"), Name::roles)
        .returns(List.of(AuthorId.dai("nl", "123456789")), Name::identifiers);
    CompoundObject object = document.toCompoundObject().orElseThrow();
    assertThat(object.modified()).contains(Instant.parse("2019-01-01T00:00:00Z"));
    assertThat(object.metadata().get(1).xml().orElseThrow().xml())
        .startsWith("<m:mods")
        .contains("xmlns:only=\"urn:example:in-values\"");
  }

  @Test
  void aDocumentThatBreaksTheProfileIsReadAsFound() throws IOException {
    DidlDocument document =
        Didl.read(XmlFragment.parse(sample("dutch").replace("objectFile", "humanStartPage")));
    assertThat(document.items(ObjectType.HUMAN_START_PAGE)).hasSize(2);
    assertThat(document.modified()).contains("2018-09-27T10:06:45");
    assertThat(document.toCompoundObject()).isEmpty();
  }

  @Test
  void whatTheProfileHasNoPlaceForIsNamed() throws IOException {
    List<String> leftOut = new ArrayList<>();
    assertThat(
            Didl.read(
                    XmlFragment.parse(
                        sample("dutch")
                            .replace("humanStartPage", "thumbnail")
                            .replace("2018-09-27T10:06:45", "yesterday")))
                .toCompoundObject(leftOut::add))
        .isPresent();
    assertThat(String.join("\n", leftOut)).contains("yesterday", "without a known object type");
  }

  @Test
  @Tag("corpus")
  void theCorpusIsReadWholeAndConverts() throws Exception {
    assertThat(Shared.corpus("didl-")).hasSize(11);
    for (Path file : Shared.corpus("didl-")) {
      try (OaiReader reader = OaiReader.open(file)) {
        DidlDocument document = Didl.read(reader.next().orElseThrow().metadata().orElseThrow());
        long files =
            Pattern.compile("semantics/objectFile")
                .matcher(Files.readString(file))
                .results()
                .count();
        assertThat(document.items(ObjectType.OBJECT_FILE)).as(file.toString()).hasSize((int) files);
        assertThat(document.startPage()).as(file.toString()).isPresent();
        assertThat(document.toCompoundObject().isPresent()).isEqualTo(files > 0);
        for (CompoundObject object : document.toCompoundObject().stream().toList()) {
          assertThat(Shared.schemaError(Didl.toXml(object).xml())).isEmpty();
          assertThat(Didl.read(Didl.toXml(object)).toCompoundObject()).contains(object);
        }
      }
    }
  }
}
