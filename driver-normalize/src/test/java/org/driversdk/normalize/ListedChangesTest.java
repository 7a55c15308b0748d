package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Rights;
import org.driversdk.model.Title;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which value a record ends with, and that every change on the way is listed. */
class ListedChangesTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();
  private static final String ORCID = "0000-0002-1825-0097";
  private static final String OTHER_ORCID = "0000-0001-5109-3700";

  private static NormalizedRecord normalize(String fields) {
    FoundRecord.Builder found = FoundRecord.builder();
    for (String field : fields.split(";;", 0)) {
      String[] parts = field.replace("~", "info:eu-repo/semantics/").split("=", 2);
      found.add(FoundField.of(parts[0], parts[1]));
    }
    return NORMALIZER.normalize(found.build());
  }

  private static PublicationValues values(FoundField... fields) {
    FoundRecord.Builder found = FoundRecord.builder();
    Stream.of(fields).forEach(found::add);
    return NORMALIZER.normalize(found.build()).values();
  }

  /** A tilde stands for the namespace of terms, and a letter for each change's status. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "identifier=Shelf <i>7</i> → IDENTIFIER → Shelf 7 → C",
        "identifier=Shelf 7;;identifier=urn:isbn:9780306406157 → IDENTIFIER → urn:isbn:9780306406157 | Shelf 7 → C",
        "identifier=https://doi.org/10.1000/1;;identifier=https://r.example/7 → IDENTIFIER → https://r.example/7 | https://doi.org/10.1000/1 → C",
        "identifier=https://r.example/7;;relation=https://r.example/8/ → IDENTIFIER → https://r.example/7 → ''",
        "identifier=https://r.example/7/a.pdf;;relation=https://r.example/;;relation=https://r.example/7/ → IDENTIFIER → https://r.example/7/ | https://r.example/7/a.pdf → G",
        "identifier=https://r.example/7/a.pdf;;relation=https://r.example/8/ → IDENTIFIER → https://r.example/7/a.pdf → ''",
        "identifier=https://doi.org/10.1000/1;;relation=https://r.example/8/ → IDENTIFIER → https://r.example/8/ | https://doi.org/10.1000/1 → G",
        "identifier=https://doi.org/10.1000/1;;relation=https://r.example/about → IDENTIFIER → https://doi.org/10.1000/1 → ''",
        "identifier=Online at https://r.example/7. → IDENTIFIER → https://r.example/7 | Online at https://r.example/7. → G",
        "identifier=By https://orcid.org/0000-0002-1825-0097 → IDENTIFIER → By https://orcid.org/0000-0002-1825-0097 → ''",
        "relation.cites=https://r.example/8/ → IDENTIFIER → '' → ''",
        "identifier=0000-0002-1825-0097 → IDENTIFIER → '' → C",
        "type=~book;;type=~book;;type=~draft;;type=postprint → TYPE → ~book | ~draft → CGC",
        "type=postprint;;type=~book;;type=~acceptedVersion → TYPE → ~book | ~acceptedVersion → CC",
        "type=Legajo <b>A</b>;;type=~book → TYPE → ~book | Legajo A → CC",
        "type=~Book → TYPE → ~book → C",
        "date=2001;;date=2005 → DATE → 2001 → GC",
        "date=2001;;date=2001-05 → DATE → 2001-05 → C",
        "date=2001-05;;date=2001 → DATE → 2001-05 → C",
        "date=2005-01-01T00:00:00Z;;date=2001-01-01T00:00:00Z → DATE → 2001-01-01 → CG",
        "date.embargoEnd=2030-01-01 → DATE → info:eu-repo/date/embargoEnd/2030-01-01 → ''",
        "date.embargoEnd=2031-01-01;;date.embargoEnd=2030-01-01 → DATE → info:eu-repo/date/embargoEnd/2031-01-01 → G",
        "date.embargoEnd=2030-01-01;;date.embargoEnd=2031-01-01 → DATE → info:eu-repo/date/embargoEnd/2031-01-01 → G",
        "date.embargoEnd=December 31, 2030 → DATE → info:eu-repo/date/embargoEnd/2030-12-31 → C",
        "date.embargoEnd=2030 → DATE → info:eu-repo/date/embargoEnd/2030-12-31 → G",
        "date.embargoEnd=none → DATE → '' → C",
        "date.embargoEnd=ask;;date.embargoEnd=2001-01-01;;date.embargoStart=soon → DATE → '' → UCU",
        "date.embargoEnd=ask → RIGHTS → ~restrictedAccess → G",
        "date.embargoEnd=ask;;rights=~openAccess → RIGHTS → ~restrictedAccess → G",
        "date.embargoEnd=ask;;rights=~closedAccess → RIGHTS → ~closedAccess → ''",
        "rights=~openAccess;;rights=~openAccess → RIGHTS → ~openAccess → C",
        "rights=~openAccess;;rights=~closedAccess → RIGHTS → ~closedAccess → G",
        "rights=CC BY 4.0 → RIGHTS → https://creativecommons.org/licenses/by/4.0/ | CC BY 4.0 → C",
        "language=en;;language=eng;;language=nld;;language=qqqqq → LANGUAGE → eng | nld → CCU",
        "title=A;;title=A;;title=<br> → TITLE → A → CC",
        "title=A;;title.subtitle=x;;title=A;;title.subtitle=y → TITLE → A:x | A:y → ''",
        "publisher=#PLACEHOLDER_PARENT_METADATA_VALUE# → PUBLISHER → '' → C",
        "coverage=Texel → COVERAGE → Texel → ''",
        "audience=Students → AUDIENCE → Students → ''",
        "source.title=Tides;;source.year=soon → SOURCE → Tides → U",
        "creator=Harlow, Ann;;creator=n/a → CREATOR → Harlow, A. (Ann) → CU",
        "creator=Harlow, A.;;creator=Li, X.;;creator.identifier=0000-0002-1825-0097 → CREATOR → Harlow, A. | Li, X. → U",
        "creator=Harlow, A.;;creator=https://orcid.org/0000-0002-1825-0097 → CREATOR → Harlow, A. → CG",
        "creator=Harlow, A. (0000-0002-1825-0097);;creator=Harlow, Ann (0000-0002-1825-0097) → CREATOR → Harlow, A. → CC"
      })
  void theValueAndItsChanges(String fields, DcElement element, String values, String statuses) {
    NormalizedRecord record = normalize(fields);
    assertThat(String.join(" | ", record.dublinCore().values(element)).replace(Term.NAMESPACE, "~"))
        .isEqualTo(values);
    assertThat(
            record.changes().stream()
                .filter(change -> change.element() == element)
                .map(change -> change.status().name().substring(0, 1))
                .collect(Collectors.joining()))
        .as("%s", record.changes())
        .isEqualTo(statuses);
  }

  @Test
  void theDetailsOfANameStayWithTheRightPerson() {
    FoundField parts =
        FoundField.of("creator", "whole")
            .with("given", "Ann")
            .with("family", "College")
            .with("suffix", "Jr.")
            .with("authority", "rp1:" + ORCID);
    FoundField again =
        FoundField.of("creator", "College, A.")
            .with("identifier", ORCID)
            .with("identifier", "ISNI 0000 0001 2281 955X")
            .with("affiliation", "Leiden");
    assertThat(values(parts, again).creators())
        .singleElement()
        .satisfies(
            name -> {
              assertThat(name).hasToString("College Jr., A. (Ann)");
              assertThat(name.identifiers())
                  .containsExactly(AuthorId.orcid(ORCID), AuthorId.isni("0000 0001 2281 955X"));
              assertThat(name.affiliations()).containsExactly("Leiden");
            });
    FoundField two =
        FoundField.of("creator", "Harlow, A.; Li, X.")
            .with("identifier", OTHER_ORCID)
            .with("authority", ORCID);
    assertThat(values(two).creators()).hasSize(2).allMatch(name -> name.identifiers().isEmpty());
    assertThat(NORMALIZER.normalize(FoundRecord.builder().add(two).build()).changes())
        .anyMatch(
            change ->
                change.status() == Status.UNRESOLVED
                    && change.original().equals(Optional.of(OTHER_ORCID)));
  }

  @Test
  void whatDublinCoreCannotHoldIsKeptTyped() {
    ObjectFile file = ObjectFile.of("https://r.example/a.pdf", MediaType.PDF);
    assertThat(NORMALIZER.normalize(FoundRecord.builder().file(file).build()).values().files())
        .containsExactly(file);
    PublicationValues values =
        values(
            FoundField.of("title", "Tides"),
            FoundField.of("title.alternative", "Gezeiten"),
            FoundField.of("date.embargoStart", "2020-01-02"),
            FoundField.of("date.embargoEnd", "2999-01-02"),
            FoundField.of("description.funding", "A Trust"),
            FoundField.of("description", "An abstract"),
            FoundField.of("relation.funding", "A Council").with("awardNumber", "7"),
            FoundField.of("source.title", "Marine Biology"),
            FoundField.of("source", "Marine Biology"),
            FoundField.of("rights.license", "CC BY 4.0").with("start", "2021-01-01"),
            FoundField.of("rights.license", "").with("url", "https://r.example/terms"));
    assertThat(values.typedTitles())
        .extracting(Title::kind)
        .containsExactly(Title.Kind.MAIN, Title.Kind.ALTERNATIVE);
    assertThat(values.embargoStart()).contains(LocalDate.of(2020, 1, 2));
    assertThat(values.funding())
        .containsExactly(Funding.of("A Council").withAwardNumber("7"), Funding.of("A Trust"));
    assertThat(values.citation()).contains(Citation.of("Marine Biology"));
    assertThat(values.sources()).hasSize(1);
    assertThat(values.license())
        .contains(License.of(CreativeCommons.of("by", "4.0")).withStart(LocalDate.of(2021, 1, 1)));
    assertThat(values.rights())
        .extracting(Rights::toString)
        .containsExactly("https://r.example/terms");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "creator=Biology,orcid.org/30 ;",
        "identifier=orcid.org/30\u00A0",
        "identifier=URL: https://orcid.org/0000-0002-1825-0097"
      })
  void aProfileThatShowsOnlyOnceItIsCleanedIsARelationAtOnce(String field) {
    DublinCore once = normalize(field).dublinCore();
    assertThat(once.fields())
        .extracting(DcField::element)
        .containsExactly(DcElement.TYPE, DcElement.RELATION);
    assertThat(NORMALIZER.normalize(once).dublinCore()).isEqualTo(once);
  }

  @Test
  void aPartOfACitationThatIsOnlyMarkupIsListedWithItsText() {
    NormalizedRecord record =
        normalize(FieldNames.SOURCE_TITLE + "=Tides;;" + FieldNames.VOLUME + "=<br/>");
    assertThat(record.values().citation().orElseThrow().volume()).isEmpty();
    assertThat(record.changes())
        .anyMatch(
            change -> change.original().equals(Optional.of("<br/>")) && change.values().isEmpty());
  }
}
