package org.driversdk.oai.internal.pmh;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a collector or an export puts around records in a file, and the metadata that
 * can stand in them bare.
 */
final class Wrappers {
  // By name, what its namespace may hold.
  private static final Map<String, List<String>> PAYLOADS =
      Map.of(
          "mods",
          List.of("loc.gov/mods"),
          "resource",
          List.of("openaire", "datacite.org/schema"),
          "dim",
          List.of("dspace"),
          "metadata",
          List.of("lyncode.com/xoai"),
          "eprint",
          List.of("eprints.org"),
          "subject",
          List.of("eprints.org"),
          "qualifieddc",
          List.of(""));
  // A script's warning before the response is junk, and may never be closed.
  private static final Set<String> HTML =
      Set.of(
          "html head body title meta link script style br hr b i p div span font pre table h1 h2 h3 strong center a img"
              .split(" ", 0));

  private final Deque<TreeNode> open = new ArrayDeque<>();
  private String first = "";

  static boolean mayBePayload(String name) {
    return PAYLOADS.containsKey(name) || name.equals("dc") || name.equals("DIDL");
  }

  static boolean mayWrap(String name) {
    return !HTML.contains(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the element if it is a record or known metadata, or else the first such metadata inside
   * it, or null.
   */
  static @Nullable XmlNode unwrap(XmlNode node, Predicate<XmlNode> isOwn) {
    return isRecord(node)
        ? node
        : node.descendants()
            .filter(inner -> isPayload(inner) || isOwn.test(inner))
            .findFirst()
            .orElse(null);
  }

  /**
   * Tells the protocol's record from that of a format, such as MARC, whose root has the same name.
   */
  static boolean isRecord(XmlNode node) {
    return node.name().equals("record")
        && (node.child("header") != null || node.child("metadata") != null);
  }

  private static boolean isPayload(XmlNode node) {
    List<String> home = PAYLOADS.get(node.name());
    return home == null
        ? node.name().equals("DIDL") || DcXml.isOaiDc(node)
        : home.stream().anyMatch(node.namespace()::contains)
            || (node.namespace().isEmpty() && node.name().equals("eprint"));
  }

  void enter(TreeNode wrapper, int maxDepth) throws BadInputException {
    if (open.size() == maxDepth) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED, "elements nest deeper than the limit of " + maxDepth);
    }
    first = first.isEmpty() ? wrapper.name() : first;
    open.push(wrapper);
  }

  /** Closes the innermost wrapper with a name; false if none is open. */
  boolean leave(String name) {
    boolean found = open.stream().anyMatch(wrapper -> wrapper.name().equals(name));
    for (boolean more = found; more; ) {
      more = !open.pop().name().equals(name);
    }
    return found;
  }

  @Nullable TreeNode innermost() {
    return open.peek();
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Returns the name of the first wrapper, or an empty string. */
  String first() {
    return first;
  }

  /** Tells whether the input is a kind of export that may be empty. */
  boolean isKnownCollection() {
    return first.equals("eprints") || first.equals("modsCollection");
  }
}
