package org.driversdk.oai.internal.xml;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLStreamWriter2;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * Writes XML that is always well-formed, to a stream through Woodstox or into a caller's writer.
 */
public final class XmlOut {
  private final XMLStreamWriter xml;
  private final @Nullable Sink sink;
  private @Nullable TagWriter tags;
  private boolean hasRoot;

  /** Something that writes XML. */
  @FunctionalInterface
  public interface Body {
    /** Writes it. */
    void write(XmlOut out) throws XMLStreamException;
  }

  private XmlOut(XMLStreamWriter xml, @Nullable Sink sink) {
    this.xml = xml;
    this.sink = sink;
  }

  /** Writes into a caller's writer. */
  public static XmlOut into(XMLStreamWriter xml) {
    return new XmlOut(xml, null);
  }

  /** Writes UTF-8 to a stream, which is never closed. */
  public static XmlOut to(OutputStream out) throws XMLStreamException {
    Sink sink = new Sink(out);
    return new XmlOut(Stax.writer(sink), sink);
  }

  /** Writes one element to a stream, with an XML declaration if it is to be a document. */
  public static void write(OutputStream out, boolean document, Body body) throws IOException {
    try {
      XmlOut xml = to(out);
      if (document) {
        xml.declaration();
      }
      body.write(xml);
      if (document) {
        xml.newline();
      }
      xml.finish();
    } catch (XMLStreamException e) {
      throw asIo(e);
    }
  }

  /** Returns the stream's own failure if there was one. */
  public static IOException asIo(XMLStreamException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
  }

  /** Writes the XML declaration, unless the writer is a caller's. */
  public void declaration() throws XMLStreamException {
    if (sink != null) {
      xml.writeStartDocument("UTF-8", "1.0");
      newline();
    }
  }

  /** Ends a line between records, unless the writer is a caller's. */
  public void newline() throws XMLStreamException {
    if (sink != null) {
      ((XMLStreamWriter2) xml).writeRaw("\n");
    }
  }

  /** Opens an element. */
  public XmlOut start(String prefix, String name, String namespace) throws XMLStreamException {
    xml.writeStartElement(prefix, name, namespace);
    hasRoot = true;
    return this;
  }

  /** Opens an element that stands alone, with its default namespace and schema location. */
  public XmlOut startRoot(String name, String namespace, String schema) throws XMLStreamException {
    return start("", name, namespace)
        .declare("", namespace)
        .schemaLocation(namespace + " " + schema);
  }

  /** Declares a namespace on the open element. */
  public XmlOut declare(String prefix, String namespace) throws XMLStreamException {
    if (prefix.isEmpty()) {
      xml.writeDefaultNamespace(namespace);
    } else {
      xml.writeNamespace(prefix, namespace);
    }
    return this;
  }

  /** Declares {@code xsi} and gives the schema location. */
  public XmlOut schemaLocation(String pairs) throws XMLStreamException {
    declare("xsi", Namespaces.XSI);
    xml.writeAttribute("xsi", Namespaces.XSI, "schemaLocation", pairs);
    return this;
  }

  /** Adds an attribute in no namespace. */
  public XmlOut attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, XmlChars.clean(value));
    return this;
  }

  /** Adds an attribute in a namespace. */
  public XmlOut attribute(String prefix, String namespace, String name, String value)
      throws XMLStreamException {
    xml.writeAttribute(prefix, namespace, name, XmlChars.clean(value));
    return this;
  }

  /** Writes text, without the characters that XML cannot carry. */
  public XmlOut text(String text) throws XMLStreamException {
    // One pass both finds what must be removed and spares Woodstox its own search for what to
    // escape.
    if (sink != null && isVerbatim(text)) {
      ((XMLStreamWriter2) xml).writeRaw(text);
    } else {
      xml.writeCharacters(XmlChars.clean(text));
    }
    return this;
  }

  private static boolean isVerbatim(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0xD800 || (c < 0x100 && ESCAPED[c])) {
        return false;
      }
    }
    return true;
  }

  private static final boolean[] ESCAPED = new boolean[0x100];

  static {
    for (int c = 0; c < ESCAPED.length; c++) {
      ESCAPED[c] = (c < ' ' && c != '\n' && c != '\t') || c == '<' || c == '>' || c == '&';
    }
  }

  /** Closes the open element. */
  public XmlOut end() throws XMLStreamException {
    xml.writeEndElement();
    return this;
  }

  /** Writes an unprefixed element with text. */
  public XmlOut leaf(String namespace, String name, String text) throws XMLStreamException {
    return start("", name, namespace).text(text).end();
  }

  /** Tells whether {@link #copy} can be used. */
  boolean takesBytes() {
    return sink != null;
  }

  /** Returns a writer for one whole element, to be drained before this one goes on. */
  TagWriter tags() throws XMLStreamException {
    ((XMLStreamWriter2) xml).writeRaw("");
    xml.flush();
    tags = tags == null ? new TagWriter(requireNonNull(sink)) : tags;
    return tags;
  }

  /** Copies UTF-8 that is known to be one well-formed element. */
  void copy(InputStream element) throws XMLStreamException {
    ((XMLStreamWriter2) xml).writeRaw("");
    xml.flush();
    try (element) {
      element.transferTo(requireNonNull(sink));
    } catch (IOException e) {
      throw new XMLStreamException(e);
    }
  }

  /** Writes an element that was read, with every namespace that it inherits. */
  public void tree(TreeNode root) throws XMLStreamException {
    Map<String, String> declarations = root.namespacesInScope();
    tree(root, declarations, new HashMap<>());
  }

  private void tree(TreeNode node, Map<String, String> declarations, Map<String, String> inherited)
      throws XMLStreamException {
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
      if (attribute.prefix().isEmpty()) {
        attribute(attribute.name(), attribute.value());
      } else {
        attribute(attribute.prefix(), attribute.namespace(), attribute.name(), attribute.value());
      }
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

  /** Passes everything written so far on to the stream. */
  public void finish() throws XMLStreamException, IOException {
    if (sink == null) {
      xml.flush();
    } else {
      // Woodstox refuses to close a document whose root went past it, as bytes.
      if (hasRoot) {
        xml.close();
      } else {
        xml.flush();
      }
      sink.drain();
    }
  }

  /** A buffer that ignores Woodstox's flushes, so that copying bytes costs the stream nothing. */
  private static final class Sink extends BufferedOutputStream {
    Sink(OutputStream out) {
      super(out, 8192);
    }

    @Override
    public synchronized void flush() {}

    @Override
    public void close() {}

    void drain() throws IOException {
      super.flush();
    }
  }
}
