package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.oai.internal.xml.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * A read-only XML element, as found. Absent prefixes, namespaces, attributes and texts are empty
 * strings. Children are looked up by local name in any namespace, because real records often have
 * the wrong one; {@link #is} checks both.
 */
public sealed interface XmlNode permits TreeNode {
  /**
   * An attribute.
   *
   * @param namespace its namespace URI
   * @param prefix its prefix
   * @param name its local name
   * @param value its value, as found
   */
  record Attribute(String namespace, String prefix, String name, String value) {}

  /** Returns the namespace URI. */
  String namespace();

  /** Returns the prefix. */
  String prefix();

  /** Returns the local name. */
  String name();

  /** Returns the attributes, without namespace declarations. */
  List<Attribute> attributes();

  /** Returns the namespaces declared on this very element, by prefix. */
  Map<String, String> declarations();

  /** Returns the child elements. */
  List<XmlNode> children();

  /** Returns the text directly inside the element, as found. */
  String text();

  /** Tells whether there is more than white space directly inside the element. */
  boolean hasText();

  /**
   * Returns the text with child elements as markup in it, without any attribute but {@code href}.
   */
  String textWithMarkup();

  /** Returns the element as a fragment, with every namespace that it inherits. */
  XmlFragment toFragment();

  /** Returns the name as it was written. */
  default String qualifiedName() {
    return prefix().isEmpty() ? name() : prefix() + ":" + name();
  }

  /** Tells whether the element has this namespace and local name. */
  default boolean is(String namespace, String name) {
    requireNonNull(namespace, "namespace");
    requireNonNull(name, "name");
    return name().equals(name) && namespace().equals(namespace);
  }

  /** Returns the stripped value of an attribute in no namespace. */
  default String attribute(String name) {
    return attribute("", name);
  }

  /** Returns the stripped value of an attribute. */
  default String attribute(String namespace, String name) {
    requireNonNull(namespace, "namespace");
    requireNonNull(name, "name");
    List<Attribute> all = attributes();
    for (int i = 0; i < all.size(); i++) {
      Attribute attribute = all.get(i);
      if (attribute.name().equals(name) && attribute.namespace().equals(namespace)) {
        return attribute.value().strip();
      }
    }
    return "";
  }

  /** Returns the children with a local name. */
  default List<XmlNode> children(String name) {
    requireNonNull(name, "name");
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  /** Returns the first child with a local name, or null. */
  default @Nullable XmlNode child(String name) {
    requireNonNull(name, "name");
    for (XmlNode child : children()) {
      if (child.name().equals(name)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the stripped text of the first child with a local name. */
  default String childText(String name) {
    requireNonNull(name, "name");
    XmlNode child = child(name);
    return child == null ? "" : child.text().strip();
  }

  /**
   * Returns the elements at the end of a path of local names, such as {@code at("titles",
   * "title")}.
   */
  default Stream<XmlNode> at(String... path) {
    requireNonNull(path, "path");
    Stream<XmlNode> nodes = Stream.of(this);
    for (String step : path) {
      nodes = nodes.flatMap(node -> node.children(step).stream());
    }
    return nodes;
  }

  /** Returns this element and all below it, in document order. */
  default Stream<XmlNode> descendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(XmlNode::descendants));
  }
}
