package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.XmlChars;

/** Argument checks that the values share. */
final class Checks {
  private Checks() {}

  static String text(String value, String what) {
    if (XmlChars.clean(value).isBlank()) {
      throw new IllegalArgumentException(what + " is blank");
    }
    return value.strip();
  }

  /** Returns the URI as a schema will accept it, so that it reads back the same. */
  static String uri(String value, String what) {
    require(Uris.isAbsolute(value), what + " is not an absolute URI", value);
    return Uris.toAnyUri(value);
  }

  static String webUrl(String value, String what) {
    require(Uris.isWebUrl(value), what + " is not an http(s) URL", value);
    return uri(value, what);
  }

  /** File names have spaces, and platforms put them in URLs as they are. */
  static String withoutSpaces(String url) {
    return url.strip().replace(" ", "%20");
  }

  static Instant seconds(Instant time) {
    return Timestamps.checked(time).truncatedTo(ChronoUnit.SECONDS);
  }

  static LocalDate day(LocalDate day) {
    return W3cDate.from(day).firstDay();
  }

  static void require(boolean holds, String problem, String value) {
    if (!holds) {
      throw new IllegalArgumentException(problem + ": " + Excerpt.of(value));
    }
  }

  static <T> List<T> plus(List<T> list, T item) {
    return list.contains(item)
        ? list
        : Stream.concat(list.stream(), Stream.of(requireNonNull(item, "item"))).toList();
  }
}
