package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Chooses the one publication date among a record's dates, and keeps its embargo end. */
final class DateChoice {
  private record Candidate(Reading<W3cDate> result, W3cDate date, boolean timestamp) {}

  private DateChoice() {}

  static void apply(RecordDraft draft, DateOrder order) {
    List<Candidate> candidates = new ArrayList<>(3);
    LocalDate embargoEnd = null;
    for (Text text : draft.found(DcElement.DATE)) {
      String value = text.value().strip();
      if (Ascii.startsWith(value, Term.EMBARGO_END)) {
        embargoEnd = embargo(draft, text.value(), order, embargoEnd);
        continue;
      }
      Reading<W3cDate> result = DateNormalizer.normalize(text.value(), order);
      result
          .value()
          .ifPresentOrElse(
              date -> candidates.add(new Candidate(result, date, DateNormalizer.hasTime(value))),
              () -> draft.unresolved(DcElement.DATE, result));
    }
    if (embargoEnd != null) {
      draft.out.embargoEnd(embargoEnd);
    }
    if (candidates.isEmpty()) {
      return;
    }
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

  // Of several ends the latest holds, so that nothing opens early.
  private static @Nullable LocalDate embargo(
      RecordDraft draft, String original, DateOrder order, @Nullable LocalDate soFar) {
    String given = original.strip().substring(Term.EMBARGO_END.length());
    Reading<W3cDate> loose = DateNormalizer.normalize(given, order);
    W3cDate date = W3cDate.tryParse(given).or(loose::value).orElse(null);
    if (date == null) {
      draft.changed(
          DcElement.DATE, original, List.of(), Status.UNRESOLVED, "an embargo end without a date");
      return soFar;
    }
    LocalDate day =
        date.toLocalDate()
            .orElseGet(() -> YearMonth.of(date.year(), date.month().orElse(12)).atEndOfMonth());
    LocalDate end = soFar != null && soFar.isAfter(day) ? soFar : day;
    String written = Term.EMBARGO_END + end;
    if (soFar != null || !written.equals(original)) {
      draft.changed(
          DcElement.DATE,
          original,
          List.of(written),
          soFar != null || date.day().isEmpty() ? Status.GUESSED : Status.CONVERTED,
          soFar != null
              ? "the latest of several embargo ends, with " + soFar
              : "an embargo end needs a whole date");
    }
    return end;
  }
}
