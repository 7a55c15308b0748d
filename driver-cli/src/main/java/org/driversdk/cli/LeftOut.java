package org.driversdk.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.oai.OaiRecord;

/** Counts and names the records that a command cannot use. */
final class LeftOut {
  private final Console console;
  private final Map<String, Long> counts = new TreeMap<>();

  LeftOut(Console console) {
    this.console = console;
  }

  void add(OaiRecord record, String source, String reason) {
    counts.merge(
        counts.size() < 100 || counts.containsKey(reason) ? reason : "other reasons",
        1L,
        Long::sum);
    console.note(
        source + ": record " + Excerpt.of(record.header().identifier()) + ": left out: " + reason);
  }

  /** Returns a listener for the parts of a record that are left out. */
  Consumer<String> parts(OaiRecord record, String source) {
    return part ->
        console.note(
            source
                + ": record "
                + Excerpt.of(record.header().identifier())
                + ": part left out: "
                + part);
  }

  void summarize() {
    console.finishNotes();
    counts.forEach((reason, count) -> console.say(count + " left out: " + reason));
  }
}
