package org.driversdk.model.internal.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/** The lines of one record. It is only read once the record's steps have ended. */
public final class Ledger {
  final List<Line> lines = new ArrayList<>(32);
  final Set<String> withheld = new HashSet<>();

  // A record is mostly written in several formats, and all are laid beside these.
  private @Nullable Holdings settled;

  /** Starts with no lines. */
  public Ledger() {}

  /** Adds a line for the next value with a name. */
  public Line found(String name, String text) {
    return add(new Line(name, true, text));
  }

  /**
   * Adds a line for a value that the source does not have as such. The text it came from may be
   * null.
   */
  public Line added(DcElement element, @Nullable String from) {
    return add(new Line(element.localName(), false, from).in(element));
  }

  private Line add(Line line) {
    lines.add(line);
    return line;
  }

  /** Makes a line a detail of another. It keeps its own place. */
  public void join(Line owner, Line detail) {
    owner.adopt(detail);
    detail.joined = true;
  }

  /** Keeps a text out of the entries, wherever it stands. */
  public void withhold(String text) {
    withheld.add(text);
  }

  /** Returns the entries of lines that give no typed values. */
  public List<LedgerEntry> entries() {
    return entries(Publication.builder().values());
  }

  /** Returns the entries for an output that has all of some values, as Dublin Core spells them. */
  public synchronized List<LedgerEntry> entries(PublicationValues values) {
    Holdings holdings = holdings(values);
    DublinCoreShare.take(holdings);
    holdings.all().forEach(Held::take);
    return new Entries(this, holdings).list();
  }

  /**
   * Returns the entries for one output.
   *
   * @param values the values that the lines gave, from which those of the account may be edited
   */
  public synchronized List<LedgerEntry> entries(PublicationValues values, Account account) {
    Takings takings = (Takings) account;
    boolean edited = !account.values().equals(values);
    Holdings own = holdings(values);
    Entries entries =
        new Entries(this, takings.markIn(edited ? new Holdings(account.values()) : own));
    List<LedgerEntry> all = entries.list();
    if (edited) {
      all.addAll(entries.leftOfEdit(own));
    }
    all.removeIf(
        entry ->
            entry.outcome() == Outcome.LEFT_OUT
                && entry.place().filter(account::isCopied).isPresent());
    all.addAll(takings.others());
    return all;
  }

  // Most callers never ask for the ledger, so the values are laid out and the lines counted only
  // now.
  private Holdings holdings(PublicationValues values) {
    if (settled == null) {
      settled = new Holdings(values);
      Map<String, Integer> occurrences = new HashMap<>();
      for (Line line : lines) {
        line.occurrence = line.isFound() ? occurrences.merge(line.field, 1, Integer::sum) : 0;
      }
    }
    return settled.reset();
  }
}
