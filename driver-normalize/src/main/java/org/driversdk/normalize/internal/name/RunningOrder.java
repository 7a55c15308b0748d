package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.normalize.internal.text.Folding;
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

  private static final Pattern NOT_SPANISH = Pattern.compile("w|[tsp]h|ck|ee|oo|ng$");
  private static final Pattern PERSIAN = Pattern.compile(".{3,}(?:zadeh|pour|nejad)|.{6,}i");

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
    // Dutch catalogues may leave the particle at the end: "M. Krom de".
    if (words.size() > 2 && words.get(words.size() - 1).isLowerParticle()) {
      NameSides rest = split(words.subList(0, words.size() - 1), doubts);
      return rest == null
          ? null
          : new NameSides(
              rest.given(),
              Stream.concat(rest.family().stream(), Stream.of(words.get(words.size() - 1)))
                  .toList());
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
        && (!words.get(capitals).isRunTogether()
            || (words.get(capitals).isSurname()
                && (words.get(capitals).key().length() > 2 || isEastAsianGiven(end))))) {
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
            && isEastAsianGiven(end)
            && (end.key().length() > 3 || end.isGiven());
    boolean swapped =
        last == 1
            && !first.isRunTogether()
            && (first.is(WordKind.LEADING_SURNAME) || first.is(WordKind.EAST_ASIAN_SURNAME))
            && !first.isGiven()
            && end.isGiven()
            && !end.isSurname();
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

  private static boolean isEastAsianGiven(Word word) {
    return word.text().indexOf('-') > 0 || EAST_ASIAN_GIVEN.matcher(word.key()).matches();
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
    boolean germanic = prefixed && words.get(extended).key().startsWith("v");
    boolean hispanic = words.get(0).is(WordKind.HISPANIC_GIVEN);
    boolean given =
        before.isGiven()
            && !germanic
            && !(before.is(WordKind.SPANISH_SURNAME)
                && (hispanic || !Folding.isAscii(before.text())));
    if (given || before.text().endsWith(".") || PATRONYMIC.matcher(before.key()).matches()) {
      if (before.isSurname()
          || prefixed
          || words.subList(1, extended).stream()
              .anyMatch(word -> !word.isGiven() && !word.isInitials())) {
        doubts.add("a middle name could be a surname");
      }
      return start;
    }
    doubts.add("the middle words could be given names or surnames");
    if (isPortuguese() && !germanic) {
      return start;
    }
    boolean spanishEnding =
        (before.key().length() > 5 && before.key().endsWith("ez"))
            || (before.key().endsWith("es") && words.get(start).text().equals("de"));
    if (before.is(WordKind.SPANISH_SURNAME)
        || spanishEnding
        || ((hispanic || words.get(end).is(WordKind.SPANISH_SURNAME))
            && !NOT_SPANISH.matcher(before.key()).find())) {
      Word earlier = words.get(extended - 1);
      return prefixed && extended > 1 && earlier.is(WordKind.SPANISH_SURNAME) && !earlier.isGiven()
          ? extended - 1
          : extended;
    }
    // People who write a middle initial, or several initials, have written all their given names.
    Word lead = words.get(extended - 1);
    boolean afterInitials =
        (lead.isInitials() || lead.isRunTogether())
            && (extended > 1 || lead.key().length() > 1 || start < end || prefixed);
    boolean married =
        before.text().indexOf('-') > 0
            && Word.of(before.text().substring(before.text().lastIndexOf('-') + 1))
                .isLowerParticle();
    boolean persian =
        PERSIAN.matcher(before.key()).matches() && PERSIAN.matcher(words.get(end).key()).matches();
    // Without any sign of Spanish, "de" before two surnames is Portuguese.
    return afterInitials
            || married
            || persian
            || (prefixed && !words.get(extended).text().equals("de"))
        ? extended
        : start;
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
