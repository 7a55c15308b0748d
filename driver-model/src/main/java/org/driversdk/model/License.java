package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/** The licence of a work: its name, and where known its URL and first day. */
public final class License {
  private final String name;
  private final @Nullable String url;
  private final @Nullable LocalDate start;

  private License(String name, @Nullable String url, @Nullable LocalDate start) {
    this.name = name;
    this.url = url;
    this.start = start;
  }

  /**
   * Returns a licence by its name.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static License of(String name) {
    requireNonNull(name, "name");
    return new License(Checks.text(name, "a licence's name"), null, null);
  }

  /** Returns a Creative Commons licence, named like {@code CC BY-SA 4.0}. */
  public static License of(CreativeCommons licence) {
    requireNonNull(licence, "licence");
    return new License(licence.shortName(), licence.url().orElse(null), null);
  }

  /**
   * Returns a copy with a URL.
   *
   * @throws IllegalArgumentException if it is not an http(s) URL
   */
  public License withUrl(String url) {
    requireNonNull(url, "url");
    Checks.require(Uris.isWebUrl(url), "a licence's URL is not an http(s) URL", url);
    return new License(name, url, start);
  }

  /** Returns a copy with the day from which it holds. */
  public License withStart(LocalDate day) {
    requireNonNull(day, "day");
    return new License(name, url, Checks.day(day));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the URL. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** Returns the day from which it holds. */
  public Optional<LocalDate> start() {
    return Optional.ofNullable(start);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof License that
        && name.equals(that.name)
        && Objects.equals(url, that.url)
        && Objects.equals(start, that.start);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the URL, or failing that the name. */
  @Override
  public String toString() {
    return url == null ? name : url;
  }
}
