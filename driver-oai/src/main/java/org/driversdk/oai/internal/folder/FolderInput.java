package org.driversdk.oai.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
 * page back, marks the copies that were replaced. Within one list, the copy with the later
 * datestamp wins.
 */
public final class FolderInput implements RecordInput {
  private record Copy(long identifier, Instant datestamp, int page, int index) {}

  private final Path folder;
  private final ReadOptions options;
  private final Consumer<Envelope> envelopes;
  private final int pages;
  private final int compactions;
  private final BitSet replacedPages = new BitSet();
  private final Map<Integer, BitSet> replaced = new HashMap<>();

  // The pages and identifiers of unreadable records that have come again, readable or not.
  private final Set<Map.Entry<Integer, String>> outdated = new HashSet<>();
  private final Set<String> unreadable = new HashSet<>();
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
    this.options = options.toBuilder().skipRefused(true).build();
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
    Fingerprints newer = new Fingerprints();
    for (int last = pages; last >= 1; last = checkpoint.listOf(last) - 1) {
      markReplaced(checkpoint.listOf(last), last, newer);
    }
  }

  /**
   * Marks the copies in the pages of one list that a newer list, or a twin in this one, replaces.
   */
  private void markReplaced(int first, int last, Fingerprints newer) throws IOException {
    Fingerprints own = new Fingerprints();
    Set<Long> twins = new HashSet<>();
    int[] sizes = new int[last - first + 1];
    List<Map.Entry<Integer, String>> skipped =
        forEachCopy(
            first,
            last,
            copy -> {
              sizes[copy.page() - first]++;
              if (newer.contains(copy.identifier())) {
                mark(copy);
              } else if (!own.add(copy.identifier())) {
                twins.add(copy.identifier());
              }
            });
    for (Map.Entry<Integer, String> bad : skipped) {
      long identifier = Fingerprints.of(bad.getValue());
      if (newer.contains(identifier)
          || own.contains(identifier)
          || (!bad.getValue().contains(" ") && !unreadable.add(bad.getValue()))) {
        outdated.add(bad);
      }
    }
    if (!twins.isEmpty()) {
      Map<Long, Copy> best = new HashMap<>();
      forEachCopy(
          first,
          last,
          copy -> {
            if (twins.contains(copy.identifier())) {
              best.merge(copy.identifier(), copy, this::later);
            }
          });
    }
    if (first > 1) {
      newer.addAll(own);
    }
    for (int number = first; number <= last; number++) {
      replacedPages.set(
          number,
          sizes[number - first] > 0
              && replaced.getOrDefault(number, new BitSet()).cardinality()
                  == sizes[number - first]);
    }
  }

  private Copy later(Copy earlier, Copy next) {
    boolean stays = earlier.datestamp().isAfter(next.datestamp());
    mark(stays ? next : earlier);
    return stays ? earlier : next;
  }

  private void mark(Copy copy) {
    replaced.computeIfAbsent(copy.page(), unused -> new BitSet()).set(copy.index());
  }

  /** Returns the page and the label of each record that cannot be read. */
  private List<Map.Entry<Integer, String>> forEachCopy(int first, int last, Consumer<Copy> action)
      throws IOException {
    List<Map.Entry<Integer, String>> skipped = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      int from = number;
      ReadOptions quiet =
          options.toBuilder()
              .listener(notice -> skippedIn(from, notice).ifPresent(skipped::add))
              .build();
      try (RecordInput in = open(number, quiet, envelope -> {})) {
        int at = 0;
        for (OaiRecord read = in.next(); read != null; read = in.next()) {
          action.accept(
              new Copy(
                  Fingerprints.of(read.header().identifier()),
                  read.header().datestamp(),
                  number,
                  at++));
        }
      }
    }
    return skipped;
  }

  private static Optional<Map.Entry<Integer, String>> skippedIn(int page, Notice notice) {
    return notice
        .identifier()
        .filter(any -> notice.kind() == Notice.Kind.SKIPPED)
        .map(label -> Map.entry(page, label));
  }

  // Whether a page was whole was judged when it came, and later runs have made up for it.
  private void report(Notice notice) {
    if (notice.kind() != Notice.Kind.INCOMPLETE
        && skippedIn(page, notice).filter(outdated::contains).isEmpty()) {
      options.listener().accept(notice);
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
        current = open(++page, options.toBuilder().listener(this::report).build(), envelopes);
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
