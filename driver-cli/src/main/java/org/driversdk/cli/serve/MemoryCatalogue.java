package org.driversdk.cli.serve;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.pmh.Claim;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.StoredRecord;
import org.jspecify.annotations.Nullable;

/** Records that are read once and held in memory, under their own datestamps. */
public final class MemoryCatalogue implements Catalogue {
  private final InMemorySource<StoredRecord> records =
      new InMemorySource<>((record, prefix) -> record.prefixes().contains(prefix));
  private final Map<Mark, NavigableMap<String, StoredRecord>> marked = new EnumMap<>(Mark.class);
  private final Set<OaiSet> sets = new HashSet<>();
  private final Preparer preparer;
  private final LeftOut leftOut;
  private final Set<String> withRead = new HashSet<>();
  private final Set<String> withUnread = new HashSet<>();
  private boolean failed;

  /** Starts empty. */
  public MemoryCatalogue(Preparer preparer, LeftOut leftOut) {
    this.preparer = preparer;
    this.leftOut = leftOut;
  }

  /** Prepares a record, and returns the step that adds it in place of any with its identifier. */
  public InOrder.Delivery add(OaiRecord found, String source) {
    Preparer.Prepared prepared;
    try {
      prepared = preparer.prepare(found, false, "", Optional::empty).orElse(null);
    } catch (RuntimeException | StackOverflowError e) {
      return () -> {
        failed = true;
        leftOut.add(found, source, "it cannot be converted: " + Failures.describe(e));
      };
    }
    OaiHeader header = found.header();
    return () -> {
      if (prepared != null) {
        withRead.add(source);
        failed |= !prepared.failures().isEmpty();
      }
      if (prepared == null && !header.isDeleted()) {
        withUnread.add(source);
        leftOut.addUnusable(found, source);
      } else if (records
          .find(header.identifier())
          .filter(earlier -> !Claim.of(header).replaces(Claim.of(earlier.header())))
          .isEmpty()) {
        put(header, prepared);
        Optional.ofNullable(prepared)
            .ifPresent(made -> leftOut.addFailures(found, source, made.failures()));
      }
    };
  }

  private void put(OaiHeader header, Preparer.@Nullable Prepared prepared) {
    marked.values().forEach(ofMark -> ofMark.remove(header.identifier()));
    if (prepared == null) {
      Set<String> ever = new LinkedHashSet<>(header.sets());
      records.find(header.identifier()).ifPresent(earlier -> ever.addAll(earlier.header().sets()));
      records.put(SourceRecord.deleted(header.withSets(ever)));
      Stream.of(OaiSet.DRIVER, OaiSet.OPENAIRE)
          .filter(set -> header.sets().contains(set.spec()))
          .forEach(sets::add);
    } else {
      records.put(prepared.record().toSourceRecord());
      prepared.marks().forEach(mark -> with(mark).put(header.identifier(), prepared.record()));
      sets.addAll(prepared.standardSets());
      leftOut.add(prepared.omissions());
    }
  }

  private synchronized NavigableMap<String, StoredRecord> with(Mark mark) {
    return marked.computeIfAbsent(mark, first -> new TreeMap<>());
  }

  /** Lists sets under their names. */
  public void name(List<OaiSet> named) {
    sets.addAll(named);
  }

  @Override
  public RecordSource<StoredRecord> source() {
    return records;
  }

  @Override
  public List<OaiSet> declaredSets() {
    return List.copyOf(sets);
  }

  @Override
  public List<MetadataFormat<StoredRecord>> formats() {
    return preparer.served();
  }

  @Override
  public long count(Mark mark) {
    return with(mark).size();
  }

  @Override
  public List<StoredRecord> marked(Mark mark, String after, int limit) {
    return with(mark).tailMap(after, false).values().stream().limit(limit).toList();
  }

  @Override
  public Health health() {
    boolean unreadable = !withRead.containsAll(withUnread);
    return Health.withoutRefresh(
        unreadable || failed || leftOut.hasSkipped()
            ? List.of(
                new Health.Problem(
                    unreadable ? Health.Kind.UNREADABLE : Health.Kind.UNCONVERTED,
                    0,
                    0,
                    "some records could not be read or converted; the log names them"))
            : List.of());
  }
}
