package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.internal.Addresses;
import org.driversdk.normalize.internal.record.Edit;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the record normalizer did: a value changed, added, moved or removed. It never
 * shows an e-mail address.
 */
public final class Change {
  private final Edit edit;

  Change(Edit edit) {
    this.edit = edit;
  }

  /** Returns the element. */
  public DcElement element() {
    return edit.element();
  }

  /** Returns the value as found; empty if the change adds one. */
  public Optional<String> original() {
    return Optional.ofNullable(edit.original()).map(Addresses::mask);
  }

  /** Returns what it became: nothing if it was removed, several if it was split. */
  public List<String> values() {
    return edit.values().get().stream().map(Addresses::mask).toList();
  }

  /**
   * Returns how certain the change is. A doubtful value that was left alone is listed as {@link
   * Status#GUESSED}.
   */
  public Status status() {
    return edit.status();
  }

  /** Returns the reason, for people. */
  public String note() {
    return edit.note();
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
