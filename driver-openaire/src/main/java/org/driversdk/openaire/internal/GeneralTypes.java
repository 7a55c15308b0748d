package org.driversdk.openaire.internal;

import java.util.Set;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.PublicationType;

/** DataCite's general types of resource. */
final class GeneralTypes {
  private static final Set<String> ALL =
      Set.of(
          """
      Audiovisual Award Book BookChapter Collection ComputationalNotebook ConferencePaper \
      ConferenceProceeding DataPaper Dataset Dissertation Event Image Instrument \
      InteractiveResource Journal JournalArticle Model OutputManagementPlan PeerReview \
      PhysicalObject Poster Preprint Presentation Project Report Service Software Sound Standard \
      StudyRegistration Text Workflow Other"""
              .split(" ", 0));

  private GeneralTypes() {}

  static boolean isTerm(String text) {
    return ALL.contains(text);
  }

  static String of(CoarType type) {
    return switch (type.label()) {
      case "data paper" -> "DataPaper";
      case "thesis" -> "Dissertation";
      case "journal" -> "Journal";
      case "conference paper", "conference paper not in proceedings" -> "ConferencePaper";
      case "conference proceedings" -> "ConferenceProceeding";
      case "conference poster", "conference poster not in proceedings" -> "Poster";
      case "conference presentation", "lecture" -> "Presentation";
      case "peer review" -> "PeerReview";
      case "data management plan" -> "OutputManagementPlan";
      case "image", "still image", "map" -> "Image";
      case "moving image", "video" -> "Audiovisual";
      case "sound" -> "Sound";
      case "collection", "archival collection" -> "Collection";
      case "interactive resource", "website" -> "InteractiveResource";
      case "physical sample" -> "PhysicalObject";
      case "research instrument" -> "Instrument";
      case "workflow" -> "Workflow";
      default -> ofFamily(type);
    };
  }

  private static String ofFamily(CoarType type) {
    return switch (type.publicationType()) {
      case ARTICLE -> "JournalArticle";
      case BACHELOR_THESIS, MASTER_THESIS, DOCTORAL_THESIS -> "Dissertation";
      case BOOK -> "Book";
      case BOOK_PART -> "BookChapter";
      case PREPRINT -> "Preprint";
      case REPORT -> "Report";
      default ->
          switch (type.resourceTypeGeneral()) {
            case "literature" -> "Text";
            case "dataset" -> "Dataset";
            case "software" -> "Software";
            default -> "Other";
          };
    };
  }

  /** Returns the type of the journal, book or series in which a work of a type is published. */
  static String ofContainer(PublicationType type) {
    return switch (type) {
      case ARTICLE, REVIEW, CONTRIBUTION_TO_PERIODICAL -> "Journal";
      case BOOK_PART -> "Book";
      case CONFERENCE_OBJECT -> "ConferenceProceeding";
      default -> "Other";
    };
  }
}
