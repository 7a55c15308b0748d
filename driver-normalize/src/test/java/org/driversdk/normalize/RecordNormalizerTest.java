package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation") // The crosswalk's older methods must keep working.
class RecordNormalizerTest {
  private static final RecordNormalizer DEFAULT = RecordNormalizer.builder().build();

  /** Reads fields written as "element=value; …". */
  private static DublinCore record(String fields) {
    return DublinCore.of(
        Stream.of(fields.split(";; ", -1))
            .map(field -> field.split("=", 2))
            .map(
                field ->
                    new DcField(DcElement.fromLocalName(field[0]).orElseThrow(), Text.of(field[1])))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "date=2012-03-14T17:30:49Z;; date=2012-03-14T17:30:49Z;; date=1984 → date=1984",
        "date=2013-01-01T10:00:00Z;; date=2009-05-01T07:00:00Z → date=2009-05-01",
        "date=2012-03-14;; date=2012-03-14;; date=1984-06 → date=1984-06",
        "date=2003;; date=2003-12-02 → date=2003-12-02",
        "date=info:eu-repo/date/embargoEnd/2030-01-02;; date=May 2013;; date=NO_RESTRICTION → date=2013-05;; date=info:eu-repo/date/embargoEnd/2030-01-02",
        "type=Thesis;; type=PhD → type=info:eu-repo/semantics/doctoralThesis;; type=Thesis;; type=PhD",
        "type=Thesis;; description=Thesis (M.S.)--Example University, 2001 → type=info:eu-repo/semantics/masterThesis;; type=Thesis",
        "type=Thesis;; publisher=Cambridge, MA → type=info:eu-repo/semantics/other;; type=Thesis",
        "type=text;; source=Doctoral Dissertations → type=info:eu-repo/semantics/doctoralThesis;; type=text",
        "type=info:eu-repo/semantics/preprint → type=info:eu-repo/semantics/preprint",
        "type=Postprint;; type=Journal Article → type=info:eu-repo/semantics/article;; type=Journal Article;; type=info:eu-repo/semantics/acceptedVersion",
        "type=info:eu-repo/semantics/publishedVersion;; type=info:eu-repo/semantics/Book → type=info:eu-repo/semantics/book;; type=info:eu-repo/semantics/publishedVersion",
        "identifier=doi:10.1000/1;; identifier=A citation;; identifier=https://r.example/a.pdf;; identifier=http://hdl.handle.net/1/2;; identifier=hdl:1/2 → identifier=http://hdl.handle.net/1/2;; identifier=https://r.example/a.pdf;; identifier=https://doi.org/10.1000/1;; identifier=A citation",
        "identifier=https://r.example/7/1/a.pdf;; relation=https://r.example/7/ → identifier=https://r.example/7/;; identifier=https://r.example/7/1/a.pdf",
        "format=10 pages;; format=PDF;; format=application/pdf;; format= → format=application/pdf;; format=10 pages",
        "format=application/pdf, text/html 3 MB → format=application/pdf;; format=text/html;; format=3 MB",
        "creator=Ann Harlow;; creator=Harlow, Ann;; creator=et al. → creator=Harlow, A. (Ann);; creator=Harlow, A. (Ann)",
        "rights=CC BY 4.0;; rights=Open Access;; rights=closed → rights=info:eu-repo/semantics/closedAccess;; rights=https://creativecommons.org/licenses/by/4.0/;; rights=CC BY 4.0",
        "relation=info:eu-repo/grantAgreement/EC/FP7/1 → relation=info:eu-repo/grantAgreement/EC/FP7/1",
        "subject=info:eu-repo/classification/ddc/611;; subject=Anatomy;; subject=bones → subject=bones;; subject=info:eu-repo/classification/ddc/611;; subject=Anatomy"
      })
  void settlesAnElement(String found, String expected) {
    DcElement element = record(expected).fields().get(0).element();
    NormalizedRecord result = DEFAULT.normalize(record(found));
    assertThat(result.dublinCore().values(element)).isEqualTo(record(expected).values(element));
    // Nothing goes unlisted.
    Account account = Account.of(result.values());
    account.takeDublinCore();
    List<String> listed = result.ledger(account).stream().map(LedgerEntry::text).toList();
    assertThat(record(found).fields())
        .allMatch(
            field ->
                result.dublinCore().fields().contains(field) || listed.contains(field.value()));
  }

  @Test
  void anIncompleteRecordIsReturnedWithWhatItLacks() {
    NormalizedRecord result = DEFAULT.normalize(record("title=<i>T</i>;; date=s.f."));
    assertThat(result.missing())
        .containsExactly(DcElement.CREATOR, DcElement.DATE, DcElement.IDENTIFIER);
    assertThat(result.publication()).isEmpty();
    assertThat(result.changes())
        .extracting(Change::element, Change::status)
        .containsExactly(
            tuple(DcElement.TITLE, Status.CONVERTED),
            tuple(DcElement.DATE, Status.UNRESOLVED),
            tuple(DcElement.TYPE, Status.GUESSED));
  }

  @Test
  void settingsApply() {
    RecordNormalizer local =
        RecordNormalizer.builder()
            .mapType("Informe de prácticas", PublicationType.REPORT)
            .mapType("Poster", PublicationType.OTHER)
            .mapVersion("final", PublicationVersion.PUBLISHED)
            .defaultType(PublicationType.ARTICLE)
            .nameStyle(NameStyle.APA)
            .dateOrder(DateOrder.DAY_FIRST)
            .build();
    Publication result =
        local
            .normalize(
                record(
                    "title=T;; creator=Ann B. Harlow;; date=03/04/2007;; type=INFORME DE PRACTICAS;; type=Final;; identifier=https://r.example/1"))
            .publication()
            .orElseThrow();
    assertThat(result.toDublinCore())
        .isEqualTo(
            record(
                "title=T;; creator=Harlow, A. B.;; date=2007-04-03;; type=info:eu-repo/semantics/report;; type=INFORME DE PRACTICAS;; type=info:eu-repo/semantics/publishedVersion;; identifier=https://r.example/1"));
    assertThat(local.type("poster").value()).contains(PublicationType.OTHER);
    assertThat(local.normalize(record("title=T")).dublinCore().first(DcElement.TYPE))
        .contains(PublicationType.ARTICLE.uri());
  }

  @Test
  void dspaceFieldsMapAndProvenanceNeverDoes() {
    FieldCrosswalk crosswalk =
        FieldCrosswalk.dspace().toBuilder().map("local.keyword", DcElement.SUBJECT).build();
    DublinCore dc =
        crosswalk.apply(
            Map.of(
                "DC.Title[en_US]",
                List.of("T"),
                "dc.contributor.author",
                List.of("A"),
                "dc.contributor.advisor",
                List.of("B"),
                "dc.date.accessioned",
                List.of("2020-01-01"),
                "dc.date.issued",
                List.of("1999"),
                "dc.description.provenance[en]",
                List.of("Submitted by a@example.org"),
                "local.keyword",
                List.of("K"),
                "dc.identifier.citation",
                List.of("C"),
                "local.other",
                List.of("X")));
    assertThat(dc)
        .hasToString("{title=T; creator=A; subject=K; contributor=B; date=1999; source=C}");
    assertThat(dc.fields().get(0).text().lang()).contains("en-US");
    assertThat(crosswalk.knows("local.other")).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> FieldCrosswalk.builder().map("dc.description.provenance", DcElement.DESCRIPTION));
  }

  @ParameterizedTest
  @CsvSource({
    "thesis,thesis_type,masters,masterThesis",
    "thesis,thesis_type,diploma,masterThesis",
    "thesis,thesis_type,postdoctoral,doctoralThesis",
    "monograph,monograph_type,working_paper,workingPaper",
    "monograph,monograph_type,technical_report,report"
  })
  void eprintsSubtypesDecide(String type, String field, String subtype, String expected) {
    DublinCore dc =
        FieldCrosswalk.eprints()
            .apply(
                Map.of(
                    "type",
                    List.of(type),
                    field,
                    List.of(subtype),
                    "ispublished",
                    List.of("inpress")));
    assertThat(DEFAULT.normalize(dc).dublinCore().values(DcElement.TYPE))
        .containsExactly(
            Term.NAMESPACE + expected, type, subtype, PublicationVersion.ACCEPTED.uri());
  }
}
