package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.driversdk.model.internal.GivenNames;
import org.driversdk.normalize.internal.text.Folding;

/** One word of a name, with what the tables say about it. */
record Word(String text, String key, long kinds) {
  static Word of(String text) {
    String key = Folding.key(text);
    // J.R. and D.E. are initials, whatever their letters spell.
    boolean dotted =
        text.length() > 1
            && (text.charAt(1) == '.' || text.charAt(1) == '-')
            && Character.isUpperCase(text.charAt(0));
    // Only their accents tell the Irish prefixes from an initial and a Chinese surname.
    boolean irish = text.equals("Ó") || text.equals("Ní");
    return new Word(text, key, dotted ? 0 : WordKind.of(irish ? "mhic" : key));
  }

  static List<Word> split(String text) {
    List<Word> words = new ArrayList<>(4);
    for (int start = 0; start < text.length(); ) {
      int space = text.indexOf(' ', start);
      int end = space < 0 ? text.length() : space;
      if (end > start) {
        words.add(of(text.substring(start, end)));
      }
      start = end + 1;
    }
    return words;
  }

  static boolean all(List<Word> words, Predicate<Word> test) {
    for (int i = 0; i < words.size(); i++) {
      if (!test.test(words.get(i))) {
        return false;
      }
    }
    return true;
  }

  // A stream would cost more than the test, on so few words.
  static boolean any(List<Word> words, Predicate<Word> test) {
    for (int i = 0; i < words.size(); i++) {
      if (test.test(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  static String join(List<Word> words) {
    if (words.size() == 1) {
      return words.get(0).text;
    }
    StringJoiner text = new StringJoiner(" ");
    words.forEach(word -> text.add(word.text));
    return text.toString();
  }

  boolean is(WordKind kind) {
    return kind.in(kinds);
  }

  /** Tells whether this is a known given name, or a hyphenated one that starts with one. */
  boolean isGiven() {
    int hyphen = text.indexOf('-');
    return is(WordKind.GIVEN)
        || is(WordKind.HISPANIC_GIVEN)
        || (hyphen > 1 && of(text.substring(0, hyphen)).isGiven());
  }

  /** Like {@link #isGiven}, counting the generated lists too. */
  boolean isAnyGiven() {
    int hyphen = text.indexOf('-');
    return isGiven()
        || is(WordKind.LISTED_GIVEN)
        || is(WordKind.SPANISH_GIVEN)
        || is(WordKind.HUNGARIAN_GIVEN)
        || is(WordKind.EAST_ASIAN_GIVEN)
        || (hyphen > 1 && of(text.substring(0, hyphen)).isAnyGiven());
  }

  /** Tells whether this is also a common word, or a country's name. */
  boolean isOrdinary() {
    return is(WordKind.COMMON_WORD) || is(WordKind.COUNTRY);
  }

  boolean isAnySurname() {
    return isSurname() || is(WordKind.LISTED_SURNAME);
  }

  boolean isSpanishGiven() {
    return is(WordKind.SPANISH_GIVEN)
        || is(WordKind.HISPANIC_GIVEN)
        || is(WordKind.DEVOTION)
        || text.indexOf('ª') > 0;
  }

  boolean isHungarianGiven() {
    return is(WordKind.HUNGARIAN_GIVEN);
  }

  boolean isSpanishSurname() {
    int hyphen = text.indexOf('-');
    return is(WordKind.SPANISH_SURNAME)
        || is(WordKind.LISTED_SPANISH_SURNAME)
        || (key.length() > 5 && key.endsWith("ez"))
        || (hyphen > 1 && of(text.substring(0, hyphen)).isSpanishSurname());
  }

  boolean endsLikeOrganization() {
    return WordKind.endsLikeOrganization(key)
        && !WordKind.isCurated(key)
        && !is(WordKind.LISTED_SURNAME)
        && !is(WordKind.LISTED_GIVEN);
  }

  boolean isJoiner() {
    return is(WordKind.JOINER) && text.length() == 1 && (isLowerCase() || text.equals("Y"));
  }

  boolean isSurname() {
    return is(WordKind.SURNAME)
        || is(WordKind.LEADING_SURNAME)
        || is(WordKind.JAPANESE_SURNAME)
        || is(WordKind.SPANISH_SURNAME)
        || is(WordKind.PORTUGUESE_SURNAME)
        || is(WordKind.EAST_ASIAN_SURNAME)
        || is(WordKind.VIETNAMESE_SURNAME);
  }

  /**
   * Tells whether this is one or more initials whose spelling leaves no doubt: J, J., J.F., J-P,
   * Th.
   */
  boolean isInitials() {
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = Character.isLetter(text.charAt(i)) ? run + 1 : 0;
      if (run > 2
          || (run == 2
              && (!text.startsWith(".", i + 1) || !Character.isLowerCase(text.charAt(i))))) {
        return false;
      }
    }
    return !key.isEmpty()
        && !is(WordKind.PREFIX)
        && !text.contains("'")
        && !(isLowerCase() && !text.endsWith("."))
        && !(key.length() == 2
            && kinds != 0
            && WordKind.isCurated(key)
            && !isGiven()
            && !isSurname());
  }

  /** Tells whether this could be initials run together, such as BD. */
  boolean isRunTogether() {
    if (!isCapitals() || key.length() != text.length() || key.length() > 5) {
      return false;
    }
    return key.length() == 2
        || (!isGiven()
            && (key.length() == 3
                || key.chars().noneMatch(c -> c > 'z' || "aeiouy".indexOf(c) >= 0)));
  }

  boolean isCapitals() {
    return key.length() > 1 && Casing.isCapitals(text);
  }

  boolean isLowerCase() {
    return GivenNames.isLowerCase(text);
  }

  boolean isLowerParticle() {
    return is(WordKind.PARTICLE)
        && isLowerCase()
        && !(text.length() == 2 && text.endsWith(".") && !key.equals("v"));
  }

  boolean isParticleOrPrefix() {
    return (is(WordKind.PARTICLE) && key.length() > 1) || is(WordKind.PREFIX) || isLowerParticle();
  }
}
