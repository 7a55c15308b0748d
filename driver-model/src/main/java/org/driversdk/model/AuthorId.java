package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/** A globally unique identifier of an author, as a URI. */
public final class AuthorId {
  /** The kinds of author identifier. */
  public enum Scheme {
    /** A Digital Author Identifier: national, or an institution's URL. */
    DAI,
    /** An International Standard Name Identifier. */
    ISNI,
    /** An ORCID iD. */
    ORCID
  }

  private static final String DAI_NAMESPACE = "info:eu-repo/dai/";
  private static final String ORCID_PREFIX =
      "(?i)^(?:orcid(?: ?id)?(?:: ?| ))?(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?";
  private static final String ISNI_PREFIX =
      "(?i)^(?:urn:isni:|isni:? ?|https?://(?:www\\.)?isni\\.org/(?:isni/)?)";
  private final Scheme scheme;
  private final String uri;

  private AuthorId(Scheme scheme, String uri) {
    this.scheme = scheme;
    this.uri = uri;
  }

  /**
   * Returns a national DAI, such as {@code info:eu-repo/dai/nl/12456454}.
   *
   * @throws IllegalArgumentException unless the country is two letters and the number is letters
   *     and digits
   */
  public static AuthorId dai(String country, String number) {
    requireNonNull(country, "country");
    requireNonNull(number, "number");
    Checks.require(
        (country + "/" + number).matches("[a-zA-Z]{2}/[\\w-]+"),
        "not a country and a DAI",
        country + "/" + number);
    return dai(DAI_NAMESPACE + country.toLowerCase(Locale.ROOT) + "/" + number);
  }

  /**
   * Returns a DAI that is already a URI, such as an institution's URL for the author.
   *
   * @throws IllegalArgumentException if it is not an absolute URI
   */
  public static AuthorId dai(String uri) {
    requireNonNull(uri, "uri");
    return new AuthorId(Scheme.DAI, Checks.uri(uri, "a DAI"));
  }

  /**
   * Returns an ISNI, given bare or as a URI.
   *
   * @throws IllegalArgumentException if its length or check digit is wrong
   */
  public static AuthorId isni(String isni) {
    requireNonNull(isni, "isni");
    return new AuthorId(Scheme.ISNI, "urn:isni:" + checked(isni, ISNI_PREFIX));
  }

  /**
   * Returns an ORCID iD, given bare or as a URL.
   *
   * @throws IllegalArgumentException if its length or check digit is wrong
   */
  public static AuthorId orcid(String orcid) {
    requireNonNull(orcid, "orcid");
    return new AuthorId(
        Scheme.ORCID,
        "https://orcid.org/" + checked(orcid, ORCID_PREFIX).replaceAll("(.{4})(?!$)", "$1-"));
  }

  /**
   * Reads an ORCID iD, an ISNI or an {@code info:eu-repo/dai/} URI; empty if it is none of them or
   * its check digit is wrong.
   */
  public static Optional<AuthorId> tryParse(String text) {
    requireNonNull(text, "text");
    if (text.startsWith(DAI_NAMESPACE)) {
      return text.length() > DAI_NAMESPACE.length() && Uris.isAbsolute(text)
          ? Optional.of(dai(text))
          : Optional.empty();
    }
    String digits = digits(text, ORCID_PREFIX);
    if (CheckDigits.isIsni(digits)) {
      // The two share their syntax. ORCID has its own blocks of numbers, and never prints spaces.
      boolean labelled = !Ascii.isDigit(text.strip().charAt(0));
      boolean inBlock =
          digits.startsWith("0009")
              || (digits.compareTo("000000015") > 0 && digits.compareTo("000000035") < 0);
      return Optional.of(
          labelled || (inBlock && !text.strip().contains(" ")) ? orcid(text) : isni(text));
    }
    return CheckDigits.isIsni(digits(text, ISNI_PREFIX))
        ? Optional.of(isni(text))
        : Optional.empty();
  }

  private static String digits(String text, String prefix) {
    return CheckDigits.compact(text.strip().replaceFirst(prefix, ""));
  }

  private static String checked(String text, String prefix) {
    String digits = digits(text, prefix);
    Checks.require(CheckDigits.isIsni(digits), "not 16 digits with a right check digit", text);
    return digits;
  }

  /** Returns the kind of identifier. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the URI. */
  public String uri() {
    return uri;
  }

  /** Returns it as an https URL. A DAI has none. */
  public Optional<String> toUrl() {
    return switch (scheme) {
      case ORCID -> Optional.of(uri);
      case ISNI -> Optional.of("https://isni.org/isni/" + uri.substring(uri.lastIndexOf(':') + 1));
      case DAI -> Optional.empty();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AuthorId that && uri.equals(that.uri);
  }

  @Override
  public int hashCode() {
    return uri.hashCode();
  }

  /** Returns the URI. */
  @Override
  public String toString() {
    return uri;
  }
}
