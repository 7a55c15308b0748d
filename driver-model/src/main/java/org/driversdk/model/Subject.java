package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.driversdk.vocab.Classification;
import org.jspecify.annotations.Nullable;

/** A keyword, or a class with an optional caption. */
public final class Subject {
  private final @Nullable Classification classification;
  private final @Nullable Text text;

  private Subject(@Nullable Classification classification, @Nullable Text text) {
    this.classification = classification;
    this.text = text;
  }

  /** Returns a keyword or phrase. */
  public static Subject of(Text keyword) {
    return new Subject(null, requireNonNull(keyword));
  }

  /** Returns a class whose caption is not known. */
  public static Subject of(Classification classification) {
    return new Subject(requireNonNull(classification), null);
  }

  /** Returns a class and its caption, best in English. */
  public static Subject of(Classification classification, Text caption) {
    return new Subject(requireNonNull(classification), requireNonNull(caption));
  }

  /** Returns the class; empty for a keyword. */
  public Optional<Classification> classification() {
    return Optional.ofNullable(classification);
  }

  /** Returns the keyword or caption. */
  public Optional<Text> text() {
    return Optional.ofNullable(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subject that
        && Objects.equals(classification, that.classification)
        && Objects.equals(text, that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(classification) * 31 + Objects.hashCode(text);
  }

  @Override
  public String toString() {
    return classification == null
        ? String.valueOf(text)
        : classification + (text == null ? "" : " " + text);
  }
}
