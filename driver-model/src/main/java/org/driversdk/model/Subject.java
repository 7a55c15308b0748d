package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.driversdk.vocab.Classification;
import org.jspecify.annotations.Nullable;

/**
 * A keyword, or a class with an optional caption. Either may name the vocabulary that it is from.
 */
public final class Subject {
  private final @Nullable Classification classification;
  private final @Nullable Text text;
  private final String scheme;
  private final String schemeUri;
  private final String uri;

  private Subject(
      @Nullable Classification classification,
      @Nullable Text text,
      String scheme,
      String schemeUri,
      String uri) {
    this.classification = classification;
    this.text = text;
    this.scheme = scheme;
    this.schemeUri = schemeUri;
    this.uri = uri;
  }

  /** Returns a keyword or phrase. */
  public static Subject of(Text keyword) {
    return new Subject(null, requireNonNull(keyword, "keyword"), "", "", "");
  }

  /** Returns a class whose caption is not known. */
  public static Subject of(Classification classification) {
    return new Subject(requireNonNull(classification, "classification"), null, "", "", "");
  }

  /** Returns a class and its caption, best in English. */
  public static Subject of(Classification classification, Text caption) {
    return new Subject(
        requireNonNull(classification, "classification"),
        requireNonNull(caption, "caption"),
        "",
        "",
        "");
  }

  /**
   * Returns a copy with the name and the URI of a keyword's vocabulary, either of which may be
   * empty.
   *
   * @throws IllegalArgumentException if the URI is neither empty nor absolute
   */
  public Subject withScheme(String name, String uri) {
    requireNonNull(name, "name");
    requireNonNull(uri, "uri");
    return new Subject(
        classification,
        text,
        name.strip(),
        uri.isEmpty() ? "" : Checks.uri(uri, "a scheme's URI"),
        this.uri);
  }

  /**
   * Returns a copy with the URI that its vocabulary gives to a keyword.
   *
   * @throws IllegalArgumentException if it is neither empty nor an absolute URI
   */
  public Subject withUri(String uri) {
    requireNonNull(uri, "uri");
    return new Subject(
        classification,
        text,
        scheme,
        schemeUri,
        uri.isEmpty() ? "" : Checks.uri(uri, "a subject's URI"));
  }

  /** Returns the class; empty for a keyword. */
  public Optional<Classification> classification() {
    return Optional.ofNullable(classification);
  }

  /** Returns the keyword or caption. */
  public Optional<Text> text() {
    return Optional.ofNullable(text);
  }

  /** Returns the name of the keyword's vocabulary, or an empty string. */
  public String scheme() {
    return scheme;
  }

  /** Returns the URI of the keyword's vocabulary, or an empty string. */
  public String schemeUri() {
    return schemeUri;
  }

  /** Returns the keyword's own URI, or an empty string. */
  public String uri() {
    return uri;
  }

  private List<Object> state() {
    return List.of(classification(), text(), scheme, schemeUri, uri);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subject that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return classification == null
        ? String.valueOf(text)
        : classification + (text == null ? "" : " " + text);
  }
}
