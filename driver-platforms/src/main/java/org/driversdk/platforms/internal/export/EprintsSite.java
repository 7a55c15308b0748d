package org.driversdk.platforms.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.TreeNode;
import org.driversdk.vocab.internal.DataFile;

/**
 * Gives eprints the sets and the subject labels that their EPrints gives them. It is not
 * thread-safe.
 */
public final class EprintsSite {
  /** One subject of the tree. */
  public record Node(String label, List<String> parents) {}

  private static final String ROOT = "subjects";
  private static final int DEEPEST = 20;
  private static final int MOST_PATHS = 20;
  private static final Map<String, OaiSet> STOCK = new LinkedHashMap<>();

  static {
    for (String[] row : DataFile.rows(EprintsSite.class.getResourceAsStream("eprints-sets.tsv"))) {
      STOCK.put(row[0] + "=" + row[1], OaiSet.of(hex(row[0] + "=" + row[1]), row[2]));
    }
  }

  private final Map<String, Node> subjects;
  private final Map<String, List<OaiSet>> subjectSets = new HashMap<>();
  private final Set<OaiSet> used = new LinkedHashSet<>();

  /** Takes the subjects by their IDs; there may be none. */
  public EprintsSite(Map<String, Node> subjects) {
    this.subjects = subjects;
  }

  /** Tells whether an element is a subject of the tree. */
  public static boolean isSubject(XmlNode element) {
    return element.name().equals("subject") && element.namespace().contains("eprints.org");
  }

  /** Reads a subject, with its English label if it has several. */
  public static Node node(XmlNode subject) {
    String label =
        subject
            .at("name", "item")
            .min(Comparator.comparing(name -> !name.childText("lang").equals("en")))
            .map(name -> name.childText("name").replaceAll("\\s+", " "))
            .orElse("");
    return new Node(
        label.isEmpty() ? subject.childText("subjectid") : label,
        subject.at("parents", "item").map(parent -> parent.text().strip()).toList());
  }

  private static String hex(String text) {
    return HexFormat.of().withUpperCase().formatHex(text.getBytes(UTF_8));
  }

  /** Returns the specs of an eprint's sets. */
  public List<String> setsOf(XmlNode eprint) {
    List<OaiSet> sets = new ArrayList<>();
    plainSet("status", "Status", eprint.childText("ispublished")).ifPresent(sets::add);
    eprint.at(ROOT, "item").forEach(subject -> sets.addAll(setsOf(subject.text().strip(), 0)));
    plainSet("types", "Type", eprint.childText("type")).ifPresent(sets::add);
    used.addAll(sets);
    return sets.stream().map(OaiSet::spec).distinct().toList();
  }

  private static Optional<OaiSet> plainSet(String set, String label, String value) {
    String key = set + "=" + value;
    return value.isEmpty() || value.length() > 100
        ? Optional.empty()
        : Optional.of(STOCK.getOrDefault(key, OaiSet.of(hex(key), label + " = " + value)));
  }

  /** A subject has a set for each path to it from the root. */
  private List<OaiSet> setsOf(String id, int depth) {
    Node node = subjects.get(id);
    if (node == null || depth == DEEPEST || id.equals(ROOT)) {
      return List.of();
    }
    // The empty list ends any circle in the tree.
    List<OaiSet> known = subjectSets.putIfAbsent(id, List.of());
    if (known != null) {
      return known;
    }
    List<OaiSet> sets = new ArrayList<>();
    for (String parent : node.parents()) {
      if (parent.equals(ROOT)) {
        sets.add(OaiSet.of(hex(ROOT + "=" + id), "Subject = " + node.label()));
      }
      setsOf(parent, depth + 1).stream()
          .limit(MOST_PATHS)
          .forEach(
              above ->
                  sets.add(
                      OaiSet.of(above.spec() + ":" + hex(id), above.name() + ": " + node.label())));
    }
    subjectSets.put(id, sets);
    return sets;
  }

  /**
   * Returns the sets of the eprints so far. With a tree, it adds the empty ones that EPrints lists
   * too.
   */
  public List<OaiSet> sets() {
    if (!subjects.isEmpty() && !used.isEmpty()) {
      used.addAll(STOCK.values());
      subjects.keySet().forEach(id -> used.addAll(setsOf(id, 0)));
    }
    return List.copyOf(used);
  }

  /** Returns an eprint whose subjects and divisions have their labels in place of their IDs. */
  public XmlNode labelled(XmlNode eprint) {
    return subjects.isEmpty()
        ? eprint
        : ((TreeNode) eprint)
            .withChildren(
                field ->
                    field.name().equals(ROOT) || field.name().equals("divisions")
                        ? field.withChildren(this::label)
                        : field);
  }

  private TreeNode label(TreeNode item) {
    Node node = subjects.get(item.text().strip());
    return node == null ? item : item.withText(node.label());
  }
}
