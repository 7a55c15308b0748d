package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.internal.XmlChars;
import org.jspecify.annotations.Nullable;

/** A string with an optional language, which XML gives as {@code xml:lang}. */
public final class Text {
  private final String value;
  private final @Nullable String lang;

  private Text(String value, @Nullable String lang) {
    this.value = requireNonNull(value, "value");
    this.lang = lang;
  }

  /** Returns text in no stated language. */
  public static Text of(String value) {
    requireNonNull(value, "value");
    return new Text(value, null);
  }

  /**
   * Returns text in a language. {@code en_US} is read as {@code en-US}; null, or anything else that
   * XML does not allow as a language tag, states none.
   */
  public static Text of(String value, @Nullable String lang) {
    requireNonNull(value, "value");
    String tag = lang == null ? "" : lang.strip().replace('_', '-');
    return new Text(value, XmlChars.isLanguageTag(tag) ? tag : null);
  }

  /** Returns the string. */
  public String value() {
    return value;
  }

  /** Returns the language tag. */
  public Optional<String> lang() {
    return Optional.ofNullable(lang);
  }

  /** Returns another string in the same language. */
  public Text withValue(String value) {
    requireNonNull(value, "value");
    return value.equals(this.value) ? this : new Text(value, lang);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that
        && value.equals(that.value)
        && Objects.equals(lang, that.lang);
  }

  @Override
  public int hashCode() {
    return value.hashCode() * 31 + Objects.hashCode(lang);
  }

  /** Returns the string. */
  @Override
  public String toString() {
    return value;
  }
}
