package org.driversdk.oai.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.driversdk.oai.XmlWriter;
import org.w3c.dom.Element;
import org.w3c.dom.EntityReference;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Bridges to DOM, which is how JAXB holds XML of any vocabulary. */
public final class Dom {
  private Dom() {}

  /** Returns a fragment as a DOM element. */
  public static Element toElement(Fragment fragment) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(fragment.bytes()))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Writes a DOM element, with the namespaces that it inherits. The DOM need not be aware of
   * namespaces.
   */
  public static void write(Element root, XmlWriter out) {
    Map<String, String> inherited = new LinkedHashMap<>();
    for (Node node = root.getParentNode();
        node instanceof Element ancestor;
        node = node.getParentNode()) {
      declarations(ancestor).forEach(inherited::putIfAbsent);
    }
    write(root, inherited, out);
  }

  private static void write(Element element, Map<String, String> inherited, XmlWriter out) {
    Map<String, String> declared = new LinkedHashMap<>(inherited);
    declared.putAll(declarations(element));
    String name = element.getNodeName();
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    if (element.getLocalName() != null) {
      declared.put(prefix, Objects.toString(element.getNamespaceURI(), ""));
    }
    String namespace = declared.get(prefix);
    XmlWriter tag = namespace == null ? out.start(name) : out.start(name, namespace);
    declared.forEach(tag::declare);
    for (Node attribute : attributes(element)) {
      String qualified = attribute.getNodeName();
      String own = attribute.getNamespaceURI();
      if (isDeclaration(attribute)) {
        continue;
      }
      if (own != null && !qualified.startsWith("xml:")) {
        qualified =
            attribute.getPrefix() != null
                ? qualified
                : (own.equals(XMLConstants.XML_NS_URI)
                        ? "xml"
                        : "ns" + Integer.toHexString(own.hashCode()))
                    + ":"
                    + qualified;
        if (!qualified.startsWith("xml:")) {
          out.declare(qualified.substring(0, qualified.indexOf(':')), own);
        }
      }
      out.attribute(qualified, attribute.getNodeValue());
    }
    writeContent(element, out);
    out.end();
  }

  private static void writeContent(Node parent, XmlWriter out) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        write(inner, Map.of(), out);
      } else if (child instanceof org.w3c.dom.Text text) {
        out.text(text.getData());
      } else if (child instanceof EntityReference) {
        writeContent(child, out);
      }
    }
  }

  private static Map<String, String> declarations(Element element) {
    Map<String, String> declared = new LinkedHashMap<>();
    attributes(element).stream()
        .filter(Dom::isDeclaration)
        .forEach(
            node ->
                declared.put(node.getNodeName().replaceFirst("^xmlns:?", ""), node.getNodeValue()));
    declared.remove("xml");
    return declared;
  }

  private static boolean isDeclaration(Node attribute) {
    return attribute.getNodeName().equals("xmlns") || attribute.getNodeName().startsWith("xmlns:");
  }

  private static List<Node> attributes(Element element) {
    NamedNodeMap all = element.getAttributes();
    return IntStream.range(0, all.getLength()).mapToObj(all::item).toList();
  }
}
