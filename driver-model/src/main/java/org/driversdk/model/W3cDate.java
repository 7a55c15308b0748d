package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import java.util.OptionalInt;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/** A year, a month or a day, from year 1 to 9999, which keeps its precision. */
public final class W3cDate implements Comparable<W3cDate> {
  private final int year;
  private final int month;
  private final int day;

  private W3cDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /**
   * Returns a year.
   *
   * @throws DateTimeException if it is outside 1 to 9999
   */
  public static W3cDate of(int year) {
    if (year < 1 || year > 9999) {
      throw new DateTimeException("the year must be 1 to 9999: " + year);
    }
    return new W3cDate(year, 0, 0);
  }

  /**
   * Returns a month.
   *
   * @throws DateTimeException if there is no such month
   */
  public static W3cDate of(int year, int month) {
    return new W3cDate(of(year).year, ChronoField.MONTH_OF_YEAR.checkValidIntValue(month), 0);
  }

  /**
   * Returns a day.
   *
   * @throws DateTimeException if there is no such day
   */
  public static W3cDate of(int year, int month, int day) {
    return new W3cDate(of(year).year, month, LocalDate.of(year, month, day).getDayOfMonth());
  }

  /**
   * Takes as much of year, month and day as a {@code java.time} value has.
   *
   * @throws DateTimeException if it has no year, as an {@link Instant} has none
   */
  public static W3cDate from(TemporalAccessor time) {
    requireNonNull(time, "time");
    int year = time.get(ChronoField.YEAR);
    if (!time.isSupported(ChronoField.MONTH_OF_YEAR)) {
      return of(year);
    }
    int month = time.get(ChronoField.MONTH_OF_YEAR);
    return time.isSupported(ChronoField.DAY_OF_MONTH)
        ? of(year, month, time.get(ChronoField.DAY_OF_MONTH))
        : of(year, month);
  }

  /**
   * Reads exactly {@code YYYY}, {@code YYYY-MM} or {@code YYYY-MM-DD}.
   *
   * @throws DateTimeParseException for anything else
   */
  public static W3cDate parse(String text) {
    requireNonNull(text, "text");
    return tryParse(text)
        .orElseThrow(
            () ->
                new DateTimeParseException(
                    "not YYYY, YYYY-MM or YYYY-MM-DD: " + Excerpt.of(text), text, 0));
  }

  /** Like {@link #parse}, but empty where that throws. */
  public static Optional<W3cDate> tryParse(String text) {
    requireNonNull(text, "text");
    int length = text.length();
    int year = Ascii.number(text, 0, 4);
    int month = length > 4 && text.charAt(4) == '-' ? Ascii.number(text, 5, 7) : 0;
    int day = length > 7 && text.charAt(7) == '-' ? Ascii.number(text, 8, 10) : 0;
    boolean hasMonth = month >= 1 && month <= 12;
    boolean valid =
        year >= 1
            && (length == 4
                || (length == 7 && hasMonth)
                || (length == 10
                    && hasMonth
                    && day >= 1
                    && (day <= 28 || YearMonth.of(year, month).isValidDay(day))));
    return valid ? Optional.of(new W3cDate(year, month, day)) : Optional.empty();
  }

  /** Returns the year. */
  public int year() {
    return year;
  }

  /** Returns the month, 1 to 12, if known. */
  public OptionalInt month() {
    return month == 0 ? OptionalInt.empty() : OptionalInt.of(month);
  }

  /** Returns the day of the month, if known. */
  public OptionalInt day() {
    return day == 0 ? OptionalInt.empty() : OptionalInt.of(day);
  }

  /** Returns the day, if the date is that precise. */
  public Optional<LocalDate> toLocalDate() {
    return day == 0 ? Optional.empty() : Optional.of(firstDay());
  }

  /** Returns the first day that the date covers. */
  public LocalDate firstDay() {
    return LocalDate.of(year, Math.max(1, month), Math.max(1, day));
  }

  /** Returns a {@link Year}, {@link YearMonth} or {@link LocalDate}, by precision. */
  public Temporal toTemporal() {
    if (month == 0) {
      return Year.of(year);
    }
    return day == 0 ? YearMonth.of(year, month) : firstDay();
  }

  /** Orders by time; a year comes before its months, and a month before its days. */
  @Override
  public int compareTo(W3cDate other) {
    requireNonNull(other, "other");
    return Integer.compare(packed(), other.packed());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof W3cDate that && packed() == that.packed();
  }

  @Override
  public int hashCode() {
    return packed();
  }

  /** Returns {@code YYYY}, {@code YYYY-MM} or {@code YYYY-MM-DD}. */
  @Override
  public String toString() {
    if (month == 0 && year >= 1000) {
      return Integer.toString(year);
    }
    return firstDay()
        .toString()
        .substring(0, 4 + 3 * (Integer.signum(month) + Integer.signum(day)));
  }

  private int packed() {
    return year * 10_000 + month * 100 + day;
  }
}
