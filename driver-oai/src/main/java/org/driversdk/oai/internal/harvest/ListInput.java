package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.harvest.ListEnd;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.jspecify.annotations.Nullable;

/** The records of a list, page after page, each once. */
public final class ListInput implements RecordInput {
  private final ListWalker walker;
  private final ReadOptions options;
  private boolean failed;
  private @Nullable Page page;
  private @Nullable RecordInput records;
  private int index;
  private boolean closed;
  private boolean exhausted;

  /** Reads what a walker fetches. */
  public ListInput(ListWalker walker, ReadOptions options) {
    this.walker = walker;
    this.options = options;
  }

  @Override
  public @Nullable OaiRecord next() throws IOException {
    while (!closed) {
      OaiRecord read = records == null ? null : records.next();
      if (read != null && walker.isFresh(index++)) {
        return read;
      }
      if (read == null) {
        release();
        failed = true;
        page = walker.next();
        failed = false;
        if (page == null) {
          exhausted = true;
          return null;
        }

        records = page.read(options, envelope -> {});
        index = 0;
      }
    }
    return null;
  }

  /** Returns how the list ended, once every record has been given; until then null. */
  public @Nullable ListEnd end() {
    if (failed) {
      return ListEnd.FAILED;
    }
    return exhausted ? walker.position().end() : null;
  }

  private void release() throws IOException {
    records = null;
    if (page != null) {
      page.close();
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    release();
  }
}
