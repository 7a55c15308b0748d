package org.driversdk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.junit.jupiter.api.Test;

class PublicationTest {
  private static Publication.Builder thesis() {
    return Publication.builder()
        .identifier(Identifier.isbn("90-393-3859-0"))
        .version(PublicationVersion.PUBLISHED)
        .title("Mixing oil and water", "studies of the Namibian economy")
        .creator(PersonName.of("Jesper", "Stage"))
        .date(W3cDate.of(2003, 12, 2))
        .type(PublicationType.DOCTORAL_THESIS, "habilitation")
        .identifier(Identifier.url("https://hdl.handle.net/1234/5678"));
  }

  @Test
  void everyElementIsWrittenInTheGuidelinesOrder() {
    DublinCore dc =
        thesis()
            .audience("Graduate")
            .rights(Rights.of(CreativeCommons.of("by-sa", "2.0").withJurisdiction("uk")))
            .accessLevel(AccessLevel.EMBARGOED)
            .embargoEnd(LocalDate.of(2030, 1, 2))
            .coverage(Coverage.country("na"))
            .relation(Relation.of(Grant.of("EC", "FP7", "244909")))
            .language(Language.of("ger"))
            .source(
                Citation.of("Ecology Letters").withIssn("1461-023X").withVolume("4").withYear(2001))
            .extent("10 pages")
            .format(MediaType.PDF)
            .contributor(OrganizationName.of("Umeå University", "Department of Economics"))
            .publisher("UU")
            .description("About water")
            .subject(Classification.ddc("330"), "Economics")
            .subject("water")
            .build()
            .toDublinCore();
    assertThat(dc.fields())
        .extracting(DcField::value)
        .containsExactly(
            "Mixing oil and water:studies of the Namibian economy",
            "Stage, J. (Jesper)",
            "water",
            "info:eu-repo/classification/ddc/330",
            "Economics",
            "About water",
            "UU",
            "Umeå University. Department of Economics",
            "2003-12-02",
            "info:eu-repo/date/embargoEnd/2030-01-02",
            "info:eu-repo/semantics/doctoralThesis",
            "habilitation",
            "info:eu-repo/semantics/publishedVersion",
            "application/pdf",
            "10 pages",
            "https://hdl.handle.net/1234/5678",
            "urn:isbn:9039338590",
            "Ecology Letters (1461023X), vol.4 (2001)",
            "deu",
            "info:eu-repo/grantAgreement/EC/FP7/244909",
            "NA",
            "info:eu-repo/semantics/embargoedAccess",
            "https://creativecommons.org/licenses/by-sa/2.0/uk/",
            "Graduate");
    assertThat(dc.fields()).extracting(DcField::element).isSorted().contains(DcElement.values());
  }

  @Test
  void oneExceptionNamesEveryProblem() {
    assertThatThrownBy(
            () ->
                Publication.builder()
                    .description("<p>Hi</p>")
                    .publisher("\u0001 ")
                    .identifier(Identifier.issn("1461-023X"))
                    .build())
        .hasMessageContainingAll(
            "title is missing",
            "creator is missing",
            "date is missing",
            "type is missing",
            "URL",
            "description holds markup",
            "publisher is blank");
  }

  @Test
  void aBuilderCannotChangeWhatItBuilt() {
    Publication.Builder builder = thesis();
    Publication first = builder.build();
    assertThat(first.toBuilder().build()).isEqualTo(first);
    assertThat(builder.remove(DcElement.TITLE).title("Other").build().titles())
        .containsExactly(Text.of("Other"));
    assertThat(first.titles().get(0).value()).startsWith("Mixing");
  }

  @Test
  void aChangeInAPartMovesTheCompoundObjectsTime() {
    Instant early = Instant.parse("2020-01-01T00:00:00Z");
    CompoundObject object =
        CompoundObject.builder()
            .modified(early)
            .metadata(thesis().build())
            .file(
                ObjectFile.builder("https://example.org/1.pdf", MediaType.PDF)
                    .modified(early.plusMillis(60_500))
                    .build())
            .startPage("https://example.org/1")
            .build();
    assertThat(object.modified()).contains(early.plusSeconds(60));
    assertThat(object.location()).contains("https://example.org/1");
    assertThatThrownBy(() -> object.toBuilder().removeFiles().removeMetadata().build())
        .hasMessageContainingAll("oai_dc", "file");
    assertThatThrownBy(
            () ->
                object.toBuilder()
                    .documentId("urn:x:1")
                    .file(object.files().get(0).toBuilder().identifier("urn:x:1").build())
                    .build())
        .hasMessageContaining("urn:x:1");
  }

  @Test
  void aBuilderThatGoesOnDoesNotChangeWhatItHasBuilt() {
    Publication.Builder builder = Publication.builder().title("Tides").subject("sea");
    PublicationValues first = builder.values();
    PublicationValues second = builder.remove(DcElement.SUBJECT).title("Marshes").values();
    builder.remove(DcElement.TITLE);

    assertThat(first.titles()).containsExactly(Text.of("Tides"));
    assertThat(first.toBuilder().values().subjects()).hasSize(1);
    assertThat(second.titles()).containsExactly(Text.of("Tides"), Text.of("Marshes"));
    assertThat(second.subjects()).isEmpty();
  }
}
