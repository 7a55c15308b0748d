package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;

/** Chooses the one publication date among a record's dates. */
final class DateChoice {
  private record Candidate(Field field, Reading<W3cDate> result, W3cDate date, boolean timestamp) {}

  private DateChoice() {}

  static void apply(RecordDraft draft, DateOrder order) {
    List<Candidate> candidates = new ArrayList<>(3);
    for (Field field : draft.found(DcElement.DATE)) {
      if (!EmbargoDates.isEnd(field)) {
        Reading<W3cDate> result = DateNormalizer.normalize(field.value(), order);
        result
            .value()
            .ifPresentOrElse(
                date ->
                    candidates.add(
                        new Candidate(
                            field, result, date, DateNormalizer.hasTime(field.value().strip()))),
                () -> field.readAs(result));
      }
    }
    boolean dated = !candidates.isEmpty();
    if (dated) {
      choose(draft, candidates);
    }
    for (Field deposit : draft.parts(FieldNames.DEPOSIT_DATE)) {
      W3cDate date = dated ? null : DateNormalizer.normalize(deposit.value(), order).found();
      if (date == null) {
        deposit.line().note(Reason.NOT_PUBLICATION_DATE);
      } else {
        dated = true;
        draft.out.date(deposit.gives(ValueKind.DATE, date));
        deposit.line().note(Reason.DEPOSIT_AS_DATE, deposit.source());
      }
    }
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
    draft.out.date(chosen.field().gives(ValueKind.DATE, chosen.date()));
    String input = chosen.result().input();
    // DSpace up to 4 fills an empty date of issue with the moment of deposit.
    if (chosen.timestamp()
        && draft.parts(FieldNames.DEPOSIT_DATE).stream()
            .anyMatch(field -> field.value().equals(input))) {
      chosen.field().line().note(Reason.DEPOSIT_AS_DATE, chosen.field().source());
    } else if (contested) {
      chosen.field().line().note(Reason.LIKELIEST_DATE);
    }
    chosen.field().readAs(chosen.result());
    candidates.remove(chosen);
    candidates.forEach(other -> other.field().line().note(Reason.OTHER_DATE));
  }

  // Timestamps are accessions. So is a plain day that a timestamp or another date repeats, if any
  // other is left.
  private static List<Candidate> likeliest(List<Candidate> all) {
    List<Candidate> plain = new ArrayList<>(all);
    plain.removeIf(Candidate::timestamp);
    if (plain.size() < 2) {
      return plain.isEmpty() ? all : plain;
    }
    Map<W3cDate, Integer> counts = new HashMap<>();
    all.forEach(candidate -> counts.merge(candidate.date(), 1, Integer::sum));
    List<Candidate> unique = new ArrayList<>(plain);
    unique.removeIf(
        candidate ->
            candidate.date().day().isPresent()
                && counts.getOrDefault(candidate.date(), 0) > 1
                && !refines(candidate.date(), plain.get(0).date()));
    return unique.isEmpty() ? plain : unique;
  }

  private static boolean refines(W3cDate finer, W3cDate coarser) {
    return finer.year() == coarser.year()
        && !finer.equals(coarser)
        && finer.toString().startsWith(coarser.toString());
  }
}
