package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import org.driversdk.didl.Mods;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.openaire.DataCite;
import org.driversdk.platforms.Formats;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits are for input. */
@Timeout(300)
class LargeRecordsTest {
  @TempDir Path folder;

  private static String record(int id, String more) {
    return "<record><header><identifier>oai:r.org:"
        + id
        + "</identifier><datestamp>2020-01-01</datestamp></header><metadata>"
        + "<d:dc xmlns:d='http://www.openarchives.org/OAI/2.0/oai_dc/' xmlns='http://purl.org/dc/elements/1.1/'><title>Tides</title><identifier>https://r.org/1.pdf</identifier>"
        + more
        + "</d:dc></metadata></record>";
  }

  private Path list(String... records) throws IOException {
    return Files.writeString(
        folder.resolve("in.xml"), "<ListRecords>" + String.join("", records) + "</ListRecords>");
  }

  @Test
  void convertWritesTheOthersAndNamesTheRecordThatIsPastALimit() throws IOException {
    Path input =
        list(
            record(1, ""),
            record(2, "<source>" + "x".repeat(2_000_001) + "</source>"),
            record(3, ""));
    Run convert = Run.of("convert", input);
    assertThat(convert.exit()).isEqualTo(2);
    assertThat(convert.out()).contains("oai:r.org:1", "oai:r.org:3").doesNotContain("oai:r.org:2");
    assertThat(convert.err())
        .contains("in.xml: record oai:r.org:2", "limit of 2000000", "--limit-factor");
    assertThat(Run.of("validate", input))
        .returns(2, Run::exit)
        .extracting(Run::err)
        .asString()
        .contains("oai:r.org:2");
    assertThat(Run.of("convert", input, "--limit-factor", "2"))
        .returns(0, Run::exit)
        .extracting(Run::out)
        .asString()
        .contains("oai:r.org:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"didl", "mods", "oai_openaire", "datacite", "rioxx"})
  void aPaperWithFifteenThousandAuthorsIsReadBackFromEveryFormat(String format) throws IOException {
    Publication.Builder paper =
        Publication.builder()
            .title("Tides")
            .date(W3cDate.of(2020))
            .type(PublicationType.ARTICLE)
            .language(Language.of("eng"))
            .ownDoi(Identifier.doi("10.5555/1"))
            .publisher("CERN")
            .file(ObjectFile.of("https://r.org/1.pdf", MediaType.PDF));
    IntStream.range(0, 15_000)
        .forEach(
            i ->
                paper.creator(
                    PersonName.of("Ada", "Ma" + Integer.toString(i, 26).replaceAll("\\d", "z"))
                        .withAffiliation("CERN")));
    Path written = folder.resolve("paper.xml");
    Files.writeString(
        written,
        Formats.standard()
            .with(DataCite.FORMAT)
            .with(Rioxx.FORMAT)
            .format(format)
            .write(paper.build(), OaiHeader.of("oai:r.org:1", Instant.EPOCH))
            .orElseThrow()
            .xml());
    Run again = Run.of("convert", written);
    assertThat(again.exit()).as(again.err()).isZero();
    assertThat(again.out().split("<dc:creator>", -1).length)
        .isGreaterThan(format.equals("datacite") ? 10_000 : 14_000);
  }

  @Test
  void whatTheLibraryHoldsHasNoLimit() {
    Publication.Builder paper = Publication.builder().description("x".repeat(2_000_001));
    IntStream.range(0, 40_000).forEach(i -> paper.creator(PersonName.of("Ada", "Marsh")));
    XmlFragment mods = Mods.toXml(paper.values());
    XmlFragment stored =
        StoredRecord.builder(OaiHeader.of("oai:r.org:1", Instant.EPOCH))
            .xml(Mods.INFO, mods)
            .build()
            .xml(Mods.INFO)
            .orElseThrow();
    assertThat(Mods.fromXml(stored).fields(FieldNames.CREATOR)).hasSize(40_000);
  }
}
