package org.driversdk.landing;

import java.util.Map;
import java.util.Optional;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.FileRole;

/** The classes of schema.org for works and files. */
final class SchemaClasses {
  static final String NAMESPACE = "https://schema.org/";

  private SchemaClasses() {}

  static boolean isThesis(CoarType type) {
    return type.label().endsWith("thesis");
  }

  static String of(Optional<CoarType> type) {
    return NAMESPACE + type.map(SchemaClasses::name).orElse("CreativeWork");
  }

  /** Returns the class of a side file, if its role shows one. */
  static Optional<String> of(FileRole role) {
    return Optional.ofNullable(
            Map.of(
                    FileRole.DATASET,
                    "Dataset",
                    FileRole.SOFTWARE,
                    "SoftwareSourceCode",
                    FileRole.SLIDES,
                    "PresentationDigitalDocument")
                .get(role))
        .map(NAMESPACE::concat);
  }

  private static String name(CoarType type) {
    return switch (type.publicationType()) {
      case ARTICLE, PREPRINT -> "ScholarlyArticle";
      case BOOK -> "Book";
      case BOOK_PART -> "Chapter";
      case REPORT, WORKING_PAPER -> "Report";
      default -> isThesis(type) ? "Thesis" : byLabel(type);
    };
  }

  private static String byLabel(CoarType type) {
    return switch (type.label()) {
      case "conference paper", "conference paper not in proceedings" -> "ScholarlyArticle";
      case "image", "still image" -> "ImageObject";
      case "moving image", "video" -> "VideoObject";
      default ->
          switch (type.resourceTypeGeneral()) {
            case "dataset" -> "Dataset";
            case "software" -> "SoftwareSourceCode";
            default -> "CreativeWork";
          };
    };
  }
}
