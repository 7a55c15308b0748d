package org.driversdk.normalize.internal.name;

import java.util.List;

/**
 * Whether a comma stands between two people, as in "John Smith, Kate Jones", and not inside one
 * name, as in "Abad Martínez, José Ignacio". Two names start with a given name and end in a
 * surname, and one name does the opposite. Each of those two words gives points.
 */
enum TwoNames {
  YES,
  MAYBE,
  NO;

  private static final int LEAST_FOR_YES = 2;
  private static final int LEAST_FOR_MAYBE = -1;
  // One side of an inverted name seldom has three words.
  private static final int LONG_SIDE = 2;

  /** Judges the texts before and after the comma. */
  static TwoNames of(String before, String after) {
    if (before.indexOf(' ') < 0 || after.indexOf(' ') < 0 || after.endsWith(")")) {
      return NO;
    }
    List<Word> first = Word.split(before);
    List<Word> second = Word.split(after);
    // In "van der O" the letter is the family name.
    if (first.size() < 2
        || second.size() < 2
        || Word.all(first.subList(0, first.size() - 1), Word::isLowerParticle)) {
      return NO;
    }
    Word firstEnd = first.get(first.size() - 1);
    if ((firstEnd.isInitials() || (firstEnd.isRunTogether() && !first.get(0).isCapitals()))
        && !firstEnd.is(WordKind.SUFFIX)) {
      return YES;
    }
    Word last = second.get(second.size() - 1);
    Word beforeLast = second.get(second.size() - 2);
    if (last.isInitials() || last.isLowerCase()) {
      return NO;
    }
    int points =
        asStart(first.get(0))
            + asEnd(last)
            + (isLong(first) ? LONG_SIDE : 0)
            + (isLong(second) && (beforeLast.isInitials() || leaning(beforeLast) < 0)
                ? LONG_SIDE
                : 0);
    return points >= LEAST_FOR_YES ? YES : points >= LEAST_FOR_MAYBE ? MAYBE : NO;
  }

  private static boolean isLong(List<Word> side) {
    return side.stream().filter(word -> !word.isParticleOrPrefix() && !word.isJoiner()).count() > 2;
  }

  private static int asStart(Word word) {
    if (word.isInitials() || word.is(WordKind.TITLE)) {
      return 3;
    }
    return word.isParticleOrPrefix() && !word.isAnyGiven() ? -4 : leaning(word);
  }

  // There are far more surnames than given names, so a word that no table has is likelier one.
  private static int asEnd(Word word) {
    int leaning = leaning(word);
    return isGiven(word) || isSurname(word) ? -leaning - Integer.signum(leaning) : 1;
  }

  /** From 2 for a word that is only a given name to -2 for one that is only a surname. */
  private static int leaning(Word word) {
    return isGiven(word) && isSurname(word)
        ? Boolean.compare(word.isGiven(), word.isSurname())
        : 2 * Boolean.compare(isGiven(word), isSurname(word));
  }

  private static boolean isGiven(Word word) {
    return word.isAnyGiven() || word.isSpanishGiven();
  }

  // Mª is María, whatever its letters spell.
  private static boolean isSurname(Word word) {
    return (word.isAnySurname() || word.isSpanishSurname()) && word.text().indexOf('ª') < 0;
  }
}
