package org.driversdk.model.ledger;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.Omission;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/** One value that was changed, added or left out. It never shows an e-mail address. */
public final class LedgerEntry {
  private final String name;
  private final @Nullable Place place;
  private final String text;
  private final List<String> values;
  private final Reason reason;
  private final String detail;

  private LedgerEntry(
      String name,
      @Nullable Place place,
      String text,
      List<String> values,
      Reason reason,
      String detail) {
    this.name = requireNonNull(name, "name");
    this.place = place;
    this.text = requireNonNull(text, "text");
    this.values = values;
    this.reason = requireNonNull(reason, "reason");
    this.detail = requireNonNull(detail, "detail");
  }

  /** Returns an entry for a value that has no place in the source, and became nothing. */
  public static LedgerEntry of(String name, String text, Reason reason) {
    requireNonNull(name, "name");
    requireNonNull(text, "text");
    requireNonNull(reason, "reason");
    return new LedgerEntry(name, null, text, List.of(), reason, "");
  }

  /** Returns a copy with a place in the source. */
  public LedgerEntry withPlace(Place place) {
    return new LedgerEntry(name, requireNonNull(place, "place"), text, values, reason, detail);
  }

  /** Returns a copy with what the value became. */
  public LedgerEntry withValues(List<String> values) {
    requireNonNull(values, "values");
    return new LedgerEntry(name, place, text, List.copyOf(values), reason, detail);
  }

  /** Returns a copy with words that make its {@linkplain #note note} more exact. */
  public LedgerEntry withDetail(String detail) {
    requireNonNull(detail, "detail");
    return new LedgerEntry(name, place, text, values, reason, detail);
  }

  /**
   * Returns what kind of value it is: the element of a change, the standard name of a value that
   * the format left out, or else the source's name for the field.
   */
  public String name() {
    return name;
  }

  /** Returns where it stood in the source; empty for a value that was added. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  /**
   * Returns the text as it was typed; empty if the value was added or is private. Where only a part
   * of a field is left out, it is that part.
   */
  public String text() {
    return Addresses.mask(text);
  }

  /** Returns what it became: nothing if it was removed, several if it was split. */
  public List<String> values() {
    return values.size() == 1
        ? List.of(Addresses.mask(values.get(0)))
        : values.stream().map(Addresses::mask).toList();
  }

  /** Returns the reason, which has a stable code. */
  public Reason reason() {
    return reason;
  }

  /** Returns the outcome of its reason. */
  public Outcome outcome() {
    return reason.outcome();
  }

  /** Returns the reason in words, for people. The wording may change between releases. */
  public String note() {
    return Addresses.mask(reason.words(detail));
  }

  /** Returns it without its place and code, as the lists of omissions have it. */
  public Omission toOmission() {
    return new Omission(name, text, note());
  }

  private List<Object> state() {
    return List.of(name, place(), text, values, reason, detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LedgerEntry that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + text.hashCode() + (place == null ? 0 : place.occurrence());
  }

  /** Returns the code, the place and the start of the texts on one line. */
  @Override
  public String toString() {
    return reason.code()
        + ": "
        + (place == null ? name : place)
        + (text.isEmpty() ? "" : " = " + Excerpt.of(text()))
        + (values.isEmpty() ? "" : " -> " + Excerpt.of(String.join(" | ", values())));
  }
}
