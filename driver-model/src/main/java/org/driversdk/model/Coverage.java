package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place or period that a work is about. Factories throw {@link IllegalArgumentException} for a
 * code, coordinate or range that cannot be.
 */
public final class Coverage {
  /** The ways to give coverage. */
  public enum Kind {
    /** An ISO 3166 country code. */
    COUNTRY,
    /** A DCMI Box. */
    BOX,
    /** A DCMI Point. */
    POINT,
    /** A DCMI Period. */
    PERIOD,
    /** A name, such as one from the Getty Thesaurus of Geographic Names. */
    NAME
  }

  private final Text text;

  private Coverage(Text text) {
    this.text = requireNonNull(text, "text");
  }

  /** Returns any value, written as given. {@link #kind} and {@link #components} read it. */
  public static Coverage of(Text text) {
    requireNonNull(text, "text");
    return new Coverage(text);
  }

  /** Returns a country, by its two-letter ISO 3166 code. */
  public static Coverage country(String code) {
    requireNonNull(code, "code");
    Coverage country = of(Text.of(code.toUpperCase(Locale.ROOT)));
    Checks.require(country.kind() == Kind.COUNTRY, "not an ISO 3166 code", code);
    return country;
  }

  /** Returns a region, by its limits in decimal degrees. The name may be empty. */
  public static Coverage box(String name, double north, double south, double west, double east) {
    requireNonNull(name, "name");
    Checks.require(north >= south, "the north limit is south of the south limit", name);
    return encoded(
        "name",
        name,
        "northlimit",
        degrees(north, 90),
        "southlimit",
        degrees(south, 90),
        "westlimit",
        degrees(west, 180),
        "eastlimit",
        degrees(east, 180));
  }

  /** Returns a point, in decimal degrees. The name may be empty. */
  public static Coverage point(String name, double north, double east) {
    requireNonNull(name, "name");
    return encoded("name", name, "north", degrees(north, 90), "east", degrees(east, 180));
  }

  /** Returns a period. The name may be empty, and one of its ends null. */
  public static Coverage period(String name, @Nullable W3cDate start, @Nullable W3cDate end) {
    requireNonNull(name, "name");
    Checks.require(
        start != null
            ? end == null
                || start.compareTo(end) <= 0
                || start.toString().startsWith(end.toString())
            : end != null,
        "a period needs a start or an end, in that order",
        name);
    return encoded(
        "name", name, "start", Objects.toString(start, ""), "end", Objects.toString(end, ""));
  }

  private static Coverage encoded(String... labelsAndValues) {
    return of(Text.of(DcmiValues.format(labelsAndValues)));
  }

  private static String degrees(double value, int limit) {
    Checks.require(
        Math.abs(value) <= limit, "not within " + limit + " degrees", String.valueOf(value));
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns which way the coverage is given. */
  public Kind kind() {
    Set<String> labels = components().keySet();
    if (!Collections.disjoint(
        labels, List.of("northlimit", "southlimit", "eastlimit", "westlimit"))) {
      return Kind.BOX;
    }
    if (labels.contains("north") || labels.contains("east")) {
      return Kind.POINT;
    }
    if (labels.contains("start") || labels.contains("end")) {
      return Kind.PERIOD;
    }
    return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(text.value())
        ? Kind.COUNTRY
        : Kind.NAME;
  }

  /** Returns the {@code label=value} parts of a Box, Point or Period, in order. */
  public Map<String, String> components() {
    return DcmiValues.parse(text.value());
  }

  /** Returns the value as it is written. */
  public Text text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coverage that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the value as it is written. */
  @Override
  public String toString() {
    return text.value();
  }
}
