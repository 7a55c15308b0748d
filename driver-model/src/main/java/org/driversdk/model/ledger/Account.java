package org.driversdk.model.ledger;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.driversdk.model.DublinCore;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.internal.ledger.Takings;

/**
 * What one output takes from a record's values. A format takes each value that it writes, and
 * whatever it has not taken is left out. It is not thread-safe while values are being taken.
 *
 * <p>A value counts as written if another one that was taken says the same. For example, the URL of
 * the licence may also stand among the rights.
 */
public sealed interface Account permits Takings {
  /** Starts with nothing taken. */
  static Account of(PublicationValues values) {
    return new Takings(requireNonNull(values, "values"));
  }

  /** Returns the values, to look at without taking any. */
  PublicationValues values();

  /** Takes every value of a kind, without their details. */
  <T> List<T> take(ValueKind<T> kind);

  /** Takes the values of a kind that meet a condition, which is asked once for each, in order. */
  <T> List<T> take(ValueKind<T> kind, Predicate<? super T> condition);

  /** Takes the first value of a kind, and leaves any other. */
  <T> Optional<T> takeFirst(ValueKind<T> kind);

  /** Takes a value's details of a kind. */
  default <O, T> List<T> take(DetailKind<O, T> kind, O owner) {
    requireNonNull(kind, "kind");
    requireNonNull(owner, "owner");
    return take(kind, owner, detail -> true);
  }

  /** Takes those of a value's details of a kind that meet a condition. */
  <O, T> List<T> take(DetailKind<O, T> kind, O owner, Predicate<? super T> condition);

  /** Takes the first value of a kind as its text; an empty string if there is none. */
  default <T> String takeText(ValueKind<T> kind) {
    requireNonNull(kind, "kind");
    return takeFirst(kind).map(kind::text).orElse("");
  }

  /** Takes a value's first detail of a kind as its text; an empty string if there is none. */
  default <O, T> String takeText(DetailKind<O, T> kind, O owner) {
    requireNonNull(kind, "kind");
    requireNonNull(owner, "owner");
    List<T> all = kind.of(owner);
    return all.isEmpty() ? "" : kind.text(take(kind, owner, all.get(0)::equals).get(0));
  }

  /**
   * Takes the main title with its subtitle, and returns them as "Title: Subtitle". Without a main
   * title, the first one stands for it.
   */
  Optional<Text> takeMainTitle();

  /**
   * Takes all that oai_dc holds, and returns the values as Dublin Core. That has the audience too,
   * which is not taken.
   */
  DublinCore takeDublinCore();

  /**
   * Says that a value which was taken is written otherwise than {@linkplain ValueKind#text its
   * text}, and returns that spelling. The ledger then shows what the output shows.
   */
  <T> String spell(ValueKind<T> kind, T value, String spelling);

  /**
   * Says that a text stands in for a value that the format demands and the record lacks, and
   * returns that text. The ledger lists it as a guess.
   */
  String standIn(ValueKind<?> missing, String text);

  /** Takes what another output has taken from the same values, such as one that this one embeds. */
  void include(Account other);

  /**
   * Says that the output holds a copy of some parts of the source, so that the values at their
   * places are not left out. Only a format that keeps parts of its source, in {@code rewrite} or
   * {@code writeRaw}, needs this.
   */
  void copy(Predicate<Place> places);

  /** Tells whether the value at a place of the source is {@linkplain #copy copied}. */
  boolean isCopied(Place place);

  /** Lists something of the source that is left out, and is none of the values. */
  void leaveOut(String name, String text);

  /**
   * Returns the values that have not been taken, without their places in the source. {@code
   * NormalizedRecord.ledger(account)} gives them with their places.
   */
  List<LedgerEntry> rest();
}
