package org.driversdk.cli.console;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiRecord;

/** Counts and names the records that a command cannot use. */
public final class LeftOut {
  private final Console console;
  private final Map<String, Long> counts = new TreeMap<>();

  /** Starts with none. */
  public LeftOut(Console console) {
    this.console = console;
  }

  /** Names a record, and counts its reason. */
  public void add(OaiRecord record, String source, String reason) {
    counts.merge(
        counts.size() < 100 || counts.containsKey(reason) ? reason : "other reasons",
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

  /** Returns a listener for the parts of a record that are left out. */
  public Consumer<String> parts(OaiRecord record, String source) {
    return part ->
        console.note(
            source
                + ": record "
                + Syntax.excerpt(record.header().identifier())
                + ": part left out: "
                + part);
  }

  /** Says the counts. */
  public void summarize() {
    console.finishNotes();
    counts.forEach((reason, count) -> console.say(count + " left out: " + reason));
  }
}
