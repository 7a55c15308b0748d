package org.driversdk.oai.internal.read;

import java.util.Locale;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.SourceNode;

/**
 * Reads oai_dc and qualified Dublin Core. A refined element gets the name that DSpace has for it,
 * such as {@code dcterms.abstract}.
 */
public final class DcReader {
  // CONTENTdm joins the values of these with semicolons.
  private static final Set<String> LISTS =
      Set.of(
          "creator",
          "contributor",
          "subject",
          "type",
          "language",
          "publisher",
          "spatial",
          "temporal",
          "coverage",
          "medium");

  private DcReader() {}

  /** Tells whether an element is qualified Dublin Core, which has no one namespace. */
  public static boolean isQualified(XmlNode root) {
    return root.name().equals("qualifieddc");
  }

  /** Reads either format. */
  public static FoundRecord read(XmlNode root) {
    return SourceNode.read(
        root,
        "oai_dc",
        (source, out) -> source.children().forEach(child -> add(child, isQualified(root), out)));
  }

  private static void add(SourceNode child, boolean qualified, FoundRecord.Builder out) {
    String name = name(child.node(), qualified);
    String value = child.node().textWithMarkup();
    child.take();
    // A character reference ends in a semicolon too.
    boolean list = qualified && LISTS.contains(child.name()) && !Syntax.hasMarkup(value);
    for (String part : list ? value.split(";", 0) : new String[] {value}) {
      if (!list || !part.isBlank()) {
        out.add(FoundField.of(name, Text.of(list ? part.strip() : part, child.lang())));
      }
    }
  }

  private static String name(XmlNode node, boolean qualified) {
    String namespace = node.namespace();
    if (!namespace.contains("purl.org/dc/")
        && !namespace.isEmpty()
        && !namespace.startsWith(Namespaces.OAI)
        && !(qualified && node.prefix().startsWith("dc"))) {
      return (node.prefix().isEmpty() ? "oai_dc" : node.prefix()) + "." + node.name();
    }
    String name = node.name().toLowerCase(Locale.ROOT);
    if (DcElement.fromLocalName(name).isPresent()) {
      return qualified && name.equals(FieldNames.DATE) ? "dcterms.date" : name;
    }
    return (name.contains(".") ? "dc." : "dcterms.") + node.name();
  }
}
