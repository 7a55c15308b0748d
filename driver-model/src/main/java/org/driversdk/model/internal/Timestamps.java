package org.driversdk.model.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.driversdk.model.W3cDate;
import org.jspecify.annotations.Nullable;

/** Reads and writes the UTC times of OAI-PMH and DIDL. */
public final class Timestamps {
  private static final long FIRST = LocalDate.of(1, 1, 1).toEpochDay() * 86_400;
  private static final long END = LocalDate.of(10_000, 1, 1).toEpochDay() * 86_400;

  private Timestamps() {}

  /** Returns the time, or throws if four digits cannot write its year. */
  public static Instant checked(Instant time) {
    if (!isWritable(time)) {
      throw new IllegalArgumentException("the year must be 1 to 9999: " + time);
    }
    return time;
  }

  private static boolean isWritable(Instant time) {
    return time.getEpochSecond() >= FIRST && time.getEpochSecond() < END;
  }

  /** Reads exactly {@code YYYY-MM-DD} or {@code YYYY-MM-DDThh:mm:ssZ}; null for anything else. */
  public static @Nullable Instant strict(String text) {
    boolean timed = text.length() == 20;
    if ((!timed && text.length() != 10) || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    int year = Ascii.number(text, 0, 4);
    int month = Ascii.number(text, 5, 7);
    int day = Ascii.number(text, 8, 10);
    if (year < 1
        || month < 1
        || month > 12
        || day < 1
        || day > Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year))) {
      return null;
    }
    long seconds = LocalDate.of(year, month, day).toEpochDay() * 86_400;
    if (timed) {
      int hour = Ascii.number(text, 11, 13);
      int minute = Ascii.number(text, 14, 16);
      int second = Ascii.number(text, 17, 19);
      if (text.charAt(10) != 'T'
          || text.charAt(13) != ':'
          || text.charAt(16) != ':'
          || text.charAt(19) != 'Z'
          || (hour | minute | second) < 0
          || hour > 23
          || minute > 59
          || second > 59) {
        return null;
      }
      seconds += hour * 3600L + minute * 60L + second;
    }
    return Instant.ofEpochSecond(seconds);
  }

  /** Also reads fractions, offsets, a space for the T, and no zone, which is taken as UTC. */
  public static @Nullable Instant lenient(String given) {
    String text = given.strip().toUpperCase(Locale.ROOT).replaceFirst(" ", "T").replace(" ", "");
    Instant exact =
        strict(text.length() == 11 && text.endsWith("Z") ? text.substring(0, 10) : text);
    if (exact != null || text.length() > 40) {
      return exact;
    }
    try {
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2"),
              OffsetDateTime::from,
              LocalDateTime::from);
      Instant instant =
          time instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(time);
      return isWritable(instant) ? instant : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Writes {@code YYYY-MM-DDThh:mm:ssZ}. */
  public static String format(Instant time) {
    LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(time.getEpochSecond(), 86_400));
    int second = Math.floorMod(time.getEpochSecond(), 86_400);
    char[] text = "0000-00-00T00:00:00Z".toCharArray();
    put(text, 0, day.getYear() / 100);
    put(text, 2, day.getYear() % 100);
    put(text, 5, day.getMonthValue());
    put(text, 8, day.getDayOfMonth());
    put(text, 11, second / 3600);
    put(text, 14, second / 60 % 60);
    put(text, 17, second % 60);
    return new String(text);
  }

  private static void put(char[] text, int at, int twoDigits) {
    text[at] = (char) ('0' + twoDigits / 10);
    text[at + 1] = (char) ('0' + twoDigits % 10);
  }

  /** Returns the last day that a date covers. */
  public static LocalDate lastDay(W3cDate date) {
    return date.toLocalDate()
        .orElseGet(() -> YearMonth.of(date.year(), date.month().orElse(12)).atEndOfMonth());
  }
}
