package org.driversdk.normalize;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.jspecify.annotations.Nullable;

/** One thing that the record normalizer did: a value changed, added, moved or removed. */
public final class Change {
  private final DcElement element;
  private final @Nullable String original;
  private final List<String> values;
  private final Status status;
  private final String note;

  Change(
      DcElement element,
      @Nullable String original,
      List<String> values,
      Status status,
      String note) {
    this.element = element;
    this.original = original;
    this.values = values;
    this.status = status;
    this.note = note;
  }

  /** Returns the element. */
  public DcElement element() {
    return element;
  }

  /** Returns the value as found; empty if the change adds one. */
  public Optional<String> original() {
    return Optional.ofNullable(original);
  }

  /** Returns what it became: nothing if it was removed, several if it was split. */
  public List<String> values() {
    return values;
  }

  /**
   * Returns how certain the change is. A doubtful value that was left alone is listed as {@link
   * Status#GUESSED}.
   */
  public Status status() {
    return status;
  }

  /** Returns the reason, for people. */
  public String note() {
    return note;
  }

  private List<Object> state() {
    return List.of(element, original(), values, status, note);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Change that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return element.localName()
        + ": "
        + original().orElse("(none)")
        + " -> "
        + values
        + " ["
        + status
        + ": "
        + note
        + "]";
  }
}
