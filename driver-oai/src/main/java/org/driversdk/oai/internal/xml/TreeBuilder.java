package org.driversdk.oai.internal.xml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/** Reads one element from StAX events, within the limits. */
public final class TreeBuilder {
  // What the library wrote may be any times larger than its input, and a few levels deeper.
  private static final int DEEPEST_OWN = 600;

  private final XMLStreamReader in;
  private final ReadOptions limits;
  private int elements;
  private int attributes;
  private boolean own;

  // A salvage leaves out what is too long, and stops at any other fault.
  private boolean salvaging;
  private boolean stopped;
  private long lastLength;

  TreeBuilder(XMLStreamReader in, ReadOptions limits) {
    this.in = in;
    this.limits = limits;
  }

  /** Reads the element at or after the reader's position, and stops on its end tag. */
  TreeNode read(@Nullable TreeNode parent) throws XMLStreamException, BadInputException {
    elements = 0;
    attributes = 0;
    while (!in.isStartElement()) {
      if (in.getEventType() == XMLStreamConstants.DTD && in.getText().contains("<!ENTITY")) {
        throw new BadInputException(
            BadInputException.Reason.REFUSED, "entity declarations are not allowed");
      }
      if (!in.hasNext()) {
        throw new XMLStreamException("there is no element");
      }
      in.next();
    }
    return element(parent, 1);
  }

  /** Reads the first element after the reader's position. */
  TreeNode readNext(@Nullable TreeNode parent) throws XMLStreamException, BadInputException {
    long start = offset();
    in.next();
    TreeNode node = read(parent);
    lastLength = offset() - start;
    return node;
  }

  /** Returns how many characters that took. */
  long lastLength() {
    return lastLength;
  }

  private long offset() throws XMLStreamException {
    return ((XMLStreamReader2) in).getLocationInfo().getEndingCharOffset();
  }

  /**
   * Reads from a caller's reader, whose ancestors' declarations are known only where they are used.
   */
  public static TreeNode readDetached(XMLStreamReader in) throws XMLStreamException {
    try {
      return new TreeBuilder(in, ReadOptions.defaults()).read(null);
    } catch (BadInputException e) {
      throw new XMLStreamException(e.getMessage(), e);
    }
  }

  /** Reads XML that the library holds already. Limits are for input, so it has none. */
  static TreeNode readOwn(XMLStreamReader in) throws XMLStreamException {
    TreeBuilder builder =
        new TreeBuilder(
            in,
            ReadOptions.builder()
                .maxNodes(Integer.MAX_VALUE)
                .maxValueLength(Integer.MAX_VALUE)
                .build());
    builder.own = true;
    try {
      return builder.read(null);
    } catch (BadInputException e) {
      throw new XMLStreamException(e.getMessage(), e);
    }
  }

  /** Reads as much of the next element as is whole and within the limits. */
  TreeNode salvage(@Nullable TreeNode parent) throws XMLStreamException, BadInputException {
    salvaging = true;
    in.next();
    return read(parent);
  }

  private TreeNode element(@Nullable TreeNode parent, int depth)
      throws XMLStreamException, BadInputException {
    int deepest = own ? DEEPEST_OWN : limits.maxDepth();
    if (depth > deepest) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED,
          "elements are nested deeper than the limit of " + deepest);
    }
    TreeNode node = startTag(parent);
    try {
      fill(node, depth);
    } catch (XMLStreamException | BadInputException e) {
      if (!salvaging) {
        throw e;
      }
      stopped = true;
    }
    return node;
  }

  private void fill(TreeNode node, int depth) throws XMLStreamException, BadInputException {

    StringBuilder pieces = null;
    String text = null;
    while (!stopped) {
      int event = in.next();
      if (event == XMLStreamConstants.CHARACTERS
          || event == XMLStreamConstants.CDATA
          || event == XMLStreamConstants.SPACE) {
        // The protocol's and oai_dc's containers have no text, so their indentation need not become
        // strings.
        if (text == null
            && in.isWhiteSpace()
            && (node.namespace().equals(Namespaces.OAI)
                || node.namespace().equals(Namespaces.OAI_DC))) {
          continue;
        }
        if (text == null) {
          text = in.getText();
        } else {
          pieces = (pieces == null ? new StringBuilder(text) : pieces).append(in.getText());
        }
      } else if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT) {
        if (text != null) {
          node.addText(checked(pieces == null ? text : pieces.toString(), node));
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          return;
        }
        text = null;
        pieces = null;
        node.add(element(node, depth + 1));
      }
    }
  }

  private TreeNode startTag(@Nullable TreeNode parent) throws BadInputException {
    TreeNode node =
        new TreeNode(
            parent, orEmpty(in.getNamespaceURI()), orEmpty(in.getPrefix()), in.getLocalName());
    int declarations = in.getNamespaceCount();
    int count = in.getAttributeCount();
    attributes += declarations + count;
    if (Math.max(++elements, attributes) > limits.maxNodes()) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED,
          "more elements or attributes than the limit of " + limits.maxNodes());
    }
    if (declarations > 0) {
      node.declare(declarations(declarations));
    }
    for (int i = 0; i < count; i++) {
      node.addAttribute(
          new XmlNode.Attribute(
              orEmpty(in.getAttributeNamespace(i)),
              orEmpty(in.getAttributePrefix(i)),
              in.getAttributeLocalName(i),
              checked(in.getAttributeValue(i), node)));
    }
    return node;
  }

  private Map<String, String> declarations(int count) {
    Map<String, String> declared = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      declared.put(orEmpty(in.getNamespacePrefix(i)), orEmpty(in.getNamespaceURI(i)));
    }
    return Collections.unmodifiableMap(declared);
  }

  // A file by value is bounded by the record's limit alone.
  private String checked(String value, TreeNode node) throws BadInputException {
    if (value.length() > limits.maxValueLength()
        && !node.attribute("encoding").equalsIgnoreCase("base64")) {
      if (salvaging) {
        return "";
      }
      throw new BadInputException(
          BadInputException.Reason.REFUSED,
          "a value in <"
              + node.qualifiedName()
              + "> is longer than the limit of "
              + limits.maxValueLength()
              + " characters");
    }
    return value;
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
