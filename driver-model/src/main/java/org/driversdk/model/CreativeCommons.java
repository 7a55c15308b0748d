package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** A Creative Commons licence or public domain tool. */
public final class CreativeCommons {
  private static final Set<String> LICENCES =
      Set.of("by", "by-sa", "by-nd", "by-nc", "by-nc-sa", "by-nc-nd", "by-nd-nc");
  private static final Set<String> VERSIONS = Set.of("1.0", "2.0", "2.1", "2.5", "3.0", "4.0");
  private static final Pattern URL =
      Pattern.compile(
          "(?i)https?://(?:www\\.)?creativecommons\\.org/(?:licen[sc]es|publicdomain)/([a-z-]{2,8})(?:/(\\d\\.\\d)(?:/(?!deed|legalcode)([a-z]{2,8}))?)?(?:/(?:deed|legalcode)[\\w.-]{0,12})?/?(?:[?#]\\S*)?");

  /** The CC0 1.0 public domain dedication. */
  public static final CreativeCommons ZERO = new CreativeCommons("zero", "1.0", "");

  /** The Public Domain Mark 1.0. */
  public static final CreativeCommons PUBLIC_DOMAIN_MARK = new CreativeCommons("mark", "1.0", "");

  private final String terms;
  private final String version;
  private final String jurisdiction;

  private CreativeCommons(String terms, String version, String jurisdiction) {
    this.terms = terms;
    this.version = version;
    this.jurisdiction = jurisdiction;
  }

  /**
   * Returns a licence of unknown version, from terms such as {@code by-sa}.
   *
   * @throws IllegalArgumentException if no licence has these terms
   */
  public static CreativeCommons of(String terms) {
    requireNonNull(terms, "terms");
    Checks.require(LICENCES.contains(terms), "not the terms of a Creative Commons licence", terms);
    return new CreativeCommons(terms, "", "");
  }

  /**
   * Returns a licence, from terms such as {@code by-sa} and a version such as {@code 4.0}.
   *
   * @throws IllegalArgumentException if there are no such terms or no such version
   */
  public static CreativeCommons of(String terms, String version) {
    requireNonNull(terms, "terms");
    requireNonNull(version, "version");
    Checks.require(VERSIONS.contains(version), "not a Creative Commons version", version);
    return new CreativeCommons(of(terms).terms, version, "");
  }

  /** Reads the URL of a licence, its deed or its legal code. */
  public static Optional<CreativeCommons> fromUrl(String url) {
    requireNonNull(url, "url");
    if (!Ascii.startsWith(url, "http")) {
      return Optional.empty();
    }
    Matcher parts = URL.matcher(url);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String terms = parts.group(1).toLowerCase(Locale.ROOT);
    String version = Objects.toString(parts.group(2), "");
    if (terms.equals("zero") || terms.equals("mark")) {
      return Optional.of(terms.equals("zero") ? ZERO : PUBLIC_DOMAIN_MARK);
    }
    return LICENCES.contains(terms) && (version.isEmpty() || VERSIONS.contains(version))
        ? Optional.of(
            new CreativeCommons(
                terms, version, Objects.toString(parts.group(3), "").toLowerCase(Locale.ROOT)))
        : Optional.empty();
  }

  /**
   * Returns the licence as ported to a jurisdiction, such as {@code uk}.
   *
   * @throws IllegalArgumentException unless this is a licence of version 1.0 to 3.0 and the code is
   *     lower-case letters
   */
  public CreativeCommons withJurisdiction(String code) {
    requireNonNull(code, "code");
    Checks.require(
        LICENCES.contains(terms)
            && !version.isEmpty()
            && !version.equals("4.0")
            && code.matches("[a-z]{2,8}"),
        "no such port of " + this,
        code);
    return new CreativeCommons(terms, version, code);
  }

  /** Returns the short form that the guidelines use, such as {@code cc-by-sa}. */
  public String code() {
    return "cc-" + terms;
  }

  String shortName() {
    String name =
        switch (terms) {
          case "zero" -> "CC0";
          case "mark" -> "Public Domain Mark";
          default -> "CC " + terms.toUpperCase(Locale.ROOT);
        };
    return (name + " " + version + " " + jurisdiction.toUpperCase(Locale.ROOT)).strip();
  }

  /** Returns the URL, if the version is known. */
  public Optional<String> url() {
    return version.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "https://creativecommons.org/"
                + (LICENCES.contains(terms) ? "licenses/" : "publicdomain/")
                + terms
                + "/"
                + version
                + "/"
                + (jurisdiction.isEmpty() ? "" : jurisdiction + "/"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CreativeCommons that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the URL, or failing that the code. */
  @Override
  public String toString() {
    return url().orElseGet(this::code);
  }
}
