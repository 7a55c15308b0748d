package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Rights;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeSignsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "identifier=TAZ-TFG-2014-123 → bachelorThesis",
        "type=text;;identifier=https://r.example/record/9/files/TAZ-TFM-2016-77.pdf → masterThesis",
        "identifier=TESIS-2015-001 → doctoralThesis",
        "set=pro_gradu → masterThesis",
        "set=doc-type:bachelorThesis → bachelorThesis",
        "source=Trabajos Fin de Grado → bachelorThesis",
        "description=Thesis (Ph.D.)--Example University;;identifier=ISBN 978-91-7439-622-5 → doctoralThesis",
        "type=Tesis;;set=TFM → masterThesis",
        "source=Dissertations and Theses → other",
        "source=Marine Biology, 160(3), 515-530 → article",
        "source=Phys. Rev. D 76:013009 → article",
        "identifier=ISSN 0148-639X → article",
        "source=Revista de Ejemplos; 0148-639X → article",
        "identifier=https://www.ncbi.nlm.nih.gov/pmc/articles/PMC1914312/ → article",
        "identifier=http://arxiv.org/abs/0704.0001 → preprint",
        "description=This paper draws on my PhD thesis;;source=Journal of Doctoral Studies, vol. 3 → article",
        "source=In: Tides and Time, pp. 10-20 → bookPart",
        "source=Proceedings of the 3rd Workshop on Tides → conferenceObject",
        "identifier=ISBN 978-91-7439-622-5 → book",
        "type=Dataset;;source=Marine Biology, 160(3) → other",
        "format=image/tiff;;source=Marine Biology, 160(3) → other",
        "format=text/csv;;identifier=ISSN 0148-639X → other",
        "source=Supplement to: Harlow, A. (2010), Marine Biology, 160(3) → other",
        "title=Data from: Tides;;source=Marine Biology, 160(3) → other",
        "relation=Harlow, A. (2010), Marine Biology, 160(3) → other",
        "type=Collagraph;;source=Print Quarterly, vol. 3 → other",
        "source=Data dictionary v. 2.0 → other",
        "identifier=TFG2014123 → bachelorThesis",
        "identifier=978-91-7439-622-5 → book",
        "identifier=urn:issn:0148639X → article",
        "identifier=Kept with the doctoral thesis of the donor, in the second box of the annex → other",
        "identifier=https://r.example/scans/vol.3 → other",
        "relation=Marine Biology, 160(3);;format=application/pdf → article",
        "relation=Marine Biology, 160(3);;relation=b;;relation=c;;relation=d;;format=application/pdf → other",
        "source=Tides and Time, pp. 10-20 → article",
        "source=Tides and Time, pp. 10-20;;identifier=ISBN 978-91-7439-622-5 → bookPart",
        "title=Tides in 2010;;source=Marine Biology, 160(3);;format=application/octet-stream → article",
        "publisher=PANGAEA;;source=Marine Biology, 160(3) → other",
        "set=tides:ART → article",
        "set=doc-type:report → report",
        "set=report → other",
        "identifier=https://r.example/these-tides → other",
        "source=Thèse, Université de Lyon → doctoralThesis",
        "identifier=talk.mp4;;source=Presented at the Tides Conference → other",
        "identifier=M104.tif;;source=On the back: Ann Harlow, PhD. 1983 → other",
        "identifier=https://r.example/cover.jpg;;identifier=https://r.example/a.pdf;;source=Marine Biology, 160(3) → article",
        "title=Tides Newsletter Vol. 10 No. 3;;source=Tides Newsletter Vol. 10 No. 3 → other",
        "source=Annual meeting 2019-2020 → other"
      })
  void theRestOfTheRecordShowsTheType(String fields, String expected) {
    DublinCore.Builder found = DublinCore.builder();
    List<String> sets = new ArrayList<>();
    for (String field : fields.split(";;", 0)) {
      String[] parts = field.split("=", 2);
      DcElement.fromLocalName(parts[0])
          .ifPresentOrElse(element -> found.add(element, parts[1]), () -> sets.add(parts[1]));
    }
    NormalizedRecord record =
        RecordNormalizer.builder()
            .build()
            .normalize(
                found.build(), OaiHeader.of("oai:r.example:9", Instant.EPOCH).withSets(sets));
    assertThat(record.values().publicationType().map(Term::term)).contains(expected);
    assertThat(record.changes())
        .anyMatch(
            change ->
                change.element() == DcElement.TYPE
                    && (change.status() == Status.GUESSED || fields.contains("Dataset")));
  }

  @Test
  void coarsLabelsAreKnownAndGiveTheFinerType() {
    assertThat(Normalize.type("doktorska disertacija").value())
        .contains(PublicationType.DOCTORAL_THESIS);
    assertThat(Normalize.version("objavljena verzija").value())
        .contains(PublicationVersion.PUBLISHED);
    assertThat(Normalize.rights("odprti dostop").value().flatMap(Rights::accessLevel))
        .contains(AccessLevel.OPEN);
    assertThat(Normalize.version("otros").value()).isEmpty();
    assertThat(
            Stream.of("Conference paper", "Dataset", "Thesis", "Article", "text")
                .map(
                    label ->
                        RecordNormalizer.builder()
                            .build()
                            .normalize(DublinCore.builder().add(DcElement.TYPE, label).build())
                            .values()
                            .coarType()
                            .orElseThrow()
                            .label()))
        .containsExactly("conference paper", "dataset", "thesis", "journal article", "text");
  }

  @Test
  void theNameOfADegreeAloneMakesNoThesis() {
    RecordNormalizer normalizer = RecordNormalizer.builder().build();
    assertThat(
            Stream.of("Master of Public Health", "Master's thesis, 2004")
                .map(
                    note ->
                        normalizer
                            .normalize(
                                FoundRecord.builder().add(FieldNames.DESCRIPTION, note).build())
                            .values()
                            .publicationType()
                            .orElseThrow()))
        .containsExactly(PublicationType.OTHER, PublicationType.MASTER_THESIS);
  }
}
