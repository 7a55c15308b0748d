package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.normalize.internal.record.Edit;
import org.jspecify.annotations.Nullable;

/** One thing that the record normalizer did: a value changed, added, moved or removed. */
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
    return Optional.ofNullable(edit.original());
  }

  /** Returns what it became: nothing if it was removed, several if it was split. */
  public List<String> values() {
    return edit.values();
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
    return other instanceof Change that && edit.equals(that.edit);
  }

  @Override
  public int hashCode() {
    return edit.hashCode();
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
