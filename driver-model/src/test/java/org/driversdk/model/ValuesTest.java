package org.driversdk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.internal.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @Test
  void namesHaveThreeStyles() {
    PersonName name = PersonName.of("John H.", "de Smit").toBuilder().suffix("Jr.").build();
    assertThat(Arrays.stream(NameStyle.values()).map(name::format))
        .containsExactly(
            "Smit Jr., J.H. (John) de", "de Smit, J. H., Jr.", "Smit, John H. de, Jr.");
    assertThat(PersonName.of("J.-P.F.", "Moreau")).hasToString("Moreau, J.-P.F.");
    assertThat(PersonName.of("María del Carmen", "Ruiz"))
        .hasToString("Ruiz, M.C. (María, del Carmen)");
    assertThat(PersonName.of("太郎", "山田")).hasToString("山田, 太郎");
  }

  @Test
  void datesKeepTheirPrecision() {
    for (Temporal time :
        List.<Temporal>of(Year.of(800), YearMonth.of(1978, 2), LocalDate.of(2000, 2, 29))) {
      assertThat(W3cDate.parse(W3cDate.from(time).toString()).toTemporal()).isEqualTo(time);
    }
    assertThat(List.of("2001-02-29", "0000", "2001-13", "2001-1", "2001-01-01T00:00:00Z", "２００１"))
        .allSatisfy(text -> assertThat(W3cDate.tryParse(text)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "doi:10.1000/182,DOI,https://doi.org/10.1000/182,true",
    "http://dx.doi.org/10.1000/182,DOI,http://dx.doi.org/10.1000/182,true",
    "10.1002/a<b>#,DOI,https://doi.org/10.1002/a%3Cb%3E%23,true",
    "hdl:1765/1070,HANDLE,https://hdl.handle.net/1765/1070,true",
    "http://hdl.handle.net/123456789/1,HANDLE,http://hdl.handle.net/123456789/1,false",
    "URN:NBN:NL:UI:10-1,URN_NBN,urn:nbn:nl:UI:10-1,true",
    "urn:nbn:de:gbv:089-3321752945,URN_NBN,urn:nbn:de:gbv:089-3321752945,true",
    "ISBN 978-0-306-40615-7,ISBN,urn:isbn:9780306406157,true",
    "ISSN: 0928-0987,ISSN,urn:issn:0928-0987,false",
    "https://n2t.net/ark:/12148/x1,ARK,https://n2t.net/ark:/12148/x1,true",
    "https://example.org/1,URL,https://example.org/1,false"
  })
  void identifiersAreRecognised(
      String text, Identifier.Scheme scheme, String written, boolean persistent) {
    Identifier identifier = Identifier.tryParse(text).orElseThrow();
    assertThat(identifier)
        .hasToString(written)
        .returns(scheme, Identifier::scheme)
        .returns(persistent, Identifier::isPersistent);
  }

  @Test
  void checkDigitsAreChecked() {
    assertThatIllegalArgumentException().isThrownBy(() -> Identifier.isbn("978-0-306-40615-8"));
    assertThatIllegalArgumentException().isThrownBy(() -> Identifier.issn("0928-0988"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Identifier.urnNbn("urn:nbn:de:gbv:089-3321752946"));
    assertThatIllegalArgumentException().isThrownBy(() -> AuthorId.orcid("0000-0002-1825-0098"));
    assertThat(AuthorId.orcid("http://orcid.org/0000-0002-1825-0097"))
        .hasToString("https://orcid.org/0000-0002-1825-0097");
    assertThat(AuthorId.tryParse("ISNI 0000 0001 2146 438X").orElseThrow())
        .hasToString("urn:isni:000000012146438X");
  }

  @Test
  void rightsNameTheirHolder() {
    Rights rights = Rights.of(CreativeCommons.of("by-sa"), AuthorId.dai("NL", "344568"));
    assertThat(rights).hasToString("cc-by-sa, info:eu-repo/dai/nl/344568");
    assertThat(rights.license()).contains(CreativeCommons.of("by-sa"));
  }

  @Test
  void grantsKeepEmptyPartsAndEscapeSlashes() {
    Grant grant = Grant.of("MINECO", "", "A/1").withDetails("ES", "", "ACRO");
    assertThat(grant.uri()).isEqualTo("info:eu-repo/grantAgreement/MINECO//A%2F1/ES//ACRO");
    assertThat(Grant.fromUri(grant.uri())).contains(grant);
    assertThat(Grant.fromUri("info:eu-repo/grantAgreement/EC/FP7/1/EU/Name")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Relation.dataset("isbn", "1"));
  }

  @Test
  void coverageIsWrittenAsDcmiValues() {
    assertThat(Coverage.box("Western Australia", -13.5, -35.5, 112.5, 129))
        .hasToString(
            "name=Western Australia; northlimit=-13.5; southlimit=-35.5; westlimit=112.5; eastlimit=129")
        .returns(Coverage.Kind.BOX, Coverage::kind);
    assertThat(Coverage.period("", W3cDate.of(1929), null))
        .hasToString("start=1929")
        .returns(Coverage.Kind.PERIOD, Coverage::kind);
    assertThatIllegalArgumentException().isThrownBy(() -> Coverage.point("", Double.NaN, 0));
  }

  @Property(seed = "1")
  void anyNameSurvivesInADcmiValue(@ForAll("dcmiText") String name) {
    Coverage point = Coverage.point(name, 1, 2);
    assertThat(point.components().getOrDefault("name", "")).isEqualTo(name.strip());
    assertThat(point.components()).containsEntry("east", "2");
    assertThat(Coverage.of(Text.of(name)).kind()).isNotNull();
  }

  @Provide
  Arbitrary<String> dcmiText() {
    return Arbitraries.oneOf(Arbitraries.strings(), Arbitraries.strings().withChars("\\;= ae"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<i>x",
        "a<br/>b",
        "<a href=x>y",
        "<jats:p>x",
        "<foo>x</foo>",
        "x &amp; y",
        "&#233;",
        "<!-- x -->",
        "<P ALIGN=\"left\">"
      })
  void markupIsFound(String text) {
    assertThat(Markup.occursIn(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a<b and c>d",
        "$a<b$ and $c>d$",
        "List<T>",
        "Box<B>",
        "R&D; more",
        "<http://example.org/>",
        "<a@example.org>",
        "?a=1&copy=2",
        "the mean <q>",
        "0<x y=2>1"
      })
  void lookAlikesAreNotMarkup(String text) {
    assertThat(Markup.occursIn(text)).isFalse();
  }

  @Test
  void anOmissionMasksEveryAddressHoweverFarIntoItsText() {
    String words = "word ".repeat(100);
    String longest = "<electronic address : " + "a".repeat(64) + "@example.org>";
    assertThat(
            new Omission(
                    "note",
                    words + "@ " + words + longest + words + "b@example.org,c@example.org",
                    "why")
                .text())
        .isEqualTo(
            words
                + "@ "
                + words
                + "(e-mail address)"
                + words
                + "(e-mail address),(e-mail address)");
  }
}
