package org.driversdk.normalize.internal.access;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a record's fields say about an embargo.
 *
 * @param endless whether there is an embargo whose end cannot be read
 * @param field the last field that speaks of an end
 * @param ends the fields that give a day as the end
 * @param available the fields that give a day in the past from which the work is available, with
 *     that day
 */
record EmbargoDates(
    @Nullable LocalDate end,
    boolean endless,
    @Nullable Field field,
    List<Field> ends,
    Map<Field, LocalDate> available) {
  private static final LocalDate FOR_EVER = LocalDate.of(9999, 12, 31);

  /** Reads the dates of a record that may call itself embargoed. */
  static EmbargoDates read(RecordDraft draft, DateOrder order, LocalDate today, boolean embargoed) {
    List<Field> fields = new ArrayList<>(draft.found(DcElement.DATE));
    fields.removeIf(date -> !DateNormalizer.isEmbargoEnd(date.found()));
    Map<Field, LocalDate> available = new LinkedHashMap<>(0);
    for (Field field : draft.parts(FieldNames.AVAILABLE_DATE)) {
      if (endsEmbargo(draft, field, order, today, embargoed && fields.isEmpty(), available)) {
        fields.add(field);
        if (!embargoed) {
          field.line().doubt(Reason.AVAILABLE_LATER, "");
        }
      }
    }
    boolean endless = false;
    LocalDate end = null;
    Field source = null;
    List<Field> ends = new ArrayList<>(0);
    for (Field field : fields) {
      String original =
          field.is(FieldNames.DATE)
              ? field.value()
              : OpenAireTerms.asEmbargoEnd(field.value().strip());
      String given = TextNormalizer.clean(original.strip().substring(Term.EMBARGO_END.length()));
      LocalDate day = lastDay(given, order);
      if (day == null && (given.isEmpty() || DateNormalizer.meansNoEmbargo(given))) {
        field.line().note(Reason.NO_EMBARGO);
        continue;
      }
      source = field;
      endless |= day == null;
      if (day == null) {
        field.unreadable("an embargo end without a date");
      } else {
        end = later(field, original, day, end);
        ends.add(field);
      }
    }
    // Beside an end that cannot be read, one that can would open the work too early.
    if (endless) {
      ends.forEach(field -> field.line().reopen().note(Reason.OTHER_EMBARGO));
    }
    start(draft, order);
    return new EmbargoDates(endless ? null : end, endless, source, ends, available);
  }

  // DSpace stamps the moment of deposit as the date of availability, whatever embargo the item has.
  private static boolean endsEmbargo(
      RecordDraft draft,
      Field field,
      DateOrder order,
      LocalDate today,
      boolean needsEnd,
      Map<Field, LocalDate> available) {
    W3cDate date = DateNormalizer.normalize(field.value(), order).found();
    if (date == null) {
      if (FOR_EVER.equals(lastDay(field.clean(), order))) {
        return true;
      }
      field.unreadable("not a date");
      draft.comingDate =
          draft.comingDate == null && !DateNormalizer.meansNoEmbargo(field.clean())
              ? field
              : draft.comingDate;
      return false;
    }
    if (draft.deposits.contains(date)) {
      field.line().used();
      return false;
    }
    boolean ends =
        date.firstDay().isAfter(today)
            || (needsEnd
                && !DateNormalizer.isMoment(field.clean())
                && Stream.concat(Stream.ofNullable(draft.published), draft.deposits.stream())
                    .allMatch(start -> date.firstDay().isAfter(start.firstDay())));
    if (!ends) {
      date.toLocalDate().ifPresent(day -> available.put(field, day));
    }
    return ends;
  }

  private static void start(RecordDraft draft, DateOrder order) {
    boolean started = false;
    for (Field field : draft.parts(FieldNames.EMBARGO_START)) {
      Reading<W3cDate> result = DateNormalizer.normalize(field.value(), order);
      LocalDate day = result.value().flatMap(W3cDate::toLocalDate).orElse(null);
      if (day == null || started) {
        field.unreadable("not the one day on which the embargo began");
      } else {
        started = true;
        field.readAs(result);
        draft.out.embargoStart(field.gives(ValueKind.EMBARGO_START, day));
      }
    }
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
      Field field, String original, LocalDate day, @Nullable LocalDate soFar) {
    LocalDate end = soFar != null && soFar.isAfter(day) ? soFar : day;
    Line line = field.line().gives(ValueKind.EMBARGO_END, end);
    String given = original.strip().substring(Term.EMBARGO_END.length());
    if (soFar != null) {
      line.note(day.equals(soFar) ? Reason.REPEATED : Reason.LATEST_EMBARGO);
    } else if (original.equals(Term.EMBARGO_END + day)) {
      line.checked(field.value());
    } else {
      boolean sure =
          original.contains(day.toString())
              || DateNormalizer.normalize(given, DateOrder.UNKNOWN)
                  .value()
                  .equals(Optional.of(W3cDate.from(day)));
      line.note(sure ? Reason.REFORMATTED : Reason.DOUBTFUL, "an embargo end needs a whole date");
    }
    return end;
  }
}
