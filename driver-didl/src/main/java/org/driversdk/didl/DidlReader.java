package org.driversdk.didl;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.didl.internal.Descriptors;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.ObjectType;
import org.driversdk.vocab.Term;

/**
 * Gathers all that a DIDL document says into one record: its MODS, its oai_dc, its URLs and its
 * files.
 */
final class DidlReader {
  // MODS has these in parts, so oai_dc would only say them again in other words.
  private static final Set<DcElement> IN_PARTS =
      Set.of(DcElement.TITLE, DcElement.CREATOR, DcElement.CONTRIBUTOR, DcElement.DATE);

  private final DidlDocument document;
  private final FoundRecord.Builder out;
  private final Set<XmlNode> read = Collections.newSetFromMap(new IdentityHashMap<>());

  private DidlReader(DidlDocument document, FoundRecord.Builder out) {
    this.document = document;
    this.out = out;
  }

  static FoundRecord read(DidlDocument document) {
    return SourceNode.read(
        document.root(), "didl", (root, out) -> new DidlReader(document, out).readAll(root));
  }

  static DublinCore describe(DidlDocument document) {
    return Mods.flatten(read(document));
  }

  private void readAll(SourceNode root) {
    FoundRecord mods =
        metadata(
            node -> node.namespace().equals(Mods.NAMESPACE),
            node -> Mods.fromXml(node.toFragment()));
    mods.fields().forEach(out::add);
    addBeside(mods, metadata(OaiDc::matches, OaiDc.READER::read));
    addLinks();
    addFiles(mods.files());
    document.items().forEach(item -> read.addAll(item.descriptors(true)));
    Stream.of("Identifier", "modified").flatMap(document.top()::values).forEach(read::add);
    root.takeAttribute("DIDLDocumentId");
    take(root);
  }

  private void take(SourceNode source) {
    if (read.contains(source.node())
        || (source.name().equals("Statement") && Descriptors.type(source.text()).isPresent())) {
      source.takeAll();
    } else {
      source.children().forEach(this::take);
    }
  }

  private FoundRecord metadata(Predicate<XmlNode> format, Function<XmlNode, FoundRecord> reader) {
    Optional<XmlNode> first =
        document.items(ObjectType.DESCRIPTIVE_METADATA).stream()
            .flatMap(item -> item.resource().children().stream())
            .filter(format)
            .findFirst();
    first.ifPresent(read::add);
    return first.map(reader).orElseGet(() -> FoundRecord.builder().build());
  }

  private void addBeside(FoundRecord mods, FoundRecord dc) {
    Set<DcField> known = new HashSet<>();
    Set<DcElement> given = EnumSet.noneOf(DcElement.class);
    for (DcField field : mods.toDublinCore().fields()) {
      known.add(new DcField(field.element(), Text.of(field.value())));
      if (!field.value().startsWith(Term.EMBARGO_END)) {
        given.add(field.element());
      }
    }
    for (FoundField field : dc.fields()) {
      DcElement element = DcElement.fromLocalName(field.name()).orElse(null);
      if (element == null
          || !known.contains(new DcField(element, Text.of(field.value().strip())))) {
        boolean again =
            element != null
                && IN_PARTS.contains(element)
                && given.contains(element)
                && !field.value().contains(Term.EMBARGO_END);
        out.add(again ? field.as("didl.dc." + field.name(), field.value()) : field);
      }
    }
  }

  private void addLinks() {
    for (DidlItem page : document.items(ObjectType.HUMAN_START_PAGE)) {
      out.add(FieldNames.IDENTIFIER, page.url().orElse(""));
      read.add(page.resource());
    }
    // Beside a start page, the location is mostly that of this document.
    document
        .location()
        .filter(url -> document.startPage().isEmpty() || document.startPage().get().equals(url))
        .ifPresent(
            url -> {
              out.add(FieldNames.IDENTIFIER, document.startPage().isEmpty() ? url : "");
              read.add(document.top().resources().get(0));
            });
    out.add(FieldNames.IDENTIFIER, document.identifier().orElse(""));
  }

  // MODS may list the same files, and speaks for those whose Item has no access level.
  private void addFiles(List<ObjectFile> ofMods) {
    Map<Optional<String>, ObjectFile> others = new LinkedHashMap<>();
    ofMods.forEach(file -> others.put(file.url(), file));
    Conversion conversion = new Conversion(document, note -> {});
    for (DidlItem item : document.items(ObjectType.OBJECT_FILE)) {
      conversion
          .file(item)
          .ifPresent(
              file -> {
                ObjectFile same = others.remove(file.url());
                out.file(same == null ? file : filledIn(file, same));
                read.add(item.resource());
              });
    }
    others.values().forEach(out::file);
  }

  private static ObjectFile filledIn(ObjectFile file, ObjectFile other) {
    ObjectFile.Builder both = file.toBuilder();
    file.accessLevel().or(other::accessLevel).ifPresent(both::accessLevel);
    file.embargoEnd().or(other::embargoEnd).ifPresent(both::embargoEnd);
    file.depositDate().or(other::depositDate).ifPresent(both::depositDate);
    file.role().or(other::role).ifPresent(both::role);
    file.version().or(other::version).ifPresent(both::version);
    file.license().or(other::license).ifPresent(both::license);
    return both.build();
  }
}
