package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.ledger.LedgerEntry;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the record normalizer did: a value changed, added, moved or removed. It never
 * shows an e-mail address.
 */
public final class Change {
  private final LedgerEntry entry;

  Change(LedgerEntry entry) {
    this.entry = entry;
  }

  /** Returns the element. */
  public DcElement element() {
    return DcElement.fromLocalName(entry.name()).orElseThrow();
  }

  /** Returns the value as found; empty if the change adds one. */
  public Optional<String> original() {
    return Optional.of(entry.text()).filter(text -> !text.isEmpty() || entry.place().isPresent());
  }

  /** Returns what it became: nothing if it was removed, several if it was split. */
  public List<String> values() {
    return entry.values();
  }

  /**
   * Returns how certain the change is. A doubtful value that was left alone is listed as {@link
   * Status#GUESSED}.
   */
  public Status status() {
    return Status.valueOf(entry.outcome().name());
  }

  /** Returns the reason, for people. */
  public String note() {
    return entry.note();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Change that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return element().localName()
        + ": "
        + original().orElse("(none)")
        + " -> "
        + values()
        + " ["
        + status()
        + ": "
        + note()
        + "]";
  }
}
