package org.driversdk.model.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.driversdk.model.DcElement;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * One value of a source on its way to the output. A step says what it gives, or why it gives
 * nothing. A line of which no step says anything is listed by the {@link Ledger}.
 */
public final class Line {
  /** A value that a line gives. Its key is made only when someone asks for the ledger. */
  record Link(Object value, Function<@Nullable Key, Key> keyBelow) {}

  // The name of its field, and the key of its detail or an empty string.
  final String field;
  private final String key;

  // The line of its field, which has the occurrence; null for a value that was added.
  private final @Nullable Line ofField;
  int occurrence;
  final @Nullable String typed;
  final List<Link> links = new ArrayList<>(1);
  List<Line> details = List.of();
  @Nullable DcElement element;
  @Nullable Link meaning;
  @Nullable Reason reason;
  String note = "";
  boolean settled;
  boolean checked;
  boolean joined;
  private @Nullable List<Key> keys;
  private @Nullable Reason doubt;
  private String doubtNote = "";

  Line(String field, boolean isFound, @Nullable String typed) {
    this.field = field;
    key = "";
    ofField = isFound ? this : null;
    this.typed = typed;
  }

  private Line(Line owner, String key, String typed) {
    field = owner.field;
    this.key = key;
    ofField = owner.ofField;
    this.typed = typed;
  }

  /** Returns a line that is in no ledger. */
  public static Line unlisted() {
    return new Line("", false, null);
  }

  /** Says which element it belongs to. */
  public Line in(DcElement element) {
    this.element = element;
    return this;
  }

  /** Adds a line for one of its details. */
  public Line addDetail(String key, String text) {
    Line detail = new Line(this, key, text);
    adopt(detail);
    return detail;
  }

  void adopt(Line detail) {
    details = details.isEmpty() ? new ArrayList<>(4) : details;
    details.add(detail);
  }

  /** Says that it gives a value. */
  public <T> Line gives(ValueKind<T> kind, T value) {
    links.add(new Link(value, owner -> Key.of(kind, value)));
    return given();
  }

  /** Says that it gives a detail of the value that its owner gives. */
  public <T> Line gives(DetailKind<?, T> kind, T value) {
    links.add(new Link(value, owner -> new Key(kind, owner, kind.text(value))));
    return given();
  }

  /** Says that it gives a detail of some value. */
  public <O, T> Line gives(ValueKind<O> ownersKind, O owner, DetailKind<O, T> kind, T value) {
    links.add(
        new Link(value, unused -> new Key(kind, Key.of(ownersKind, owner), kind.text(value))));
    return given();
  }

  private Line given() {
    return doubt == null ? used() : note(doubt, doubtNote);
  }

  /** Gives a reason for doubt that holds for whatever it gives from now on. */
  public Line doubt(Reason why, String detail) {
    doubt = why;
    doubtNote = detail;
    return this;
  }

  /** Says that a value stands in place of all that it gave. */
  public <T> Line instead(ValueKind<T> kind, T value) {
    links.clear();
    return gives(kind, value);
  }

  /** Says that nothing of it is lost where a value is written. Its details belong to that value. */
  public <T> Line means(ValueKind<T> kind, T value) {
    meaning = new Link(value, owner -> Key.of(kind, value));
    return used();
  }

  /** Says that it only steers a choice, or is a part of another line's value. */
  public Line used() {
    settled = true;
    return this;
  }

  /** Says that a rule has found a text right as it is. That counts if it is the text as typed. */
  public Line checked(String text) {
    checked = text.equals(typed);
    return this;
  }

  /** Gives the reason why it is changed, or gives nothing. */
  public Line note(Reason reason) {
    return note(reason, "");
  }

  /**
   * Of several reasons the most doubtful holds, and of equals one that is about more than the text.
   */
  public Line note(Reason next, String detail) {
    if (reason == null
        || next.outcome().compareTo(reason.outcome()) > 0
        || (next.outcome() == reason.outcome() && isAboutText())) {
      reason = next;
      note = detail;
    }
    return used();
  }

  /** Tells whether no reason for doubt has been given. */
  public boolean isSure() {
    return reason == null || reason.outcome() == Outcome.CONVERTED;
  }

  /** Gives a reason to the details of which nothing was said. */
  public void leaveDetails(Reason why) {
    details.stream().filter(detail -> !detail.settled).forEach(detail -> detail.note(why));
  }

  /** Takes back all that was said of it. */
  public Line reopen() {
    links.clear();
    reason = null;
    doubt = null;
    settled = false;
    return this;
  }

  /** Says that it repeats another line, and so do the details that the two share. */
  public Line repeats(Line first, Reason why, String detail) {
    for (Line own : details) {
      own.settled |=
          first.details.stream()
              .anyMatch(
                  other ->
                      Objects.equals(other.typed, own.typed)
                          && (own.key.isEmpty()
                              ? other.field.equals(own.field)
                              : other.key.equals(own.key)));
    }
    return note(why, detail);
  }

  String name() {
    return key.isEmpty() ? field : field + "." + key;
  }

  boolean isFound() {
    return ofField != null;
  }

  /** Returns the place of one of its field's details, or with an empty key that of the field. */
  Place place(String detail) {
    return new Place(field, requireNonNull(ofField).occurrence, detail);
  }

  /** Returns the keys of its links. They are made once, when the steps have ended. */
  List<Key> keys(@Nullable Key owner) {
    if (keys == null) {
      keys = new ArrayList<>(links.size());
      for (Link link : links) {
        keys.add(link.keyBelow().apply(owner));
      }
    }
    return keys;
  }

  boolean isAboutText() {
    return reason == Reason.TIDIED || reason == Reason.REFORMATTED || reason == Reason.KNOWN_TERM;
  }

  boolean isAboutDublinCore() {
    return reason == Reason.TYPE_FIRST || reason == Reason.FUNDER_WITHOUT_CODE;
  }

  LedgerEntry entry(String name, String text, Reason why) {
    LedgerEntry entry = LedgerEntry.of(name, text, why).withDetail(why == reason ? note : "");
    return isFound() ? entry.withPlace(place(key)) : entry;
  }
}
