package org.driversdk.oai.internal.client;

import java.net.http.HttpHeaders;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the times in HTTP headers. */
final class HttpDates {
  private static final List<DateTimeFormatter> FORMS =
      List.of(
          DateTimeFormatter.RFC_1123_DATE_TIME,
          new DateTimeFormatterBuilder()
              .appendPattern("dd-MMM-")
              .appendValueReduced(ChronoField.YEAR, 2, 4, 1980)
              .appendPattern(" HH:mm:ss 'GMT'")
              .toFormatter(Locale.US)
              .withZone(ZoneOffset.UTC),
          DateTimeFormatter.ofPattern("MMM d HH:mm:ss uuuu", Locale.US).withZone(ZoneOffset.UTC));

  private HttpDates() {}

  /** Reads the forms of RFC 1123, RFC 850 and asctime, whatever their weekday says. */
  static Optional<Instant> parse(String header) {
    String text = header.strip().replaceFirst("^[A-Za-z]+,? +", "").replaceAll(" +", " ");
    for (DateTimeFormatter form : FORMS) {
      if (form.parseUnresolved(text, new ParsePosition(0)) != null) {
        try {
          return Optional.of(Instant.from(form.parse(text)));
        } catch (DateTimeException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A date is compared with the server's own, so that a difference between the clocks does not
   * matter.
   */
  static @Nullable Duration retryAfter(HttpHeaders headers) {
    String value = headers.firstValue("Retry-After").orElse("").strip();
    if (value.matches("\\d+")) {
      return Duration.ofSeconds(value.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(value));
    }
    Instant now = headers.firstValue("Date").flatMap(HttpDates::parse).orElseGet(Instant::now);
    return parse(value)
        .map(then -> then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO)
        .orElse(null);
  }
}
