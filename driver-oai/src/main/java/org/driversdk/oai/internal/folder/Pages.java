package org.driversdk.oai.internal.folder;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.BitSet;
import java.util.zip.GZIPOutputStream;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.file.AtomicFile;

/** Writes a folder's page files. */
record Pages(Path folder, Checkpoint state) {
  /**
   * Stores a page that has records. Until the checkpoint is written it does not belong to the
   * folder, and may be written again.
   */
  void add(Page page) throws IOException {
    if (page.size() > 0) {
      try (InputStream bytes = page.bytes()) {
        write(state.pages + 1, bytes);
      }
      state.pages++;
    }
  }

  /**
   * Empties the pages whose records have all come again, so that full runs do not make the folder
   * grow.
   */
  void empty(BitSet numbers) throws IOException {
    if (numbers.isEmpty()) {
      return;
    }
    state.compactions++;
    state.write(folder);
    ByteArrayOutputStream nothing = new ByteArrayOutputStream();
    ListRecordsWriter.open(nothing, state.url, OaiDc.INFO, Instant.EPOCH).finish();
    for (int number : numbers.stream().toArray()) {
      write(number, new ByteArrayInputStream(nothing.toByteArray()));
    }
  }

  private void write(int number, InputStream bytes) throws IOException {
    Path target = Checkpoint.page(folder, number);
    Files.createDirectories(requireNonNull(target.getParent()));
    try (AtomicFile file = new AtomicFile(target)) {
      GZIPOutputStream gzip = new GZIPOutputStream(file.stream(), 1 << 16);
      bytes.transferTo(gzip);
      gzip.finish();
      file.commit();
    }
  }
}
