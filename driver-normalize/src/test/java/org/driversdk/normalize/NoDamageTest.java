package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.AccessLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What normalizing must never lose, join or open. */
@SuppressWarnings("deprecation") // The crosswalk's older methods must keep working.
class NoDamageTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();
  private static final String ORCID = "0000-0002-1825-0097";
  private static final String OTHER_ORCID = "0000-0001-5109-3700";

  private static PublicationValues values(String... namesAndValues) {
    FoundRecord.Builder found = FoundRecord.builder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String[] name = namesAndValues[i].split("@", -1);
      found.add(name[0], namesAndValues[i + 1], name.length > 1 ? name[1] : null);
    }
    return NORMALIZER.normalize(found.build()).values();
  }

  @Test
  void namesakesStay() {
    assertThat(values("creator", "Wang, Y.; Li, X.; Wang, Y.").creators()).hasSize(3);
    assertThat(
            values(
                    "creator@en",
                    "Wang, Y. (" + ORCID + ")",
                    "creator@es",
                    "Wang, Y. (" + OTHER_ORCID + ")")
                .creators())
        .hasSize(2);
    assertThat(
            NORMALIZER.toBuilder()
                .nameStyle(NameStyle.APA)
                .build()
                .normalize(
                    DublinCore.builder()
                        .add(DcElement.CREATOR, "Silva, João")
                        .add(DcElement.CREATOR, "Silva, José")
                        .build())
                .dublinCore()
                .values(DcElement.CREATOR))
        .containsExactly("Silva, J.", "Silva, J.");
  }

  @Test
  void repeatsInAnotherLanguageOrWithTheSameIdentifierMerge() {
    assertThat(
            values(
                    "creator@en",
                    "Wang, Y.",
                    "creator@en",
                    "Wang, Y.",
                    "creator@es",
                    "Wang, Y.",
                    "creator@es",
                    "Wang, Y.")
                .creators())
        .hasSize(2);
    assertThat(
            values(
                    "contributor.editor",
                    "Harlow, Ann (" + ORCID + ")",
                    "contributor.advisor",
                    "Harlow, A. (" + ORCID + ")")
                .contributors())
        .singleElement()
        .extracting(Name::roles)
        .isEqualTo(List.of("editor", "advisor"));
    assertThat(
            values(
                    "dc.contributor.author",
                    "Wang, Y.",
                    "dc.contributor.author",
                    "Wang, Y.",
                    "dc.creator",
                    "Wang, Y.")
                .creators())
        .hasSize(2);
  }

  @Provide
  Arbitrary<List<String>> people() {
    return Combinators.combine(
            Arbitraries.of(
                "Wang",
                "Silva",
                "Andrés Molina",
                "García López",
                "van der Waal",
                "Vicente Ayuso",
                "Nagy",
                "Thomas"),
            Arbitraries.of(
                "Y.", "João", "José", "Marcos Efrén", "Ann B.", "Zsolt", "María del Mar"))
        .as((family, given) -> family + ", " + given)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Property(seed = "141")
  void theNumberOfPeopleStays(
      @ForAll("people") List<String> people,
      @ForAll NameStyle style,
      @ForAll NameConvention convention,
      @ForAll boolean inOneField) {
    DublinCore.Builder found = DublinCore.builder();
    (inOneField ? List.of(String.join("; ", people)) : people)
        .forEach(name -> found.add(DcElement.CREATOR, name));
    RecordNormalizer normalizer = NORMALIZER.toBuilder().nameStyle(style).names(convention).build();
    DublinCore once = normalizer.normalize(found.build()).dublinCore();
    assertThat(once.values(DcElement.CREATOR)).hasSameSizeAs(people);
    assertThat(normalizer.normalize(once).dublinCore()).isEqualTo(once);
  }

  @Provide
  Arbitrary<String> urls() {
    return Combinators.combine(
            Arbitraries.of(
                "https://example.org/",
                "http://hdl.handle.net/1/",
                "https://doi.org/10.1000/",
                "https://creativecommons.org/licenses/by/4.0/",
                "https://orcid.org/"),
            Arbitraries.of("7", "a.pdf", "7?x=1&y=2", "7#part", ORCID))
        .as(String::concat);
  }

  @Provide
  Arbitrary<String> frames() {
    return Arbitraries.of(
        "%s",
        " %s\n",
        "<a href=\"%s\">Link</a>",
        "See <a rel='license' href='%s'><img alt='CC'/></a>.",
        "<p>At %s</p><p>and more</p>",
        "<ext-link xlink:href=\"%s\">data</ext-link>",
        "&lt;a href=\"%s\"&gt;x&lt;/a&gt;",
        "<a href=\"%s\">never closed");
  }

  @Property(seed = "142")
  void noUrlIsLost(
      @ForAll("urls") String first,
      @ForAll("urls") String second,
      @ForAll("frames") String frame,
      @ForAll @IntRange(max = 5) int element) {
    DcElement where =
        List.of(
                DcElement.RELATION,
                DcElement.RIGHTS,
                DcElement.IDENTIFIER,
                DcElement.DESCRIPTION,
                DcElement.SOURCE,
                DcElement.FORMAT)
            .get(element);
    DublinCore found =
        DublinCore.builder().add(where, frame.replace("%s", first)).add(where, second).build();
    assertThat(NORMALIZER.normalize(found).dublinCore().toString()).contains(first, second);
  }

  @Provide
  Arbitrary<String> tags() {
    return Arbitraries.of("sup", "sub", "b", "span", "td", "mml:mn", "jats:sup", "video");
  }

  @Property(seed = "143")
  void digitsThatMarkupKeptApartAreNotJoined(
      @ForAll @IntRange(max = 999) int left,
      @ForAll @IntRange(max = 999) int right,
      @ForAll("tags") String tag,
      @ForAll("tags") String inner,
      @ForAll boolean nested) {
    String text =
        "x "
            + left
            + "<"
            + tag
            + ">"
            + (nested ? "<" + inner + ">" + right + "</" + inner + ">" : right + ".5")
            + "</"
            + tag
            + ">"
            + left;
    assertThat(Normalize.text(text).value().orElseThrow())
        .doesNotContainPattern("x " + left + "\\d")
        .doesNotContainPattern("\\d" + left + "$");
  }

  @Provide
  Arbitrary<List<FoundField>> rights() {
    return Arbitraries.of(
            "rights=Open Access",
            "rights=CC BY 4.0",
            "rights=acceso abierto",
            "rights=closed",
            "rights=Acesso restrito",
            "rights=embargoed",
            "rights.files=" + AccessLevel.OPEN.uri(),
            "date.embargoEnd=2999-01-01",
            "date.embargoEnd=December 31, 2999",
            "date.embargoEnd=10000-01-01",
            "date.embargoEnd=until further notice",
            "date.embargoEnd=03/04/2999",
            "date.embargoEnd=2001-01-01 to 2999-01-01")
        .map(field -> FoundField.of(field.split("=", 2)[0], field.split("=", 2)[1]))
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "144")
  void whatWasClosedOrEmbargoedIsNotOpened(@ForAll("rights") List<FoundField> fields) {
    FoundRecord.Builder found = FoundRecord.builder();
    fields.forEach(found::add);
    boolean held =
        fields.stream()
            .anyMatch(
                field ->
                    field.name().startsWith("date")
                        || field.value().matches("closed|.*restrito|embargoed"));
    boolean open =
        fields.stream().anyMatch(field -> field.value().matches("(?i).*(open|abierto).*"));
    assertThat(
            NORMALIZER
                .normalize(found.build())
                .values()
                .asOf(LocalDate.of(2030, 1, 1))
                .accessLevel()
                .equals(Optional.of(AccessLevel.OPEN)))
        .isEqualTo(open && !held);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "December 31, 2030 → 2030-12-31",
        "10000-01-01 → 9999-12-31",
        "03/04/2031 → 2031-04-03",
        "2031 → 2031-12-31"
      })
  void anEmbargoFieldIsNeverThePublicationDate(String given, LocalDate end) {
    DublinCore mapped = FieldCrosswalk.dspace().apply(Map.of("dc.date.embargo", List.of(given)));
    assertThat(NORMALIZER.normalize(mapped).values())
        .returns(Optional.of(end), PublicationValues::embargoEnd)
        .returns(Optional.empty(), PublicationValues::publicationDate);
  }

  @Test
  void anEmbargoThatCannotBeReadIsARestriction() {
    assertThat(
            values("dc.embargo.liftdate", "ask the author", "dc.rights", "open access")
                .accessLevel())
        .contains(AccessLevel.RESTRICTED);
    assertThat(
            values("dc.date.embargo", "NO_RESTRICTION", "dc.rights", "open access").accessLevel())
        .contains(AccessLevel.OPEN);
  }

  @Test
  void noAddressProfileOrPlaceholderIsANameOrTheWorksLink() {
    String[] fields = {
      "dc.creator",
      "Lopes, Ana",
      "dc.creator.Lattes",
      "http://lattes.cnpq.br/1",
      "dc.creator.ID",
      "123",
      "dc.creator.orcid",
      ORCID,
      "dc.contributor.advisoremail",
      "a@example.org",
      "dc.contributor.advisor",
      "#PLACEHOLDER_PARENT_METADATA_VALUE#",
      "dc.publisher.country",
      "Brasil",
      "dc.contributor.other",
      "b@example.org"
    };
    assertThat(values(fields).toDublinCore())
        .hasToString("{creator=Lopes, A. (Ana); type=info:eu-repo/semantics/other}");
    assertThat(values(fields).creators().get(0).identifiers())
        .containsExactly(AuthorId.orcid(ORCID));
    assertThat(
            FieldCrosswalk.dspace()
                .apply(
                    Map.of(
                        "dc.identifier.orcid",
                        List.of("https://orcid.org/" + ORCID),
                        "dc.creator.Lattes",
                        List.of("http://lattes.cnpq.br/1"),
                        "dc.creator",
                        List.of("#PLACEHOLDER_PARENT_METADATA_VALUE#")))
                .fields())
        .isEmpty();
    assertThat(
            values(
                    "identifier",
                    "https://orcid.org/" + ORCID,
                    "creator",
                    "http://lattes.cnpq.br/1",
                    "creator",
                    "Library <c@example.org>")
                .toDublinCore())
        .hasToString(
            "{creator=Library; type=info:eu-repo/semantics/other; relation=http://lattes.cnpq.br/1; relation=https://orcid.org/"
                + ORCID
                + "}");
  }

  @Test
  void identifiersListedApartGoOnlyToTheirOwners() {
    assertThat(
            values(
                    "dc.creator",
                    "Lopes, Ana",
                    "dc.creator",
                    "Soto, Luis",
                    "dc.creator.orcid",
                    ORCID)
                .creators())
        .allMatch(name -> name.identifiers().isEmpty());
    assertThat(
            values(
                    "dc.creator",
                    "Lopes, Ana",
                    "dc.creator",
                    "Soto, Luis",
                    "dc.creator.orcid",
                    "#PLACEHOLDER_PARENT_METADATA_VALUE#",
                    "dc.creator.orcid",
                    ORCID)
                .creators())
        .extracting(name -> name.identifiers().size())
        .containsExactly(0, 1);
    assertThat(
            values(
                    "dc.creator",
                    "Lopes, Ana",
                    "dc.creator",
                    "Soto, Luis",
                    "dc.contributor.orcid",
                    "Soto, Luis [" + ORCID + "]")
                .creators())
        .extracting(name -> name.identifiers().size())
        .containsExactly(0, 1);
  }

  @Test
  void ranksAndOrderAreKept() {
    FieldCrosswalk overridden =
        FieldCrosswalk.dspace().toBuilder().map("dc.title", DcElement.TITLE, String::trim).build();
    assertThat(
            overridden
                .apply(
                    Map.of("dc.title.alternative", List.of("Other"), "dc.title", List.of("Main")))
                .values(DcElement.TITLE))
        .containsExactly("Main", "Other");
    assertThat(
            values(
                    "dc.contributor.author@en",
                    "Soto, L.",
                    "dc.contributor.author",
                    "Abe, K.",
                    "dc.contributor.author@en",
                    "Lopes, A.")
                .creators())
        .hasToString("[Soto, L., Abe, K., Lopes, A.]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "content=accepted;ispublished=pub → semantics/acceptedVersion",
        "ispublished=pub → semantics/publishedVersion",
        "security=staffonly;date_embargo=2999-01-01 → semantics/embargoedAccess",
        "documents.security=staffonly;documents.security=public → semantics/closedAccess",
        "security=validuser → semantics/restrictedAccess",
        "license=cc_by_4 → https://creativecommons.org/licenses/by/4.0/",
        "license=cc_by_nc_nd_4 → https://creativecommons.org/licenses/by-nc-nd/4.0/",
        "license=cc_public_domain → https://creativecommons.org/publicdomain/zero/1.0/",
        "type=thesis;thesis_name=phd → semantics/doctoralThesis",
        "full_text_status=public → semantics/openAccess",
        "full_text_status=none → semantics/closedAccess"
      })
  void eprintsFieldsAreRead(String fields, String expected) {
    Map<String, List<String>> given =
        Stream.of(fields.split(";", 0))
            .map(field -> field.split("=", 2))
            .collect(
                Collectors.groupingBy(
                    field -> field[0], Collectors.mapping(field -> field[1], Collectors.toList())));
    assertThat(NORMALIZER.normalize(FieldCrosswalk.eprints().apply(given)).dublinCore().toString())
        .contains(expected);
  }

  @Test
  void lookAlikesAreToldApart() {
    assertThat(Normalize.identifier("979-0-2600-0043-8").value()).isEmpty();
    assertThat(Identifier.url("https://doi.org/10.1000/182?locatt=mode:legacy").value())
        .isEqualTo("10.1000/182");
    assertThat(AuthorId.tryParse("0000 0001 2281 955X").map(AuthorId::scheme))
        .contains(AuthorId.Scheme.ISNI);
    assertThat(Normalize.date("43538"))
        .returns(Optional.of(W3cDate.of(2019, 3, 14)), Normalized::value)
        .returns(Status.GUESSED, Normalized::status);
    assertThat(Normalize.text("g<video>h</video>i").value()).contains("g h i");
  }

  @Test
  void onlyABooksEditorsStandAsItsCreators() {
    NormalizedRecord book =
        NORMALIZER.normalize(
            FoundRecord.builder()
                .add("dc.type", "Book")
                .add("dc.contributor.editor", "Brandt, U.")
                .add("dc.contributor.illustrator", "Soto, L.")
                .build());
    assertThat(book.values().creators()).hasToString("[Brandt, U.]");
    assertThat(book.changes())
        .anyMatch(
            change -> change.element() == DcElement.CREATOR && change.status() == Status.GUESSED);
    assertThat(values("dc.type", "Book chapter", "dc.contributor.editor", "Brandt, U.").creators())
        .isEmpty();
  }
}
