package org.driversdk.cli.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;

/** Sums up, by kind, the records and the values that a command leaves out. */
public final class LeftOut {
  private static final int MOST_KINDS = 100;
  private static final int MOST_PLACES = 1000;
  private static final int LONGEST_PLACE = 200;
  private static final int PLACES_SHOWN = 12;

  private final Console console;
  private final Map<String, Long> records = new TreeMap<>();
  private final Map<String, Map<String, Long>> values = new TreeMap<>();

  private long refused;
  private final List<String> refusals = new ArrayList<>(0);
  private long skipped;
  private long unusable;

  /** Starts with none. */
  public LeftOut(Console console) {
    this.console = console;
  }

  private static void count(Map<String, Long> counts, String key, int most) {
    counts.merge(counts.size() < most || counts.containsKey(key) ? key : "others", 1L, Long::sum);
  }

  /** Names a record, and counts its reason. */
  public void add(OaiRecord record, String source, String reason) {
    count(records, "left out: " + reason, MOST_KINDS);
    console.note(
        "left out",
        source
            + ": record "
            + Syntax.excerpt(record.header().identifier())
            + ": left out: "
            + reason);
  }

  /** Names a record on which some formats have failed, though it is served. */
  public void addFailures(OaiRecord record, String source, List<String> failures) {
    for (String failure : failures) {
      count(records, "not written anew in one format: " + failure, MOST_KINDS);
      console.note(
          "failed",
          source + ": record " + Syntax.excerpt(record.header().identifier()) + ": " + failure);
    }
  }

  /** Names a record that cannot be converted at all. */
  public void addUnusable(OaiRecord record, String source) {
    unusable++;
    add(
        record,
        source,
        record
            .metadata()
            .map(xml -> "another format (" + xml.namespace() + ")")
            .orElse("no metadata"));
  }

  /** Counts an item that is no published work, and names anything else that a reader has to say. */
  public void add(Notice notice) {
    refused += notice.isRefusal() ? 1 : 0;
    skipped += notice.kind() == Notice.Kind.SKIPPED ? 1 : 0;
    if (notice.kind() == Notice.Kind.PASSED_OVER) {
      count(records, "passed over: " + notice.message(), MOST_KINDS);
    } else if (notice.isRefusal() && refused <= MOST_KINDS) {
      // Other notes must not crowd it out, because it makes the command fail.
      refusals.add(notice.toString());
    } else {
      console.note(notice);
    }
  }

  /** Counts the values that some entries list as left out, by reason and place. */
  public void add(Collection<LedgerEntry> entries) {
    for (LedgerEntry entry : entries) {
      if (entry.outcome() == Outcome.LEFT_OUT) {
        String why =
            values.size() < MOST_KINDS || values.containsKey(entry.note())
                ? entry.note()
                : "for other reasons";
        count(
            values.computeIfAbsent(why, first -> new HashMap<>()),
            entry.name().length() > LONGEST_PLACE ? Syntax.excerpt(entry.name()) : entry.name(),
            MOST_PLACES);
      }
    }
  }

  /** Returns how many records could not be read, or were in another format. */
  public long unread() {
    return skipped + unusable;
  }

  /** Tells whether a record was beyond repair, or past a limit. */
  public boolean hasSkipped() {
    return skipped > 0;
  }

  /** Fails if a record was past a limit, or was refused for another reason. */
  public void requireNoRefusal() throws IOException {
    if (refused > 0) {
      throw new IOException(
          refusals.get(0)
              + (refused > 1 ? "; and " + (refused - 1) + " more" : "")
              + (refusals.get(0).contains("the limit of")
                  ? "; --limit-factor raises the limits"
                  : ""));
    }
  }

  /** Fails because no record could be read. */
  public void failForNone(String inputs) throws IOException {
    if (refused != 1 || unread() > 1) {
      summarize();
    }
    requireNoRefusal();
    throw new IOException(inputs + ": none of the records could be read");
  }

  /** Says the counts. */
  public void summarize() {
    refusals.forEach(console::sayOnce);
    console.finishNotes();
    values.forEach(
        (reason, places) -> {
          long all = places.values().stream().mapToLong(Long::longValue).sum();
          String most =
              places.entrySet().stream()
                  .sorted(
                      Map.Entry.<String, Long>comparingByValue()
                          .reversed()
                          .thenComparing(Map.Entry.comparingByKey()))
                  .limit(PLACES_SHOWN)
                  .map(place -> Syntax.excerpt(place.getKey()) + " (" + place.getValue() + ")")
                  .collect(Collectors.joining(", "));
          console.sayOnce(
              all
                  + (all == 1 ? " value" : " values")
                  + " left out, "
                  + reason
                  + ": "
                  + most
                  + (places.size() > PLACES_SHOWN
                      ? ", and " + (places.size() - PLACES_SHOWN) + " more places"
                      : ""));
        });
    records.forEach((reason, count) -> console.sayOnce(count + " " + reason));
  }
}
