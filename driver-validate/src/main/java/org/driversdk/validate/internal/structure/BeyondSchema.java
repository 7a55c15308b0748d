package org.driversdk.validate.internal.structure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.oai.XmlNode;
import org.driversdk.openaire.OpenAire;
import org.driversdk.vocab.CoarType;

/**
 * What the 4.0 schema of OpenAIRE refuses, and its validator lets pass: the attributes of the
 * guidelines' text and of version 4.1, bad values in optional attributes, and the shapes of the
 * guidelines' own examples.
 */
final class BeyondSchema {
  private static final Map<String, Set<String>> VALUES =
      Map.of(
          "identifier@identifierType", Set.of("Handle", "IGSN"),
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

  private static final List<String> NAME_PARTS =
      List.of("givenName", "familyName", "nameIdentifier", "affiliation");

  private BeyondSchema() {}

  static boolean allows(XmlNode element, String attribute, String value) {
    String place = element.name() + "@" + attribute;
    return switch (place) {
      case "file@version",
          "file@accessRightsURI",
          "file@objectType",
          "funderIdentifier@funderIdentifierType" ->
          true;
      case "resourceType@uri" -> value.startsWith("http:") && CoarType.fromUri(value).isPresent();
      default -> attribute.equals("lang") || VALUES.getOrDefault(place, Set.of()).contains(value);
    };
  }

  /**
   * Returns the children of an element in the order that the schema wants, as far as the examples
   * have another.
   */
  static List<XmlNode> inOrder(XmlNode parent) {
    if (!parent.name().equals("creator") && !parent.name().equals("contributor")) {
      return parent.children();
    }
    return parent.children().stream()
        .sorted(Comparator.comparingInt(child -> NAME_PARTS.indexOf(child.name())))
        .toList();
  }

  /** Tells whether an element stands without its wrapper, as in the examples. */
  static boolean isUnwrapped(XmlNode parent, XmlNode child) {
    return parent.name().equals("resource")
        && (child.is(OpenAire.DATACITE_NAMESPACE, "title")
            || child.is(OpenAire.DATACITE_NAMESPACE, "date"));
  }
}
