package org.driversdk.oai.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;

/**
 * Where XML goes: {@link Utf8Out} for a stream, {@link StaxOut} for a caller's writer. Characters
 * that XML cannot carry are removed.
 */
public abstract class XmlOut {
  /** Something that writes XML. */
  @FunctionalInterface
  public interface Body {
    /** Writes it. */
    void write(XmlOut out) throws IOException;
  }

  XmlOut() {}

  /** Writes into a caller's writer. */
  public static XmlOut into(XMLStreamWriter xml) {
    return new StaxOut(xml);
  }

  /** Writes UTF-8 to a stream, which is never closed. */
  public static XmlOut to(OutputStream out) {
    return new Utf8Out(out);
  }

  /** Writes one element to a stream, with an XML declaration if it is to be a document. */
  public static void write(OutputStream out, boolean document, Body body) throws IOException {
    XmlOut xml = to(out);
    if (document) {
      xml.declaration();
    }
    body.write(xml);
    if (document) {
      xml.newline();
    }
    xml.finish();
  }

  /** Opens an element. */
  public abstract XmlOut start(String prefix, String name, String namespace) throws IOException;

  /** Opens an element whose name is prepared. */
  public XmlOut start(XmlName name, String namespace) throws IOException {
    return start(name.prefix(), name.local(), namespace);
  }

  /** Declares a namespace on the open element. */
  public abstract XmlOut declare(String prefix, String namespace) throws IOException;

  /** Adds an attribute. Its prefix and its namespace may both be empty. */
  public abstract XmlOut attribute(String prefix, String namespace, String name, String value)
      throws IOException;

  /** Adds an attribute in no namespace. */
  public final XmlOut attribute(String name, String value) throws IOException {
    return attribute("", "", name, value);
  }

  XmlOut attribute(XmlName name, String namespace, String value) throws IOException {
    return attribute(name.prefix(), namespace, name.local(), value);
  }

  /** Writes text. */
  public abstract XmlOut text(String text) throws IOException;

  /** Closes the open element. */
  public abstract XmlOut end() throws IOException;

  /** Writes the XML declaration, if the document is this writer's own. */
  public void declaration() throws IOException {}

  /** Ends a line between records, if the document is this writer's own. */
  public void newline() throws IOException {}

  /** Passes on everything written so far. */
  public void finish() throws IOException {}

  /** Writes bytes as base64, a piece at a time. */
  void base64(ObjectFile.Content content) throws IOException {
    // A multiple of three, so that the pieces join without padding.
    int size = 57 * 1024 * 3;
    try (InputStream in = content.open()) {
      for (byte[] piece = in.readNBytes(size); piece.length > 0; piece = in.readNBytes(size)) {
        text(Base64.getEncoder().encodeToString(piece));
      }
    }
  }

  /** Writes UTF-8 that is known to be one well-formed element, and closes it. */
  void copy(InputStream element) throws IOException {
    try (element) {
      tree(TreeBuilder.readDetached(Stax.reader(element)));
    } catch (XMLStreamException e) {
      throw StaxOut.asIo(e);
    }
  }

  /** Opens an element that stands alone, with its default namespace and schema location. */
  public final XmlOut startRoot(String name, String namespace, String schema) throws IOException {
    return start("", name, namespace)
        .declare("", namespace)
        .schemaLocation(namespace + " " + schema);
  }

  /** Declares {@code xsi} and gives the schema location. */
  public final XmlOut schemaLocation(String pairs) throws IOException {
    return declare("xsi", Namespaces.XSI).attribute("xsi", Namespaces.XSI, "schemaLocation", pairs);
  }

  /** Writes an unprefixed element with text. */
  public final XmlOut leaf(String namespace, String name, String text) throws IOException {
    return start("", name, namespace).text(text).end();
  }

  /** Writes an element that was read, with every namespace that it inherits. */
  public final void tree(TreeNode root) throws IOException {
    tree(root, root.namespacesInScope(), new HashMap<>());
  }

  private void tree(TreeNode node, Map<String, String> declarations, Map<String, String> inherited)
      throws IOException {
    Map<String, String> needed = new LinkedHashMap<>(declarations);
    need(node.prefix(), node.namespace(), needed, inherited);
    for (XmlNode.Attribute attribute : node.attributes()) {
      if (!attribute.prefix().isEmpty()) {
        need(attribute.prefix(), attribute.namespace(), needed, inherited);
      }
    }
    start(node.prefix(), node.name(), node.namespace());
    Map<String, String> scope = needed.isEmpty() ? inherited : new HashMap<>(inherited);
    for (Map.Entry<String, String> declaration : needed.entrySet()) {
      declare(declaration.getKey(), declaration.getValue());
      scope.put(declaration.getKey(), declaration.getValue());
    }
    for (XmlNode.Attribute attribute : node.attributes()) {
      attribute(attribute.prefix(), attribute.namespace(), attribute.name(), attribute.value());
    }
    if (!node.leadingText().isEmpty()) {
      text(node.leadingText());
    }
    for (int i = 0; i < node.children().size(); i++) {
      TreeNode child = node.at(i);
      tree(child, child.declarations(), scope);
      if (!child.tail().isEmpty()) {
        text(child.tail());
      }
    }
    end();
  }

  // This also writes xmlns="", without which an element in no namespace would fall into the
  // envelope's.
  private static void need(
      String prefix, String namespace, Map<String, String> needed, Map<String, String> inherited) {
    if (!prefix.equals("xml") && !namespace.equals(inherited.get(prefix))) {
      needed.putIfAbsent(prefix, namespace);
    }
  }
}
