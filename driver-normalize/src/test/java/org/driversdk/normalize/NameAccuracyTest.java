package org.driversdk.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PersonName;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.Language;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The figures for names in docs/accuracy.md. They come from a quarter of the rows, which is set
 * aside; -Dnames.develop=true shows the errors in the rest.
 */
@Tag("corpus")
class NameAccuracyTest {
  private static final boolean DEVELOPING = Boolean.getBoolean("names.develop");
  private static final Map<String, Double> FLOORS =
      Map.of("Zaragoza", 0.98, "Finland", 0.97, "Crossref", 0.98, "SciELO", 0.99);

  private record Person(String source, String language, String family, String given) {
    String running() {
      return given + " " + family;
    }

    boolean is(List<Name> read) {
      return read.size() == 1
          && read.get(0) instanceof PersonName person
          && (core(person.family()).equals(core(family))
              || core(person.family() + " " + person.suffix().orElse("")).equals(core(family)));
    }

    boolean isLastWords(int count) {
      List<String> words = List.of(running().split(" +", 0));
      return core(String.join(" ", words.subList(Math.max(1, words.size() - count), words.size())))
          .equals(core(family));
    }
  }

  // Case does not count, nor do particles, which catalogues put on either side of the comma.
  private static String core(String family) {
    return Folding.key(
        family
            .toLowerCase(Locale.ROOT)
            .replaceAll("^(?:(?:d[aeio]s?|del|la|las|los|van|von|der|den) )+", ""));
  }

  private static List<String> rows(String file) throws IOException {
    return Files.readAllLines(Shared.path("names/" + file)).stream()
        .filter(
            line -> {
              CRC32 crc = new CRC32();
              crc.update(line.getBytes(UTF_8));
              return (crc.getValue() % 4 != 3) == DEVELOPING
                  && !line.isBlank()
                  && !line.startsWith("source\t");
            })
        .toList();
  }

  private static List<Person> persons() throws IOException {
    return rows("persons.tsv").stream()
        .map(line -> line.split("\t", -1))
        .map(row -> new Person(row[0], row[1], row[2], row[3]))
        .toList();
  }

  private static <T> double share(String what, List<T> all, Predicate<T> counts) {
    long count = all.stream().filter(counts).count();
    System.out.printf(
        Locale.ROOT, "%s: %d of %d, %.2f%%%n", what, count, all.size(), 100.0 * count / all.size());
    return (double) count / all.size();
  }

  private static List<Name> inRecord(Person person) {
    return NameNormalizer.normalize(
            person.running(),
            NameStyle.DRIVER,
            new NameContext(NameConvention.of(Language.of(person.language())), false, Set.of()))
        .value()
        .orElse(List.of());
  }

  @Test
  void familyNamesAreFoundInARecordOfTheirLanguage() throws IOException {
    Map<String, Double> shares = new TreeMap<>();
    persons().stream()
        .collect(Collectors.groupingBy(Person::source))
        .forEach(
            (source, persons) -> {
              shares.put(source, share(source, persons, person -> person.is(inRecord(person))));
              share(
                  "  without the language",
                  persons,
                  person -> person.is(Normalize.names(person.running()).value().orElse(List.of())));
              share("  the last word", persons, person -> person.isLastWords(1));
              share("  the last two words", persons, person -> person.isLastWords(2));
              if (DEVELOPING) {
                persons.stream()
                    .filter(person -> !person.is(inRecord(person)))
                    .forEach(
                        person ->
                            System.out.println(
                                "    "
                                    + person.given()
                                    + " / "
                                    + person.family()
                                    + " -> "
                                    + inRecord(person)));
              }
            });
    assertThat(shares)
        .containsOnlyKeys(FLOORS.keySet())
        .allSatisfy(
            (source, share) ->
                assertThat(share).as(source).isGreaterThanOrEqualTo(FLOORS.get(source)));
  }

  private static Normalized<List<Name>> withStatedConvention(Person person) {
    return RecordNormalizer.builder()
        .names(NameConvention.of(Language.of(person.language())))
        .build()
        .names(person.running());
  }

  @Test
  void aStatedConventionMakesDoubtsRare() throws IOException {
    persons().stream()
        .collect(Collectors.groupingBy(Person::source))
        .forEach(
            (source, persons) -> {
              Predicate<Person> right =
                  person -> person.is(withStatedConvention(person).value().orElse(List.of()));
              Predicate<Person> guessed =
                  person -> withStatedConvention(person).status() == Status.GUESSED;
              assertThat(share(source + ", convention stated", persons, right))
                  .isGreaterThanOrEqualTo(FLOORS.get(source));
              assertThat(share("  GUESSED", persons, guessed)).isLessThanOrEqualTo(0.25);
              assertThat(share("  wrong and not GUESSED", persons, right.or(guessed).negate()))
                  .isLessThanOrEqualTo(0.01);
            });
  }

  @Test
  void withoutContextWrongNamesAreMarkedAndInvertedOnesStayWhole() throws IOException {
    Predicate<Person> unmarked =
        person -> {
          Normalized<List<Name>> read = Normalize.names(person.running());
          return !person.is(read.value().orElse(List.of())) && read.status() != Status.GUESSED;
        };
    Predicate<Person> split =
        person ->
            Normalize.names(person.family() + ", " + person.given())
                    .value()
                    .orElse(List.of())
                    .size()
                > 1;
    if (DEVELOPING) {
      persons().stream()
          .filter(unmarked.or(split))
          .forEach(person -> System.out.println("    " + person + " " + split.test(person)));
    }
    share(
        "GUESSED",
        persons(),
        person -> Normalize.names(person.running()).status() == Status.GUESSED);
    assertThat(share("wrong and not GUESSED", persons(), unmarked)).isLessThanOrEqualTo(0.003);
    assertThat(share("split in two", persons(), split)).isLessThanOrEqualTo(0.002);
    assertThat(
            share(
                "GUESSED when inverted",
                persons(),
                person ->
                    Normalize.names(person.family() + ", " + person.given()).status()
                        == Status.GUESSED))
        .isLessThanOrEqualTo(0.06);
    share(
        "  with a space on both sides",
        persons(),
        person -> person.family().contains(" ") && person.given().contains(" "));
  }

  @Test
  void twoNamesWithACommaBetweenThemAreTwo() throws IOException {
    List<Person> persons = new ArrayList<>(persons());
    Collections.shuffle(persons, new Random(30));
    Map<String, List<Person>> groups =
        new TreeMap<>(persons.stream().collect(Collectors.groupingBy(Person::source)));
    List<String> alike = groups.values().stream().flatMap(group -> pairs(group).stream()).toList();
    Predicate<String> found = pair -> Normalize.names(pair).value().orElse(List.of()).size() == 2;
    Predicate<String> wrongAndSure =
        found.negate().and(pair -> Normalize.names(pair).status().compareTo(Status.GUESSED) < 0);
    groups.forEach((source, group) -> share("pairs found, " + source, pairs(group), found));
    for (List<String> pairs : List.of(alike, pairs(persons))) {
      assertThat(share("pairs found", pairs, found)).isGreaterThanOrEqualTo(0.8);
      assertThat(share("  wrong and sure", pairs, wrongAndSure)).isLessThanOrEqualTo(0.03);
    }
  }

  private static List<String> pairs(List<Person> persons) {
    return IntStream.range(0, persons.size())
        .mapToObj(
            i -> persons.get(i).running() + ", " + persons.get((i + 1) % persons.size()).running())
        .toList();
  }

  @Test
  void organisationsAreNotInverted() throws IOException {
    Predicate<String> inverted =
        text ->
            Normalize.names(text).value().orElse(List.of()).stream()
                .anyMatch(PersonName.class::isInstance);
    List<String> organisations = rows("organizations.txt");
    if (DEVELOPING) {
      organisations.stream()
          .filter(inverted)
          .forEach(text -> System.out.println("    " + Normalize.names(text)));
    }
    assertThat(share("organisations inverted", organisations, inverted)).isLessThanOrEqualTo(0.05);
    assertThat(
            share(
                "  without doubt",
                organisations,
                inverted.and(text -> Normalize.names(text).status() != Status.GUESSED)))
        .isLessThanOrEqualTo(0.02);
  }
}
