package org.driversdk.validate.internal.rules;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.internal.structure.Structure;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The rules about a record's XML. */
public final class XmlRules {
  private final javax.xml.validation.@Nullable Validator schema;

  /** Prepares the rules, with a schema of the user's if there is one. */
  public XmlRules(@Nullable Schema schema) {
    this.schema = schema == null ? null : schema.newValidator();
    if (this.schema != null) {
      // A schema that follows schemaLocation hints would fetch what a record names.
      this.schema.setResourceResolver(
          (type, namespace, publicId, systemId, base) -> {
            throw new IllegalStateException("not fetched: " + systemId);
          });
    }
  }

  /** Checks a record, and its metadata if that is in a format which counts. */
  public void check(OaiRecord read, @Nullable XmlNode element, boolean judgeMetadata, Tally tally) {
    tally.pass(BuiltIn.XML_WELL_FORMED);
    for (Notice notice : element == null ? List.<Notice>of() : read.notices()) {
      if (notice.kind() == Notice.Kind.REPAIRED) {
        tally.fail(BuiltIn.XML_WELL_FORMED, notice.message());
      }
    }
    if (judgeMetadata || (element != null && header(element) != null)) {
      XmlNode root = element != null ? element : read.metadata().orElseThrow().root();
      // Other formats are for their own rules to judge.
      String fault =
          List.of("header", "dc", "DIDL").contains(root.name())
                  || (root.name().equals("record") && element != null && !isMetadata(root, read))
              ? Structure.fault(root)
              : "";
      tally.check(BuiltIn.XML_STRUCTURE, fault.isEmpty(), fault);
    }
    if (judgeMetadata) {
      XmlFragment metadata = read.metadata().orElseThrow();
      String borrowed =
          metadata.root().attribute(Namespaces.XSI, "schemaLocation").isEmpty()
              ? "no xsi:schemaLocation"
              : borrowedPrefix(metadata.root(), Set.of());
      tally.check(BuiltIn.XML_NAMESPACES, borrowed.isEmpty(), borrowed);
      if (schema != null) {
        validate(schema, metadata, tally);
      }
    }
  }

  private static boolean isMetadata(XmlNode element, OaiRecord read) {
    return read.metadata().map(XmlFragment::root).filter(element::equals).isPresent();
  }

  /** Returns the header in the element that a record was read from, or null for bare metadata. */
  public static @Nullable XmlNode header(XmlNode element) {
    return switch (element.name()) {
      case "header" -> element;
      case "record" -> element.child("header");
      default -> null;
    };
  }

  private static void validate(Validator schema, XmlFragment metadata, Tally tally) {
    try {
      schema.validate(new StreamSource(new StringReader(metadata.xml())));
    } catch (SAXException | IOException | IllegalStateException e) {
      tally.fail(BuiltIn.XML_STRUCTURE, String.valueOf(e.getMessage()));
    }
  }

  private static String borrowedPrefix(XmlNode node, Set<String> inherited) {
    Set<String> declared = inherited.isEmpty() ? node.declarations().keySet() : inherited;
    if (!inherited.isEmpty() && !node.declarations().isEmpty()) {
      declared = new HashSet<>(inherited);
      declared.addAll(node.declarations().keySet());
    }
    if (!node.namespace().isEmpty() && !declared.contains(node.prefix())) {
      return "the namespace of <" + node.qualifiedName() + "> is declared outside the metadata";
    }
    for (XmlNode.Attribute attribute : node.attributes()) {
      if (!attribute.prefix().isEmpty()
          && !attribute.prefix().equals("xml")
          && !declared.contains(attribute.prefix())) {
        return attribute.prefix() + " is declared outside the metadata";
      }
    }
    for (XmlNode child : node.children()) {
      String borrowed = borrowedPrefix(child, declared);
      if (!borrowed.isEmpty()) {
        return borrowed;
      }
    }
    return "";
  }
}
