package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A class of a classification scheme, written {@code info:eu-repo/classification/ddc/611}. */
public final class Classification {
  /** What every classification URI starts with. */
  public static final String NAMESPACE = "info:eu-repo/classification/";

  private static final Pattern SCHEME = Pattern.compile("[a-z][a-z0-9-]*");
  private final String scheme;
  private final String code;

  private Classification(String scheme, String code) {
    this.scheme = scheme;
    this.code = code;
  }

  /**
   * Returns a class of any scheme, such as {@code jel}, {@code mesh}, {@code msc} or {@code pacs}.
   *
   * @throws IllegalArgumentException if the scheme is not a short lower-case name, or the code is
   *     blank
   */
  public static Classification of(String scheme, String code) {
    requireNonNull(scheme, "scheme");
    requireNonNull(code, "code");
    if (!SCHEME.matcher(scheme).matches() || code.isBlank()) {
      throw new IllegalArgumentException("not a scheme and a class: " + scheme + "/" + code);
    }
    return new Classification(scheme, code.strip());
  }

  /** Returns a class of the Dewey Decimal Classification, the scheme that the guidelines advise. */
  public static Classification ddc(String code) {
    return of("ddc", code);
  }

  /** Returns a class of the Universal Decimal Classification. */
  public static Classification udc(String code) {
    return of("udc", code);
  }

  /** Returns a class of the Library of Congress Classification. */
  public static Classification lcc(String code) {
    return of("lcc", code);
  }

  /** Reads a classification URI. */
  public static Optional<Classification> fromUri(String uri) {
    requireNonNull(uri, "uri");
    String[] parts =
        uri.startsWith(NAMESPACE) ? uri.substring(NAMESPACE.length()).split("/", 2) : new String[0];
    if (parts.length != 2 || !SCHEME.matcher(parts[0]).matches()) {
      return Optional.empty();
    }
    String code = parts[1].replace("%20", " ").replace("%3C", "<").replace("%3E", ">");
    return code.isBlank() ? Optional.empty() : Optional.of(of(parts[0], code));
  }

  /** Returns the scheme's short name. */
  public String scheme() {
    return scheme;
  }

  /** Returns the class within the scheme. */
  public String code() {
    return code;
  }

  /** Returns the URI. */
  public String uri() {
    return NAMESPACE
        + scheme
        + "/"
        + code.replace(" ", "%20").replace("<", "%3C").replace(">", "%3E");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Classification that
        && scheme.equals(that.scheme)
        && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme, code);
  }

  @Override
  public String toString() {
    return uri();
  }
}
