package org.driversdk.oai.provider;

import java.time.Instant;
import java.util.Iterator;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.jspecify.annotations.Nullable;

/** Walks a source's records, query after query, and refuses one that would make it loop. */
final class SourceCursor<T> implements AutoCloseable {
  private final RecordSource<T> source;
  private RecordQuery query;
  private Stream<SourceRecord<T>> stream = Stream.empty();
  private @Nullable Iterator<SourceRecord<T>> rows;
  private @Nullable OaiHeader last;
  private int read;
  private boolean ended;

  SourceCursor(RecordSource<T> source, RecordQuery query) {
    this.source = source;
    this.query = query;
  }

  /** Returns the next record that matches, or null at the end. */
  @Nullable SourceRecord<T> next() throws Exception {
    while (!ended) {
      if (rows == null) {
        stream = source.list(query);
        rows = stream.iterator();
        read = 0;
      }
      if (rows.hasNext()) {
        SourceRecord<T> record = rows.next();
        OaiHeader header = record.header();
        Instant previous = last == null ? query.afterDatestamp() : last.datestamp();
        if (header.datestamp().isBefore(previous)
            || (header.datestamp().equals(query.afterDatestamp())
                && header.identifier().equals(query.afterIdentifier()))) {
          throw new IllegalStateException(
              "the source gave "
                  + header.identifier()
                  + " out of order for "
                  + query
                  + "; SourceContract finds such mistakes");
        }
        last = header;
        read++;
        if (query.matches(header)) {
          return record;
        }
      } else if (read < query.limit()
          || last == null
          || !last.datestamp().isBefore(query.before())) {
        ended = true;
      } else {
        close();
        rows = null;
        query = query.after(last);
      }
    }
    return null;
  }

  @Override
  public void close() {
    stream.close();
  }
}
