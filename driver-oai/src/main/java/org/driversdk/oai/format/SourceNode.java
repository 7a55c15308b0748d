package org.driversdk.oai.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * An element that remembers whether a reader has taken its value. Whatever a reader does not take
 * becomes a field that is named after its place, so no reader can lose a value by overlooking it.
 *
 * <p>An element that is not there has no name, no text and no children. It is not thread-safe.
 */
public final class SourceNode {
  private static final SourceNode ABSENT =
      new SourceNode(XmlFragment.parse("<absent/>").root(), node -> "");

  private final XmlNode node;
  private final Function<XmlNode, String> naming;
  private String name;
  private @Nullable List<SourceNode> children;
  private List<String> takenAttributes = List.of();
  private boolean textTaken;
  private boolean allTaken;

  private SourceNode(XmlNode node, Function<XmlNode, String> naming) {
    this.node = node;
    this.naming = naming;
    name = naming.apply(node);
  }

  /** Runs a reader, and adds what it did not take. The places start with the name of the format. */
  public static FoundRecord read(
      XmlNode root, String format, BiConsumer<SourceNode, FoundRecord.Builder> reader) {
    return read(root, format, XmlNode::name, reader);
  }

  /**
   * Like {@link #read(XmlNode, String, BiConsumer)}, for a format that names its elements in its
   * own way.
   */
  public static FoundRecord read(
      XmlNode root,
      String format,
      Function<XmlNode, String> naming,
      BiConsumer<SourceNode, FoundRecord.Builder> reader) {
    requireNonNull(root, "root");
    requireNonNull(format, "format");
    requireNonNull(naming, "naming");
    requireNonNull(reader, "reader");
    SourceNode source = new SourceNode(root, naming);
    FoundRecord.Builder out = FoundRecord.builder();
    reader.accept(source, out);
    source.addRest(format, out);
    return out.build();
  }

  /** Returns an element to look into without an account of what is taken. */
  public static SourceNode of(XmlNode node, Function<XmlNode, String> naming) {
    requireNonNull(node, "node");
    requireNonNull(naming, "naming");
    return new SourceNode(node, naming);
  }

  private void addRest(String place, FoundRecord.Builder out) {
    Plumbing kind = Plumbing.at(place);
    if (kind == Plumbing.PRIVATE && node.descendants().anyMatch(XmlNode::hasText)) {
      out.add(FoundField.of(place, ""));
    }
    if (kind != Plumbing.NONE) {
      return;
    }
    for (XmlNode.Attribute attribute : node.attributes()) {
      if (isRest(attribute)) {
        out.add(place + "@" + attribute.name(), attribute.value().strip());
      }
    }
    if (!textTaken) {
      out.add(place, text(), lang());
      for (SourceNode child : children()) {
        if (child.hasRest()) {
          child.addRest(place + "." + child.name, out);
        }
      }
    }
  }

  private boolean hasRest() {
    if (allTaken) {
      return false;
    }
    for (int i = 0; i < node.attributes().size(); i++) {
      if (isRest(node.attributes().get(i))) {
        return true;
      }
    }
    if (textTaken || children == null) {
      return !textTaken;
    }
    for (SourceNode child : children) {
      if (child.hasRest()) {
        return true;
      }
    }
    return node.hasText();
  }

  private boolean isRest(XmlNode.Attribute attribute) {
    return !Plumbing.isQualifier(attribute.name()) && !takenAttributes.contains(attribute.name());
  }

  /** Tells whether the values at a place are the platform's bookkeeping, which is not listed. */
  public static boolean isPlumbing(String place) {
    requireNonNull(place, "place");
    return Plumbing.at(place) == Plumbing.PLUMBING;
  }

  /** Returns the element itself. */
  public XmlNode node() {
    return node;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Gives the element another name in the places of what is not taken. */
  public void rename(String name) {
    requireNonNull(name, "name");
    this.name = name;
  }

  /** Tells whether the element is there. */
  public boolean exists() {
    return this != ABSENT;
  }

  /** Returns the stripped text, without taking it. */
  public String text() {
    return node.text().strip();
  }

  /** Returns the stripped text of a child, without taking it. */
  public String text(String child) {
    requireNonNull(child, "child");
    return child(child).text();
  }

  /** Takes the text, with any elements in it as markup. */
  public String take() {
    if (exists()) {
      textTaken = true;
    }
    return node.textWithMarkup().strip();
  }

  /** Takes the text of a child. */
  public String take(String child) {
    requireNonNull(child, "child");
    return child(child).take();
  }

  /** Takes the text only if a function can read it. */
  public <T> Optional<T> takeAs(Function<String, Optional<T>> read) {
    requireNonNull(read, "read");
    Optional<T> value = read.apply(text());
    value.ifPresent(known -> take());
    return value;
  }

  /** Takes an attribute only if a function can read it. */
  public <T> Optional<T> takeAttribute(String name, Function<String, Optional<T>> read) {
    requireNonNull(name, "name");
    requireNonNull(read, "read");
    Optional<T> value = read.apply(attribute(name));
    value.ifPresent(known -> takeAttribute(name));
    return value;
  }

  /** Takes the text as a field. Its own language wins over the given one, which may be empty. */
  public FoundField takeField(String name, String lang) {
    requireNonNull(name, "name");
    requireNonNull(lang, "lang");
    return FoundField.of(name, Text.of(take(), lang().isEmpty() ? lang : lang()));
  }

  /** Takes the text, and adds it to a record unless it is blank. */
  public void addTo(FoundRecord.Builder out, String name) {
    requireNonNull(out, "out");
    requireNonNull(name, "name");
    out.add(name, take(), lang());
  }

  /** Takes the element with all that it holds, because the reader has used it in another way. */
  public void takeAll() {
    if (exists()) {
      allTaken = true;
    }
  }

  /** Returns an attribute in no namespace, without taking it. */
  public String attribute(String name) {
    requireNonNull(name, "name");
    return node.attribute(name);
  }

  /** Returns the XLink target, without taking it. */
  public String link() {
    return node.attribute("http://www.w3.org/1999/xlink", "href");
  }

  /** Takes an attribute in any namespace. */
  public String takeAttribute(String name) {
    requireNonNull(name, "name");
    for (XmlNode.Attribute attribute : node.attributes()) {
      if (attribute.name().equals(name)) {
        takenAttributes = Stream.concat(takenAttributes.stream(), Stream.of(name)).toList();
        return attribute.value().strip();
      }
    }
    return "";
  }

  /** Returns the language, or an empty string. */
  public String lang() {
    String lang = node.attribute(XMLConstants.XML_NS_URI, "lang");
    return lang.isEmpty() ? node.attribute("lang") : lang;
  }

  /** Returns the children. */
  public List<SourceNode> children() {
    if (node.children().isEmpty()) {
      return List.of();
    }
    if (children == null) {
      children = new ArrayList<>(node.children().size());
      for (XmlNode child : node.children()) {
        children.add(new SourceNode(child, naming));
      }
    }
    return children;
  }

  /** Returns the elements at the end of a path of names. */
  public List<SourceNode> at(String... path) {
    requireNonNull(path, "path");
    List<SourceNode> found = List.of(this);
    for (String step : path) {
      List<SourceNode> next = new ArrayList<>();
      for (SourceNode parent : found) {
        for (SourceNode child : parent.children()) {
          if (child.name.equals(step)) {
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  /**
   * Returns the first few elements at the end of a path. The others are left, and so are listed.
   */
  public List<SourceNode> first(int most, String... path) {
    requireNonNull(path, "path");
    List<SourceNode> all = at(path);
    return all.subList(0, Math.min(most, all.size()));
  }

  /** Returns the first child with a name, which may not {@linkplain #exists exist}. */
  public SourceNode child(String name) {
    requireNonNull(name, "name");
    for (SourceNode child : children()) {
      if (child.name.equals(name)) {
        return child;
      }
    }
    return ABSENT;
  }

  /** Returns this element and all below it, in document order. */
  public Stream<SourceNode> descendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(SourceNode::descendants));
  }
}
