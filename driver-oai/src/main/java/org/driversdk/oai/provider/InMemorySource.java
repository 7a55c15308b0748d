package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiSet;

/**
 * A thread-safe source for small repositories and tests. Its sets are those that its headers name.
 *
 * @param <T> the item type
 */
public final class InMemorySource<T> implements RecordSource<T> {
  private record Key(Instant datestamp, String identifier) {
    static Key of(OaiHeader header) {
      return new Key(header.datestamp(), header.identifier());
    }
  }

  private final BiPredicate<? super T, String> hasFormat;
  private final Map<String, SourceRecord<T>> byIdentifier = new HashMap<>();
  private final NavigableMap<Key, SourceRecord<T>> inOrder =
      new TreeMap<>(Comparator.comparing(Key::datestamp).thenComparing(Key::identifier));
  private final Set<String> specs = new TreeSet<>();

  /** Makes an empty source. */
  public InMemorySource() {
    this((item, prefix) -> true);
  }

  /**
   * Makes an empty source that knows which item has which metadata prefix, so that its counts are
   * exact.
   */
  public InMemorySource(BiPredicate<? super T, String> hasFormat) {
    this.hasFormat = requireNonNull(hasFormat, "hasFormat");
  }

  /**
   * Adds a record, in place of any with the same identifier. To delete one, put it as {@linkplain
   * SourceRecord#deleted deleted}.
   */
  public synchronized void put(SourceRecord<T> record) {
    requireNonNull(record, "record");
    SourceRecord<T> old = byIdentifier.put(record.header().identifier(), record);
    if (old != null) {
      inOrder.remove(Key.of(old.header()));
    }
    inOrder.put(Key.of(record.header()), record);
    specs.addAll(record.header().sets());
  }

  @Override
  public synchronized Optional<SourceRecord<T>> find(String identifier) {
    requireNonNull(identifier, "identifier");
    return Optional.ofNullable(byIdentifier.get(identifier));
  }

  @Override
  public synchronized Stream<SourceRecord<T>> list(RecordQuery query) {
    requireNonNull(query, "query");
    return matching(query, query.limit()).stream();
  }

  @Override
  public synchronized OptionalLong count(RecordQuery query) {
    requireNonNull(query, "query");
    return OptionalLong.of(matching(query, Integer.MAX_VALUE).size());
  }

  @Override
  public synchronized List<OaiSet> sets() {
    return specs.stream().map(spec -> OaiSet.of(spec, spec)).toList();
  }

  // A loop, because a stream over a tail map would count the whole tail first.
  private List<SourceRecord<T>> matching(RecordQuery query, int limit) {
    List<SourceRecord<T>> found = new ArrayList<>();
    for (SourceRecord<T> record :
        inOrder.tailMap(new Key(query.afterDatestamp(), query.afterIdentifier()), false).values()) {
      if (found.size() == limit || !record.header().datestamp().isBefore(query.before())) {
        break;
      }
      if (query.matches(record.header())
          && (record.item().isEmpty()
              || hasFormat.test(record.item().get(), query.metadataPrefix()))) {
        found.add(record);
      }
    }
    return found;
  }
}
