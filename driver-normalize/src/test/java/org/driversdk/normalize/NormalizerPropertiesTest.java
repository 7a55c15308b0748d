package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Markup;
import org.driversdk.normalize.internal.name.Casing;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.name.PlainName;
import org.driversdk.normalize.internal.text.WordTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizerPropertiesTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  /**
   * Random characters find little, so most inputs are the cases' words, shuffled with punctuation.
   */
  @Provide
  Arbitrary<String> text() {
    List<String> inputs =
        Kinds.ALL.keySet().stream()
            .flatMap(kind -> Kinds.cases(kind).stream())
            .map(row -> row[0])
            .toList();
    List<String> words =
        inputs.stream()
            .flatMap(input -> Stream.of(input.split("(?<=[ ,/<>-])", -1)))
            .distinct()
            .toList();
    Arbitrary<String> glue =
        Arbitraries.of(
            " ", ", ", ".", "-", "(", ")", "[", "]", ";", "/", ":", "'", "\"", "<", ">", "&",
            "\u0001", "\u0301", "\uD835", "\u00A0", "0", "A", "İ", "ß");
    return Arbitraries.oneOf(
        Arbitraries.strings().all().ofMaxLength(12),
        Arbitraries.of(inputs),
        Arbitraries.oneOf(Arbitraries.of(words), glue)
            .list()
            .ofMaxSize(8)
            .map(parts -> String.join("", parts)),
        Combinators.combine(
                Arbitraries.of(inputs),
                Arbitraries.oneOf(glue, Arbitraries.of(words)),
                Arbitraries.integers().between(0, 40))
            .as(
                (input, extra, at) ->
                    new StringBuilder(input)
                        .insert(Math.min(at, input.length()), extra)
                        .toString()));
  }

  @Provide
  Arbitrary<DublinCore> records() {
    return Combinators.combine(Arbitraries.of(DcElement.class), text())
        .as((element, value) -> new DcField(element, Text.of(value)))
        .list()
        .ofMaxSize(40)
        .map(DublinCore::of);
  }

  @Property(seed = "2")
  void noInputThrowsAndASecondPassChangesNothing(@ForAll("text") String input) {
    assertStable(input);
  }

  /** Inputs that need more than one round of cleaning. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<\u0001i>x",
        "doi.org/https://repo.example.org/1",
        "doi.org/doi:doi.org/doi:10.1000/182",
        "&amp;amp;amp;amp;amp;amp;amp;amp;amp;amp;amp;lt;i>"
      })
  void layeredFaultsSettle(String input) {
    assertStable(input);
  }

  private static void assertStable(String input) {
    Kinds.ALL.forEach(
        (kind, normalizer) -> {
          for (String value : Kinds.written(normalizer.apply(input))) {
            assertThat(Kinds.written(normalizer.apply(value)))
                .as("%s of «%s»", kind, input)
                .containsExactly(value);
          }
        });
  }

  @Property(seed = "3")
  void aRecordIsStableAndItsPublicationAgrees(
      @ForAll("records") DublinCore found, @ForAll NameStyle style) {
    RecordNormalizer normalizer = NORMALIZER.toBuilder().nameStyle(style).build();
    NormalizedRecord once = normalizer.normalize(found);
    assertThat(normalizer.normalize(once.dublinCore()).dublinCore()).isEqualTo(once.dublinCore());
    // The normalizer skips the builder's check, so its values must pass it.
    assertThat(once.values().toBuilder().values()).isEqualTo(once.values());
    assertThat(once.dublinCore().fields())
        .noneMatch(field -> field.value().isBlank() || Markup.occursIn(field.value()));
    assertThat(once.publication().map(Publication::toDublinCore))
        .isEqualTo(once.missing().isEmpty() ? Optional.of(once.dublinCore()) : Optional.empty());
  }

  @Property(seed = "17", tries = 200)
  void dublinCoreWithAHeaderIsNormalizedLikeItsFoundRecord(
      @ForAll("records") DublinCore found, @ForAll("text") String set) {
    OaiHeader header =
        OaiHeader.of("oai:example.org:1", Instant.EPOCH).withSets(List.of("doc-type:" + set));
    NormalizedRecord direct = NORMALIZER.normalize(found, header);
    NormalizedRecord longWay =
        NORMALIZER.normalize(FoundRecord.of(found).toBuilder().header(header).build());
    assertThat(direct.values()).isEqualTo(longWay.values());
    assertThat(direct.changes()).isEqualTo(longWay.changes());
  }

  @Provide
  Arbitrary<PersonName> persons() {
    return Combinators.combine(
            Arbitraries.of("John", "H.", "Jean-Pierre", "É.", "María", "Иван", "K.-L.", "Zbigniew")
                .list()
                .uniqueElements(given -> given.charAt(0))
                .ofMinSize(1)
                .ofMaxSize(3),
            Arbitraries.of(
                "Smit",
                "García López",
                "De Luca",
                "O'Keeffe",
                "Ortega y Gasset",
                "Silva Filho",
                "Müller-Lyer",
                "Петров"),
            Arbitraries.of("", "de", "van der", "von"),
            Arbitraries.of("", "Jr.", "III"))
        .as(
            (given, family, particle, suffix) -> {
              PersonName.Builder name =
                  PersonName.builder().family(family).particle(particle).suffix(suffix);
              given.forEach(name::given);
              return name.build();
            });
  }

  @Property(seed = "4")
  void aFormattedNameReadsBack(@ForAll("persons") PersonName name) {
    assertThat(Normalize.name(name.format(NameStyle.DRIVER)).value()).contains(name);
    assertThat(Normalize.name(name.format(NameStyle.FAMILY_GIVEN)).value()).contains(name);
    assertThat(
            Normalize.name(name.format(NameStyle.APA))
                .value()
                .map(again -> again.format(NameStyle.APA)))
        .contains(name.format(NameStyle.APA));
  }

  @Provide
  Arbitrary<String> plainNames() {
    List<String> words =
        new ArrayList<>(
            List.of(
                "Harlow",
                "McLean",
                "O'Neil",
                "Ødegård",
                "Иванов",
                "Kunstverein",
                "J.",
                "R.",
                "M.",
                "D.",
                "S.",
                "A.",
                "J.R.",
                "K",
                "E",
                "D",
                "Xiaoming",
                "Marika",
                "Kendra",
                "De",
                "Van",
                "Jean-Pierre",
                "Li",
                "AB",
                "MD",
                "ZS",
                "Petrovich",
                "van",
                "de",
                "Nan"));
    List<String> tables = new ArrayList<>();
    Stream.of("given-names", "surnames", "particles", "titles", "organizations", "listed")
        .forEach(
            file ->
                WordTable.forEach(
                    "names/" + file + ".tsv",
                    (word, row) -> tables.addAll(List.of(word, Casing.capitalize(word)))));
    Arbitrary<String> word = Arbitraries.oneOf(Arbitraries.of(words), Arbitraries.of(tables));
    Arbitrary<String> side =
        Arbitraries.oneOf(
                word,
                word,
                Arbitraries.strings().withCharRange('A', 'Z').ofLength(2),
                Combinators.combine(word, word).as((first, second) -> first + "-" + second))
            .list()
            .ofMinSize(1)
            .ofMaxSize(3)
            .map(parts -> String.join(" ", parts));
    return Combinators.combine(side, Arbitraries.of(", ", ", ", " "), side)
        .as((first, glue, second) -> first + glue + second)
        .filter(text -> PlainName.read(text) != null);
  }

  @Property(seed = "16")
  void theShortCutForPlainNamesChangesNothing(
      @ForAll("plainNames") String text,
      @ForAll NameStyle style,
      @ForAll NameConvention convention,
      @ForAll boolean stated) {
    NameContext context = new NameContext(convention, stated, Set.of());
    assertThat(NameNormalizer.normalize(text, style, context))
        .isEqualTo(NameNormalizer.inFull(text, style, context));
    assertThat(NameNormalizer.normalize(" " + text + "\n", style, context))
        .isEqualTo(NameNormalizer.inFull(" " + text + "\n", style, context));
    String written = Normalize.names(text, style).value().orElseThrow().get(0).format(style);
    assertThat(NameNormalizer.inFull(written, style, NameContext.NONE).status())
        .isEqualTo(Status.VALID);
  }

  @Property(seed = "5")
  void aFormattedDateReadsBack(@ForAll @IntRange(min = -700_000, max = 80_000) int epochDay) {
    LocalDate day = LocalDate.ofEpochDay(epochDay);
    for (Temporal time : List.<Temporal>of(day, YearMonth.from(day), Year.from(day))) {
      assertThat(Normalize.date(W3cDate.from(time).toString()))
          .returns(Optional.of(W3cDate.from(time)), Normalized::value)
          .returns(Status.VALID, Normalized::status);
    }
  }
}
