package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Chooses the one publication date among a record's dates, and keeps its embargo end. */
final class DateChoice {
  private record Candidate(Reading<W3cDate> result, W3cDate date, boolean timestamp) {}

  private static final LocalDate FOR_EVER = LocalDate.of(9999, 12, 31);

  private DateChoice() {}

  /** Returns whether there is an embargo whose end cannot be read. */
  static boolean apply(RecordDraft draft, DateOrder order) {
    boolean openEnded = false;
    List<Candidate> candidates = new ArrayList<>(3);
    LocalDate embargoEnd = null;
    for (Text text : draft.found(DcElement.DATE)) {
      String value = text.value().strip();
      if (Ascii.startsWith(value, Term.EMBARGO_END)) {
        String given = TextNormalizer.clean(value.substring(Term.EMBARGO_END.length()));
        LocalDate day = lastDay(given, order);
        if (day != null) {
          embargoEnd = embargo(draft, text.value(), day, embargoEnd);
        } else if (given.isEmpty() || DateNormalizer.meansNoEmbargo(given)) {
          draft.removed(DcElement.DATE, text.value(), "says that there is no embargo");
        } else {
          openEnded = true;
          draft.changed(
              DcElement.DATE,
              text.value(),
              List.of(),
              Status.UNRESOLVED,
              "an embargo end without a date");
        }
        continue;
      }
      Reading<W3cDate> result = DateNormalizer.normalize(text.value(), order);
      result
          .value()
          .ifPresentOrElse(
              date -> candidates.add(new Candidate(result, date, DateNormalizer.hasTime(value))),
              () -> draft.unresolved(DcElement.DATE, result));
    }
    // Beside an end that cannot be read, one that can would open the work too early.
    if (embargoEnd != null && !openEnded) {
      draft.out.embargoEnd(embargoEnd);
    }
    for (FoundField start : draft.parts("date.embargostart")) {
      Reading<W3cDate> result = DateNormalizer.normalize(start.value(), order);
      result
          .value()
          .ifPresentOrElse(
              date -> date.toLocalDate().ifPresent(draft.out::embargoStart),
              () -> draft.unresolved(DcElement.DATE, result));
    }
    if (!candidates.isEmpty()) {
      choose(draft, candidates);
    }
    return openEnded;
  }

  private static void choose(RecordDraft draft, List<Candidate> candidates) {
    List<Candidate> rivals = likeliest(candidates);
    Candidate chosen = rivals.get(0);
    boolean contested = false;
    for (Candidate rival : rivals) {
      if (refines(rival.date(), chosen.date())
          || (rival.timestamp() && rival.date().compareTo(chosen.date()) < 0)) {
        contested |= rival.timestamp();
        chosen = rival;
      } else {
        contested |= !rival.date().equals(chosen.date()) && !refines(chosen.date(), rival.date());
      }
    }
    draft.out.date(chosen.date());
    if (contested) {
      draft.changed(
          DcElement.DATE,
          chosen.result().input(),
          List.of(chosen.date().toString()),
          Status.GUESSED,
          "the likeliest of several dates");
    } else {
      draft.note(DcElement.DATE, chosen.result(), chosen.date());
    }
    candidates.remove(chosen);
    candidates.forEach(
        other ->
            draft.removed(
                DcElement.DATE, other.result().input(), "only the publication date is kept"));
  }

  // Timestamps are accessions. So is a plain day that a timestamp or another date repeats, if any
  // other is left.
  private static List<Candidate> likeliest(List<Candidate> all) {
    List<Candidate> plain = new ArrayList<>(all);
    plain.removeIf(Candidate::timestamp);
    if (plain.size() < 2) {
      return plain.isEmpty() ? all : plain;
    }
    Map<W3cDate, Long> counts =
        all.stream().collect(Collectors.groupingBy(Candidate::date, Collectors.counting()));
    List<Candidate> unique =
        plain.stream()
            .filter(
                candidate ->
                    candidate.date().day().isEmpty()
                        || counts.getOrDefault(candidate.date(), 0L) == 1
                        || refines(candidate.date(), plain.get(0).date()))
            .toList();
    return unique.isEmpty() ? plain : unique;
  }

  private static boolean refines(W3cDate finer, W3cDate coarser) {
    return finer.year() == coarser.year()
        && !finer.equals(coarser)
        && finer.toString().startsWith(coarser.toString());
  }

  // Where the day is not known, the embargo runs to the last one possible.
  private static @Nullable LocalDate lastDay(String given, DateOrder order) {
    if (given.matches("(?s)\\+?(?:\\d{5,}-\\d\\d-\\d\\d|9999).*")) {
      return W3cDate.tryParse(given).flatMap(W3cDate::toLocalDate).orElse(FOR_EVER);
    }
    List<DateOrder> orders =
        order == DateOrder.UNKNOWN
            ? List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
            : List.of(order);
    // Of several years, the first may be the embargo's start.
    return given.matches("(?s).*\\b\\d{4}\\b.*\\b\\d{4}\\b.*") && !DateNormalizer.hasTime(given)
        ? null
        : orders.stream()
            .flatMap(
                either ->
                    W3cDate.tryParse(given)
                        .or(() -> DateNormalizer.normalize(given, either).value())
                        .stream())
            .map(
                date ->
                    date.toLocalDate()
                        .orElseGet(
                            () ->
                                YearMonth.of(date.year(), date.month().orElse(12)).atEndOfMonth()))
            .max(Comparator.naturalOrder())
            .orElse(null);
  }

  // Of several ends the latest holds, so that nothing opens early.
  private static LocalDate embargo(
      RecordDraft draft, String original, LocalDate day, @Nullable LocalDate soFar) {
    LocalDate end = soFar != null && soFar.isAfter(day) ? soFar : day;
    String written = Term.EMBARGO_END + end;
    if (soFar != null || !written.equals(original)) {
      boolean sure =
          soFar == null
              && (original.contains(day.toString())
                  || DateNormalizer.normalize(
                          original.strip().substring(Term.EMBARGO_END.length()), DateOrder.UNKNOWN)
                      .value()
                      .equals(Optional.of(W3cDate.from(day))));
      draft.changed(
          DcElement.DATE,
          original,
          List.of(written),
          sure ? Status.CONVERTED : Status.GUESSED,
          soFar != null
              ? "the latest of several embargo ends, with " + soFar
              : "an embargo end needs a whole date");
    }
    return end;
  }
}
