package org.driversdk.oai.internal.pmh;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.jspecify.annotations.Nullable;

/** Records from a file, a folder or a harvest. */
public interface RecordInput extends Closeable {
  /** Returns the next record, or null at the end. */
  @Nullable OaiRecord next() throws IOException;

  /**
   * Returns the records as a lazy stream that closes this input, and passes each record's notices
   * on.
   */
  default Stream<OaiRecord> stream(Consumer<Notice> listener) {
    Spliterator<OaiRecord> records =
        new Spliterators.AbstractSpliterator<>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super OaiRecord> action) {
            try {
              OaiRecord read = next();
              if (read != null) {
                read.notices().forEach(listener);
                action.accept(read);
              }
              return read != null;
            } catch (IOException e) {
              throw new UncheckedIOException(e.getMessage(), e);
            }
          }
        };
    return StreamSupport.stream(records, false)
        .onClose(
            () -> {
              try {
                close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
