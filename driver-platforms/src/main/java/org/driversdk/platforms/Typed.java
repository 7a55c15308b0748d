package org.driversdk.platforms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.driversdk.didl.internal.Assembly;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;

/** Normalized values, with what the normalizer and their source know beside them. */
record Typed(
    OaiHeader header,
    PublicationValues values,
    Optional<NormalizedRecord> normalized,
    Optional<XmlFragment> cameIn)
    implements Content {
  @Override
  public DublinCore dublinCore() {
    return values.toDublinCore();
  }

  @Override
  public Content withHeader(OaiHeader other) {
    return new Typed(other, values, normalized, cameIn);
  }

  @Override
  public Optional<XmlFragment> write(RecordFormat format) {
    Optional<XmlFragment> own =
        cameIn.filter(source -> source.namespace().equals(format.info().namespace()));
    return (own.isPresent()
            ? format.rewrite(values, header, own.get())
            : format.write(values, header))
        .map(xml -> xml.withSchemaLocation(format.info()));
  }

  @Override
  public String whyNot(RecordFormat format) {
    return format.whyNot(values);
  }

  @Override
  public List<LedgerEntry> ledger(XmlFragment written) {
    Account account = written.account().filter(own -> own.values().equals(values)).orElse(null);
    if (account != null) {
      return normalized.map(record -> record.ledger(account)).orElseGet(account::rest);
    }
    return Stream.concat(
            normalized.stream().flatMap(record -> record.ledger().stream()),
            written.omitted(values).stream()
                .map(left -> LedgerEntry.of(left.place(), left.text(), Reason.NOT_FOUND)))
        .toList();
  }

  @Override
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    return Assembly.of(values, header, didl(), leftOut);
  }

  @Override
  public List<String> unmappedFields() {
    return normalized.map(NormalizedRecord::unmappedFields).orElse(List.of());
  }
}
