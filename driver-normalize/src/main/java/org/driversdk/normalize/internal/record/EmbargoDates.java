package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a record's fields say about an embargo.
 *
 * @param endless whether there is an embargo whose end cannot be read
 * @param field the field that gives the end
 */
record EmbargoDates(
    @Nullable LocalDate start, @Nullable LocalDate end, boolean endless, @Nullable Field field) {
  private static final LocalDate FOR_EVER = LocalDate.of(9999, 12, 31);

  static boolean isEnd(Field date) {
    return date.is(FieldNames.EMBARGO_END)
        || Ascii.startsWith(date.value().strip(), Term.EMBARGO_END);
  }

  static EmbargoDates read(RecordDraft draft, DateOrder order) {
    boolean endless = false;
    LocalDate end = null;
    Field source = null;
    for (Field field : draft.found(DcElement.DATE)) {
      if (!isEnd(field)) {
        continue;
      }
      String original =
          field.is(FieldNames.EMBARGO_END)
              ? OpenAireTerms.asEmbargoEnd(field.value().strip())
              : field.value();
      String given = TextNormalizer.clean(original.strip().substring(Term.EMBARGO_END.length()));
      LocalDate day = lastDay(given, order);
      if (day == null && (given.isEmpty() || DateNormalizer.meansNoEmbargo(given))) {
        draft.removed(DcElement.DATE, original, "says that there is no embargo");
        continue;
      }
      source = field;
      endless |= day == null;
      if (day == null) {
        draft.unresolved(DcElement.DATE, original, "an embargo end without a date");
      } else {
        end = later(draft, original, day, end);
      }
    }
    // Beside an end that cannot be read, one that can would open the work too early.
    if (endless && end != null) {
      draft.removed(DcElement.DATE, Term.EMBARGO_END + end, "another embargo has no end");
    }
    return new EmbargoDates(start(draft, order), endless ? null : end, endless, source);
  }

  private static @Nullable LocalDate start(RecordDraft draft, DateOrder order) {
    LocalDate start = null;
    for (Field field : draft.parts(FieldNames.EMBARGO_START)) {
      Reading<W3cDate> result = DateNormalizer.normalize(field.value(), order);
      LocalDate day = result.value().flatMap(W3cDate::toLocalDate).orElse(null);
      if (day == null || start != null) {
        draft.unresolved(
            DcElement.DATE, field.value(), "not the one day on which the embargo began");
      } else {
        start = day;
        draft.out.embargoStart(day);
        draft.note(DcElement.DATE, result, day);
      }
    }
    return start;
  }

  // Where the day is not known, the embargo runs to the last one possible.
  private static @Nullable LocalDate lastDay(String given, DateOrder order) {
    if (given.matches("(?s)\\+?(?:\\d{5,}-\\d\\d-\\d\\d|9999).*")) {
      return W3cDate.tryParse(given).flatMap(W3cDate::toLocalDate).orElse(FOR_EVER);
    }
    // Of several years, the first may be the embargo's start.
    if (given.matches("(?s).*\\b\\d{4}\\b.*\\b\\d{4}\\b.*") && !DateNormalizer.hasTime(given)) {
      return null;
    }
    List<DateOrder> orders =
        order == DateOrder.UNKNOWN
            ? List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
            : List.of(order);
    return orders.stream()
        .flatMap(
            either ->
                W3cDate.tryParse(given)
                    .or(() -> DateNormalizer.normalize(given, either).value())
                    .stream())
        .map(Timestamps::lastDay)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  // Of several ends the latest holds, so that nothing opens early.
  private static LocalDate later(
      RecordDraft draft, String original, LocalDate day, @Nullable LocalDate soFar) {
    LocalDate end = soFar != null && soFar.isAfter(day) ? soFar : day;
    String written = Term.EMBARGO_END + end;
    if (soFar != null || !written.equals(original)) {
      boolean sure =
          soFar == null
              ? original.contains(day.toString())
                  || DateNormalizer.normalize(
                          original.strip().substring(Term.EMBARGO_END.length()), DateOrder.UNKNOWN)
                      .value()
                      .equals(Optional.of(W3cDate.from(day)))
              : day.equals(soFar);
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
