package org.driversdk.didl.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.ObjectType;
import org.driversdk.vocab.Term;

/**
 * What the descriptors of an Item or Container say, in whatever order they stand. Absent values are
 * empty strings.
 */
public record Descriptors(XmlNode item) {
  /** Those of an Item that has none. */
  public static final Descriptors NONE = new Descriptors(XmlFragment.parse("<Item/>").root());

  /** Returns the statements, those of nested descriptors too. */
  public Stream<XmlNode> statements() {
    return item.children("Descriptor").stream()
        .flatMap(
            descriptor ->
                Stream.concat(
                    descriptor.children("Statement").stream(),
                    new Descriptors(descriptor).statements()));
  }

  /** Returns the elements inside the statements. */
  public Stream<XmlNode> values() {
    return statements().flatMap(statement -> statement.children().stream());
  }

  /** Returns the elements with a local name, in any case. */
  public Stream<XmlNode> values(String name) {
    return values().filter(value -> value.name().equalsIgnoreCase(name));
  }

  /** Returns the text of the first element with a local name. */
  public String text(String name) {
    return values(name)
        .map(value -> value.text().strip())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /**
   * Returns the object type, in any dialect: {@code dip:ObjectType}, {@code rdf:type} or DRIVER 1's
   * plain text.
   */
  public Optional<ObjectType> type() {

    return Stream.of(
            values("ObjectType").map(XmlNode::text), types(), statements().map(XmlNode::text))
        .flatMap(texts -> texts)
        .flatMap(text -> type(text.strip()).stream())
        .findFirst();
  }

  /** Returns what the elements called {@code type} say. */
  public Stream<String> types() {
    return values("type").flatMap(Descriptors::texts);
  }

  /** Returns the places in which such an element may have its value. */
  public static Stream<String> texts(XmlNode type) {
    return Stream.of(
        type.attribute(DidlNames.RDF, "resource"), type.attribute("resource"), type.text());
  }

  /** Reads an object type in the words of any dialect. */
  public static Optional<ObjectType> type(String text) {
    return switch (text.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", "")) {
      case "metadata" -> Optional.of(ObjectType.DESCRIPTIVE_METADATA);
      case "object" -> Optional.of(ObjectType.OBJECT_FILE);
      case "jumpoffpage" -> Optional.of(ObjectType.HUMAN_START_PAGE);
      default -> ObjectType.fromUri(text).or(() -> ObjectType.fromUri(Term.NAMESPACE + text));
    };
  }

  /** Returns the resources of the item's own components. */
  public List<XmlNode> resources() {
    return item.children("Component").stream()
        .flatMap(component -> component.children("Resource").stream())
        .toList();
  }
}
