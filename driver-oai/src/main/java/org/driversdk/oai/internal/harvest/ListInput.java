package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import java.util.function.Consumer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.jspecify.annotations.Nullable;

/** The records of a list, page after page, each once. */
public final class ListInput implements RecordInput {
  private final ListWalker walker;
  private final ReadOptions options;
  private final Consumer<Page> pages;
  private @Nullable Page page;
  private @Nullable RecordInput records;
  private int index;
  private boolean closed;
  private boolean exhausted;

  /** Reads what a walker fetches, and shows each page to the consumer before its records. */
  public ListInput(ListWalker walker, ReadOptions options, Consumer<Page> pages) {
    this.walker = walker;
    this.options = options;
    this.pages = pages;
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
        page = walker.next();
        if (page == null) {
          exhausted = true;
          return null;
        }
        pages.accept(page);
        records = page.read(options, envelope -> {});
        index = 0;
      }
    }
    return null;
  }

  /** Tells whether every record of the list has been given. */
  public boolean isExhausted() {
    return exhausted;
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
