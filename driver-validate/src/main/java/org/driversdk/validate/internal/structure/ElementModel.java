package org.driversdk.validate.internal.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.didl.Didl;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.Validator;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** What one element may hold, from structure.tsv. */
final class ElementModel {
  private static final Map<String, String> NAMESPACES =
      Map.of(
          "oai",
          Namespaces.OAI,
          "id",
          Namespaces.OAI_IDENTIFIER,
          "friends",
          Namespaces.FRIENDS,
          "eprints",
          Namespaces.EPRINTS,
          "prov",
          Namespaces.PROVENANCE,
          "oai_dc",
          Namespaces.OAI_DC,
          "dc",
          Namespaces.DC,
          "didl",
          Didl.INFO.namespace());
  private static final Map<String, Map<String, ElementModel>> MODELS = new HashMap<>();

  /** A place in the sequence: some names of one namespace, or a wildcard. */
  record Step(String namespace, Set<String> names, boolean required, boolean repeats) {
    boolean isWildcard() {
      return names.contains("#any") || names.contains("#other");
    }

    boolean takes(XmlNode child) {
      if (names.contains(child.name())) {
        return child.namespace().equals(namespace);
      }
      return names.contains("#any")
          || (names.contains("#other")
              && !child.namespace().isEmpty()
              && !child.namespace().equals(namespace));
    }
  }

  final boolean root;
  final boolean mixed;
  final boolean foreignAttributes;

  /** The type of the text; null for an element that holds elements. */
  final @Nullable String textType;

  final List<Step> steps = new ArrayList<>();
  final Map<String, String> attributeTypes = new HashMap<>();
  final List<String> requiredAttributes = new ArrayList<>();

  static {
    for (String[] row : DataFile.rows(Validator.class.getResourceAsStream("structure.tsv"))) {
      for (String element : row[0].split(" ", -1)) {
        String[] name = element.replace("^", "").split(":", -1);
        MODELS
            .computeIfAbsent(namespace(name[0]), unused -> new HashMap<>())
            .put(name[1], new ElementModel(element.startsWith("^"), name[0], row[1], row[2]));
      }
    }
  }

  private ElementModel(boolean root, String prefix, String content, String attributes) {
    this.root = root;
    mixed = content.contains("#mixed");
    foreignAttributes = attributes.contains("#other");
    textType = content.startsWith("=") ? content.substring(1) : null;
    for (String step : content.split(" ", -1)) {
      if (textType == null && !step.isEmpty() && !step.equals("#mixed")) {
        steps.add(
            new Step(
                namespace(step.contains(":") ? step.split(":", 2)[0] : prefix),
                new LinkedHashSet<>(List.of(step.replaceAll("[?*+]|\\w+:", "").split("\\|", -1))),
                !step.matches(".*[?*]"),
                step.matches(".*[*+]")));
      }
    }
    for (String attribute : attributes.split(" ", -1)) {
      String[] parts = attribute.split("!?=", 2);
      if (parts.length == 2) {
        attributeTypes.put(parts[0], parts[1]);
      }
      if (attribute.contains("!=")) {
        requiredAttributes.add(parts[0]);
      }
    }
  }

  private static String namespace(String prefix) {
    return requireNonNull(NAMESPACES.get(prefix));
  }

  static @Nullable ElementModel of(XmlNode node) {
    return MODELS.getOrDefault(node.namespace(), Map.of()).get(node.name());
  }

  static boolean knows(String namespace) {
    return MODELS.containsKey(namespace);
  }
}
