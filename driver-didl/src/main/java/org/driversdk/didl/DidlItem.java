package org.driversdk.didl;

import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.internal.AccessRights;
import org.driversdk.didl.internal.Descriptors;
import org.driversdk.model.DublinCore;
import org.driversdk.model.License;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.ObjectType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** One part of a DIDL document, as found: a metadata record, a file or a start page. */
public final class DidlItem {
  private final @Nullable ObjectType type;
  private final Descriptors descriptors;
  private final XmlNode resource;

  DidlItem(@Nullable ObjectType type, Descriptors descriptors, XmlNode resource) {
    this.type = type;
    this.descriptors = descriptors;
    this.resource = resource;
  }

  static Optional<String> present(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  /** Returns what kind of part it is; empty if it does not say. */
  public Optional<ObjectType> type() {
    return Optional.ofNullable(type);
  }

  /** Returns its own identifier. */
  public Optional<String> identifier() {
    return present(descriptors.text("Identifier"));
  }

  /** Returns the time of its last change, as written. */
  public Optional<String> modified() {
    return present(descriptors.text("modified"));
  }

  /** Returns who may read it, if that is given in a known vocabulary. */
  public Optional<AccessLevel> accessLevel() {
    return AccessRights.read(descriptors.text("accessRights"), embargoEnd().isPresent());
  }

  /** Returns the day on which it opens, if that is given as a date. */
  public Optional<LocalDate> embargoEnd() {
    return FoundFiles.lastDay(descriptors.text("available"));
  }

  /** Returns the media type as written, which may be just a word. */
  public Optional<String> mediaType() {
    return present(resource.attribute("mimeType"));
  }

  /** Returns the URL, from {@code ref} or else from the resource's text. */
  public Optional<String> url() {
    return url(resource);
  }

  static Optional<String> url(XmlNode resource) {
    return present(resource.attribute("ref"))
        .or(() -> present(resource.text().strip()).filter(Syntax::isWebUrl));
  }

  /** Returns the bytes of a file by value; empty if there are none, or they are not base64. */
  public Optional<byte[]> content() {
    try {
      return resource.attribute("encoding").equalsIgnoreCase("base64")
          ? Optional.of(Base64.getMimeDecoder().decode(resource.text()))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the XML of a metadata record, with every namespace that it inherits. */
  public Optional<XmlFragment> xml() {
    return resource.children().stream().findFirst().map(XmlNode::toFragment);
  }

  Optional<DublinCore> dublinCore(Consumer<String> irregular) {
    return resource.children().stream()
        .findFirst()
        .filter(OaiDc::matches)
        .map(root -> OaiDc.read(root, irregular));
  }

  XmlNode resource() {
    return resource;
  }

  Optional<LocalDate> depositDate() {
    return FoundFiles.lastDay(descriptors.text("dateSubmitted"));
  }

  Optional<FoundFiles.Label> label() {
    return FoundFiles.label(descriptors.text("description"));
  }

  Optional<PublicationVersion> version() {
    return descriptors
        .types()
        .flatMap(type -> PublicationVersion.fromUri(type.strip()).stream())
        .findFirst();
  }

  Optional<License> license() {
    return FoundFiles.license(descriptors.text("license"));
  }

  /** Returns the descriptors that this class reads, or those that it does not. */
  List<XmlNode> descriptors(boolean read) {
    return descriptors.values().filter(value -> reads(value) == read).toList();
  }

  private boolean reads(XmlNode value) {
    boolean file = type == ObjectType.OBJECT_FILE;
    return switch (value.name().toLowerCase(Locale.ROOT)) {
      case "identifier", "modified", "objecttype" -> true;
      case "type" ->
          Descriptors.texts(value)
              .anyMatch(
                  text ->
                      Descriptors.type(text.strip()).isPresent()
                          || (file && PublicationVersion.fromUri(text.strip()).isPresent()));
      case "accessrights" -> file && accessLevel().isPresent();
      case "available" -> file && embargoEnd().isPresent();
      case "datesubmitted" -> file && depositDate().isPresent();
      case "description" -> file && label().isPresent();
      case "license" -> file;
      default -> false;
    };
  }

  @Override
  public String toString() {
    return type().map(Term::term).orElse("item") + url().map(" "::concat).orElse("");
  }
}
