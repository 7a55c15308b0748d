package org.driversdk.oai.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.harvest.RecordsByName;
import org.jspecify.annotations.Nullable;

/**
 * Deals with the records that a list did not bring: those that are owed from earlier runs, and
 * those that have gone.
 */
final class Absences {
  private static final int PAGE_SIZE = 1000;
  private static final int MOST_FAILURES_IN_A_ROW = 25;
  private static final int MOST_ASKED = 500;
  private static final int SAMPLE = 50;

  private final Path folder;
  private final Client client;
  private final Checkpoint state;
  private final Pages pages;
  private final Instant now;
  private long gone;

  Absences(Path folder, Client client, Checkpoint state, Instant now) {
    this.folder = folder;
    this.client = client;
    this.state = state;
    this.now = now;
    pages = new Pages(folder, state);
  }

  long gone() {
    return gone;
  }

  boolean holdsLiveRecords() throws IOException {
    try (FolderInput held = held()) {
      return nextUnlisted(held) != null;
    }
  }

  /** Asks once more for each owed record, apart from those that have just failed. */
  void fetchOwed(Set<String> justFailed) throws IOException {
    List<String> wanted =
        state.owed.stream().filter(identifier -> !justFailed.contains(identifier)).toList();
    if (wanted.isEmpty()) {
      return;
    }
    try (RecordsByName records = new RecordsByName(client, state.prefix, now)) {
      int failures = 0;
      for (Iterator<String> rest = wanted.iterator();
          rest.hasNext() && failures < MOST_FAILURES_IN_A_ROW; ) {
        String identifier = rest.next();
        state.owed.remove(identifier);
        if (!settle(OaiHeader.of(identifier, now), records)) {
          // At the back, so that those which never come do not keep the others from being asked
          // for.
          state.owed.add(identifier);
          failures++;
        }
      }
      add(records);
    }
  }

  /** What the records that a full list lacks say about that list. */
  enum Trust {
    /** They are so few that each is asked for. */
    ASK,
    /** A sample of them has really gone. */
    TRUSTED,
    /** Some of a sample are still there, or cannot be asked for. */
    DOUBTED
  }

  /** Asks for a sample of the absent records, if they are very many. */
  Trust sample() throws IOException {
    List<OaiHeader> sample = new ArrayList<>();
    long absent = 0;
    Random random = new Random(state.pages);
    try (FolderInput held = held()) {
      for (OaiHeader header = nextUnlisted(held); header != null; header = nextUnlisted(held)) {
        long slot = random.nextLong(++absent);
        if (sample.size() < SAMPLE) {
          sample.add(header);
        } else if (slot < SAMPLE) {
          sample.set((int) slot, header);
        }
      }
    }
    if (absent <= MOST_ASKED || state.range.until() != null) {
      return Trust.ASK;
    }
    try (RecordsByName records = new RecordsByName(client, state.prefix, now)) {
      for (OaiHeader header : sample) {
        if (fetch(header, records).filter(record -> !record.header().isDeleted()).isPresent()) {
          return Trust.DOUBTED;
        }
      }
      return Trust.TRUSTED;
    } catch (AccessRefusedException e) {
      throw e;
    } catch (OaiException e) {
      return Trust.DOUBTED;
    }
  }

  /**
   * Marks as deleted what a full list no longer has, and returns the pages that hold nothing
   * current any more. Unless the list is trusted, the repository is asked about each record first.
   */
  BitSet markGone(boolean trusted) throws IOException {
    if (state.range.until() != null) {
      client.notice(
          Notice.Kind.INCOMPLETE,
          client.baseUrl(),
          "nothing is marked as deleted, because a record may have left the range by changing after until");
      return new BitSet();
    }
    try (FolderInput held = held()) {
      int failures = 0;
      OaiHeader header = nextUnlisted(held);
      while (header != null && failures < MOST_FAILURES_IN_A_ROW) {
        try (RecordsByName records = new RecordsByName(client, state.prefix, now)) {
          for (int count = 0;
              header != null && count < PAGE_SIZE && failures < MOST_FAILURES_IN_A_ROW;
              count++, header = nextUnlisted(held)) {
            if (trusted) {
              delete(header, records);
            } else {
              failures = settle(header, records) ? 0 : failures + 1;
            }
          }
          add(records);
        }
      }
      return held.replacedPages();
    }
  }

  private FolderInput held() throws IOException {
    return new FolderInput(
        folder,
        state,
        client.settings().readOptions.toBuilder().listener(notice -> {}).build(),
        envelope -> {});
  }

  /**
   * Returns the next live record in the range that was last fetched before the full run, or null.
   */
  private @Nullable OaiHeader nextUnlisted(FolderInput held) throws IOException {
    Instant from = state.range.from();
    for (OaiRecord record = held.next();
        record != null && held.page() < state.fullFrom;
        record = held.next()) {
      OaiHeader header = record.header();
      if (!header.isDeleted()
          && !state.owed.contains(header.identifier())
          && (from == null || !header.datestamp().isBefore(from))) {
        return header;
      }
    }
    return null;
  }

  /** Adds a record as the repository has it now, and tells whether that could be learnt. */
  private boolean settle(OaiHeader held, RecordsByName records) throws IOException {
    try {
      Optional<OaiRecord> record = fetch(held, records);
      if (record.isPresent()) {
        records.add(record.get());
      } else {
        delete(held, records);
      }
      return true;
    } catch (AccessRefusedException e) {
      throw e;
    } catch (OaiException e) {
      client.notice(
          Notice.Kind.INCOMPLETE,
          client.baseUrl(),
          held.identifier(),
          "left as it was, because it cannot be had: " + e.getMessage());
      return false;
    }
  }

  // Some repositories never name a record's sets, and then the lack of one says nothing.
  private Optional<OaiRecord> fetch(OaiHeader held, RecordsByName records) throws IOException {
    return records
        .fetch(held.identifier(), 0)
        .filter(
            found ->
                state.set.isEmpty()
                    || found.header().isInSet(state.set)
                    || (found.header().sets().isEmpty() && held.sets().isEmpty()));
  }

  private void delete(OaiHeader header, RecordsByName records) throws IOException {
    records.addDeleted(header.withDatestamp(now), false);
    gone++;
  }

  private void add(RecordsByName records) throws IOException {
    try (Page page = records.toPage()) {
      state.lists.set(state.pages + 1);
      pages.add(page);
    }
  }
}
