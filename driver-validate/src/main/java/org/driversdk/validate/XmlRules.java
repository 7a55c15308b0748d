package org.driversdk.validate;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.driversdk.oai.Notice;
import org.driversdk.oai.internal.pmh.ReadRecord;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.Namespaces;
import org.driversdk.oai.internal.xml.XmlNode;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The rules about a record's XML. */
final class XmlRules {
  private final javax.xml.validation.@Nullable Validator schema;

  XmlRules(@Nullable Schema schema) {
    this.schema = schema == null ? null : schema.newValidator();
    if (this.schema != null) {
      // A schema that follows schemaLocation hints would fetch what a record names.
      this.schema.setResourceResolver(
          (type, namespace, publicId, systemId, base) -> {
            throw new IllegalStateException("not fetched: " + systemId);
          });
    }
  }

  void check(ReadRecord read, boolean judgeMetadata, Tally tally) {
    tally.pass(BuiltIn.XML_WELL_FORMED);
    for (Notice notice : read.notices()) {
      if (notice.kind() == Notice.Kind.REPAIRED) {
        tally.fail(BuiltIn.XML_WELL_FORMED, notice.message());
      }
    }
    if (judgeMetadata || read.headerNode() != null) {
      String fault = Structure.fault(read.node());
      tally.check(BuiltIn.XML_STRUCTURE, fault.isEmpty(), fault);
    }
    if (judgeMetadata) {
      Fragment metadata = (Fragment) read.record().metadata().orElseThrow();
      XmlNode root = metadata.tree();
      String borrowed =
          root.attribute(Namespaces.XSI, "schemaLocation").isEmpty()
              ? "no xsi:schemaLocation"
              : borrowedPrefix(root, Set.of());
      tally.check(BuiltIn.XML_NAMESPACES, borrowed.isEmpty(), borrowed);
      if (schema != null) {
        validate(schema, metadata, tally);
      }
    }
  }

  private static void validate(
      javax.xml.validation.Validator schema, Fragment metadata, Tally tally) {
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
