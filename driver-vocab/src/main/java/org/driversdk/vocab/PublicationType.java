package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/** The 16 publication types. One of them is the first {@code dc:type} of every record. */
public enum PublicationType implements Term {
  /** An article or editorial in a journal. */
  ARTICLE("article", "c_6501 c_2df8fbb1 c_dcae04bc c_beb9 c_b239 c_545b"),
  /** A thesis for a first degree. */
  BACHELOR_THESIS("bachelorThesis", "c_7a1f"),
  /** A thesis for a master's degree, or for a pre-Bologna degree at that level. */
  MASTER_THESIS("masterThesis", "c_bdcc"),
  /** A thesis for a doctorate or anything above it, such as a habilitation. */
  DOCTORAL_THESIS("doctoralThesis", "c_db06"),
  /** A book or monograph. */
  BOOK("book", "c_2f33"),
  /** A chapter or other part of a book. */
  BOOK_PART("bookPart", "c_3248"),
  /** A review of a book or article; a review article is an {@link #ARTICLE}. */
  REVIEW("review", "c_efa0 c_ba08"),
  /** Anything from a conference, posters and talks too. */
  CONFERENCE_OBJECT("conferenceObject", "c_c94f c_f744 c_5794 c_6670 c_18cp c_18co"),
  /** A lecture at an academic event other than a conference. */
  LECTURE("lecture", "c_8544"),
  /** A preliminary paper in an institution's series. */
  WORKING_PAPER("workingPaper", "c_8042"),
  /** A preliminary paper meant for a journal or book. */
  PREPRINT("preprint", "c_816b"),
  /** A report, memorandum or project deliverable. */
  REPORT("report", "c_93fc c_ba1f c_18ww c_18wz c_18wq c_186u c_18op c_18hj c_18ws c_18gh c_71bd"),
  /** A note on a legal judgment. */
  ANNOTATION("annotation", "c_1162"),
  /** A piece in a newspaper, magazine or other non-academic periodical. */
  CONTRIBUTION_TO_PERIODICAL("contributionToPeriodical", "c_3e5a"),
  /** A patent. */
  PATENT("patent", "c_15cd"),
  /** Everything else, data and audiovisual material included. */
  OTHER("other", "c_1843");

  private static final String COAR = "http://purl.org/coar/resource_type/";
  private static final List<PublicationType> ALL = List.of(values());
  private final String uri;
  private final String coarCodes;

  PublicationType(String term, String coarCodes) {
    this.uri = NAMESPACE.concat(term);
    this.coarCodes = coarCodes;
  }

  /** Finds the type with exactly this URI. */
  public static Optional<PublicationType> fromUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byUri(ALL, uri);
  }

  /**
   * Finds the type for a COAR resource type URI, or for a narrower one. COAR's thesis of unknown
   * level has none.
   */
  public static Optional<PublicationType> fromCoarUri(String uri) {
    requireNonNull(uri, "uri");
    return Terms.byCoar(ALL, COAR, uri, type -> type.coarCodes);
  }

  @Override
  public String uri() {
    return uri;
  }

  /** Returns the equivalent COAR resource type. */
  public String coarUri() {
    return COAR + Terms.first(coarCodes);
  }

  /** Returns the versions that the guidelines allow for this type, earliest first. */
  public List<PublicationVersion> allowedVersions() {
    return switch (this) {
      case ARTICLE, BACHELOR_THESIS, MASTER_THESIS, DOCTORAL_THESIS, BOOK, BOOK_PART ->
          List.of(
              PublicationVersion.ACCEPTED,
              PublicationVersion.PUBLISHED,
              PublicationVersion.UPDATED);
      case WORKING_PAPER, PREPRINT ->
          List.of(PublicationVersion.DRAFT, PublicationVersion.SUBMITTED);
      default -> List.of(PublicationVersion.values());
    };
  }
}
