package org.driversdk.didl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.driversdk.didl.Mods;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;

/**
 * What a DIDL source has around its values: identifiers, times of change, and metadata in other
 * formats.
 */
record Envelope(CompoundObject source, OaiHeader header, Consumer<String> leftOut) {
  /** Returns the source, fit to stand in its record. */
  CompoundObject itself() {
    return with(source.metadata(), source.files()).build();
  }

  /**
   * Returns an object of our own in this envelope. Its oai_dc and its MODS take the places of the
   * source's.
   */
  CompoundObject around(CompoundObject own) {
    List<MetadataPart> parts =
        new ArrayList<>(List.of(labelled(own.metadata().get(0), source.metadata().get(0))));
    MetadataPart mods = own.metadata().get(1);
    source.metadata().stream()
        .filter(Envelope::isMods)
        .findFirst()
        .ifPresentOrElse(old -> parts.add(labelled(mods, old)), () -> parts.add(mods));
    for (MetadataPart part : source.metadata().subList(1, source.metadata().size())) {
      if (!isMods(part)) {
        parts.add(
            part.dublinCore()
                .map(dc -> labelled(MetadataPart.of(withoutAccess(dc)), part))
                .orElse(part));
      }
    }
    source.metadata().stream()
        .filter(Envelope::isMods)
        .skip(1)
        .forEach(part -> leftOut.accept("a second MODS record"));
    CompoundObject.Builder object = with(parts, own.files());
    source.identifier().or(own::identifier).ifPresent(object::identifier);
    source.startPage().or(own::startPage).ifPresent(object::startPage);
    source.modified().or(own::modified).ifPresent(object::modified);
    return object.build();
  }

  private static boolean isMods(MetadataPart part) {
    return part.xml().filter(xml -> xml.namespace().equals(Mods.NAMESPACE)).isPresent();
  }

  // A further oai_dc, such as a translation, must not contradict the first.
  private static DublinCore withoutAccess(DublinCore record) {
    return DublinCore.of(
        record.fields().stream()
            .filter(
                field ->
                    AccessLevel.fromUri(field.value().strip()).isEmpty()
                        && !field.value().contains(Term.EMBARGO_END))
            .toList());
  }

  private CompoundObject.Builder with(List<MetadataPart> parts, List<ObjectFile> files) {
    CompoundObject.Builder object = source.toBuilder().removeMetadata().removeFiles();
    for (MetadataPart part : parts) {
      object.metadata(
          part.identifier().filter(this::clashes).isEmpty()
              ? part
              : labelled(
                  part.xml()
                      .map(MetadataPart::of)
                      .orElseGet(() -> MetadataPart.of(part.dublinCore().orElseThrow())),
                  part));
    }
    files.forEach(
        file ->
            object.file(
                file.identifier().filter(this::clashes).isPresent()
                    ? file.toBuilder().removeIdentifier().build()
                    : file));
    return object;
  }

  private MetadataPart labelled(MetadataPart part, MetadataPart like) {
    MetadataPart identified =
        like.identifier().filter(id -> !clashes(id)).map(part::withIdentifier).orElse(part);
    return like.modified().map(identified::withModified).orElse(identified);
  }

  private boolean clashes(String identifier) {
    boolean clash = identifier.equals(header.identifier());
    if (clash) {
      leftOut.accept("a part's identifier, which is the OAI identifier");
    }
    return clash;
  }
}
