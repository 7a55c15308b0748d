package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlProfile;
import org.driversdk.model.Citation;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Omission;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.Status;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;

/** An edit replaces a part, and shows alike in every format. */
class EditingTest {
  private static final String FILE = "https://repo.example.org/7.pdf";
  private static final License BY =
      License.of("https://creativecommons.org/licenses/by/4.0/")
          .withUrl("https://creativecommons.org/licenses/by/4.0/");
  private static final License OTHER =
      License.of("Other terms").withUrl("https://repo.example.org/terms");

  private static Publication.Builder article() {
    return Publication.builder()
        .title("Tides")
        .creator(PersonName.of("Ann", "Harlow"))
        .date(W3cDate.parse("2019"))
        .type(PublicationType.ARTICLE)
        .identifier(Identifier.url("https://repo.example.org/7"))
        .file(ObjectFile.of(FILE, MediaType.PDF))
        .source(Citation.of("Marsh Letters"))
        .accessLevel(AccessLevel.OPEN)
        .license(BY)
        .build()
        .toBuilder();
  }

  private static List<String> formats(Publication.Builder edited) {
    ConvertedRecord record =
        ConvertedRecord.of(OaiHeader.of("oai:example.org:7", Instant.EPOCH), edited.values());
    return Formats.standard().formats().stream()
        .flatMap(format -> record.write(format).xml().stream())
        .map(XmlFragment::xml)
        .toList();
  }

  @Test
  void aLicenceACitationAndATypeAreReplaced() {
    assertThat(
            formats(
                article()
                    .license(OTHER)
                    .source(Citation.of("Mud Notes"))
                    .coarType(CoarType.of(PublicationType.DOCTORAL_THESIS))))
        .hasSize(4)
        .allSatisfy(
            xml ->
                assertThat(xml)
                    .contains("repo.example.org/terms", "Mud Notes")
                    .containsPattern("doctoralThesis|c_db06")
                    .doesNotContain("creativecommons", "Marsh Letters", "semantics/article"));
  }

  @Test
  void removingTheRightsKeepsTheAccessLevel() {
    assertThat(formats(article().remove(DcElement.RIGHTS)))
        .allSatisfy(
            xml ->
                assertThat(xml)
                    .containsPattern("openAccess|c_abf2")
                    .doesNotContain("creativecommons"));
  }

  @Test
  void aFileCanBeRemovedAlsoWithTheIdentifiers() {
    assertThat(formats(article().removeFiles(file -> true)))
        .hasSize(3)
        .noneMatch(xml -> xml.contains(FILE));
    assertThat(formats(article().remove(DcElement.IDENTIFIER)))
        .noneMatch(xml -> xml.contains("repo.example.org/7"));
  }

  @Test
  void closingAWorkClosesItsOpenFile() {
    Publication.Builder open =
        article()
            .removeFiles(file -> true)
            .file(ObjectFile.builder(FILE, MediaType.PDF).accessLevel(AccessLevel.OPEN).build());
    assertThat(formats(open.build().toBuilder().accessLevel(AccessLevel.CLOSED)))
        .allSatisfy(xml -> assertThat(xml).doesNotContain("openAccess", "OpenAccess", "c_abf2"));
  }

  @Test
  void aCitationWithoutATitleIsComparedAndMarkupIsRefusedEverywhere() {
    assertThat(article().source(Citation.untitled().withVolume("1")).build())
        .isNotEqualTo(article().source(Citation.untitled().withVolume("2")).build());
    for (Publication.Builder marked :
        List.of(
            article().funding(Funding.of("<b>A Trust</b>")),
            article().license(License.of("<i>Terms</i>")),
            article().creator(PersonName.of("Ute", "Brandt").withAffiliation("<b>Leiden</b>")))) {
      assertThatThrownBy(marked::build).hasMessageContaining("markup");
    }
  }

  @Test
  void aBadIssnAndAnUnknownDetailAreListed() {
    NormalizedRecord result =
        Samples.NORMALIZER.normalize(
            FoundRecord.builder()
                .add(FieldNames.ISSN, "https://journal.example.org/")
                .add(
                    FoundField.of(FieldNames.CREATOR, "Harlow, Ann")
                        .with("orcidid", "0000-0002-1825-0097"))
                .add("contributor.affiliation", "Leiden")
                .build());
    assertThat(result.changes())
        .anyMatch(
            change ->
                change.status() == Status.UNRESOLVED
                    && change.toString().contains("journal.example.org"));
    assertThat(result.omissions())
        .extracting(Omission::text)
        .contains("0000-0002-1825-0097", "Leiden");
    assertThat(result.values().contributors()).isEmpty();
  }

  @Test
  void theDutchProfileAlwaysSaysWhenTheObjectChanged() {
    CompoundObject.Builder object =
        CompoundObject.builder()
            .identifier("urn:nbn:nl:ui:99-7")
            .metadata(article().build())
            .file(ObjectFile.of(FILE, MediaType.PDF));
    assertThat(Didl.toXml(object.build(), DidlProfile.DUTCH).xml()).contains("<dcterms:modified");
    assertThat(Didl.toXml(object.modified(Instant.EPOCH).build(), DidlProfile.DUTCH).xml())
        .containsPattern("<dcterms:modified[^>]*>1970");
  }
}
