package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.RelationType;

/**
 * The standard names of a {@link FoundRecord}'s fields. Their case does not matter. The first
 * sixteen are the {@linkplain DcElement Dublin Core elements}.
 */
public final class FieldNames {
  /** A title. */
  public static final String TITLE = "title";

  /** An author. */
  public static final String CREATOR = "creator";

  /** A keyword or class. */
  public static final String SUBJECT = "subject";

  /**
   * An abstract, or a description whose kind the source does not give. {@link DetailKeys#ABSTRACT}
   * tells them apart.
   */
  public static final String DESCRIPTION = "description";

  /** A publisher. */
  public static final String PUBLISHER = "publisher";

  /** A contributor. {@link #contributor} gives the name for one with a role. */
  public static final String CONTRIBUTOR = "contributor";

  /** The publication date. */
  public static final String DATE = "date";

  /** A type, in any words. */
  public static final String TYPE = "type";

  /** A media type or an extent. */
  public static final String FORMAT = "format";

  /** A URL or other identifier of the work. */
  public static final String IDENTIFIER = "identifier";

  /** A citation as one text. */
  public static final String SOURCE = "source";

  /** A language of the text. */
  public static final String LANGUAGE = "language";

  /** Anything related. {@link #relation} gives the name for a relation with a type. */
  public static final String RELATION = "relation";

  /** A place or period that the work is about. */
  public static final String COVERAGE = "coverage";

  /** An access level, a licence or a statement of rights. */
  public static final String RIGHTS = "rights";

  /** An audience. */
  public static final String AUDIENCE = "audience";

  /** The subtitle of the title before it. */
  public static final String SUBTITLE = "title.subtitle";

  /** Another title that the work goes by. */
  public static final String ALTERNATIVE_TITLE = "title.alternative";

  /** A translated title. */
  public static final String TRANSLATED_TITLE = "title.translated";

  /** Any other kind of title. */
  public static final String OTHER_TITLE = "title.other";

  /** An author's identifier that is listed apart from the names. */
  public static final String CREATOR_IDENTIFIER = "creator.identifier";

  /** A remark for the public that is no abstract. */
  public static final String NOTE = "description.note";

  /** A table of contents. */
  public static final String TABLE_OF_CONTENTS = "description.contents";

  /** Funders in free text. */
  public static final String FUNDING_NOTE = "description.funding";

  /** The place of publication. */
  public static final String PUBLICATION_PLACE = "publisher.place";

  /** The institution that granted the degree for a thesis. It stands in for a missing publisher. */
  public static final String DEGREE_GRANTOR = "publisher.grantor";

  /** When the work was accepted. It stands in for a missing publication date. */
  public static final String ACCEPTANCE_DATE = "date.accepted";

  /** From when the work is available. A day that is still to come is the end of an embargo. */
  public static final String AVAILABLE_DATE = "date.available";

  /**
   * Any other date of the work, such as that of its creation. It counts only where the publication
   * date is missing.
   */
  public static final String OTHER_DATE = "date.other";

  /** When the work came into the repository. It stands in for a missing publication date. */
  public static final String DEPOSIT_DATE = "date.deposited";

  /** The day on which an embargo began. */
  public static final String EMBARGO_START = "date.embargoStart";

  /** The day on which an embargo ends. */
  public static final String EMBARGO_END = "date.embargoEnd";

  /** The URI of a COAR resource type. */
  public static final String COAR_TYPE = "type.coar";

  /** A broad type, such as "text" or "image", which counts only if no other says more. */
  public static final String GENERAL_TYPE = "type.general";

  /** The version. */
  public static final String VERSION = "type.version";

  /** The repository's own DOI for the work. */
  public static final String OWN_DOI = "identifier.ownDoi";

  /** The DOI of a publisher's edition. */
  public static final String PUBLISHER_DOI = "identifier.publisherDoi";

  /** The number of a report or a working paper. */
  public static final String REPORT_NUMBER = "identifier.report";

  /** The title of the journal, book or conference in which the work appeared. */
  public static final String SOURCE_TITLE = "source.title";

  /** An ISSN of the journal. It may be repeated. */
  public static final String ISSN = "source.issn";

  /** The ISSN of the journal's electronic edition. */
  public static final String ELECTRONIC_ISSN = "source.eissn";

  /** The volume. */
  public static final String VOLUME = "source.volume";

  /** The issue. */
  public static final String ISSUE = "source.issue";

  /** The year of the volume. */
  public static final String SOURCE_YEAR = "source.year";

  /** The pages as one text. */
  public static final String PAGES = "source.pages";

  /** The first page. */
  public static final String START_PAGE = "source.startPage";

  /** The last page. */
  public static final String END_PAGE = "source.endPage";

  /** The edition. */
  public static final String EDITION = "source.edition";

  /** Where the conference was held. */
  public static final String CONFERENCE_PLACE = "source.conferencePlace";

  /** When the conference was held. */
  public static final String CONFERENCE_DATE = "source.conferenceDate";

  /** A funder, whose {@linkplain DetailKeys details} describe the award. */
  public static final String FUNDING = "relation.funding";

  /** A funded project as one text, such as {@code EC/H2020/700123}. */
  public static final String PROJECT = "relation.project";

  /** A copyright line or who holds the rights, which says nothing about access. */
  public static final String COPYRIGHT = "rights.copyright";

  /** The name of the licence. */
  public static final String LICENSE = "rights.license";

  /**
   * The platform's own access status for the item, which speaks for the {@linkplain DetailKeys#URL
   * file that it names}, or for the only one, if that has no access level. Otherwise it speaks for
   * the work alone.
   */
  public static final String FILE_ACCESS = "rights.files";

  private FieldNames() {}

  /** Returns the name for a contributor with a role, such as {@code contributor.Editor}. */
  public static String contributor(ContributorRole role) {
    requireNonNull(role, "role");
    return CONTRIBUTOR + "." + role.term();
  }

  /** Returns the name for a relation with a type, such as {@code relation.IsPartOf}. */
  public static String relation(RelationType type) {
    requireNonNull(type, "type");
    return RELATION + "." + type.term();
  }
}
