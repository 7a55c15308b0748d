package org.driversdk.oai.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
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

  /** Returns a DOM element as a tree, below a parent that does not hold it yet. */
  public static XmlNode toNode(Element element, @Nullable XmlNode parent) {
    XmlNode node =
        new XmlNode(
            parent,
            orEmpty(element.getNamespaceURI()),
            orEmpty(element.getPrefix()),
            localName(element));
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        node.declare(
            attribute.getPrefix() == null ? "" : localName(attribute), attribute.getNodeValue());
      } else {
        node.addAttribute(
            new XmlNode.Attribute(
                orEmpty(attribute.getNamespaceURI()),
                orEmpty(attribute.getPrefix()),
                localName(attribute),
                attribute.getNodeValue()));
      }
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        node.add(toNode(inner, node));
      } else if (child instanceof org.w3c.dom.Text text) {
        node.addText(text.getData());
      }
    }
    return node;
  }

  private static String localName(Node node) {
    return node.getLocalName() != null ? node.getLocalName() : node.getNodeName();
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
