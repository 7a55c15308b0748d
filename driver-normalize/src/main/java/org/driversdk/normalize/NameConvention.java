package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import org.driversdk.vocab.Language;

/**
 * Where the family name stands in a name that has no comma. A name that is clearly foreign to the
 * convention is read by the general one. Later releases may add conventions.
 */
public enum NameConvention {
  /** The last word, with its particles, unless the name itself shows otherwise. */
  GENERAL,
  /** The last two surnames, as in Spanish, Catalan and Galician. */
  SPANISH,
  /** The last surname, with any Filho, Neto or Júnior. */
  PORTUGUESE,
  /** The first word. Initials keep their digraphs: Zs. for Zsolt. */
  HUNGARIAN,
  /** The first word, as in Chinese, Japanese, Korean and Vietnamese names in Latin letters. */
  EAST_ASIAN;

  /**
   * Reads a language's code or tag, such as {@code es} or {@code pt-BR}, or the word {@code
   * general}.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static NameConvention parse(String language) {
    requireNonNull(language, "language");
    return language.equalsIgnoreCase("general")
        ? GENERAL
        : of(Language.of(language.split("[-_]", 2)[0]));
  }

  /** Returns the convention of a language's names. */
  public static NameConvention of(Language language) {
    requireNonNull(language, "language");
    return switch (language.code()) {
      case "spa", "cat", "glg", "eus", "ast", "arg" -> SPANISH;
      case "por" -> PORTUGUESE;
      case "hun" -> HUNGARIAN;
      case "zho", "cmn", "yue", "jpn", "kor", "vie" -> EAST_ASIAN;
      default -> GENERAL;
    };
  }
}
