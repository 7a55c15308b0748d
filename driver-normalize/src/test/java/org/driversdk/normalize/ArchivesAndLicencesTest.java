package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.License;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesAndLicencesTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arXiv:2101.00001",
        "http://arxiv.org/abs/2101.00001",
        "https://arxiv.org/pdf/2101.00001.pdf",
        "PMID:123",
        "https://www.ncbi.nlm.nih.gov/pmc/articles/PMC123/"
      })
  void anArchiveDoesNotDisplaceTheRepositorysOwnAddress(String archive) {
    for (String own : List.of("https://repo.example.org/1", "https://repo.example.org/1.pdf")) {
      PublicationValues values =
          NORMALIZER
              .normalize(
                  FoundRecord.builder().add("identifier", archive).add("identifier", own).build())
              .values();
      assertThat(values.identifiers().get(0)).hasToString(own);
      assertThat(values.landingPage().orElse(own)).isEqualTo(own);
    }
  }

  @Test
  void theArchivesOwnRecordsHaveTheirPageThere() {
    FoundRecord found =
        FoundRecord.builder()
            .header(OaiHeader.of("oai:arXiv.org:2101.00001", Instant.EPOCH))
            .add("identifier", "doi:10.1000/182")
            .add("identifier", "http://arxiv.org/abs/2101.00001")
            .build();
    assertThat(NORMALIZER.normalize(found).values().landingPage())
        .contains("http://arxiv.org/abs/2101.00001");
  }

  @Test
  void aListedLicenceIsTheWorksLicenceButAHolderIsNot() {
    assertThat(
            NORMALIZER
                .normalize(FoundRecord.builder().add("dc.rights", "GPLv3").build())
                .values()
                .license())
        .contains(
            License.of("GPL-3.0-only").withUrl("https://spdx.org/licenses/GPL-3.0-only.html"));
    NormalizedRecord held =
        NORMALIZER.normalize(FoundRecord.builder().add("dc.rights.holder", "MIT").build());
    assertThat(held.values().license()).isEmpty();
    assertThat(held.dublinCore().values(DcElement.RIGHTS)).containsExactly("MIT");
  }

  @Test
  void aSecondLicenceDisplacesNone() {
    FoundRecord found =
        FoundRecord.builder().add("dc.rights", "Apache-2.0").add("dc.rights", "CC-BY-4.0").build();
    assertThat(NORMALIZER.normalize(found).dublinCore().values(DcElement.RIGHTS))
        .contains(
            "https://spdx.org/licenses/Apache-2.0.html",
            "https://creativecommons.org/licenses/by/4.0/");
  }

  @Test
  void doubtsThatADepositorCanSettleHaveTheirOwnReasons() {
    assertThat(Normalize.names("Smith, J. et al.").reason()).contains(Reason.LIST_CUT_SHORT);
    assertThat(Normalize.names("John Smith, Kate Jones").reason())
        .contains(Reason.ONE_OR_SEVERAL_NAMES);
    assertThat(Normalize.date("03/04/2007").reason()).contains(Reason.DAY_OR_MONTH);
    assertThat(Normalize.language("en, fr").reason()).contains(Reason.AMBIGUOUS);
    assertThat(Normalize.date("2007").reason()).isEmpty();
  }
}
