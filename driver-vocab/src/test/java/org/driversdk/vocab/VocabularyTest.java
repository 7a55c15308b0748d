package org.driversdk.vocab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
  @Test
  void everyTermIsFoundByItsUris() {
    assertThat(PublicationType.values())
        .hasSize(16)
        .allSatisfy(
            type -> {
              assertThat(PublicationType.fromUri(type.uri())).contains(type);
              assertThat(PublicationType.fromCoarUri(type.coarUri())).contains(type);
            });
    assertThat(PublicationVersion.values())
        .hasSize(5)
        .allSatisfy(
            version -> {
              assertThat(PublicationVersion.fromUri(version.uri())).contains(version);
              assertThat(PublicationVersion.fromCoarUri(version.coarUri())).contains(version);
            });
    assertThat(AccessLevel.values())
        .hasSize(4)
        .allSatisfy(
            level -> {
              assertThat(AccessLevel.fromUri(level.uri())).contains(level);
              assertThat(AccessLevel.fromCoarUri(level.coarUri())).contains(level);
            });
  }

  @Test
  void onlyObjectTypesIgnoreCase() {
    assertThat(PublicationType.fromUri("info:eu-repo/semantics/Article")).isEmpty();
    assertThat(ObjectType.fromUri(" info:eu-repo/semantics/OBJECTFILE\n"))
        .contains(ObjectType.OBJECT_FILE);
  }

  @Test
  void narrowerCoarTermsLeadToTheirParent() {
    assertThat(PublicationType.fromCoarUri("https://purl.org/coar/resource_type/c_6670"))
        .contains(PublicationType.CONFERENCE_OBJECT);
    assertThat(PublicationType.fromCoarUri("http://purl.org/coar/resource_type/c_46ec")).isEmpty();
  }

  @Test
  void typesAllowTheirVersions() {
    assertThat(PublicationType.PREPRINT.allowedVersions())
        .containsExactly(PublicationVersion.DRAFT, PublicationVersion.SUBMITTED);
    assertThat(PublicationType.BOOK_PART.allowedVersions())
        .containsExactly(
            PublicationVersion.ACCEPTED, PublicationVersion.PUBLISHED, PublicationVersion.UPDATED);
    assertThat(PublicationType.REPORT.allowedVersions()).hasSize(5);
  }

  @Test
  void crosswalksAreCompleteAndPickNothing() {
    assertThat(
            Stream.of(
                    Crosswalk.DRIVER_1_TYPES,
                    Crosswalk.EPRINTS_TYPES,
                    Crosswalk.EPRINTS_STATUS,
                    Crosswalk.COMMON_VERSIONS,
                    Crosswalk.NISO_JAV)
                .map(walk -> walk.rows().size()))
        .containsExactly(14, 15, 2, 5, 7);
    assertThat(Crosswalk.DRIVER_1_TYPES.candidates("research PAPER"))
        .containsExactly(PublicationType.PREPRINT, PublicationType.WORKING_PAPER);
    assertThat(Crosswalk.EPRINTS_TYPES.candidates("http://purl.org/eprint/type/Thesis")).hasSize(3);
    assertThat(Crosswalk.EPRINTS_STATUS.candidates("NonPeerReviewed"))
        .containsExactly(PublicationVersion.DRAFT, PublicationVersion.SUBMITTED);
    assertThat(Crosswalk.NISO_JAV.candidates("galley")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "deu,deu", "ger,deu", "DE,deu", "iw,heb", "in,ind", "scr,hrv", "mo,ron", "mol,ron", "drh,khk",
    "yap,yap"
  })
  void languagesAreFoundByEveryCode(String code, String expected) {
    assertThat(Language.of(code).code()).isEqualTo(expected);
  }

  @Test
  void theLanguageTableIsWhole() {
    assertThat(Language.all())
        .hasSizeGreaterThan(7800)
        .allSatisfy(
            language -> {
              assertThat(Language.of(language.code())).isSameAs(language);
              assertThat(language.name()).isNotBlank();
            });
    assertThat(Language.of("nld").part2BCode()).contains("dut");
    assertThat(Language.isCollectiveCode("sla")).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Language.of("jp"))
        .withMessageContaining("jp");
  }

  @Test
  void mediaTypesKnowTheRegistry() {
    assertThat(MediaType.of("Application/PDF; version=1.4")).isEqualTo(MediaType.PDF);
    assertThat(MediaType.PDF.isRegistered()).isTrue();
    assertThat(MediaType.of("image/pdf").isRegistered()).isFalse();
    assertThat(MediaType.fromExtension("JPG")).contains(MediaType.of("image/jpeg"));
    assertThat(MediaType.fromName("and/or")).isEmpty();
  }

  @Test
  void classificationsRoundTrip() {
    assertThat(Classification.ddc("611").uri()).isEqualTo("info:eu-repo/classification/ddc/611");
    Classification spaced = Classification.lcc("QA76.73 .J38/2");
    assertThat(Classification.fromUri(spaced.uri())).contains(spaced);
    assertThat(Classification.fromUri("info:eu-repo/classification/ddc/")).isEmpty();
  }
}
