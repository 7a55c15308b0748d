package org.driversdk.validate.internal.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.didl.Didl;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.Validator;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** What one element may hold, from structure.tsv. */
final class ElementModel {
  private static final Map<String, String> NAMESPACES =
      Map.ofEntries(
          Map.entry("oai", Namespaces.OAI),
          Map.entry("id", Namespaces.OAI_IDENTIFIER),
          Map.entry("friends", Namespaces.FRIENDS),
          Map.entry("eprints", Namespaces.EPRINTS),
          Map.entry("prov", Namespaces.PROVENANCE),
          Map.entry("oai_dc", Namespaces.OAI_DC),
          Map.entry("dc", Namespaces.DC),
          Map.entry("dcterms", Namespaces.DCTERMS),
          Map.entry("didl", Didl.INFO.namespace()),
          Map.entry("oaire", OpenAire.NAMESPACE),
          Map.entry("datacite", OpenAire.DATACITE_NAMESPACE));
  private static final Set<String> WITH_ROOTS = new HashSet<>();
  private static final Map<String, Map<String, ElementModel>> MODELS = new HashMap<>();

  /** A place in the sequence: some names of one namespace, or a wildcard. */
  record Step(String namespace, Map<String, String> namespaces, boolean required, boolean repeats) {
    Set<String> names() {
      return namespaces.keySet();
    }

    boolean isWildcard() {
      return names().contains("#any") || names().contains("#other");
    }

    boolean takes(XmlNode child) {
      String expected = namespaces.get(child.name());
      if (expected != null) {
        return child.namespace().equals(expected);
      }
      return names().contains("#any")
          || (names().contains("#other")
              && !child.namespace().isEmpty()
              && !child.namespace().equals(namespace));
    }
  }

  final boolean root;
  final boolean mixed;
  final boolean anyOrder;
  final boolean anyAttributes;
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
        if (element.startsWith("^")) {
          WITH_ROOTS.add(namespace(name[0]));
        }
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
    anyAttributes = attributes.contains("#any");
    anyOrder = content.startsWith("#all");
    textType = content.startsWith("=") ? content.substring(1) : null;
    for (String step : content.split(" ", -1)) {
      if (textType == null && !step.isEmpty() && !step.equals("#mixed") && !step.equals("#all")) {
        Map<String, String> names = new LinkedHashMap<>();
        for (String name : step.replaceAll("[?*+]", "").split("\\|", -1)) {
          names.put(
              name.substring(name.indexOf(':') + 1),
              namespace(name.contains(":") ? name.split(":", 2)[0] : prefix));
        }
        steps.add(
            new Step(namespace(prefix), names, !step.matches(".*[?*]"), step.matches(".*[*+]")));
      }
    }
    for (String attribute : attributes.split(" ", -1)) {
      String[] parts = attribute.split("!?=", 2);
      if (parts.length == 2) {
        attributeTypes.put(parts[0], parts[1].replace('~', ' '));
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

  /** Returns the model that an element has inside a parent, if that is one of its own. */
  static @Nullable ElementModel of(XmlNode parent, XmlNode node) {
    ElementModel own =
        node.name().equals("nameIdentifier")
            ? MODELS.getOrDefault(node.namespace(), Map.of()).get(parent.name() + "/" + node.name())
            : null;
    return own != null ? own : of(node);
  }

  /**
   * Tells whether a namespace's roots are checked in any response; OpenAIRE's are only where its
   * rules ask.
   */
  static boolean knows(String namespace) {
    return WITH_ROOTS.contains(namespace);
  }
}
