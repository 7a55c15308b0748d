package org.driversdk.didl;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.Namespaces;
import org.driversdk.oai.internal.xml.XmlOut;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.ObjectType;
import org.jspecify.annotations.Nullable;

/** Writes a compound object. */
final class DidlFragment extends Fragment {
  // A multiple of three, so that the pieces of base64 join without padding.
  private static final int PIECE_BYTES = 57 * 1024 * 3;

  private final CompoundObject object;
  private final DidlProfile profile;
  private final List<Fragment> metadata;

  DidlFragment(CompoundObject object, DidlProfile profile) {
    this.object = object;
    this.profile = profile;
    metadata =
        object.metadata().stream()
            .map(
                part ->
                    Fragment.of(
                        part.xml().orElseGet(() -> OaiDc.toXml(part.dublinCore().orElseThrow()))))
            .toList();
  }

  @Override
  public String namespace() {
    return DidlNames.DIDL;
  }

  @Override
  public boolean canFail() {
    return object.files().stream().anyMatch(file -> file.content().isPresent())
        || metadata.stream().anyMatch(Fragment::canFail);
  }

  @Override
  public void checkFor(OaiHeader header) {
    if (Stream.concat(
            object.metadata().stream().map(MetadataPart::identifier),
            object.files().stream().map(ObjectFile::identifier))
        .anyMatch(Optional.of(header.identifier())::equals)) {
      throw new IllegalArgumentException(
          "a part has the record's OAI identifier " + header.identifier());
    }
  }

  @Override
  public void write(XmlOut out) throws XMLStreamException {
    start(out, "DIDL")
        .declare("didl", DidlNames.DIDL)
        .declare("dii", DidlNames.DII)
        .declare("dip", DidlNames.DIP)
        .declare("dcterms", Namespaces.DCTERMS);
    if (profile == DidlProfile.DUTCH) {
      out.declare("rdf", DidlNames.RDF);
    }
    out.schemaLocation(DidlNames.SCHEMA_LOCATION);
    if (object.documentId().isPresent()) {
      out.attribute("DIDLDocumentId", object.documentId().get());
    }
    startItem(out, object.identifier(), object.modified(), null);
    if (object.location().isPresent()) {
      startResource(
              out, object.location().equals(object.startPage()) ? MediaType.HTML : MediaType.XML)
          .attribute("ref", object.location().get())
          .end()
          .end();
    }
    for (int i = 0; i < metadata.size(); i++) {
      startItem(
          out,
          object.metadata().get(i).identifier(),
          object.metadata().get(i).modified(),
          ObjectType.DESCRIPTIVE_METADATA);
      metadata.get(i).write(startResource(out, MediaType.XML));
      out.end().end().end();
    }
    for (ObjectFile file : object.files()) {
      writeFile(out, file);
    }
    if (object.startPage().isPresent()) {
      startItem(out, Optional.empty(), Optional.empty(), ObjectType.HUMAN_START_PAGE);
      startResource(out, MediaType.HTML)
          .attribute("ref", object.startPage().get())
          .end()
          .end()
          .end();
    }
    out.end().end();
  }

  private void writeFile(XmlOut out, ObjectFile file) throws XMLStreamException {
    startItem(out, file.identifier(), file.modified(), ObjectType.OBJECT_FILE);
    describe(
        out,
        "dcterms",
        "accessRights",
        Namespaces.DCTERMS,
        file.accessLevel().map(level -> AccessRights.write(level, profile)));
    describe(
        out,
        "dcterms",
        "available",
        Namespaces.DCTERMS,
        file.embargoEnd().map(LocalDate::toString));
    startResource(out, file.mediaType());
    if (file.url().isPresent()) {
      out.attribute("ref", file.url().get());
    } else {
      writeBase64(out.attribute("encoding", "base64"), file.content().orElseThrow());
    }
    out.end().end().end();
  }

  private static void writeBase64(XmlOut out, ObjectFile.Content content)
      throws XMLStreamException {
    try (InputStream in = content.open()) {
      for (byte[] piece = in.readNBytes(PIECE_BYTES);
          piece.length > 0;
          piece = in.readNBytes(PIECE_BYTES)) {
        out.text(Base64.getEncoder().encodeToString(piece));
      }
    } catch (IOException e) {
      throw new XMLStreamException(e);
    }
  }

  private void startItem(
      XmlOut out,
      Optional<String> identifier,
      Optional<Instant> modified,
      @Nullable ObjectType type)
      throws XMLStreamException {
    start(out, "Item");
    describe(out, "dii", "Identifier", DidlNames.DII, identifier);
    describe(out, "dcterms", "modified", Namespaces.DCTERMS, modified.map(Timestamps::format));
    if (type != null && profile == DidlProfile.DUTCH) {
      startStatement(out)
          .start("rdf", "type", DidlNames.RDF)
          .attribute("rdf", DidlNames.RDF, "resource", type.uri())
          .end()
          .end()
          .end();
    } else {
      describe(
          out, "dip", "ObjectType", DidlNames.DIP, Optional.ofNullable(type).map(ObjectType::uri));
    }
  }

  private static void describe(
      XmlOut out, String prefix, String name, String namespace, Optional<String> value)
      throws XMLStreamException {
    if (value.isPresent()) {
      startStatement(out).start(prefix, name, namespace).text(value.get()).end().end().end();
    }
  }

  private static XmlOut startStatement(XmlOut out) throws XMLStreamException {
    return start(start(out, "Descriptor"), "Statement").attribute("mimeType", "application/xml");
  }

  private static XmlOut startResource(XmlOut out, MediaType type) throws XMLStreamException {
    return start(start(out, "Component"), "Resource").attribute("mimeType", type.toString());
  }

  private static XmlOut start(XmlOut out, String name) throws XMLStreamException {
    return out.start("didl", name, DidlNames.DIDL);
  }
}
