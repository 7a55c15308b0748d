package org.driversdk.landing;

import static java.util.Objects.requireNonNull;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.Description;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.RelationType;

/**
 * The citation tags that Google Scholar reads in the head of a work's page. It is immutable.
 *
 * <p>Only an open full text is linked. Pass the values {@linkplain PublicationValues#asOf as they
 * stand today}, so that the link comes when an embargo ends, and goes when a lease does.
 */
public final class ScholarTags {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("uuuu/MM/dd", Locale.ROOT);

  private final List<MetaTag> tags = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>(0);
  private final PublicationValues values;
  private final Account account;

  private ScholarTags(PublicationValues values, String page) {
    this.values = values;
    account = Account.of(values);
    require("title", "citation_title", account.takeMainTitle().map(Text::value).orElse(""));
    authors();
    require(
        "date",
        "citation_publication_date",
        account.takeFirst(ValueKind.DATE).map(date -> spell(ValueKind.DATE, date)).orElse(""));
    account
        .take(ValueKind.DEPOSIT_DATE, date -> date.day().isPresent())
        .forEach(date -> add("citation_online_date", spell(ValueKind.DEPOSIT_DATE, date)));
    values.publicationType().ifPresent(this::byType);
    identifiers();
    add("citation_publisher", account.takeText(ValueKind.PUBLISHER));
    account
        .takeFirst(ValueKind.LANGUAGE)
        .ifPresent(
            language ->
                add(
                    "citation_language",
                    account.spell(
                        ValueKind.LANGUAGE,
                        language,
                        language.part1Code().orElse(language.code()))));
    for (Subject keyword :
        account.take(ValueKind.SUBJECT, subject -> subject.classification().isEmpty())) {
      add("citation_keywords", keyword.text().orElseThrow().value());
    }
    values.typedDescriptions().stream()
        .filter(one -> one.kind() == Description.Kind.ABSTRACT)
        .findFirst()
        .ifPresent(
            first ->
                add(
                    "citation_abstract",
                    account.take(ValueKind.DESCRIPTION, first::equals).get(0).text().value()));
    add("citation_abstract_html_url", page);
    account.take(ValueKind.IDENTIFIER, id -> Escapes.uri(id.toString()).equals(page));
    fullTexts(page);
  }

  /**
   * Returns the tags for a page.
   *
   * @param pageUrl the address at which a visitor ends, and not a Handle that leads there
   * @throws IllegalArgumentException if that is no absolute http(s) URL
   */
  public static ScholarTags of(PublicationValues values, String pageUrl) {
    requireNonNull(values, "values");
    requireNonNull(pageUrl, "pageUrl");
    return new ScholarTags(values, Escapes.webUrl(pageUrl, "the page"));
  }

  /** Returns the tags in their order, for a template. */
  public List<MetaTag> tags() {
    return Collections.unmodifiableList(tags);
  }

  /** Returns the escaped {@code meta} elements, one on each line. */
  public String toHtml() {
    return tags.stream().map(tag -> tag.toHtml() + "\n").collect(Collectors.joining());
  }

  /** Says, for people, what keeps Scholar from indexing the work or its full text. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /**
   * Returns a copy of what the tags took from the values. Its {@link Account#rest} is what they
   * leave out.
   */
  public Account account() {
    Account copy = Account.of(values);
    copy.include(account);
    return copy;
  }

  private void add(String name, String content) {
    String line = Escapes.line(content);
    if (!line.isEmpty()) {
      tags.add(new MetaTag(name, line));
    }
  }

  private void require(String what, String name, String content) {
    add(name, content);
    if (content.isEmpty()) {
      warnings.add("The work has no " + what + ", so Scholar ignores all of its tags.");
    }
  }

  // Scholar knows a day and a year, and no month alone.
  private String spell(ValueKind<W3cDate> kind, W3cDate date) {
    return account.spell(
        kind, date, date.toLocalDate().map(DAY::format).orElse(date.toString().substring(0, 4)));
  }

  private void authors() {
    for (Name author : account.take(ValueKind.CREATOR)) {
      add("citation_author", author.format(NameStyle.FAMILY_GIVEN));
      account
          .take(DetailKind.AFFILIATION, author)
          .forEach(name -> add("citation_author_institution", name));
    }
    if (values.creators().isEmpty()) {
      require("author", "citation_author", "");
    }
  }

  private void byType(PublicationType type) {
    switch (type) {
      case ARTICLE, REVIEW, CONTRIBUTION_TO_PERIODICAL -> container("citation_journal_title");
      case CONFERENCE_OBJECT -> container("citation_conference_title");
      case BOOK_PART -> container("citation_inbook_title");
      case BACHELOR_THESIS, MASTER_THESIS, DOCTORAL_THESIS -> university();
      case REPORT, WORKING_PAPER -> {
        add("citation_technical_report_institution", account.takeText(ValueKind.PUBLISHER));
        add("citation_technical_report_number", account.takeText(ValueKind.REPORT_NUMBER));
      }
      default -> {
        if (values.coarType().filter(SchemaClasses::isThesis).isPresent()) {
          university();
        }
      }
    }
  }

  private void university() {
    add(
        "citation_dissertation_institution",
        values.degreeGrantors().isEmpty()
            ? account.takeText(ValueKind.PUBLISHER)
            : account.takeText(ValueKind.DEGREE_GRANTOR));
  }

  private void container(String title) {
    add(title, account.takeText(ValueKind.SOURCE_TITLE));
    add("citation_volume", account.takeText(ValueKind.VOLUME));
    add("citation_issue", account.takeText(ValueKind.ISSUE));
    add("citation_firstpage", account.takeText(ValueKind.START_PAGE));
    add("citation_lastpage", account.takeText(ValueKind.END_PAGE));
    Set<Identifier> numbers = new LinkedHashSet<>();
    account.take(ValueKind.ISSN).forEach(issn -> numbers.add(Identifier.issn(issn)));
    numbers.addAll(account.take(ValueKind.IDENTIFIER, id -> id.scheme() == Identifier.Scheme.ISSN));
    account
        .take(ValueKind.RELATION, relation -> whole(relation).isPresent())
        .forEach(relation -> numbers.add(whole(relation).orElseThrow()));
    numbers.stream()
        .filter(id -> id.scheme() == Identifier.Scheme.ISSN || !values.identifiers().contains(id))
        .forEach(
            id ->
                add(
                    id.scheme() == Identifier.Scheme.ISSN ? "citation_issn" : "citation_isbn",
                    id.value()));
  }

  private static Optional<Identifier> whole(Relation relation) {
    return relation
        .type()
        .filter(type -> type == RelationType.IS_PART_OF)
        .flatMap(type -> Identifier.tryParse(relation.toString()))
        .filter(
            id -> id.scheme() == Identifier.Scheme.ISSN || id.scheme() == Identifier.Scheme.ISBN);
  }

  // The tags say how the work is cited, and that is by the publisher's DOI if it has one.
  private void identifiers() {
    account
        .take(ValueKind.IDENTIFIER, id -> id.scheme() == Identifier.Scheme.ISBN)
        .forEach(isbn -> add("citation_isbn", isbn.value()));
    values
        .publisherDoi()
        .or(values::ownDoi)
        .or(
            () ->
                values.identifiers().stream()
                    .filter(id -> id.scheme() == Identifier.Scheme.DOI)
                    .findFirst())
        .ifPresent(
            doi ->
                add(
                    "citation_doi",
                    account.take(ValueKind.IDENTIFIER, doi::equals).get(0).value()));
  }

  private void fullTexts(String page) {
    List<ObjectFile> linked = account.take(ValueKind.FILE, this::isOpenFullText);
    for (ObjectFile file : linked) {
      String url = Escapes.uri(file.url().orElseThrow());
      add(
          file.mediaType().equals(MediaType.PDF)
              ? "citation_pdf_url"
              : "citation_fulltext_html_url",
          url);
      if (!host(url).equalsIgnoreCase(host(page))) {
        warnings.add("Scholar may ignore " + url + ", which is not on the host of the page.");
      }
    }
    if (linked.isEmpty() && values.accessLevel().equals(Optional.of(AccessLevel.OPEN))) {
      warnings.add("The work is open, but no PDF or HTML file is known to be its open full text.");
    }
  }

  // An embargo's end that is still there has not passed, or the values have not been asked for
  // today.
  private boolean isOpenFullText(ObjectFile file) {
    boolean fullText =
        file.role()
            .map(FileRole.FULL_TEXT::equals)
            .orElseGet(() -> values.decidingFile().equals(Optional.of(file)));
    return fullText
        && values.accessLevel(file).equals(Optional.of(AccessLevel.OPEN))
        && file.embargoEnd().isEmpty()
        && values.embargoEnd().isEmpty()
        && Syntax.isWebUrl(file.url().orElse(""))
        && (file.mediaType().equals(MediaType.PDF) || file.mediaType().equals(MediaType.HTML));
  }

  private static String host(String url) {
    return url.split("[/?#]", 4)[2].replaceFirst(":\\d+$", "");
  }
}
