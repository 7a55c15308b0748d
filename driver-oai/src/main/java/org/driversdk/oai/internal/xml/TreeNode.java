package org.driversdk.oai.internal.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/** An element of one record. It is filled once, by a reader, and only read afterwards. */
public final class TreeNode implements XmlNode {
  private static final Growing<XmlNode> NO_CHILDREN = new Growing<>(0);
  private static final Growing<Attribute> NO_ATTRIBUTES = new Growing<>(0);

  private final @Nullable TreeNode parent;
  private final String namespace;
  private final String prefix;
  private final String name;
  private Growing<Attribute> attributes = NO_ATTRIBUTES;
  private Growing<XmlNode> children = NO_CHILDREN;
  private Map<String, String> declarations = Map.of();

  // Text is split as in mixed content: before the first child, and after each.
  private String leadingText = "";
  private String tail = "";
  private boolean hasTails;

  /**
   * Makes an empty element. Its parent gives it namespaces, and holds it only once it is
   * {@linkplain #add added}.
   */
  public TreeNode(@Nullable TreeNode parent, String namespace, String prefix, String name) {
    this.parent = parent;
    this.namespace = namespace;
    this.prefix = prefix;
    this.name = name;
  }

  /** Appends a child. */
  public void add(TreeNode child) {
    if (children.isEmpty()) {
      children = new Growing<>(name.equals("dc") ? 32 : 4);
    }
    children.append(child);
  }

  /** Notes that an element whose content is read piece by piece has text of its own. */
  public void markText(String excerpt) {
    leadingText = excerpt;
  }

  void addText(String text) {
    if (children.isEmpty()) {
      leadingText = leadingText.isEmpty() ? text : leadingText.concat(text);
    } else {
      TreeNode last = at(children.size() - 1);
      last.tail = last.tail.isEmpty() ? text : last.tail.concat(text);
      hasTails = true;
    }
  }

  void addAttribute(Attribute attribute) {
    if (attributes.isEmpty()) {
      attributes = new Growing<>(2);
    }
    attributes.append(attribute);
  }

  void declare(Map<String, String> unmodifiable) {
    declarations = unmodifiable;
  }

  /**
   * Returns a copy of an element without mixed content, in which a function has replaced each
   * child.
   */
  public TreeNode withChildren(UnaryOperator<TreeNode> replace) {
    TreeNode copy = withText(leadingText);
    children.forEach(child -> copy.add(replace.apply((TreeNode) child)));
    return copy;
  }

  /** Returns a copy that holds a text and nothing else. */
  public TreeNode withText(String text) {
    TreeNode copy = new TreeNode(parent, namespace, prefix, name);
    copy.attributes = attributes;
    copy.declarations = declarations;
    copy.leadingText = text;
    return copy;
  }

  /** Returns a root with the same content, and a schema location. */
  TreeNode withSchemaLocation(String pairs) {
    TreeNode copy = new TreeNode(parent, namespace, prefix, name);
    copy.children = children;
    copy.declarations = declarations;
    copy.leadingText = leadingText;
    copy.hasTails = hasTails;
    attributes.stream()
        .filter(
            own -> !(own.namespace().equals(Namespaces.XSI) && own.name().equals("schemaLocation")))
        .forEach(copy::addAttribute);
    copy.addAttribute(
        new Attribute(
            Namespaces.XSI,
            namespacesInScope().getOrDefault("xsi", Namespaces.XSI).equals(Namespaces.XSI)
                ? "xsi"
                : "schema-instance",
            "schemaLocation",
            pairs));
    return copy;
  }

  TreeNode at(int index) {
    return (TreeNode) children.get(index);
  }

  @Override
  public String namespace() {
    return namespace;
  }

  @Override
  public String prefix() {
    return prefix;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  @Override
  public Map<String, String> declarations() {
    return declarations;
  }

  @Override
  public List<XmlNode> children() {
    return children;
  }

  /** Returns the namespaces declared on this element or inherited by it. */
  Map<String, String> namespacesInScope() {
    Map<String, String> all = new LinkedHashMap<>();
    for (TreeNode node = this; node != null; node = node.parent) {
      node.declarations.forEach(all::putIfAbsent);
    }
    return all;
  }

  @Override
  public String text() {
    if (!hasTails) {
      return leadingText;
    }
    StringBuilder text = new StringBuilder(leadingText);
    for (int i = 0; i < children.size(); i++) {
      text.append(at(i).tail);
    }
    return text.toString();
  }

  @Override
  public boolean hasText() {
    boolean found = !leadingText.trim().isEmpty();
    for (int i = 0; hasTails && !found && i < children.size(); i++) {
      found = !at(i).tail.trim().isEmpty();
    }
    return found;
  }

  @Override
  public String textWithMarkup() {
    return children.isEmpty() ? leadingText : appendMarkup(new StringBuilder()).toString();
  }

  private StringBuilder appendMarkup(StringBuilder out) {
    out.append(leadingText);
    for (int i = 0; i < children.size(); i++) {
      TreeNode child = at(i);
      out.append('<').append(child.name);
      child.attributes.stream()
          .filter(own -> own.name().equals("href"))
          .limit(1)
          .forEach(
              link -> out.append(" href=\"").append(link.value().replace("\"", "%22")).append('"'));
      child
          .appendMarkup(out.append('>'))
          .append("</")
          .append(child.name)
          .append('>')
          .append(child.tail);
    }
    return out;
  }

  @Override
  public XmlFragment toFragment() {
    return Fragment.of(this);
  }

  /** Returns the text before the first child. */
  public String leadingText() {
    return leadingText;
  }

  /** Returns the text between this element and its next sibling. */
  String tail() {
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
    for (int i = 0; i < children.size(); i++) {
      at(i).appendCanonical(out).append(indentation ? "" : at(i).tail);
    }
    return out.append('\4');
  }

  @Override
  public String toString() {
    return "<" + qualifiedName() + ">";
  }
}
