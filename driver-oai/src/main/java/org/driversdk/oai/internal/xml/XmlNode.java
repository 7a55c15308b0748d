package org.driversdk.oai.internal.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of one record. It is filled once, by a reader, and only read afterwards. */
public final class XmlNode {
  /** An attribute; absent prefixes and namespaces are empty. */
  public record Attribute(String namespace, String prefix, String name, String value) {}

  private final @Nullable XmlNode parent;
  private final String namespace;
  private final String prefix;
  private final String name;
  private List<Attribute> attributes = List.of();
  private Map<String, String> declarations = Map.of();
  private List<XmlNode> children = List.of();
  // Text is split as in mixed content: before the first child, and after each.
  private String leadingText = "";
  private String tail = "";

  /**
   * Makes an empty element. Its parent gives it namespaces, and holds it only once it is
   * {@linkplain #add added}.
   */
  public XmlNode(@Nullable XmlNode parent, String namespace, String prefix, String name) {
    this.parent = parent;
    this.namespace = namespace;
    this.prefix = prefix;
    this.name = name;
  }

  /** Appends a child. */
  public void add(XmlNode child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(name.equals("dc") ? 32 : 4);
    }
    children.add(child);
  }

  /** Notes that an element whose content is read piece by piece has text of its own. */
  public void markText(String excerpt) {
    leadingText = excerpt;
  }

  void addText(String text) {
    if (children.isEmpty()) {
      leadingText = leadingText.isEmpty() ? text : leadingText.concat(text);
    } else {
      XmlNode last = children.get(children.size() - 1);
      last.tail = last.tail.isEmpty() ? text : last.tail.concat(text);
    }
  }

  /** Appends an attribute. */
  public void addAttribute(Attribute attribute) {
    if (attributes.isEmpty()) {
      attributes = new ArrayList<>(2);
    }
    attributes.add(attribute);
  }

  void declare(String prefix, String uri) {
    if (declarations.isEmpty()) {
      declarations = new LinkedHashMap<>(8);
    }
    declarations.put(prefix, uri);
  }

  void declare(Map<String, String> shared) {
    declarations = shared;
  }

  /** Returns the namespace URI, or an empty string. */
  public String namespace() {
    return namespace;
  }

  /** Returns the prefix, or an empty string. */
  public String prefix() {
    return prefix;
  }

  /** Returns the local name. */
  public String name() {
    return name;
  }

  /** Returns the name as it was written. */
  public String qualifiedName() {
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }

  /** Tells whether the element has this namespace and local name. */
  public boolean is(String namespace, String name) {
    return this.name.equals(name) && this.namespace.equals(namespace);
  }

  /** Returns the attributes, without namespace declarations. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** Returns the value of an attribute in no namespace, stripped, or an empty string. */
  public String attribute(String name) {
    return attribute("", name);
  }

  /** Returns the value of an attribute, stripped, or an empty string. */
  public String attribute(String namespace, String name) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(name) && attribute.namespace().equals(namespace)) {
        return attribute.value().strip();
      }
    }
    return "";
  }

  /** Returns the namespaces declared on this element, by prefix. */
  public Map<String, String> declarations() {
    return declarations;
  }

  /** Returns the namespaces declared on this element or inherited by it. */
  public Map<String, String> namespacesInScope() {
    Map<String, String> all = new LinkedHashMap<>();
    for (XmlNode node = this; node != null; node = node.parent) {
      node.declarations.forEach(all::putIfAbsent);
    }
    return all;
  }

  /** Returns the child elements. */
  public List<XmlNode> children() {
    return children;
  }

  /** Returns the children with a local name, in any namespace. */
  public List<XmlNode> children(String name) {
    return children.stream().filter(child -> child.name.equals(name)).toList();
  }

  /** Returns the first child with a local name, or null. */
  public @Nullable XmlNode child(String name) {
    for (XmlNode child : children) {
      if (child.name.equals(name)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the stripped text of the first child with a local name, or an empty string. */
  public String childText(String name) {
    XmlNode child = child(name);
    return child == null ? "" : child.text().strip();
  }

  /** Returns this element and all below it, in document order. */
  public Stream<XmlNode> descendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlNode::descendants));
  }

  /** Returns the text directly inside the element, as found. */
  public String text() {
    if (children.isEmpty()) {
      return leadingText;
    }
    StringBuilder text = new StringBuilder(leadingText);
    children.forEach(child -> text.append(child.tail));
    return text.toString();
  }

  /** Tells whether there is more than white space directly inside the element. */
  public boolean hasText() {
    for (XmlNode child : children) {
      if (!child.tail.trim().isEmpty()) {
        return true;
      }
    }
    return !leadingText.trim().isEmpty();
  }

  /** Returns the text before the first child. */
  public String leadingText() {
    return leadingText;
  }

  /** Returns the text between this element and its next sibling. */
  public String tail() {
    return tail;
  }

  /**
   * Returns a form that is the same for equivalent elements, whatever their prefixes and
   * indentation.
   */
  String canonical() {
    return appendCanonical(new StringBuilder()).toString();
  }

  private StringBuilder appendCanonical(StringBuilder out) {
    out.append('\1').append(namespace).append('\0').append(name);
    attributes.stream()
        .map(
            attribute ->
                "\2" + attribute.namespace() + '\0' + attribute.name() + '\0' + attribute.value())
        .sorted()
        .forEach(out::append);
    boolean indentation = !children.isEmpty() && text().isBlank();
    out.append('\3').append(indentation ? "" : leadingText);
    children.forEach(child -> child.appendCanonical(out).append(indentation ? "" : child.tail));
    return out.append('\4');
  }
}
