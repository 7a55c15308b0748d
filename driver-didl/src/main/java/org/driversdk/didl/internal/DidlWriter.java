package org.driversdk.didl.internal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.driversdk.didl.DidlProfile;
import org.driversdk.didl.internal.mods.ModsWriter;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.Granularity;
import org.driversdk.model.License;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.ObjectType;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Writes a compound object. */
public final class DidlWriter {
  private static final List<DetailKind<ObjectFile, ?>> OF_FILES =
      List.of(
          DetailKind.FILE_ID,
          DetailKind.FILE_ACCESS,
          DetailKind.FILE_EMBARGO_END,
          DetailKind.FILE_DEPOSIT_DATE,
          DetailKind.FILE_OPEN_SINCE,
          DetailKind.FILE_VERSION,
          DetailKind.FILE_LICENSE);

  private final XmlWriter out;
  private final DidlProfile profile;

  private DidlWriter(XmlWriter out, DidlProfile profile) {
    this.out = out;
    this.profile = profile;
  }

  /**
   * Returns an object's XML, which refuses to stand in a record whose identifier one of its parts
   * has.
   */
  public static XmlFragment toXml(CompoundObject object, DidlProfile profile) {
    // The Dutch harvester demands a time of change. Outside a record, that is when the document is
    // made.
    boolean undated = profile == DidlProfile.DUTCH && object.modified().isEmpty();
    XmlFragment alone = write(undated ? Assembly.dated(object, Instant.now()) : object, profile);
    return Fragment.dependent(
        alone,
        header -> {
          check(object, header);
          return undated ? write(Assembly.dated(object, header.datestamp()), profile) : alone;
        });
  }

  /**
   * Returns the XML of values that have a file: their oai_dc, their MODS, and in a record its
   * datestamp.
   */
  public static Optional<XmlFragment> toXml(PublicationValues values, DidlProfile profile) {
    return Assembly.of(values)
        .map(
            object ->
                Fragment.dependent(
                    toXml(object, profile),
                    header ->
                        write(Assembly.dated(check(object, header), header.datestamp()), profile)));
  }

  /** Returns the XML of an object that was made for its record, with more to say in its account. */
  static XmlFragment toXml(
      CompoundObject object, PublicationValues values, Consumer<Account> more) {
    XmlFragment xml = write(object, DidlProfile.DRIVER, values, more);
    return Fragment.dependent(
        xml,
        header -> {
          check(object, header);
          return xml;
        });
  }

  private static CompoundObject check(CompoundObject object, OaiHeader header) {
    if (Stream.concat(
            object.metadata().stream().map(MetadataPart::identifier),
            object.files().stream().map(ObjectFile::identifier))
        .anyMatch(Optional.of(header.identifier())::equals)) {
      throw new IllegalArgumentException(
          "a part has the record's OAI identifier " + header.identifier());
    }
    return object;
  }

  private static XmlFragment write(CompoundObject object, DidlProfile profile) {
    return object
        .metadata()
        .get(0)
        .values()
        .map(values -> write(object, profile, values, account -> {}))
        .orElseGet(() -> XmlFragment.of(xml -> new DidlWriter(xml, profile).write(object)));
  }

  private static XmlFragment write(
      CompoundObject object,
      DidlProfile profile,
      PublicationValues values,
      Consumer<Account> more) {
    return XmlFragment.of(
        values,
        (xml, account) -> {
          new DidlWriter(xml, profile).write(object);
          takeFiles(object, account);
          more.accept(account);
        });
  }

  // The object may have other files than its values, or other details of them.
  private static void takeFiles(CompoundObject object, Account account) {
    Map<String, ObjectFile> written = new HashMap<>();
    object.files().forEach(file -> written.putIfAbsent(ValueKind.FILE.text(file), file));
    for (ObjectFile file :
        account.take(ValueKind.FILE, own -> written.containsKey(ValueKind.FILE.text(own)))) {
      ObjectFile same = requireNonNull(written.get(ValueKind.FILE.text(file)));
      for (DetailKind<ObjectFile, ?> kind : OF_FILES) {
        account.take(kind, file, kind.of(same)::contains);
      }
    }
  }

  private void write(CompoundObject object) {
    out.start("didl:DIDL", DidlNames.DIDL)
        .declare("dii", DidlNames.DII)
        .declare("dip", DidlNames.DIP)
        .declare("dcterms", Namespaces.DCTERMS);
    if (profile == DidlProfile.DUTCH) {
      out.declare("rdf", DidlNames.RDF);
    }
    out.declare("xsi", Namespaces.XSI).attribute("xsi:schemaLocation", DidlNames.SCHEMA_LOCATION);
    object.documentId().ifPresent(id -> out.attribute("DIDLDocumentId", id));
    startItem(object.identifier(), object.modified(), null);
    object
        .location()
        .ifPresent(
            url ->
                startResource(
                        object.location().equals(object.startPage())
                            ? MediaType.HTML
                            : MediaType.XML)
                    .attribute("ref", url)
                    .end()
                    .end());
    object.metadata().forEach(this::writeMetadata);
    if (profile == DidlProfile.DUTCH) {
      addMods(object);
    }
    object.files().forEach(this::writeFile);
    if (object.startPage().isPresent()) {
      startItem(Optional.empty(), Optional.empty(), ObjectType.HUMAN_START_PAGE);
      startResource(MediaType.HTML).attribute("ref", object.startPage().get()).end().end().end();
    }
    out.end().end();
  }

  private void addMods(CompoundObject object) {
    if (object.metadata().stream()
        .flatMap(part -> part.xml().stream())
        .noneMatch(xml -> xml.namespace().equals(ModsWriter.NAMESPACE))) {
      object
          .metadata()
          .get(0)
          .values()
          .ifPresent(values -> writeMetadata(MetadataPart.of(ModsWriter.toXml(values))));
    }
  }

  private void writeMetadata(MetadataPart part) {
    startItem(part.identifier(), part.modified(), ObjectType.DESCRIPTIVE_METADATA);
    startResource(MediaType.XML)
        .fragment(
            part.xml()
                .or(() -> part.values().map(OaiDc::toXml))
                .orElseGet(() -> OaiDc.toXml(part.dublinCore().orElseThrow())))
        .end()
        .end()
        .end();
  }

  private void writeFile(ObjectFile file) {
    startItem(file.identifier(), file.modified(), ObjectType.OBJECT_FILE);
    describe(
        "dcterms:accessRights",
        file.accessLevel().map(level -> AccessRights.write(level, profile)));
    describe("dcterms:available", file.embargoEnd().or(file::openSince).map(LocalDate::toString));
    describe("dcterms:dateSubmitted", file.depositDate().map(LocalDate::toString));
    describe("dcterms:description", file.role().map(FileRole::term));
    describe("dcterms:type", file.version().map(Term::uri));
    describe("dcterms:license", file.license().map(License::toString));
    startResource(file.mediaType());
    if (file.url().isPresent()) {
      out.attribute("ref", file.url().get());
    } else {
      out.attribute("encoding", "base64").base64(file.content().orElseThrow());
    }
    out.end().end().end();
  }

  private void startItem(
      Optional<String> identifier, Optional<Instant> modified, @Nullable ObjectType type) {
    out.start("didl:Item");
    describe("dii:Identifier", identifier);
    describe("dcterms:modified", modified.map(Granularity.SECOND::format));
    if (type != null && profile == DidlProfile.DUTCH) {
      startStatement().start("rdf:type").attribute("rdf:resource", type.uri()).end().end().end();
    } else {
      describe("dip:ObjectType", Optional.ofNullable(type).map(ObjectType::uri));
    }
  }

  private void describe(String name, Optional<String> value) {
    value.ifPresent(text -> startStatement().element(name, text).end().end());
  }

  private XmlWriter startStatement() {
    return out.start("didl:Descriptor")
        .start("didl:Statement")
        .attribute("mimeType", "application/xml");
  }

  private XmlWriter startResource(MediaType type) {
    return out.start("didl:Component")
        .start("didl:Resource")
        .attribute("mimeType", type.toString());
  }
}
