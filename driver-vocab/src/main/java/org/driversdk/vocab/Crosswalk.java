package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;
import static org.driversdk.vocab.PublicationType.ARTICLE;
import static org.driversdk.vocab.PublicationType.BACHELOR_THESIS;
import static org.driversdk.vocab.PublicationType.BOOK;
import static org.driversdk.vocab.PublicationType.BOOK_PART;
import static org.driversdk.vocab.PublicationType.CONFERENCE_OBJECT;
import static org.driversdk.vocab.PublicationType.CONTRIBUTION_TO_PERIODICAL;
import static org.driversdk.vocab.PublicationType.DOCTORAL_THESIS;
import static org.driversdk.vocab.PublicationType.LECTURE;
import static org.driversdk.vocab.PublicationType.MASTER_THESIS;
import static org.driversdk.vocab.PublicationType.OTHER;
import static org.driversdk.vocab.PublicationType.PATENT;
import static org.driversdk.vocab.PublicationType.PREPRINT;
import static org.driversdk.vocab.PublicationType.REPORT;
import static org.driversdk.vocab.PublicationType.REVIEW;
import static org.driversdk.vocab.PublicationType.WORKING_PAPER;
import static org.driversdk.vocab.PublicationVersion.ACCEPTED;
import static org.driversdk.vocab.PublicationVersion.DRAFT;
import static org.driversdk.vocab.PublicationVersion.PUBLISHED;
import static org.driversdk.vocab.PublicationVersion.SUBMITTED;
import static org.driversdk.vocab.PublicationVersion.UPDATED;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One of the guidelines' tables from another vocabulary to DRIVER's. A row may have several
 * targets; a crosswalk returns them all and picks none.
 *
 * @param <T> the vocabulary that it leads to
 */
public final class Crosswalk<T extends Term> {
  private static final String EPRINTS_TYPE_URI = "http://purl.org/eprint/type/";

  /** The types of DRIVER 1.x. */
  public static final Crosswalk<PublicationType> DRIVER_1_TYPES =
      new Crosswalk<PublicationType>("")
          .row("Article", ARTICLE)
          .row("Bachelor thesis", BACHELOR_THESIS)
          .row("Master thesis", MASTER_THESIS)
          .row("Doctoral thesis", DOCTORAL_THESIS)
          .row("Book", BOOK)
          .row("Part of book or chapter of book", BOOK_PART)
          .row("Conference lecture", CONFERENCE_OBJECT)
          .row("Conference report", CONFERENCE_OBJECT)
          .row("Lecture", LECTURE)
          .row("Research paper", PREPRINT, WORKING_PAPER)
          .row("External research report", REPORT)
          .row("Internal report", REPORT)
          .row("Contribution for newspaper or weekly magazine", CONTRIBUTION_TO_PERIODICAL)
          .row("Newsletter", CONTRIBUTION_TO_PERIODICAL);

  /** The Eprints type vocabulary, by name or by its {@code http://purl.org/eprint/type/} URI. */
  public static final Crosswalk<PublicationType> EPRINTS_TYPES =
      new Crosswalk<PublicationType>(EPRINTS_TYPE_URI)
          .row("JournalArticle", ARTICLE)
          .row("JournalItem", ARTICLE)
          .row("SubmittedJournalArticle", PREPRINT, WORKING_PAPER)
          .row("Thesis", BACHELOR_THESIS, MASTER_THESIS, DOCTORAL_THESIS)
          .row("Book", BOOK)
          .row("BookItem", BOOK_PART)
          .row("BookReview", REVIEW)
          .row("ConferencePaper", CONFERENCE_OBJECT)
          .row("ConferenceItem", CONFERENCE_OBJECT)
          .row("ConferencePoster", CONFERENCE_OBJECT)
          .row("WorkingPaper", WORKING_PAPER)
          .row("ScholarlyText", OTHER)
          .row("Report", REPORT)
          .row("NewsItem", CONTRIBUTION_TO_PERIODICAL)
          .row("Patent", PATENT);

  /** The version column of {@link #EPRINTS_TYPES}, for the three rows that have one. */
  public static final Crosswalk<PublicationVersion> EPRINTS_TYPE_VERSIONS =
      new Crosswalk<PublicationVersion>(EPRINTS_TYPE_URI)
          .row("JournalArticle", ACCEPTED, PUBLISHED, UPDATED)
          .row("JournalItem", ACCEPTED, PUBLISHED, UPDATED)
          .row("SubmittedJournalArticle", SUBMITTED);

  /**
   * The Eprints peer-review status, by name or by its {@code http://purl.org/eprint/status/} URI.
   */
  public static final Crosswalk<PublicationVersion> EPRINTS_STATUS =
      new Crosswalk<PublicationVersion>("http://purl.org/eprint/status/")
          .row("non-peer reviewed", DRAFT, SUBMITTED)
          .row("peer reviewed", ACCEPTED, PUBLISHED, UPDATED);

  /** The everyday words for versions. */
  public static final Crosswalk<PublicationVersion> COMMON_VERSIONS =
      new Crosswalk<PublicationVersion>("")
          .row("Working paper", DRAFT)
          .row("Pre print", SUBMITTED)
          .row("Post print", ACCEPTED)
          .row("Journal article", PUBLISHED)
          .row("Reprint", UPDATED);

  /** NISO's Journal Article Versions. */
  public static final Crosswalk<PublicationVersion> NISO_JAV =
      new Crosswalk<PublicationVersion>("")
          .row("Author's Original", DRAFT)
          .row("Submitted Manuscript Under Review", SUBMITTED)
          .row("Accepted Manuscript", ACCEPTED)
          .row("Proof", ACCEPTED)
          .row("Version of Record", PUBLISHED)
          .row("Corrected Version of Record", PUBLISHED)
          .row("Enhanced Version of Record", UPDATED);

  private final String uriPrefix;
  private final Map<String, List<T>> rows = new LinkedHashMap<>();

  private Crosswalk(String uriPrefix) {
    this.uriPrefix = uriPrefix;
  }

  @SafeVarargs
  private Crosswalk<T> row(String term, T... targets) {
    rows.put(term, List.of(targets));
    return this;
  }

  /**
   * Returns every target of a term, or none if the table lacks it. Case, spaces and punctuation do
   * not matter.
   */
  public List<T> candidates(String term) {
    requireNonNull(term, "term");
    String wanted =
        Terms.letters(term.startsWith(uriPrefix) ? term.substring(uriPrefix.length()) : term);
    return rows.entrySet().stream()
        .filter(row -> Terms.letters(row.getKey()).equals(wanted))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the table, in the guidelines' order. */
  public Map<String, List<T>> rows() {
    return Collections.unmodifiableMap(rows);
  }
}
