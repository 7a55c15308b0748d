package org.driversdk.platforms.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.model.Publication;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.LinkedFiles;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.MediaType;

/** A source whose values stay as they are. Only a crosswalk has named its fields. */
public record Raw(
    XmlFragment xml,
    FoundRecord found,
    FieldCrosswalk crosswalk,
    DublinCore dublinCore,
    Optional<DidlDocument> didl)
    implements Content {
  /** Takes a source. Dublin Core in it stays exactly as it is. */
  public static Raw of(
      OaiRecord record, FoundRecord found, FieldCrosswalk crosswalk, Optional<DidlDocument> didl) {
    return new Raw(
        record.metadata().orElseThrow(),
        found,
        crosswalk,
        didl.map(DidlDocument::toDublinCore)
            .or(record::dublinCore)
            .orElseGet(() -> crosswalk.apply(found).toDublinCore()),
        didl);
  }

  @Override
  public Optional<CompoundObject> compoundObject(OaiHeader header, Consumer<String> leftOut) {
    if (didl.isPresent()) {
      return didl.get()
          .toCompoundObject(leftOut)
          .map(source -> new Envelope(source, header, leftOut).itself());
    }
    // The values are made only to learn the files that are listed, the landing page and the
    // identifier.
    Publication.Builder links = Publication.builder();
    List<String> identifiers =
        stripped(DcElement.IDENTIFIER).stream().filter(text -> !Syntax.hasMarkup(text)).toList();
    identifiers.forEach(text -> Identifier.tryParse(text).ifPresent(links::identifier));
    List<MediaType> declared =
        stripped(DcElement.FORMAT).stream()
            .flatMap(format -> MediaType.fromName(format).stream())
            .toList();
    (found.files().isEmpty()
            ? LinkedFiles.find(
                identifiers, stripped(DcElement.RELATION), stripped(DcElement.FORMAT), declared)
            : found.files())
        .stream()
            .filter(file -> !Syntax.hasMarkup(file.url().orElse("")))
            .forEach(file -> links.file(file.toBuilder().removeLicense().build()));
    return links
        .values()
        .toCompoundObject()
        .map(
            object ->
                object.toBuilder()
                    .removeMetadata()
                    .metadata(MetadataPart.of(dublinCore))
                    .modified(header.datestamp())
                    .build());
  }

  private List<String> stripped(DcElement element) {
    return dublinCore.values(element).stream().map(String::strip).toList();
  }

  @Override
  public Optional<XmlFragment> richer(FormatInfo format) {
    return Optional.of(xml).filter(own -> own.namespace().equals(format.namespace()));
  }

  @Override
  public List<Omission> omissions() {
    return crosswalk.omissions(found);
  }

  @Override
  public List<String> unmappedFields() {
    return crosswalk.unknownFields(found);
  }
}
