package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.jspecify.annotations.Nullable;

/** Settles a record's dates of publication, acceptance and deposit. */
final class DateChoice {
  private static final Set<String> UNQUALIFIED = Set.of("date", "dc.date", "dcterms.date");
  // A publisher may announce a work for the year after next.
  private static final int MOST_YEARS_AHEAD = 2;

  private record Candidate(Field field, Reading<W3cDate> result, W3cDate date) {
    boolean hasTime() {
      return DateNormalizer.hasTime(field.clean());
    }

    boolean isMoment() {
      return DateNormalizer.isMoment(field.clean());
    }

    // A field such as dc.date.issued says which date it holds, and the plain element does not.
    boolean isUnqualified() {
      return UNQUALIFIED.contains(field.source().toLowerCase(Locale.ROOT));
    }
  }

  private final RecordDraft draft;
  private final DateOrder order;
  private final LocalDate today;

  DateChoice(RecordDraft draft, DateOrder order, LocalDate today) {
    this.draft = draft;
    this.order = order;
    this.today = today;
  }

  void apply() {
    List<Candidate> dates = read(draft.found(DcElement.DATE));
    List<Candidate> others = read(draft.parts(FieldNames.OTHER_DATE));
    List<Candidate> accepted = read(draft.parts(FieldNames.ACCEPTANCE_DATE));
    List<Candidate> deposits = read(draft.parts(FieldNames.DEPOSIT_DATE));
    takeStamps(dates, deposits);
    first(accepted, ValueKind.ACCEPTANCE_DATE).ifPresent(draft.out::acceptanceDate);
    deposits.sort(Comparator.comparing(Candidate::date));
    first(deposits, ValueKind.DEPOSIT_DATE).ifPresent(draft.out::depositDate);
    draft.deposits = deposits.stream().map(Candidate::date).toList();

    // A date of the work itself is a better guess than the moment of its deposit.
    if (!others.isEmpty() && dates.stream().allMatch(date -> isDeposit(date, deposits))) {
      dates.forEach(date -> date.field().line().note(Reason.OTHER_DATE, "the moment of deposit"));
      dates.clear();
    }
    Candidate chosen =
        dates.isEmpty() ? standIn(others, accepted, deposits) : choose(dates, deposits);
    if (chosen == null) {
      return;
    }
    draft.published = chosen.field().gives(ValueKind.DATE, chosen.date());
    draft.out.date(chosen.date());
    chosen.field().readAs(chosen.result());
    if (isDistant(chosen)) {
      chosen.field().line().note(Reason.DISTANT_DATE);
    }
    others.remove(chosen);
    others.forEach(
        other -> other.field().line().note(Reason.ONLY_FALLBACK, chosen.field().source()));
  }

  private List<Candidate> read(List<Field> fields) {
    List<Candidate> candidates = new ArrayList<>(fields.size());
    for (Field field : fields) {
      if (!DateNormalizer.isEmbargoEnd(field.found())) {
        Reading<W3cDate> result =
            DateNormalizer.withShortYear(field.value(), order, today.getYear() + 1);
        result
            .value()
            .ifPresentOrElse(
                date -> candidates.add(new Candidate(field, result, date)),
                () -> field.readAs(result));
        // A year of five digits is how some sites write "never".
        if (result
            .value()
            .map(this::isToCome)
            .orElseGet(() -> field.clean().matches("\\+?(?:\\d{5}|[3-9]\\d{3})-\\d\\d-\\d\\d.*"))) {
          draft.comingDate = field;
        }
      }
    }
    return candidates;
  }

  private boolean isToCome(W3cDate date) {
    return date.firstDay().isAfter(today);
  }

  private boolean isDistant(Candidate candidate) {
    return candidate.date().year() > today.getYear() + MOST_YEARS_AHEAD;
  }

  /**
   * Takes DSpace's own stamps out of plain Dublin Core. It gives the time of deposit twice, as
   * accessioned and as available. A time that is still to come is when the item will be available.
   */
  private void takeStamps(List<Candidate> dates, List<Candidate> deposits) {
    if (dates.size() < 2) {
      return;
    }
    Map<String, List<Candidate>> byTime =
        dates.stream()
            .filter(date -> date.hasTime() && date.isUnqualified())
            .collect(
                Collectors.groupingBy(
                    date -> date.field().clean(), TreeMap::new, Collectors.toList()));
    Set<Candidate> taken = new HashSet<>();
    for (List<Candidate> same : byTime.values()) {
      Candidate stamp = same.get(0);
      if (same.size() > 1 && deposits.isEmpty()) {
        deposits.add(stamp);
        same.forEach(again -> again.field().line().used());
        taken.addAll(same);
      } else if (same.size() == 1 && isToCome(stamp.date()) && taken.size() + 1 < dates.size()) {
        draft.move(stamp.field(), FieldNames.AVAILABLE_DATE, stamp.field().value());
        taken.add(stamp);
      }
    }
    dates.removeIf(taken::contains);
  }

  private static Optional<W3cDate> first(List<Candidate> dates, ValueKind<W3cDate> kind) {
    if (dates.isEmpty()) {
      return Optional.empty();
    }
    Candidate first = dates.get(0);
    // Of these dates only the day is kept, so a time that goes is no change.
    if (first.hasTime()) {
      first.field().line().checked(first.field().value());
    } else {
      first.field().readAs(first.result());
    }
    dates.stream()
        .skip(1)
        .forEach(
            other ->
                other
                    .field()
                    .line()
                    .note(
                        other.date().equals(first.date())
                            ? Reason.REPEATED
                            : Reason.NOT_PUBLICATION_DATE));
    return Optional.of(first.field().gives(kind, first.date()));
  }

  private @Nullable Candidate standIn(
      List<Candidate> others, List<Candidate> accepted, List<Candidate> deposits) {
    Candidate own = Stream.concat(others.stream(), accepted.stream()).findFirst().orElse(null);
    if (own != null) {
      own.field().line().note(Reason.STAND_IN, "the publication date");
      return own;
    }
    Candidate deposit = deposits.isEmpty() ? firstAvailable() : deposits.get(0);
    if (deposit != null) {
      deposit.field().line().note(Reason.DEPOSIT_AS_DATE, deposit.field().source());
    }
    return deposit;
  }

  // What is no date, or is still to come, is left to the step that reads embargoes.
  private @Nullable Candidate firstAvailable() {
    for (Field field : draft.parts(FieldNames.AVAILABLE_DATE)) {
      Reading<W3cDate> result = DateNormalizer.normalize(field.value(), order);
      W3cDate date = result.found();
      if (date != null && !isToCome(date)) {
        return new Candidate(field, result, date);
      }
    }
    return null;
  }

  private Candidate choose(List<Candidate> candidates, List<Candidate> deposits) {
    List<Candidate> rivals = likeliest(candidates, deposits);
    Candidate chosen = rivals.get(0);
    boolean contested = false;
    for (Candidate rival : rivals) {
      if (refines(rival.date(), chosen.date())) {
        chosen = rival;
      } else if ((rival.hasTime() || isDistant(chosen))
          && rival.date().compareTo(chosen.date()) < 0) {
        contested = true;
        chosen = rival;
      } else {
        contested |= !rival.date().equals(chosen.date()) && !refines(chosen.date(), rival.date());
      }
    }
    if (isDeposit(chosen, deposits)) {
      chosen.field().line().note(Reason.DEPOSIT_AS_DATE, chosen.field().source());
    } else if (contested) {
      chosen.field().line().note(Reason.LIKELIEST_DATE);
    }
    candidates.remove(chosen);
    candidates.forEach(other -> other.field().line().note(Reason.OTHER_DATE));
    return chosen;
  }

  // DSpace up to 4 fills an empty date of issue with the moment of deposit.
  private static boolean isDeposit(Candidate date, List<Candidate> deposits) {
    return (date.isMoment() && date.isUnqualified())
        || (date.hasTime()
            && deposits.stream()
                .anyMatch(deposit -> deposit.field().value().equals(date.field().value())));
  }

  // Times are accessions. So is a plain day that a time or another date repeats, if any other is
  // left.
  private static List<Candidate> likeliest(List<Candidate> all, List<Candidate> deposits) {
    List<Candidate> plain = new ArrayList<>(all);
    plain.removeIf(Candidate::hasTime);
    if (plain.size() < 2) {
      return plain.isEmpty() ? all : plain;
    }
    Map<W3cDate, Integer> counts = new HashMap<>();
    Stream.concat(all.stream(), deposits.stream().filter(Candidate::isUnqualified))
        .forEach(candidate -> counts.merge(candidate.date(), 1, Integer::sum));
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
