package org.driversdk.landing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.driversdk.landing.Works.PAGE;
import static org.driversdk.landing.Works.pdf;
import static org.driversdk.landing.Works.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.model.AuthorId;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignpostingTest {
  private static final Pattern LINK =
      Pattern.compile(
          "<(https?://[!#-;=?-\\[\\]_a-z~]+)>; rel=\"([a-z-]+)\"(?:; (?:type|profile)=\"[!#-\\[\\]-~]+\")*(?:; anchor=\"([^\" ]+)\")?");

  private static Signposting.Builder links(PublicationValues values) {
    return Signposting.builder(values, PAGE)
        .metadata(PAGE + "/mods", MediaType.XML, "http://www.loc.gov/mods/v3")
        .linkSet(PAGE + "/set")
        .linkSetJson(PAGE + "/json");
  }

  private static List<String> targets(PublicationValues values, String rel) {
    return links(values).build().links().stream()
        .filter(link -> link.rel().equals(rel))
        .map(Link::href)
        .toList();
  }

  @Test
  void aPageMeetsLevelTwo() {
    Signposting links =
        links(
                work(PublicationType.PREPRINT)
                    .creator(
                        PersonName.of("Ann", "Harlow")
                            .withIdentifier(AuthorId.isni("0000 0001 2281 955X"))
                            .withIdentifier(AuthorId.orcid("0000-0002-1825-0097")))
                    .license(License.of(CreativeCommons.of("by", "4.0")))
                    .file(pdf("é.pdf").build())
                    .file(
                        ObjectFile.builder(PAGE + "/d", MediaType.of("text/csv"))
                            .role(FileRole.DATASET)
                            .identifier("https://doi.org/10.5555/d")
                            .license(License.of(CreativeCommons.ZERO))
                            .build())
                    .values())
            .build();
    assertThat(links.toHeader().replace(PAGE, "P").split(", ", 0))
        .containsExactly(
            "<P/set>; rel=\"linkset\"; type=\"application/linkset\"",
            "<P/json>; rel=\"linkset\"; type=\"application/linkset+json\"",
            "<https://hdl.handle.net/1887/7>; rel=\"cite-as\"",
            "<https://schema.org/ScholarlyArticle>; rel=\"type\"",
            "<https://schema.org/AboutPage>; rel=\"type\"",
            "<https://creativecommons.org/licenses/by/4.0/>; rel=\"license\"",
            "<P/mods>; rel=\"describedby\"; type=\"application/xml\"; profile=\"http://www.loc.gov/mods/v3\"",
            "<P/%C3%A9.pdf>; rel=\"item\"; type=\"application/pdf\"",
            "<P/d>; rel=\"item\"; type=\"text/csv\"",
            "<https://orcid.org/0000-0002-1825-0097>; rel=\"author\"");
    assertThat(links.links(PAGE + "/é.pdf"))
        .extracting(Link::rel)
        .containsExactly("linkset", "linkset", "collection");
    assertThat(links.links(PAGE + "/d"))
        .extracting(Link::rel)
        .containsExactly("linkset", "linkset", "collection", "cite-as", "license", "type");
    assertThat(links.toHeader(PAGE + "/mods"))
        .endsWith("<" + PAGE + ">; rel=\"describes\"; type=\"text/html\"");
    assertThat(links.toHeader(PAGE + "/other")).isEmpty();
    assertThat(links.warnings()).isEmpty();
    assertThat(links.account().rest())
        .extracting(LedgerEntry::text)
        .contains("Tides", "Kolk, Tom van der")
        .doesNotContain("Harlow, Ann", "https://hdl.handle.net/1887/7");
  }

  @Test
  void citeAsLeadsBackToThePage() {
    Supplier<Publication.Builder> bare =
        () -> Publication.builder().identifier(Identifier.url(PAGE));
    PublicationValues foreign =
        bare.get()
            .identifier(Identifier.doi("10.1000/unknown"))
            .publisherDoi(Identifier.doi("10.1000/theirs"))
            .identifier(Identifier.handle("123456789/7"))
            .identifier(Identifier.isbn("978-91-7439-622-5"))
            .values();
    assertThat(targets(foreign, "cite-as")).isEmpty();
    assertThat(Signposting.builder(foreign, PAGE).build().warnings())
        .hasSize(4)
        .first()
        .asString()
        .startsWith("Level 1 is not met");
    assertThat(
            targets(
                work(PublicationType.BOOK).ownDoi(Identifier.doi("10.5555/7")).values(), "cite-as"))
        .containsExactly("https://doi.org/10.5555/7");
    assertThat(
            targets(
                bare.get().identifier(Identifier.urnNbn("urn:nbn:nl:ui:10-1")).values(), "cite-as"))
        .containsExactly("https://nbn-resolving.org/urn:nbn:nl:ui:10-1");
    assertThat(targets(bare.get().identifier(Identifier.ark("ark:/13030/x7")).values(), "cite-as"))
        .containsExactly("https://n2t.net/ark:/13030/x7");
  }

  @ParameterizedTest
  @CsvSource({
    "c_5794,ScholarlyArticle",
    "c_18cp,ScholarlyArticle",
    "c_46ec,Thesis",
    "c_bdcc,Thesis",
    "c_2f33,Book",
    "c_3248,Chapter",
    "c_8042,Report",
    "c_ddb1,Dataset",
    "c_5ce6,SoftwareSourceCode",
    "c_c513,ImageObject",
    "c_ecc8,ImageObject",
    "c_12ce,VideoObject",
    "c_8a7e,VideoObject",
    "c_6670,CreativeWork"
  })
  void eachTypeHasItsClass(String code, String name) {
    assertThat(targets(Publication.builder().coarType(CoarType.of(code)).values(), "type"))
        .containsExactly("https://schema.org/" + name, "https://schema.org/AboutPage");
  }

  @Test
  void aFileThatWouldSeemToHaveTheWorksLicenceIsWarnedOf() {
    PublicationValues values =
        work(PublicationType.BOOK)
            .file(pdf("am").license(License.of(CreativeCommons.ZERO)).build())
            .file(pdf("vor").license(License.of("All rights reserved")).build())
            .values();
    assertThat(links(values).build().warnings())
        .singleElement()
        .asString()
        .contains("licence has no URL");
  }

  @Test
  void aFileWithoutAWebAddressIsListedAndNotLinked() {
    Signposting links =
        links(
                work(PublicationType.BOOK)
                    .file(ObjectFile.of("javascript:alert(1)", MediaType.PDF))
                    .values())
            .build();
    assertThat(links.toHtml() + links.toLinkSet()).doesNotContain("javascript");
    assertThat(links.account().rest())
        .extracting(LedgerEntry::text)
        .contains("javascript:alert(1)");
  }

  @Provide
  Arbitrary<PublicationValues> hostile() {
    return Works.hostile();
  }

  @Property(seed = "31", tries = 300)
  void theHeaderKeepsItsBudgetAndSaysWhatItLeavesToTheLinkSet(
      @ForAll("hostile") PublicationValues values, @ForAll @IntRange(max = 9000) int budget) {
    Signposting links = links(values).headerBudget(budget).build();
    assertThat(links(values).build().toHeader().getBytes(UTF_8)).hasSizeLessThanOrEqualTo(3000);
    assertThat(links.toHeader().getBytes(UTF_8)).hasSizeLessThanOrEqualTo(budget);
    values
        .files()
        .forEach(
            file ->
                assertThat(links.toHeader(file.url().orElseThrow()).getBytes(UTF_8))
                    .hasSizeLessThanOrEqualTo(budget));
    String whole = links.links().stream().map(Link::toString).collect(Collectors.joining(", "));
    assertThat(links.toHeader().equals(whole))
        .isEqualTo(whole.length() <= budget)
        .isEqualTo(!links.warnings().toString().contains("has room for"));
    if (budget >= 1500) {
      assertThat(links.toHeader())
          .contains("\"linkset\"", "\"cite-as\"", "\"describedby\"", "AboutPage");
    }
  }

  private static List<String> parse(String text, String between, String anchor) {
    return Stream.of(text.split(between, -1))
        .map(
            one -> {
              Matcher link = LINK.matcher(one);
              assertThat(link.matches()).as(one).isTrue();
              return requireNonNullElse(link.group(3), anchor)
                  + " "
                  + link.group(2)
                  + " "
                  + link.group(1);
            })
        .toList();
  }

  @Property(seed = "31", tries = 300)
  void noTextBreaksOutAndEveryCarrierHasTheSameLinks(@ForAll("hostile") PublicationValues values)
      throws IOException {
    Signposting links = links(values).headerBudget(Integer.MAX_VALUE).build();
    List<String> expected =
        links.links().stream().map(link -> PAGE + " " + link.rel() + " " + link.href()).toList();
    assertThat(links.links())
        .filteredOn(link -> link.rel().equals("item"))
        .hasSameSizeAs(
            values.files().stream()
                .filter(file -> Syntax.isWebUrl(file.url().orElseThrow()))
                .toList());
    assertThat(parse(links.toHeader(), ", ", PAGE)).isEqualTo(expected);

    Document page = Jsoup.parse("<head>" + links.toHtml() + "</head>");
    assertThat(page.body().childNodes()).isEmpty();
    assertThat(page.head().children())
        .extracting(link -> PAGE + " " + link.attr("rel") + " " + link.attr("href"))
        .isEqualTo(expected);

    List<String> inText = parse(links.toLinkSet().strip(), ",\n", "");
    assertThat(inText).containsAll(expected.subList(2, expected.size()));
    JsonNode json = new ObjectMapper().readTree(links.toLinkSetJson());
    assertThat(json.size()).isOne();
    List<String> inJson = new ArrayList<>();
    for (JsonNode from : json.get("linkset")) {
      from.properties()
          .forEach(
              rel ->
                  rel.getValue()
                      .forEach(
                          link ->
                              inJson.add(
                                  from.get("anchor").asText()
                                      + " "
                                      + rel.getKey()
                                      + " "
                                      + link.get("href").asText())));
    }
    assertThat(Set.copyOf(inJson)).hasSameSizeAs(inText).isEqualTo(Set.copyOf(inText));
  }
}
