package org.driversdk.didl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.internal.Descriptors;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.ObjectType;

/**
 * A DIDL document in any dialect, as found. It may break the profile; {@link #toCompoundObject}
 * makes what can be made of it.
 */
public final class DidlDocument {
  private final XmlNode root;
  private final Descriptors top;
  private final boolean flat;
  private final List<DidlItem> items = new ArrayList<>();

  DidlDocument(XmlNode root) {
    this.root = root;
    XmlNode first = parts(root).stream().findFirst().orElse(root);
    // A Container may hold the parts itself, or one Item that does.
    boolean wrapper =
        first.name().equals("Container")
            && parts(first).size() == 1
            && new Descriptors(parts(first).get(0)).type().isEmpty();
    top = new Descriptors(wrapper ? parts(first).get(0) : first);
    flat = parts(top.item()).isEmpty() && top.type().isEmpty();
    if (flat) {
      readFlat();
    } else {
      parts(root).forEach(this::readParts);
    }
  }

  private static List<XmlNode> parts(XmlNode parent) {
    return parent.children().stream()
        .filter(child -> child.name().equals("Item") || child.name().equals("Container"))
        .toList();
  }

  // DSpace: the metadata is in a Descriptor, and each Component is a file.
  private void readFlat() {

    top.statements()
        .filter(
            statement ->
                statement.children().stream().anyMatch(value -> !value.children().isEmpty()))
        .forEach(
            statement ->
                items.add(
                    new DidlItem(ObjectType.DESCRIPTIVE_METADATA, Descriptors.NONE, statement)));
    for (XmlNode component : top.item().children("Component")) {
      component
          .children("Resource")
          .forEach(
              resource ->
                  items.add(
                      new DidlItem(
                          resource.children().isEmpty()
                              ? ObjectType.OBJECT_FILE
                              : ObjectType.DESCRIPTIVE_METADATA,
                          new Descriptors(component),
                          resource)));
    }
  }

  private void readParts(XmlNode node) {
    Descriptors descriptors = new Descriptors(node);
    ObjectType type = descriptors.type().orElse(null);
    if (parts(node).isEmpty() || (type != null && node != top.item())) {
      descriptors
          .resources()
          .forEach(resource -> items.add(new DidlItem(type, descriptors, resource)));
    }
    parts(node).forEach(this::readParts);
  }

  XmlNode root() {
    return root;
  }

  Descriptors top() {
    return top;
  }

  /** Returns {@code DIDLDocumentId}. */
  public Optional<String> documentId() {
    return DidlItem.present(root.attribute("DIDLDocumentId"));
  }

  /** Returns the work's identifier. */
  public Optional<String> identifier() {
    return DidlItem.present(top.text("Identifier"));
  }

  /** Returns the time of the last change, as written. */
  public Optional<String> modified() {
    return DidlItem.present(top.text("modified"));
  }

  /** Returns the URL that the identifier should resolve to. */
  public Optional<String> location() {
    return flat
        ? Optional.empty()
        : top.resources().stream().flatMap(resource -> DidlItem.url(resource).stream()).findFirst();
  }

  /** Returns all parts, in order. An Item with several resources gives a part for each. */
  public List<DidlItem> items() {
    return Collections.unmodifiableList(items);
  }

  /** Returns the parts of one type, in order. */
  public List<DidlItem> items(ObjectType type) {
    requireNonNull(type, "type");
    return items.stream().filter(item -> item.type().equals(Optional.of(type))).toList();
  }

  /** Returns the URL of the first start page. */
  public Optional<String> startPage() {
    return items(ObjectType.HUMAN_START_PAGE).stream()
        .flatMap(item -> item.url().stream())
        .findFirst();
  }

  /** Returns the first oai_dc record, as found. */
  public Optional<DublinCore> dublinCore() {
    return items(ObjectType.DESCRIPTIVE_METADATA).stream()
        .flatMap(item -> item.dublinCore(message -> {}).stream())
        .findFirst();
  }

  /** Returns the first MODS record. */
  public Optional<Mods> mods() {
    return items(ObjectType.DESCRIPTIVE_METADATA).stream()
        .flatMap(item -> item.xml().stream())
        .filter(xml -> xml.namespace().equals(Mods.NAMESPACE))
        .findFirst()
        .map(Mods::of);
  }

  /**
   * Returns the oai_dc record; failing that, one made from the MODS, with the document's URLs,
   * media types and access level.
   */
  public DublinCore toDublinCore() {
    return dublinCore().orElseGet(() -> DidlReader.describe(this));
  }

  /**
   * Returns the MODS record, what the oai_dc adds to it, and the document's URLs and files, for the
   * normalizer.
   */
  public FoundRecord toFoundRecord() {
    return DidlReader.read(this);
  }

  /**
   * Converts to the DRIVER profile; empty if there is no file. A time without a zone is taken as
   * UTC.
   */
  public Optional<CompoundObject> toCompoundObject() {
    return toCompoundObject(note -> {});
  }

  /**
   * Like {@link #toCompoundObject()}, and tells the listener in words of everything that the
   * profile has no place for.
   */
  public Optional<CompoundObject> toCompoundObject(Consumer<String> leftOut) {
    requireNonNull(leftOut, "leftOut");
    return new Conversion(this, leftOut).convert(flat);
  }

  @Override
  public String toString() {
    return identifier().orElse("DIDL") + " " + items;
  }
}
