package org.driversdk.validate.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.normalize.FieldCrosswalk;

/** The boxes of one form, and which of them a value came from or belongs in. */
public final class Boxes {
  /**
   * A field of the form or one of its details, or the lack of one. The name is the standard one.
   */
  public record Box(Place place, String name, String text) {
    /** Returns the element of its name. */
    public String element() {
      return name.split("\\.", 2)[0];
    }
  }

  private final Map<Place, Box> boxes = new LinkedHashMap<>();
  private final Map<Place, Integer> positions = new HashMap<>();
  private final Map<String, List<Box>> byValue = new HashMap<>();
  private final Set<Place> doubted = new HashSet<>();
  // A form with many boxes has as many findings, and most ask the same.
  private final Map<List<Object>, Optional<Box>> found = new HashMap<>();

  /** Takes a form, and the ledger that says what became of it. */
  public Boxes(FoundRecord form, FieldCrosswalk crosswalk, List<LedgerEntry> ledger) {
    Map<String, Integer> counts = new HashMap<>();
    for (FoundField field : form.fields()) {
      int occurrence = counts.merge(field.name(), 1, Integer::sum);
      String name = crosswalk.standardName(field.name()).orElse("");
      add(new Box(new Place(field.name(), occurrence, ""), name, field.value()));
      field
          .details()
          .forEach(
              detail ->
                  add(
                      new Box(
                          new Place(field.name(), occurrence, detail.getKey()),
                          name,
                          detail.getValue())));
    }
    for (LedgerEntry entry : ledger) {
      entry
          .place()
          .flatMap(this::at)
          .ifPresent(box -> entry.values().forEach(value -> gives(box, value)));
      if (entry.outcome() == Outcome.GUESSED || entry.outcome() == Outcome.UNRESOLVED) {
        entry.place().ifPresent(doubted::add);
      }
    }
  }

  private void add(Box box) {
    boxes.putIfAbsent(box.place(), box);
    positions.putIfAbsent(box.place(), positions.size());
    gives(box, box.text().strip());
  }

  // A finding has only the start of a long value.
  private void gives(Box box, String value) {
    if (!value.isEmpty()) {
      byValue.computeIfAbsent(Syntax.excerpt(value), unused -> new ArrayList<>(1)).add(box);
    }
  }

  /** Returns the box at a place. */
  public Optional<Box> at(Place place) {
    return Optional.ofNullable(boxes.get(place));
  }

  /** Returns where a place stands in the form; one that it lacks comes last. */
  public int position(Place place) {
    return positions.getOrDefault(place, positions.size());
  }

  /**
   * Returns the box that the hint names, or the one that gave a value, or else the one in which
   * such a value belongs: one that is in doubt before an empty one, and that before any other.
   */
  public Box find(RuleFields.Mend mend, String value) {
    Box absent = new Box(new Place(mend.name(), 0, ""), mend.name(), "");
    Predicate<Box> named = box -> box.name().equals(mend.name());
    Predicate<Box> hinted =
        box ->
            box.element().equals(absent.element())
                && box.place().field().toLowerCase(Locale.ROOT).contains(mend.hint());
    return (mend.hint().isEmpty()
            ? Optional.<Box>empty()
            : best(List.of("hinted", mend), boxes.values(), hinted))
        .or(
            () ->
                best(
                    List.of("gave", mend, value),
                    byValue.getOrDefault(value, List.of()),
                    named.or(box -> mend.name().isEmpty() || box.element().equals(mend.name()))))
        .or(
            () ->
                best(
                    List.of("named", mend),
                    boxes.values(),
                    named.and(box -> !box.name().isEmpty())))
        .orElse(absent);
  }

  private Optional<Box> best(List<Object> question, Collection<Box> among, Predicate<Box> fits) {
    return found.computeIfAbsent(
        question,
        unused ->
            among.stream()
                .filter(box -> box.place().detail().isEmpty() && fits.test(box))
                .min(
                    Comparator.comparing((Box box) -> !doubted.contains(box.place()))
                        .thenComparing(box -> !box.text().isBlank())));
  }
}
