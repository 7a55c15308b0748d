package org.driversdk.normalize.internal.date;

import java.text.Normalizer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.jspecify.annotations.Nullable;

/** One attempt to read a date that is not in W3CDTF. */
final class LooseDate {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<=\\d)t|(?<!\\d))\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]\\.?m\\b\\.?|z\\b|(?:gmt|utc)?[+-]\\d\\d(?::?\\d\\d)?(?![\\d-]))?");
  private static final Pattern ERA = Pattern.compile("(明治|大正|昭和|平成|令和|民國|民国) ?(\\d{1,3}|元) ?年");
  private static final Map<String, Integer> ERA_STARTS =
      Map.of("明治", 1867, "大正", 1911, "昭和", 1925, "平成", 1988, "令和", 2018, "民國", 1911, "民国", 1911);
  private static final Pattern MONTH_IN_CHARACTERS = Pattern.compile("(?:十[一二]?|[一二三四五六七八九])月");

  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)?(?:(?<=\\d{8})t?\\d{4,6}(?:\\.\\d+)?z?)?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<!\\d)(\\d{4})(?:[-/._]|\\. | ?[年년] ?| (?=\\d\\d \\d))(\\d{1,2})(?!\\d)(?:(?:[-/._ ]|\\. | ?[月월] ?)(\\d{1,2})(?!\\d))?");
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?<!\\d)(?:(\\d{1,2}) ?([-/. ]) ?)?(\\d{1,2}|(?<=\\d[-/. ])[ivx]{1,4}) ?[-/. ] ?(\\d{4})(?!\\d)");
  private static final Pattern DECADE =
      Pattern.compile(
          "(?<!\\d)([12]\\d\\d)(?:0 ?['’]?(?:s|er|tal\\w*|luku|е|х)(?!\\p{L})|0-(?:tal\\w*|luku|е|х)|[-?xu_](?![\\p{L}\\d]))");
  private static final Pattern HUNDRED =
      Pattern.compile("(?<!\\d)(1\\d|20)[-?xu_]{2}(?![\\p{L}\\d])");
  private static final Pattern BEFORE_CHRIST =
      Pattern.compile(
          "\\d.*(?<!\\p{L})(?:b\\.? ?c\\.?e?|a\\.? ?c|v\\.? ?chr|av\\.? j|до н)(?!\\p{L})|^-\\d{3,4}$");
  private static final Pattern LETTER_DIGIT_BOUNDARY =
      Pattern.compile("(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");

  private final String input;
  private final DateOrder order;
  private String text;
  private List<String> words = List.of();
  private @Nullable String doubt;

  LooseDate(String input, String cleaned, DateOrder order) {
    this.input = input;
    this.order = order;
    StringBuilder plain = new StringBuilder();
    for (char c :
        Normalizer.normalize(cleaned, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .toCharArray()) {
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else {
        plain.append(Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : c);
      }
    }
    text = plain.toString();
  }

  Reading<W3cDate> read() {
    text = text.contains(":") ? TIME.matcher(text).replaceAll(" ") : text;
    text =
        (text.contains("年") ? ERA.matcher(text).replaceAll(LooseDate::commonYear) : text).strip();
    text = text.contains("月") ? MONTH_IN_CHARACTERS.matcher(text).replaceAll(" $0 ") : text;
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      doubt = compact.group(3) == null ? "six digits read as year and month" : null;
      int month = number(compact.group(2));
      return month > 12 || number(compact.group(1)) < 1000
          ? none()
          : date(number(compact.group(1)), month, number(compact.group(3)));
    }
    words = Folding.words(LETTER_DIGIT_BOUNDARY.matcher(text).replaceAll(" "));
    if (has("never") || text.contains("://") || (text.startsWith("10.") && text.contains("/"))) {
      return none();
    }
    if (BEFORE_CHRIST.matcher(text).find()) {
      return Reading.unresolved(input, "W3CDTF has no years before 1");
    }
    List<String> years =
        words.stream()
            .filter(word -> word.length() == 4 && Ascii.number(word, 0, 4) >= 1000)
            .toList();
    Reading<W3cDate> period = period(years);
    if (period != null) {
      return period;
    }
    return years.isEmpty() ? none() : inFirstOf(years);
  }

  private static String commonYear(MatchResult era) {
    int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
    return (ERA_STARTS.getOrDefault(era.group(1), 0) + year) + "年";
  }

  private Reading<W3cDate> inFirstOf(List<String> years) {
    int year = number(years.get(0));
    boolean strangeWords =
        words.stream()
            .anyMatch(
                word ->
                    !Ascii.isDigit(word.charAt(0))
                        && DateWords.kind(word).isEmpty()
                        && DateWords.roman(word) < 0);
    if (strangeWords && year < 1450 && !has("about")) {
      return none();
    }
    if (years.size() > 1) {
      doubt = "the first of several years";
    } else if (text.contains("?") || text.contains("~") || has("about")) {
      doubt = "given as uncertain";
    } else if (strangeWords) {
      doubt = "other words ignored";
    }
    return words.stream().anyMatch(word -> DateWords.month(word) > 0)
        ? withMonthName(year)
        : numeric(year);
  }

  private @Nullable Reading<W3cDate> period(List<String> years) {
    doubt = "the middle year of a period";
    Matcher decade = DECADE.matcher(text);
    Matcher hundred = HUNDRED.matcher(text);
    int firstYear = years.isEmpty() ? text.length() : text.indexOf(years.get(0));
    if (decade.find() && decade.start() <= firstYear) {
      return date(number(decade.group(1)) * 10 + 5, 0, 0);
    }
    if (years.size() == 1 && has("decade") && years.get(0).endsWith("0")) {
      return date(number(years.get(0)) + 5, 0, 0);
    }
    if (years.isEmpty() && hundred.find()) {
      return date(number(hundred.group(1)) * 100 + 50, 0, 0);
    }
    if (years.isEmpty() && has("century")) {
      for (String word : words) {
        String kind = DateWords.kind(word);
        int century =
            kind.startsWith("century-")
                ? number(kind.substring(8))
                : Math.max(
                    Ascii.number(word, 0, word.length()),
                    DateWords.roman(word.replaceFirst("(?:eme|e)$", "")));
        if (century >= 1 && century <= 21) {
          return date(century * 100 - 50, 0, 0);
        }
      }
    }
    doubt = null;
    return null;
  }

  private Reading<W3cDate> withMonthName(int year) {
    List<Integer> months = new ArrayList<>();
    List<Integer> days = new ArrayList<>();
    int yearAt = words.indexOf(String.valueOf(year));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean laterDate =
          i > yearAt
              && ((word.length() == 4 && Ascii.isDigit(word.charAt(0)))
                  || (!months.isEmpty()
                      && words.subList(0, yearAt).stream().anyMatch(w -> DateWords.month(w) > 0)));
      if (laterDate) {
        break;
      }
      // "mar." is also Tuesday in the Romance languages.
      boolean weekday =
          i == 0
              && word.equals("mar")
              && words.size() > 3
              && words.subList(2, 4).stream().anyMatch(w -> DateWords.month(w) > 0);
      if (DateWords.month(word) > 0 && !weekday) {
        months.add(DateWords.month(word));
      } else if (word.length() <= 2 && Ascii.isDigit(word.charAt(0))) {
        days.add(number(word));
      }
    }
    if (months.size() > 1 || days.size() > 1) {
      doubt = "the start of a range";
    }
    boolean dayIsClear = !days.isEmpty() && !has("numbering");
    return months.isEmpty()
        ? date(year, 0, 0)
        : date(year, months.get(0), dayIsClear ? days.get(0) : 0);
  }

  private Reading<W3cDate> numeric(int year) {
    Matcher first = YEAR_FIRST.matcher(text);
    Matcher last = YEAR_LAST.matcher(text);
    long numbers = words.stream().filter(word -> Ascii.isDigit(word.charAt(0))).count();
    if (has("numbering")) {
      doubt = "other numbers ignored";
      return date(year, 0, 0);
    }
    if (last.find() && last.start(4) == text.indexOf(String.valueOf(year))) {
      int second = Math.max(number(last.group(3)), DateWords.roman(last.group(3)));
      if (numbers > 3 && doubt == null) {
        doubt = "other numbers ignored";
      }
      return last.group(1) == null
          ? date(year, second, 0)
          : dayAndMonth(year, number(last.group(1)), second, last);
    }
    if (first.find() && number(first.group(1)) == year) {
      int month = number(first.group(2));
      if (first.group(3) == null
          && month == (year + 1) % 100
          && month != 0
          && (month > 12 || text.contains("/"))) {
        doubt = "read as the first of two years";
        return date(year, 0, 0);
      }
      if (numbers > 3 && doubt == null) {
        doubt = "other numbers ignored";
      }
      return date(year, month, number(first.group(3)));
    }
    if (numbers > 1 && doubt == null) {
      doubt = "other numbers ignored";
    }
    return date(year, 0, 0);
  }

  private Reading<W3cDate> dayAndMonth(int year, int first, int second, Matcher parts) {
    if (first > 12 || first == second || DateWords.roman(parts.group(3)) > 0) {
      return date(year, second, first);
    }
    if (second > 12 || order == DateOrder.MONTH_FIRST) {
      return date(year, first, second);
    }
    if (order == DateOrder.DAY_FIRST) {
      return date(year, second, first);
    }
    if (".".equals(parts.group(2))) {
      doubt = "a date with full stops read as day first";
      return date(year, second, first);
    }
    doubt = "day and month could be either way round; set a date order to keep them";
    return date(year, 0, 0).because(Reason.DAY_OR_MONTH);
  }

  /** Keeps as much of the date as exists. Zero stands for a part that was not given. */
  private Reading<W3cDate> date(int given, int month, int day) {
    boolean buddhist = given >= 2400 && given < 2650;
    int year = buddhist ? given - 543 : given;
    if (year < 2 || year > DateNormalizer.LAST_PLAUSIBLE_YEAR) {
      return Reading.unresolved(input, "not a plausible year");
    }
    boolean hasMonth = month >= 1 && month <= 12;
    boolean hasDay = hasMonth && day >= 1 && YearMonth.of(year, month).isValidDay(day);
    if (buddhist) {
      doubt = "read as a year of the Buddhist era";
    } else if ((month > 0 && !hasMonth) || (day > 0 && !hasDay)) {
      doubt = "there is no such " + (hasMonth ? "day" : "month");
    } else if (year >= 1300 && year < 1500 && hasMonth && doubt == null) {
      doubt = "could be a date of a Hijri calendar";
    }
    W3cDate coarse = hasMonth ? W3cDate.of(year, month) : W3cDate.of(year);
    W3cDate date = hasDay ? W3cDate.of(year, month, day) : coarse;
    return doubt == null
        ? Reading.of(input, date, Status.CONVERTED, "written as W3CDTF")
        : Reading.guessed(input, date, doubt);
  }

  private Reading<W3cDate> none() {
    return Reading.unresolved(input, "no four-digit year of publication");
  }

  private boolean has(String kind) {
    return words.stream().anyMatch(word -> DateWords.kind(word).equals(kind));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Math.max(0, Ascii.number(digits, 0, digits.length()));
  }
}
