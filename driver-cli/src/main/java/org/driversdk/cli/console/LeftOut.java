package org.driversdk.cli.console;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiRecord;

/** Counts and names the records that a command cannot use. */
public final class LeftOut {
  private final Console console;
  private final Map<String, Long> counts = new TreeMap<>();

  private static final int MOST_KINDS = 100;

  private static final int MOST_NAMED = 20;
  private final Map<String, Long> parts = new TreeMap<>();
  private final Set<String> fields = new TreeSet<>();

  /** Starts with none. */
  public LeftOut(Console console) {
    this.console = console;
  }

  /** Names a record, and counts its reason. */
  public void add(OaiRecord record, String source, String reason) {
    counts.merge(
        counts.size() < MOST_KINDS || counts.containsKey(reason) ? reason : "other reasons",
        1L,
        Long::sum);
    console.note(
        source
            + ": record "
            + Syntax.excerpt(record.header().identifier())
            + ": left out: "
            + reason);
  }

  /** Names a record that cannot be converted at all. */
  public void addUnusable(OaiRecord record, String source) {
    add(
        record,
        source,
        record
            .metadata()
            .map(xml -> "another format (" + xml.namespace() + ")")
            .orElse("no metadata"));
  }

  /**
   * Names the parts of a record that are left out. Of a kind that many records have, only the first
   * are named and the rest counted.
   */
  public void addParts(OaiRecord record, String source, List<String> leftOut) {
    for (String part : leftOut) {
      String kind = part.split(": ", 2)[0];
      if (parts.merge(
              parts.size() < MOST_KINDS || parts.containsKey(kind) ? kind : "others", 1L, Long::sum)
          <= MOST_NAMED) {
        console.note(
            source
                + ": record "
                + Syntax.excerpt(record.header().identifier())
                + ": part left out: "
                + part);
      }
    }
  }

  /** Collects the names of fields that nothing maps. */
  public void addFields(List<String> unmapped) {
    unmapped.stream()
        .limit(Math.max(0, MOST_KINDS - fields.size()))
        .map(Syntax::excerpt)
        .forEach(fields::add);
  }

  /** Says the counts. */
  public void summarize() {
    console.finishNotes();
    parts.forEach(
        (kind, count) -> {
          if (count > MOST_NAMED) {
            console.say(
                count
                    + " parts left out, the first "
                    + MOST_NAMED
                    + " of them named above: "
                    + kind);
          }
        });
    if (!fields.isEmpty()) {
      console.say(
          "fields without a mapping (see driver survey) left out: "
              + String.join(", ", fields)
              + (fields.size() < MOST_KINDS ? "" : ", and perhaps more"));
    }
    counts.forEach((reason, count) -> console.say(count + " left out: " + reason));
  }
}
