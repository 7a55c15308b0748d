package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.RecordNormalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one call for a deposit form. */
class DepositTest {
  private static final Locale SPANISH = Locale.forLanguageTag("es-MX");
  private static final Validator DRIVER = Validator.builder().build();
  private static final List<String> GOOD =
      List.of(
          "dc.title=Tides",
          "dc.contributor.author=Harlow, Ann",
          "dc.date.issued=2020",
          "dc.type=Article",
          "dc.identifier.uri=https://repo.example.org/1");

  private static FoundRecord form(List<String> boxes) {
    Map<String, List<String>> form = new LinkedHashMap<>();
    boxes.forEach(
        box ->
            form.computeIfAbsent(box.split("=", 2)[0], name -> new ArrayList<>())
                .add(box.split("=", 2)[1]));
    return FoundRecord.ofForm(form);
  }

  private static List<String> grave(Validator validator, String... boxes) {
    List<String> all = new ArrayList<>(GOOD);
    all.removeIf(
        good -> Stream.of(boxes).anyMatch(box -> good.startsWith(box.split("=", 2)[0] + "=")));
    Collections.addAll(all, boxes);
    return validator.check(form(all), Locale.ENGLISH).stream()
        .filter(problem -> problem.level() != Severity.ADVICE)
        .map(
            problem ->
                String.join(
                    "|",
                    problem.level().name(),
                    problem.field() + problem.occurrence(),
                    problem.code(),
                    problem.text(),
                    problem.proposed()))
        .toList();
  }

  @Test
  void aProblemHasItsBoxItsTextAndAProposal() {
    assertThat(grave(DRIVER)).isEmpty();
    assertThat(
            grave(
                DRIVER,
                "dc.contributor.author=",
                "dc.contributor.author=John Smith, Kate Jones",
                "dc.title= ",
                "dc.date.issued=soon"))
        .containsExactly(
            "ERROR|dc.title1|dc.title| |",
            "ERROR|dc.date.issued1|unreadable|soon|",
            "WARNING|dc.contributor.author2|one-or-several-names|John Smith, Kate Jones|Smith, J. (John); Jones, K. (Kate)");
  }

  @Test
  void aProblemPointsAtTheBoxThatMendsIt() {
    Validator openAire = Validator.builder().profile(Profile.OPENAIRE3).build();
    assertThat(grave(openAire, "dc.rights.license=CC BY 4.0", "dc.rights.accessRights="))
        .containsExactly("ERROR|dc.rights.accessRights1|openaire.access||");
    assertThat(grave(openAire, "dc.rights=embargoedAccess", "dc.date.embargoEnd="))
        .containsExactly("WARNING|dc.date.embargoEnd1|endless-embargo||");
    assertThat(DRIVER.check(form(List.of("dc.type=article", "dc.type.version=")), Locale.ENGLISH))
        .filteredOn(problem -> problem.code().equals("dc.version"))
        .extracting(Problem::field)
        .containsExactly("dc.type.version");
  }

  @Test
  void nothingDoubtfulPassesInSilence() {
    assertThat(grave(DRIVER, "dc.identifier.doi=10.1000"))
        .containsExactly("WARNING|dc.identifier.doi1|invalid-identifier|10.1000|");
    assertThat(grave(DRIVER, "dc.type=Thesis"))
        .containsExactly("WARNING|dc.type1|default-type|Thesis|");
    assertThat(grave(DRIVER, "dc.rights=CC BY 4.0", "dc.rights=Apache-2.0"))
        .containsExactly("WARNING|dc.rights1|contested|CC BY 4.0|");
    Validator broken =
        Validator.builder()
            .rule(
                Rule.of(
                    "local.broken",
                    Level.MANDATORY,
                    "None.",
                    dc -> List.of(dc.values(DcElement.AUDIENCE).get(0))))
            .build();
    assertThat(broken.check(form(GOOD), Locale.ENGLISH).get(0).message())
        .contains("could not be checked", "threw");
  }

  @Test
  void theRuleSetSaysWhatIsMandatory() {
    assertThat(grave(Validator.builder().profile(Profile.OPENAIRE4).build()))
        .containsExactly("ERROR|rights0|oaire.access||");
    assertThat(grave(Validator.builder().disable("dc.title").build(), "dc.title=")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "author,creator",
    "Authors,creator",
    "doi,identifier",
    "keywords,subject",
    "titel,title",
    "dc.date.isued,dc.date.issued",
    "dc.contributor.autor,dc.contributor.author",
    "dc_title,dc.title",
    "volume,source.volume",
    "csrf,''"
  })
  void aFieldThatNothingReadsIsAProblemWithTheNameThatWasMeant(String field, String meant) {
    assertThat(grave(DRIVER, field + "=x"))
        .containsExactly("WARNING|" + field + "1|unmapped|x|" + meant);
  }

  @Test
  void aPlatformAddsALanguageAndMessagesForItsOwnRules() {
    Validator validator =
        Validator.builder()
            .rule(
                Rule.of(
                    "local.abstract", Level.MANDATORY, "An abstract is needed.", dc -> List.of("")))
            .build();
    assertThat(validator.check(form(List.of()), Locale.CANADA_FRENCH))
        .extracting(Problem::message)
        .contains(
            "Indiquez le titre de l'œuvre.",
            "Ajoutez un résumé.",
            "Give the language of the work.");
    assertThat(validator.check(form(List.of()), Locale.JAPAN))
        .extracting(Problem::message)
        .contains("Give the title.", "An abstract is needed.");
  }

  @Test
  void valuesAreCheckedInTheRuleSetsFormat() {
    PublicationValues values = RecordNormalizer.builder().build().normalize(form(GOOD)).values();
    assertThat(DRIVER.check(values))
        .isNotEmpty()
        .allMatch(
            finding -> finding.rule().level() == Level.RECOMMENDED && finding.record().isEmpty());
    assertThat(
            Validator.builder().profile(Profile.OPENAIRE4).build().check(values).get(0).rule().id())
        .isEqualTo("oaire.access");
  }

  @Provide
  Arbitrary<List<String>> boxes() {
    return Combinators.combine(
            Arbitraries.of(
                "dc.title",
                "dc.contributor.author",
                "dc.contributor.advisor",
                "dc.creator.orcid",
                "dc.date.issued",
                "dc.date.available",
                "dc.date.embargoEnd",
                "dc.type",
                "dc.type.version",
                "dc.identifier.uri",
                "dc.language",
                "dc.rights",
                "rights.license",
                "dc.format",
                "dc.relation.project",
                "dc.contributor.funder",
                "dc.relation.issn",
                "author"),
            Arbitraries.of(
                "",
                " ",
                "<b></b>",
                "x",
                "Unknown",
                "Ana María Gómez Ruiz",
                "Smith, J. et al.",
                "03/04/2007",
                "2099-01-01",
                "Thesis",
                "embargoedAccess",
                "closedAccess",
                "openAccess",
                "MIT",
                "ISBN 123",
                "en, fr",
                "$1 \\",
                "https://a.example.org/",
                "www.b.example.org",
                "info:eu-repo/grantAgreement/Some Fund//1",
                "ann@example.org"))
        .as((field, text) -> field + "=" + text)
        .list()
        .ofMaxSize(8);
  }

  @Property(seed = "30", tries = 400)
  void everyProblemPointsAtItsBoxAndHasAWholeMessageInBothLanguages(
      @ForAll("boxes") List<String> boxes, @ForAll Profile profile) {
    Validator validator = Validator.builder().profile(profile).build();
    FoundRecord form = form(boxes);
    List<Problem> english = validator.check(form, Locale.ENGLISH);
    List<Problem> spanish = validator.check(form, SPANISH);
    assertThat(spanish).hasSameSizeAs(english);
    for (int i = 0; i < english.size(); i++) {
      Problem problem = english.get(i);
      assertThat(spanish.get(i).message()).as(problem.toString()).isNotEqualTo(problem.message());
      assertThat(List.of(problem.message(), spanish.get(i).message()))
          .allSatisfy(message -> assertThat(message).endsWith(".").doesNotContain("«»", "“”", "{"));
      List<String> typed =
          form.fields().stream()
              .filter(field -> field.name().equals(problem.field()))
              .map(FoundField::value)
              .toList();
      assertThat(problem.text())
          .as(problem.toString())
          .isEqualTo(problem.occurrence() == 0 ? "" : typed.get(problem.occurrence() - 1));
    }
  }
}
