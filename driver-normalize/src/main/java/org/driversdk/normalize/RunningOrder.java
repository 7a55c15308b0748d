package org.driversdk.normalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the family name in a name that has no comma. */
final class RunningOrder {
  private static final Pattern PATRONYMIC =
      Pattern.compile(".+(?:[ео]вич|[еоі]вна|ична|[eo]vich|[eo]vna)");
  private static final Pattern SLAVIC_SURNAME =
      Pattern.compile(".{2,}(?:[ео]ва?|ск(?:ии|ая)|енко|чук)");
  private static final Pattern EAST_ASIAN_GIVEN =
      Pattern.compile(
          "(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:[iu]?(?:ang|eng|ong|an|ao|ai|ei|en|ou|a|e|o)|ing|in|un|iu|ui|i|u)){1,2}");

  private final List<Word> words;
  private final int last;
  private final Doubts doubts;

  private RunningOrder(List<Word> words, Doubts doubts) {
    this.words = words;
    this.last = words.size() - 1;
    this.doubts = doubts;
  }

  /** Returns null for a single word, or for initials alone. */
  static @Nullable NameSides split(List<Word> words, Doubts doubts) {
    if (words.size() < 2
        || (words.subList(0, words.size() - 1).stream()
                .allMatch(
                    word ->
                        word.isLowerParticle()
                            || (word.is(WordKind.PARTICLE)
                                && !word.is(WordKind.DOUBTFUL_PREFIX)
                                && !word.isGiven()
                                && word.key().length() > 1
                                && !word.isCapitals()))
            && !words.get(words.size() - 1).isInitials()
            && !words.get(words.size() - 1).isRunTogether())) {
      return null;
    }
    RunningOrder name = new RunningOrder(new ArrayList<>(words), doubts);
    int given = name.familyFirstEnd();
    if (given >= 0) {
      return given == 0
          ? null
          : new NameSides(name.words.subList(given, words.size()), name.words.subList(0, given));
    }
    int family = name.familyStart();
    return new NameSides(name.words.subList(0, family), name.words.subList(family, words.size()));
  }

  /** Returns where the given names start if the family name comes first, or -1. */
  private int familyFirstEnd() {
    Word first = words.get(0);
    Word end = words.get(last);
    boolean runTogether =
        end.isRunTogether()
            && (!first.isCapitals() || end.key().matches("[^aeiouy]+"))
            && !(end.isSurname()
                && (first.isGiven()
                    || (!first.isSurname()
                        && end.is(WordKind.EAST_ASIAN_SURNAME)
                        && end.key().length() == 3)))
            && !first.isInitials();
    if (end.isInitials() || runTogether) {
      int start = runTogether ? last : last + 1;
      while (start > 0 && words.get(start - 1).isInitials()) {
        start--;
      }
      if (first.isGiven() || (runTogether && end.kinds() != 0)) {
        doubts.add("the letters at the end read as initials");
      }
      return first.isInitials() ? 0 : start;
    }
    int capitals = 0;
    while (capitals <= last
        && words.get(capitals).isCapitals()
        && !words.get(capitals).isInitials()
        && (!words.get(capitals).isRunTogether() || words.get(capitals).isSurname())) {
      capitals++;
    }
    if (capitals > 0 && capitals <= last && !end.isCapitals()) {
      return capitals;
    }
    if (last == 2
        && PATRONYMIC.matcher(end.key()).matches()
        && !PATRONYMIC.matcher(words.get(1).key()).matches()
        && (first.key().charAt(0) > 0x400
            ? !words.get(1).isInitials()
            : first.key().matches(".+(?:[eo]va?|in|sk(?:y|aya|ii))") && !first.isGiven())) {
      return 1;
    }
    boolean slavic =
        last == 1
            && first.key().charAt(0) > 0x400
            && SLAVIC_SURNAME.matcher(first.key()).matches()
            && !SLAVIC_SURNAME.matcher(end.key()).matches();
    boolean vietnamese =
        first.is(WordKind.VIETNAMESE_SURNAME)
            && !end.is(WordKind.VIETNAMESE_SURNAME)
            && !words.get(1).isInitials();
    boolean eastAsian =
        first.is(WordKind.EAST_ASIAN_SURNAME)
            && last == 1
            && !first.isGiven()
            && (!end.isSurname() || end.isGiven())
            && (end.text().indexOf('-') > 0 || EAST_ASIAN_GIVEN.matcher(end.key()).matches());
    boolean swapped =
        last == 1 && first.isSurname() && !first.isGiven() && end.isGiven() && !end.isSurname();
    if (slavic || vietnamese || eastAsian || swapped) {
      doubts.add("read with the family name first");
      return 1;
    }
    if ((first.isSurname() && !first.isGiven())
        || (first.is(WordKind.EAST_ASIAN_SURNAME) && end.is(WordKind.EAST_ASIAN_SURNAME))) {
      doubts.add("the family name could also come first");
    }
    return -1;
  }

  private int familyStart() {
    boolean allCapitals =
        words.stream()
            .allMatch(word -> word.isCapitals() || word.key().length() == 1 || word.isLowerCase());
    if (allCapitals) {
      for (int i = 1; i < last; i++) {
        if (words.get(i).isCapitals() && words.get(i).is(WordKind.PARTICLE)) {
          words.set(i, Word.of(words.get(i).text().toLowerCase(Locale.ROOT)));
        }
      }
    } else if (words.get(last).isCapitals()) {
      int start = last;
      while (start > 1 && words.get(start - 1).isCapitals() && !words.get(start - 1).isInitials()) {
        start--;
      }
      return withParticles(start);
    }
    // Filho, Neto and Júnior belong to the surname before them.
    int end =
        last > 1 && words.get(last).is(WordKind.KINSHIP) && !words.get(last - 1).isInitials()
            ? last - 1
            : last;
    int start = withParticles(end);
    if (start > 2
        && words.get(start - 1).is(WordKind.JOINER)
        && words.get(start - 1).text().length() == 1
        && (words.get(start - 1).isLowerCase()
            || (allCapitals && words.get(start - 1).key().equals("y")))) {
      return withParticles(start - 2);
    }
    if (start < end
        && words.get(start).is(WordKind.DOUBTFUL_PREFIX)
        && !words.get(start).isLowerCase()) {
      doubts.add("a middle word read as a prefix of the family name");
    }
    if (start == 1 || words.get(start - 1).isInitials()) {
      return start;
    }
    return withMiddleWords(start, end);
  }

  // Between the first given name and the last surname stand words that could belong to either.
  private int withMiddleWords(int start, int end) {
    Word before = words.get(start - 1);
    int extended = withParticles(start - 1);
    boolean prefixed = extended < start - 1;
    if (PATRONYMIC.matcher(before.key()).matches()
        || (before.isGiven()
            && !before.is(WordKind.SPANISH_SURNAME)
            && !(prefixed && isGermanic(extended)))) {
      if (before.isSurname() || prefixed) {
        doubts.add("the middle name could be a surname");
      }
      return start;
    }
    doubts.add("the middle words could be given names or surnames");
    if (isPortuguese() && !(prefixed && isGermanic(extended))) {
      return start;
    }
    boolean spanish =
        before.is(WordKind.SPANISH_SURNAME)
            || words.get(end).is(WordKind.SPANISH_SURNAME)
            || words.get(0).is(WordKind.HISPANIC_GIVEN);
    if (before.isGiven()
        && !prefixed
        && !words.get(end).is(WordKind.SPANISH_SURNAME)
        && !words.get(0).is(WordKind.HISPANIC_GIVEN)) {
      return start;
    }
    // People who write a middle initial have written all their given names.
    boolean afterInitial = words.get(extended - 1).isInitials() && (extended > 1 || start < end);
    if (spanish
        && prefixed
        && extended > 1
        && words.get(extended - 1).is(WordKind.SPANISH_SURNAME)
        && !words.get(extended - 1).isGiven()) {
      return extended - 1;
    }
    return spanish || prefixed || afterInitial ? extended : start;
  }

  private boolean isGermanic(int index) {
    return words.get(index).key().startsWith("v");
  }

  // In Portuguese the last surname files the name; in Spanish the first of two does.
  private boolean isPortuguese() {
    int score = 0;
    for (Word word : words) {
      score +=
          word.is(WordKind.PORTUGUESE_SURNAME)
                  || (word.isLowerParticle() && word.key().matches("d[ao]s?"))
              ? 1
              : 0;
      score += word.text().toLowerCase(Locale.ROOT).matches(".*[ãõ].*") ? 2 : 0;
      score -= word.is(WordKind.SPANISH_SURNAME) ? 1 : 0;
    }
    return score > 0;
  }

  private int withParticles(int index) {
    int start = index;
    while (start > 1 && words.get(start - 1).isParticleOrPrefix()) {
      start--;
    }
    return start;
  }
}
