package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Rights;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  static Stream<Arguments> rows() {
    return Kinds.ALL.keySet().stream()
        .flatMap(
            kind ->
                Kinds.cases(kind).stream().map(row -> Arguments.of(kind, row[0], row[1], row[2])));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("rows")
  void givesTheRightValue(String kind, String input, String value, String status) {
    Normalized<?> result = Kinds.ALL.get(kind).apply(input);
    assertThat(
            String.join(" | ", Kinds.written(result))
                + " "
                + (status.equals("any") ? "any" : result.status()))
        .as("%s: %s", input, result.note())
        .isEqualTo(value + " " + status);
  }

  @Test
  void theDefaultLocaleAndZoneChangeNothing() {
    Supplier<List<String>> all =
        () ->
            rows()
                .map(Arguments::get)
                .flatMap(
                    row ->
                        Stream.of((String) row[1], ((String) row[1]).toUpperCase(Locale.ROOT))
                            .map(Kinds.ALL.get((String) row[0])))
                .map(Object::toString)
                .toList();
    List<String> before = all.get();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(all.get()).isEqualTo(before);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void everyLabelInTheTablesGivesItsOwnRow() {
    WordTable.forEach(
        "types.tsv",
        (label, row) -> {
          String expected =
              row[0].equals("sure") || row[0].equals("guess") ? row[1].split(" ", -1)[0] : "";
          assertThat(Normalize.type(label).value().map(Term::term).orElse(""))
              .as(label)
              .isEqualTo(expected);
        });
    WordTable.forEach(
        "versions.tsv",
        (label, row) ->
            assertThat(Normalize.version(label).value().map(Term::term))
                .as(label)
                .contains(row[0]));
    WordTable.forEach(
        "formats.tsv",
        (label, row) ->
            assertThat(Normalize.format(label).value().map(Object::toString))
                .as(label)
                .contains(row[0]));
    WordTable.forEach(
        "access-levels.tsv",
        (label, row) ->
            assertThat(Normalize.rights(label).value().flatMap(Rights::accessLevel).map(Term::term))
                .as(label)
                .contains(row[0]));
    WordTable.forEach(
        "date-words.tsv",
        (word, row) -> {
          if (Ascii.isDigit(row[0].charAt(0))) {
            assertThat(Normalize.date("7 " + word + " 2001").value())
                .as(word)
                .contains(W3cDate.of(2001, Integer.parseInt(row[0]), 7));
          }
        });
  }

  @Test
  void everyLanguageCodeIsValid() {
    assertThat(
            Language.all().stream()
                .filter(language -> Normalize.language(language.code()).status() != Status.VALID))
        .isEmpty();
  }

  @Test
  void whatIsSplitOffANameStaysOnTheValue() {
    Name name =
        Normalize.name(
                "Harlow, Ann, 1950- (ed.) (University of Leeds) orcid.org/0000-0002-1825-0097")
            .value()
            .orElseThrow();
    assertThat(name.format(NameStyle.APA)).isEqualTo("Harlow, A.");
    assertThat(name.lifeDates()).contains("1950-");
    assertThat(name.roles()).containsExactly("ed.");
    assertThat(name.affiliations()).containsExactly("University of Leeds");
    assertThat(name.identifiers()).containsExactly(AuthorId.orcid("0000-0002-1825-0097"));
  }

  @Test
  void partsAreNeverTakenForAnOrganisationOrAList() {
    assertThat(Kinds.written(Normalize.name("Dr. Everine Brenda van de", "Kraats")))
        .containsExactly("Kraats, E.B. (Everine, Brenda) van de");
    assertThat(Kinds.written(Normalize.name("Ann", "College")))
        .containsExactly("College, A. (Ann)");
    assertThat(Kinds.written(Normalize.name("", "García López"))).containsExactly("García López");
  }

  @Test
  void ambiguityListsItsCandidates() {
    assertThat(Normalize.type("Thesis").candidates()).hasSize(3);
    assertThat(Normalize.name("Ann Harlow; Ute Brandt").candidates()).hasSize(2);
    assertThat(Normalize.version("peer reviewed").note())
        .contains("acceptedVersion", "updatedVersion");
  }

  @Test
  void aDateOrderSettlesDayAndMonth() {
    assertThat(Normalize.date("03/04/2007", DateOrder.DAY_FIRST).value())
        .contains(W3cDate.of(2007, 4, 3));
    assertThat(Normalize.date("03/04/2007", DateOrder.MONTH_FIRST).value())
        .contains(W3cDate.of(2007, 3, 4));
  }
}
