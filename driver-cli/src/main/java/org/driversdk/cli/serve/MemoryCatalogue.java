package org.driversdk.cli.serve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.StoredRecord;

/** Records that are read once and held in memory, under their own datestamps. */
public final class MemoryCatalogue implements Catalogue {
  private final InMemorySource<StoredRecord> records =
      new InMemorySource<>((record, prefix) -> record.prefixes().contains(prefix));
  private final Set<OaiSet> standardSets = new HashSet<>();
  private final Preparer preparer;
  private final LeftOut leftOut;

  /** Starts empty. */
  public MemoryCatalogue(Preparer preparer, LeftOut leftOut) {
    this.preparer = preparer;
    this.leftOut = leftOut;
  }

  /** Prepares a record, and returns the step that adds it in place of any with its identifier. */
  public InOrder.Delivery add(OaiRecord found, String source) {
    Preparer.Prepared prepared = preparer.prepare(found, false).orElse(null);
    return () -> {
      if (prepared != null) {
        records.put(prepared.record().toSourceRecord());
        standardSets.addAll(prepared.standardSets());
        leftOut.addParts(found, source, prepared.partsLeftOut());
        leftOut.addFields(prepared.unmappedFields());
      } else if (found.header().isDeleted()) {
        records.put(SourceRecord.deleted(found.header()));
        Stream.of(OaiSet.DRIVER, OaiSet.OPENAIRE)
            .filter(set -> found.header().sets().contains(set.spec()))
            .forEach(standardSets::add);
      } else {
        leftOut.addUnusable(found, source);
      }
    };
  }

  @Override
  public RecordSource<StoredRecord> source() {
    return records;
  }

  @Override
  public List<OaiSet> declaredSets() {
    return List.copyOf(standardSets);
  }

  @Override
  public List<MetadataFormat<StoredRecord>> formats() {
    return preparer.formats();
  }

  @Override
  public List<String> status() {
    return List.of();
  }
}
