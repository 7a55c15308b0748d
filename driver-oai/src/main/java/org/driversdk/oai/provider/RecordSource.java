package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.driversdk.oai.OaiSet;

/**
 * A platform's records. Methods are called from several threads, and any exception means that the
 * source is unavailable for now. {@link SourceContract} checks an implementation.
 *
 * @param <T> the platform's own item type
 */
public interface RecordSource<T> {
  /** Returns the record with exactly this OAI identifier, deleted or not. */
  Optional<SourceRecord<T>> find(String identifier) throws Exception;

  /**
   * Returns the first {@link RecordQuery#limit} records that match, deleted ones too, ordered by
   * datestamp and then identifier. Any collation will do, if the comparison uses the same. The
   * provider closes the stream.
   */
  Stream<SourceRecord<T>> list(RecordQuery query) throws Exception;

  /** Returns the sets; by default none. Those declared on the provider need not be repeated. */
  default List<OaiSet> sets() throws Exception {
    return List.of();
  }

  /**
   * Returns how many records match, whatever the limit; an estimate will do, and empty leaves the
   * size out. It is asked once for each harvest. The default pages through {@link #list}, so a
   * large repository should count in its database.
   */
  default OptionalLong count(RecordQuery query) throws Exception {
    requireNonNull(query, "query");
    try (SourceCursor<T> records =
        new SourceCursor<>(this, query.toBuilder().limit(1000).build())) {
      long count = 0;
      while (records.next() != null) {
        count++;
      }
      return OptionalLong.of(count);
    }
  }

  /**
   * Returns the earliest datestamp, of deleted records too; by default that of the first record
   * listed.
   */
  default Optional<Instant> earliestDatestamp() throws Exception {
    try (Stream<SourceRecord<T>> first = list(RecordQuery.builder().limit(1).build())) {
      return first.findFirst().map(record -> record.header().datestamp());
    }
  }
}
