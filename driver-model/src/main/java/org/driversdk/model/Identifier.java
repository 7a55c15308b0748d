package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.Optional;
import org.driversdk.model.internal.Archives;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/**
 * An identifier of a work. Each factory throws {@link IllegalArgumentException} for a value that
 * breaks its scheme's syntax or check digit.
 */
public final class Identifier {
  /** The kinds of identifier. A resolver's URL has the scheme of what it resolves. */
  public enum Scheme {
    /** An ordinary http(s) URL. */
    URL,
    /** A Digital Object Identifier. */
    DOI,
    /** A Handle. */
    HANDLE,
    /** A national bibliography number. */
    URN_NBN,
    /** Any other URN. */
    URN,
    /** An International Standard Book Number. */
    ISBN,
    /** An International Standard Serial Number. */
    ISSN,
    /** An Archival Resource Key. */
    ARK,
    /** A persistent URL. */
    PURL,
    /** Anything else, such as a shelf mark or a citation. */
    OTHER
  }

  private final Scheme scheme;
  private final String value;
  private final String text;

  Identifier(Scheme scheme, String value, String text) {
    this.scheme = scheme;
    this.value = value;
    this.text = text;
  }

  /** Returns an http(s) URL, written as given. */
  public static Identifier url(String url) {
    requireNonNull(url, "url");
    Checks.require(Uris.isWebUrl(url), "not an http(s) URL", url);
    return IdentifierSyntax.fromUrl(url);
  }

  /** Returns a DOI such as {@code 10.1000/182}, written as its {@code https://doi.org/} URL. */
  public static Identifier doi(String doi) {
    requireNonNull(doi, "doi");
    return checked(IdentifierSyntax.doi(doi), "a DOI", doi);
  }

  /**
   * Returns a Handle such as {@code 1234/5678}, written as its {@code https://hdl.handle.net/} URL.
   */
  public static Identifier handle(String handle) {
    requireNonNull(handle, "handle");
    return checked(IdentifierSyntax.handle(handle), "a Handle", handle);
  }

  /** Returns a URN:NBN such as {@code urn:nbn:nl:ui:10-1874}. German ones have a check digit. */
  public static Identifier urnNbn(String urn) {
    requireNonNull(urn, "urn");
    return checked(IdentifierSyntax.urnNbn(urn), "a URN:NBN", urn);
  }

  /** Returns an ISBN of 10 or 13 digits, written as {@code urn:isbn:} and the digits. */
  public static Identifier isbn(String isbn) {
    requireNonNull(isbn, "isbn");
    return checked(IdentifierSyntax.isbn(isbn), "an ISBN", isbn);
  }

  /** Returns an ISSN, written as {@code urn:issn:1234-5679}. */
  public static Identifier issn(String issn) {
    requireNonNull(issn, "issn");
    return checked(IdentifierSyntax.issn(issn), "an ISSN", issn);
  }

  /** Returns an ARK such as {@code ark:/12148/bpt6k5440618t}. */
  public static Identifier ark(String ark) {
    requireNonNull(ark, "ark");
    return checked(IdentifierSyntax.ark(ark), "an ARK", ark);
  }

  /** Returns an arXiv identifier such as {@code 2101.00001v2}, as the URL of its page. */
  public static Identifier arxiv(String id) {
    requireNonNull(id, "id");
    return checked(IdentifierSyntax.arxiv(id), "an arXiv identifier", id);
  }

  /** Returns a PubMed identifier (PMID) such as {@code 12345678}, as the URL of its page. */
  public static Identifier pubMed(String id) {
    requireNonNull(id, "id");
    return checked(IdentifierSyntax.pubMed(id), "a PubMed identifier", id);
  }

  /** Returns an identifier of no known scheme, written as given. */
  public static Identifier other(String text) {
    requireNonNull(text, "text");
    String value = Checks.text(text, "an identifier");
    return new Identifier(Scheme.OTHER, value, value);
  }

  /**
   * Reads a URL, a bare DOI, or a value that names its scheme: {@code doi:}, {@code info:doi/},
   * {@code hdl:}, {@code urn:}, {@code ark:}, {@code ISBN}, {@code ISSN}, {@code arXiv:}, {@code
   * PMID:}.
   */
  public static Optional<Identifier> tryParse(String text) {
    requireNonNull(text, "text");
    return Optional.ofNullable(IdentifierSyntax.any(text));
  }

  private static Identifier checked(@Nullable Identifier identifier, String what, String given) {
    Checks.require(identifier != null, "not " + what, given);
    return requireNonNull(identifier, "identifier");
  }

  /** Returns the kind of identifier. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the identifier without any resolver or label, such as {@code 10.1000/182}. */
  public String value() {
    return value;
  }

  /** Returns the arXiv identifier, if this is the URL of a work's page there. */
  public Optional<String> arxivId() {
    return Archives.arxivId(text);
  }

  /** Returns the PMID, if this is the URL of a work's page at PubMed. */
  public Optional<String> pubMedId() {
    return Archives.pubMedId(text);
  }

  /** Tells whether it is written as an http(s) URL. */
  public boolean isUrl() {
    return scheme == Scheme.OTHER ? Uris.isWebUrl(text) : Ascii.startsWith(text, "http");
  }

  /**
   * Tells whether it names the work for good. An ISSN names only the journal, and DSpace's default
   * Handle prefix 123456789 is not registered.
   */
  public boolean isPersistent() {
    return switch (scheme) {
      case DOI, URN_NBN, URN, ISBN, ARK, PURL -> true;
      case HANDLE -> !value.startsWith("123456789/");
      case URL, ISSN, OTHER -> false;
    };
  }

  /**
   * Returns it as an http(s) URL, if it has one. A bare URN:NBN is given at nbn-resolving.org, and
   * a bare ARK at n2t.net.
   */
  public Optional<String> toUrl() {
    if (isUrl()) {
      return Optional.of(text);
    }
    return switch (scheme) {
      case URN_NBN -> Optional.of("https://nbn-resolving.org/" + text);
      case ARK -> Optional.of("https://n2t.net/" + text);
      default -> Optional.empty();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identifier that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the identifier as {@code dc:identifier} gives it. */
  @Override
  public String toString() {
    return text;
  }
}
