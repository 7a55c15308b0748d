package org.driversdk.platforms.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.Mods;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.openaire.OpenAire;

/** Normalized values, with what the normalizer and a DIDL source know beside them. */
public record Typed(
    PublicationValues values, Optional<NormalizedRecord> normalized, Optional<DidlDocument> didl)
    implements Content {
  @Override
  public DublinCore dublinCore() {
    return values.toDublinCore();
  }

  @Override
  public Optional<CompoundObject> compoundObject(OaiHeader header, Consumer<String> leftOut) {
    return values
        .toCompoundObject()
        .map(
            object ->
                object.toBuilder()
                    .metadata(MetadataPart.of(Mods.toXml(values)))
                    .modified(header.datestamp())
                    .build())
        .map(
            object ->
                didl.flatMap(document -> document.toCompoundObject(leftOut))
                    .map(source -> new Envelope(source, header, leftOut).around(object))
                    .orElse(object));
  }

  @Override
  public Optional<XmlFragment> richer(FormatInfo format) {
    return Optional.of(format.equals(Mods.INFO) ? Mods.toXml(values) : OpenAire.toXml(values));
  }

  @Override
  public List<Omission> omissions() {
    return normalized.map(NormalizedRecord::omissions).orElse(List.of());
  }

  @Override
  public List<String> unmappedFields() {
    return normalized.map(NormalizedRecord::unmappedFields).orElse(List.of());
  }
}
