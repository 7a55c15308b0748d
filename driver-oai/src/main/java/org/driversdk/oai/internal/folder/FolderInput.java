package org.driversdk.oai.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.jspecify.annotations.Nullable;

/**
 * The records of a harvest folder, each once, as it was last fetched. A first pass, from the newest
 * page back, marks the copies that were replaced.
 */
public final class FolderInput implements RecordInput {
  private final Path folder;
  private final ReadOptions options;
  private final Consumer<Envelope> envelopes;
  private final int pages;
  private final int compactions;
  private final BitSet replacedPages = new BitSet();
  private final Map<Integer, BitSet> replaced = new HashMap<>();
  private @Nullable RecordInput current;
  private int page;
  private int index;

  /** Opens a folder. */
  public FolderInput(Path folder, ReadOptions options, Consumer<Envelope> envelopes)
      throws IOException {
    this(folder, Checkpoint.read(folder), options, envelopes);
  }

  FolderInput(Path folder, Checkpoint checkpoint, ReadOptions options, Consumer<Envelope> envelopes)
      throws IOException {
    this.folder = folder;
    this.options = options;
    this.envelopes = envelopes;
    pages = checkpoint.pages;
    compactions = checkpoint.compactions;
    if (checkpoint.run != null || checkpoint.doubt != null) {
      options
          .listener()
          .accept(
              Notice.of(
                  Notice.Kind.INCOMPLETE,
                  folder.toString(),
                  null,
                  "the last harvest "
                      + (checkpoint.run != null ? "did not finish" : "ended in doubt")
                      + "; run it again to get the rest"));
    }
    Fingerprints seen = new Fingerprints();
    ReadOptions quiet = options.toBuilder().listener(notice -> {}).build();
    for (int number = pages; number >= 1; number--) {
      LongStream.Builder identifiers = LongStream.builder();
      try (RecordInput in = open(number, quiet, envelope -> {})) {
        for (OaiRecord read = in.next(); read != null; read = in.next()) {
          identifiers.add(Fingerprints.of(read.header().identifier()));
        }
      }
      long[] hashes = identifiers.build().toArray();
      for (int i = hashes.length - 1; i >= 0; i--) {
        if (!seen.add(hashes[i])) {
          replaced.computeIfAbsent(number, unused -> new BitSet()).set(i);
        }
      }
      replacedPages.set(
          number,
          hashes.length > 0
              && replaced.getOrDefault(number, new BitSet()).cardinality() == hashes.length);
    }
  }

  /** Returns the number of the page that the last record came from. */
  int page() {
    return page;
  }

  /** Returns the pages whose readable records have all come again. */
  BitSet replacedPages() {
    return replacedPages;
  }

  private RecordInput open(int number, ReadOptions how, Consumer<Envelope> listener)
      throws IOException {
    Path file = Checkpoint.page(folder, number);
    if (!Files.exists(file)) {
      throw new OaiException(file + ": this page of the harvest is missing");
    }
    return new ResponseReader(Files.newInputStream(file), file.toString(), how, listener);
  }

  @Override
  public @Nullable OaiRecord next() throws IOException {
    while (true) {
      OaiRecord read = current == null ? null : current.next();
      if (read == null) {
        close();
        if (page >= pages) {
          if (Checkpoint.read(folder).compactions != compactions) {
            throw new OaiException(
                folder + ": a full harvest replaced pages while they were read; read it again");
          }
          return null;
        }
        current = open(++page, options, envelopes);
        index = 0;
      } else {
        BitSet old = replaced.get(page);
        boolean latest = old == null || !old.get(index);
        index++;
        if (latest) {
          return read;
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
    }
    current = null;
  }
}
