package org.driversdk.validate.internal.structure;

import java.util.Map;
import java.util.Set;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.CoarType;

/**
 * The attributes that the text of OpenAIRE's guidelines or their version 4.1 allows, and the 4.0
 * schema does not.
 */
final class BeyondSchema {
  private static final Map<String, Set<String>> VALUES =
      Map.of(
          "identifier@identifierType", Set.of("Handle", "IGSN"),
          "funderIdentifier@funderIdentifierType", Set.of("Crossref Funder"),
          "relatedIdentifier@relationType", Set.of("IsPublishedIn"),
          "contributor@contributorType",
              Set.of(
                  "Conceptualization",
                  "FormalAnalysis",
                  "FundingAcquisition",
                  "Investigation",
                  "Methodology",
                  "Validation",
                  "Visualization"));

  private BeyondSchema() {}

  static boolean allows(XmlNode element, String attribute, String value) {
    String place = element.name() + "@" + attribute;
    return switch (place) {
      case "file@version" -> true;
      case "resourceType@uri" -> value.startsWith("http:") && CoarType.fromUri(value).isPresent();
      default -> VALUES.getOrDefault(place, Set.of()).contains(value);
    };
  }
}
