package org.driversdk.openaire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.OaiDc;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The older methods must keep working.
class OpenAireTest {
  private static Publication.Builder article() {
    return Publication.builder()
        .title("Tides")
        .creator(PersonName.of("Tom", "van der Kolk"))
        .date(W3cDate.of(2009))
        .type(PublicationType.ARTICLE)
        .identifier(Identifier.handle("1/7"));
  }

  @Test
  void theValuesOfOpenAire3FindTheirPlaces() {
    String xml =
        OpenAire.toXml(
                article()
                    .identifier(Identifier.issn("1461-023X"))
                    .relation(Relation.of(Grant.of("EC", "FP7", "244909")))
                    .relation(Relation.alternativeIdentifier("pmid", "12"))
                    .relation(Relation.reference("arxiv", "0704.0001"))
                    .rights(Rights.of(CreativeCommons.of("by", "4.0")))
                    .build(),
                part -> {
                  throw new AssertionError(part);
                })
            .xml();
    assertThat(xml)
        .contains(
            "<oaire:funderName>European Commission</oaire:funderName><oaire:funderIdentifier funderIdentifierType=\"Crossref Funder ID\">https://doi.org/10.13039/501100000780</oaire:funderIdentifier><oaire:fundingStream>FP7</oaire:fundingStream><oaire:awardNumber>244909<",
            "alternateIdentifierType=\"PMID\">12<",
            "\"ISSN\" relationType=\"IsPartOf\">1461-023X<",
            "\"arXiv\" relationType=\"References\">0704.0001<",
            "identifierType=\"HANDLE\">https://hdl.handle.net/1/7<",
            "uri=\"https://creativecommons.org/licenses/by/4.0/\">CC BY 4.0<");
  }

  @Test
  void embargoDatesStandOnlyWithAnEmbargo() {
    assertThat(OpenAire.toXml(article().accessLevel(AccessLevel.OPEN).build()).xml())
        .doesNotContain("Accepted", "Available");
    Publication embargoed =
        article().accessLevel(AccessLevel.EMBARGOED).embargoEnd(LocalDate.of(2030, 1, 2)).build();
    assertThat(OpenAire.toXml(embargoed).xml())
        .contains("\"Accepted\">2009<", "\"Available\">2030-01-02<", ">embargoed access<");
    assertThat(OpenAire.toXml(embargoed.asOf(LocalDate.of(2030, 1, 2))).xml())
        .contains(">open access<")
        .doesNotContain("Available");
  }

  @Test
  void whatHasNoPlaceIsNamedAndNothingIsInvented() {
    List<String> leftOut = new ArrayList<>();
    String xml =
        OpenAire.toXml(
                article()
                    .relation(Relation.of(Text.of("A series")))
                    .rights(Rights.of(Text.of("Ask first")))
                    .file(ObjectFile.builder(new byte[1], MediaType.PDF).build())
                    .coarType(CoarType.of("c_7bab"))
                    .build(),
                leftOut::add)
            .xml();
    assertThat(leftOut)
        .hasSize(4)
        .asString()
        .contains("software paper", "A series", "Ask first", "file");
    assertThat(xml)
        .contains("c_6501\">journal article<")
        .doesNotContain("rights", "licenseCondition");
  }

  @Test
  void otherXmlIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OpenAire.read(OaiDc.toXml(article().build())))
        .withMessageContaining("oai_dc:dc");
  }
}
