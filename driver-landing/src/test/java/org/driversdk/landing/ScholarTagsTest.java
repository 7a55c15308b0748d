package org.driversdk.landing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.landing.Works.PAGE;
import static org.driversdk.landing.Works.pdf;
import static org.driversdk.landing.Works.work;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.Citation;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScholarTagsTest {
  private static final Citation CITED =
      Citation.of("Ecology Letters")
          .withIssn("1461-023X")
          .withElectronicIssn("1461-0248")
          .withVolume("4")
          .withIssue("2")
          .withPages("37-44");

  private static List<String> tags(PublicationValues values) {
    return ScholarTags.of(values, PAGE).tags().stream()
        .map(tag -> tag.name().substring("citation_".length()) + "=" + tag.content())
        .toList();
  }

  private static List<String> linked(PublicationValues values) {
    return tags(values).stream()
        .filter(tag -> tag.startsWith("pdf_url"))
        .map(tag -> tag.substring(tag.lastIndexOf('/') + 1))
        .toList();
  }

  @Test
  void anArticleCanBeRecognizedFromItsTags() {
    PublicationValues values =
        work(PublicationType.ARTICLE)
            .title(Title.Kind.SUBTITLE, Text.of("a study"))
            .title(Title.Kind.TRANSLATED, Text.of("Gezeiten"))
            .creator(
                PersonName.of("Ann", "Harlow").withLifeDates("1950-").withAffiliation("Leiden"))
            .contributor(PersonName.of("Ute", "Brandt"), ContributorRole.SUPERVISOR)
            .source(CITED)
            .ownDoi(Identifier.doi("10.5555/7"))
            .publisherDoi(Identifier.doi("10.1000/7"))
            .language(Language.of("nld"))
            .subject("salt")
            .description("Ebb\nand flood")
            .depositDate(W3cDate.of(2021, 4, 1))
            .file(pdf("a b.pdf").accessLevel(AccessLevel.OPEN).build())
            .values();
    assertThat(tags(values))
        .containsExactly(
            "title=Tides: a study",
            "author=Kolk, Tom van der",
            "author=Harlow, Ann",
            "author_institution=Leiden",
            "publication_date=2021/03/09",
            "online_date=2021/04/01",
            "journal_title=Ecology Letters",
            "volume=4",
            "issue=2",
            "firstpage=37",
            "lastpage=44",
            "issn=1461-023X",
            "issn=1461-0248",
            "doi=10.1000/7",
            "publisher=Tide Press",
            "language=nl",
            "keywords=salt",
            "abstract=Ebb and flood",
            "abstract_html_url=" + PAGE,
            "pdf_url=" + PAGE + "/a%20b.pdf");
    assertThat(ScholarTags.of(values, PAGE).warnings()).isEmpty();
    assertThat(ScholarTags.of(values, PAGE).account().rest())
        .extracting(LedgerEntry::text)
        .contains("Gezeiten", "Brandt, Ute", "1950-", "https://doi.org/10.5555/7")
        .doesNotContain("Tides", "a study", "4");
  }

  @ParameterizedTest
  @CsvSource({
    "CONFERENCE_OBJECT,conference_title=Ecology Letters",
    "BOOK_PART,inbook_title=Ecology Letters",
    "DOCTORAL_THESIS,dissertation_institution=Leiden University",
    "REPORT,technical_report_institution=Tide Press",
    "WORKING_PAPER,technical_report_number=TR-7",
    "PREPRINT,title=Tides"
  })
  void theTypeChoosesTheContainersTag(PublicationType type, String tag) {
    assertThat(
            tags(
                work(type)
                    .source(CITED)
                    .degreeGrantor(OrganizationName.of("Leiden University"))
                    .reportNumber("TR-7")
                    .values()))
        .contains(tag)
        .noneMatch(any -> any.startsWith("journal_title"));
  }

  @Test
  void aMonthWithoutADayGivesTheYear() {
    assertThat(tags(work(PublicationType.BOOK).date(W3cDate.of(2021, 3)).values()))
        .contains("publication_date=2021");
  }

  @Test
  void onlyAnOpenFullTextIsLinked() {
    Supplier<Publication.Builder> open =
        () -> work(PublicationType.ARTICLE).accessLevel(AccessLevel.OPEN);
    assertThat(
            linked(
                open.get()
                    .file(
                        pdf("am")
                            .version(PublicationVersion.ACCEPTED)
                            .accessLevel(AccessLevel.OPEN)
                            .build())
                    .file(
                        pdf("draft")
                            .version(PublicationVersion.SUBMITTED)
                            .accessLevel(AccessLevel.OPEN)
                            .build())
                    .file(
                        pdf("vor")
                            .version(PublicationVersion.PUBLISHED)
                            .accessLevel(AccessLevel.RESTRICTED)
                            .build())
                    .file(pdf("silent").role(FileRole.FULL_TEXT).build())
                    .file(pdf("unlabelled").accessLevel(AccessLevel.OPEN).build())
                    .file(pdf("slides").role(FileRole.SLIDES).accessLevel(AccessLevel.OPEN).build())
                    .values()))
        .containsExactly("am", "draft");
    assertThat(
            linked(
                open.get()
                    .file(pdf("only").build())
                    .file(pdf("data").role(FileRole.DATASET).build())
                    .values()))
        .containsExactly("only");
    assertThat(linked(work(PublicationType.ARTICLE).file(pdf("unknown").build()).values()))
        .isEmpty();

    PublicationValues several =
        open.get().file(pdf("one").build()).file(pdf("other").build()).values();
    assertThat(linked(several)).isEmpty();
    assertThat(ScholarTags.of(several, PAGE).warnings())
        .singleElement()
        .asString()
        .contains("no PDF");
  }

  @Test
  void theLinkFollowsEmbargoesAndLeases() {
    LocalDate day = LocalDate.of(2030, 1, 1);
    PublicationValues held =
        work(PublicationType.ARTICLE)
            .file(pdf("a").accessLevel(AccessLevel.OPEN).embargoEnd(day).build())
            .values();
    PublicationValues lent =
        work(PublicationType.ARTICLE)
            .file(pdf("a").accessLevel(AccessLevel.OPEN).leaseEnd(day).build())
            .values();
    assertThat(
            Stream.of(
                    held,
                    held.asOf(day.minusDays(1)),
                    held.asOf(day),
                    lent.asOf(day.minusDays(1)),
                    lent.asOf(day))
                .map(values -> linked(values).size()))
        .containsExactly(0, 0, 1, 1, 0);
  }

  @Test
  void whatKeepsScholarAwayIsSaid() {
    PublicationValues values =
        Publication.builder()
            .file(
                ObjectFile.builder("https://cdn.example.org/a.pdf", MediaType.PDF)
                    .accessLevel(AccessLevel.OPEN)
                    .build())
            .values();
    assertThat(String.join(" ", ScholarTags.of(values, PAGE).warnings()))
        .contains("no title", "no author", "no date", "not on the host");
    assertThatThrownBy(() -> ScholarTags.of(values, "javascript:alert(1)"))
        .hasMessageContaining("not an absolute http(s) URL");
  }

  @Provide
  Arbitrary<PublicationValues> hostile() {
    return Works.hostile();
  }

  @Property(seed = "31", tries = 300)
  void noTextBreaksOutOfATag(@ForAll("hostile") PublicationValues values) {
    ScholarTags tags = ScholarTags.of(values, PAGE);
    Document page = Jsoup.parse("<head>" + tags.toHtml() + "</head>");
    assertThat(page.body().childNodes()).isEmpty();
    assertThat(page.head().children())
        .allMatch(tag -> tag.attributes().size() == 2 && !tag.attr("content").isBlank())
        .extracting(tag -> new MetaTag(tag.attr("name"), tag.attr("content")))
        .isEqualTo(tags.tags());
  }
}
