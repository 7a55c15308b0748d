package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Description;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.RelationType;
import org.junit.jupiter.api.Test;

class PlainDataTest {
  private static final RecordNormalizer NORMALIZER =
      RecordNormalizer.builder().names(NameConvention.HUNGARIAN).build();

  @Provide
  Arbitrary<String> text() {
    return new NormalizerPropertiesTest().text();
  }

  private static boolean isPlain(Object data) {
    return data instanceof String
        || (data instanceof List<?> list && list.stream().allMatch(PlainDataTest::isPlain))
        || (data instanceof Map<?, ?> map
            && map.values().stream().allMatch(PlainDataTest::isPlain));
  }

  private static void assertReadsBack(Object value) {
    Object data = PlainData.of(value);
    assertThat(data).matches(PlainDataTest::isPlain);
    Object back = PlainData.read(value.getClass(), data);
    assertThat(back).isEqualTo(value).hasToString(value.toString());
    assertThat(PlainData.of(back)).isEqualTo(data);
  }

  @Property(seed = "30")
  void everyResultReadsBack(@ForAll("text") String text) {
    Stream.of(
            Normalize.name(text),
            Normalize.names(text),
            NORMALIZER.names(text),
            Normalize.date(text),
            Normalize.language(text),
            Normalize.languages(text),
            Normalize.type(text),
            Normalize.version(text),
            Normalize.format(text),
            Normalize.identifier(text),
            Normalize.rights(text),
            Normalize.text(text))
        .forEach(PlainDataTest::assertReadsBack);
  }

  @Property(seed = "30", tries = 300)
  void everyValueOfARecordReadsBack(@ForAll("text") String text, @ForAll("text") String other) {
    FoundRecord.Builder found = FoundRecord.builder();
    for (String name : StandardFields.names()) {
      found
          .add(
              FoundField.of(name, Text.of(text, "es"))
                  .with(DetailKeys.AFFILIATION, other)
                  .with(DetailKeys.AWARD_NUMBER, other))
          .add(name, other);
    }
    PublicationValues values = NORMALIZER.normalize(found.build()).values();
    Stream.of(
            values.creators(),
            values.contributors(),
            values.typedDescriptions(),
            values.subjects(),
            values.identifiers(),
            values.relations(),
            values.rights(),
            values.funding(),
            values.citation().stream().toList(),
            values.license().stream().toList())
        .flatMap(List::stream)
        .forEach(PlainDataTest::assertReadsBack);
  }

  @Test
  void eachTypeReadsBackWithAllItsParts() {
    NameIdentifier ror = new NameIdentifier("ROR", "https://ror.org/012345678");
    List<Object> values =
        List.of(
            W3cDate.of(2007, 3),
            Language.of("spa"),
            MediaType.PDF,
            CoarType.of(PublicationType.BOOK),
            Classification.ddc("551.46"),
            Identifier.other("B-12"),
            AuthorId.dai("nl", "123456785"),
            Grant.of("EC", "H2020", "1/2").withDetails("EU", "A/B", ""),
            CreativeCommons.of("by"),
            CreativeCommons.ZERO,
            Text.of("Mar", "es"),
            Coverage.country("es"),
            Rights.of(Text.of("Free"), CreativeCommons.of("by", "4.0")),
            Relation.of(Text.of("Tides")).withType(RelationType.IS_PART_OF),
            new Title(Title.Kind.SUBTITLE, Text.of("Mud")),
            new Description(Description.Kind.NOTE, Text.of("Mud")),
            Subject.of(Classification.ddc("551"))
                .withScheme("DDC", "https://example.org/")
                .withUri("https://example.org/551"),
            License.of("Ours").withUrl("https://example.org/").withStart(LocalDate.of(2020, 1, 2)),
            Funding.of("Ebro").withAwardNumber("7").withAwardUri("https://example.org/7"),
            Citation.of("Tides")
                .withIssn("0378-5955")
                .withElectronicIssn("1878-5891")
                .withYear(2020)
                .withPages("1–9")
                .withConference("Huelva", "2020"),
            PersonName.builder()
                .given("Zsolt", "Zs")
                .given("A")
                .particle("de")
                .family("Nagy")
                .suffix("Jr.")
                .knownAs("Zsozsó")
                .build()
                .withIdentifier(AuthorId.orcid("0000-0002-1825-0097"))
                .withRole("editor")
                .withAffiliation("Ebro", ror)
                .withLifeDates("1950-"),
            OrganizationName.of("Ebro", "Soils").withOtherIdentifier(ror),
            LiteralName.of("Plato"),
            Normalize.date("2007"));
    values.forEach(PlainDataTest::assertReadsBack);
    assertThat(PlainData.types()).allMatch(type -> values.stream().anyMatch(type::isInstance));
  }

  // Platforms may have stored it, so this form must stay readable.
  @Test
  void theDataOfAnEarlierReleaseIsRead() {
    assertThat(
            PlainData.read(
                Name.class,
                Map.of("kind", "person", "family", "Harlow", "given", List.of("Ann"), "later", 1)))
        .isEqualTo(PersonName.of("Ann", "Harlow"));
  }

  @Test
  void wrongDataIsRefusedWithItsType() {
    for (Class<?> type : PlainData.types()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PlainData.read(type, 7))
          .withMessageContaining(type.getSimpleName());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PlainData.read(PersonName.class, PlainData.of(LiteralName.of("Plato"))));
  }
}
