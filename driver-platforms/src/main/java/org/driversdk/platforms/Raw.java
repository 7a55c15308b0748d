package org.driversdk.platforms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.internal.Assembly;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RawRecord;
import org.driversdk.oai.format.RecordFormat;

/** A source whose values stay as they are. Only a crosswalk has named its fields. */
record Raw(
    OaiHeader header,
    XmlFragment source,
    FoundRecord found,
    FieldCrosswalk crosswalk,
    DublinCore dublinCore,
    LocalDate day)
    implements Content, RawRecord {
  /** Takes a source. Dublin Core in it stays exactly as it is. */
  static Raw of(OaiRecord record, FoundRecord read, RecordNormalizer normalizer) {
    XmlFragment source = record.metadata().orElseThrow();
    FieldCrosswalk crosswalk = normalizer.crosswalk();
    LocalDate day = LocalDate.now(normalizer.clock());
    Optional<DublinCore> plain = record.dublinCore();
    FoundRecord found = plain.isPresent() ? OaiDc.READER.read(source.root()) : read;
    DublinCore dublinCore =
        Didl.READER.matches(source.root())
            ? Didl.read(source).toDublinCore()
            : plain.orElseGet(() -> crosswalk.apply(found).toDublinCore(day));
    return new Raw(record.header(), source, found, crosswalk, dublinCore, day);
  }

  @Override
  public Optional<XmlFragment> cameIn() {
    return Optional.of(source);
  }

  @Override
  public Content withHeader(OaiHeader other) {
    return new Raw(other, source, found, crosswalk, dublinCore, day);
  }

  @Override
  public Optional<XmlFragment> write(RecordFormat format) {
    return format.writeRaw(this);
  }

  @Override
  public String whyNot(RecordFormat format) {
    return "it cannot be written as " + format.info().prefix() + " without normalizing";
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only the very source is known to hold all of itself.
  public List<LedgerEntry> ledger(XmlFragment written) {
    if (written == source) {
      return List.of();
    }
    List<LedgerEntry> entries =
        new ArrayList<>(
            crosswalk.ledger(
                found, dublinCore.toBuilder().remove(DcElement.AUDIENCE).build(), day));
    written
        .account()
        .ifPresent(
            account -> {
              entries.removeIf(entry -> entry.place().filter(account::isCopied).isPresent());
              entries.addAll(account.rest());
            });
    return entries;
  }

  @Override
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    return Assembly.raw(this, leftOut);
  }

  @Override
  public List<String> unmappedFields() {
    return crosswalk.unknownFields(found);
  }
}
