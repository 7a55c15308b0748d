package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.normalize.NameConvention;
import org.jspecify.annotations.Nullable;

/** Finds the family name in a name that has no comma. */
final class RunningOrder {
  /** A name's words, sorted into given names and family name. Particles are still among them. */
  record NameSides(List<Word> given, List<Word> family) {}

  private static final int MOST_ORDINARY_WORDS = 4;
  private static final Pattern PATRONYMIC =
      Pattern.compile(".+(?:[ео]вич|[еоі]вна|ична|[eo]vich|[eo]vna)");
  private static final Pattern SLAVIC_SURNAME =
      Pattern.compile(".{2,}(?:[ео]ва?|ск(?:ии|ая)|енко|чук)");

  private static final Pattern PERSIAN = Pattern.compile(".{3,}(?:zadeh|pour|nejad)|.{6,}i");

  private final List<Word> words;
  private final int last;
  private final NameContext context;
  private final Doubts doubts;

  private RunningOrder(List<Word> words, NameContext context, Doubts doubts) {
    this.context = context;
    this.words = words;
    this.last = words.size() - 1;
    this.doubts = doubts;
  }

  /** Returns null for a single word, or for initials alone. */
  static @Nullable NameSides split(List<Word> words, NameContext context, Doubts doubts) {
    if (words.size() < 2
        || (Word.all(
                words.subList(0, words.size() - 1),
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
      NameSides rest = split(words.subList(0, words.size() - 1), context, doubts);
      return rest == null
          ? null
          : new NameSides(
              rest.given(),
              Stream.concat(rest.family().stream(), Stream.of(words.get(words.size() - 1)))
                  .toList());
    }
    RunningOrder name = new RunningOrder(new ArrayList<>(words), context, doubts);
    int given =
        context.convention() == NameConvention.HUNGARIAN
                || context.convention() == NameConvention.EAST_ASIAN
            ? FamilyFirst.givenStart(words, context, doubts)
            : -1;
    given = given >= 0 ? given : name.familyFirstEnd();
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
    int start = trailingInitials();
    start = start >= 0 ? start : leadingCapitals();
    return start >= 0 ? start : leadingSurname();
  }

  private int trailingInitials() {
    Word first = words.get(0);
    Word end = words.get(last);
    boolean runTogether =
        end.isRunTogether()
            && (!first.isCapitals() || end.key().matches("[^aeiouy]+"))
            && !isSurnameInCapitals(first, end)
            && !first.isInitials();
    if (end.isInitials() || runTogether) {
      int start = runTogether ? last : last + 1;
      while (start > 0 && words.get(start - 1).isInitials()) {
        start--;
      }
      if (first.isGiven() || (runTogether && WordKind.isCurated(end.key()))) {
        doubts.add("the letters at the end read as initials");
      }
      return first.isInitials() ? 0 : start;
    }
    return -1;
  }

  private int leadingCapitals() {
    Word end = words.get(last);
    int capitals = 0;
    while (capitals <= last
        && words.get(capitals).isCapitals()
        && !words.get(capitals).isInitials()
        && (!words.get(capitals).isRunTogether()
            || (words.get(capitals).isSurname()
                && (words.get(capitals).key().length() > 2
                    || FamilyFirst.isEastAsianGiven(end))))) {
      capitals++;
    }
    return capitals > 0 && capitals <= last && !end.isCapitals() ? capitals : -1;
  }

  private int leadingSurname() {
    Word first = words.get(0);
    Word end = words.get(last);
    if (last == 2
        && PATRONYMIC.matcher(end.key()).matches()
        && !PATRONYMIC.matcher(words.get(1).key()).matches()
        && (first.key().charAt(0) > 0x400
            ? !words.get(1).isInitials()
            : first.key().matches(".+(?:[eo]va?|in|sk(?:y|aya|ii))") && !first.isGiven())) {
      return 1;
    }
    if (looksFamilyFirst(first, end)) {
      doubts.add("read with the family name first");
      return 1;
    }
    boolean eitherWay =
        (first.isSurname() && !first.isGiven())
            || (first.is(WordKind.EAST_ASIAN_SURNAME)
                && (end.is(WordKind.EAST_ASIAN_SURNAME) || end.text().indexOf('-') > 0));
    boolean givenFirst =
        context.stated()
            && context.convention() != NameConvention.HUNGARIAN
            && context.convention() != NameConvention.EAST_ASIAN;
    if (eitherWay && !givenFirst) {
      doubts.add("the family name could also come first");
    }
    return -1;
  }

  private boolean looksFamilyFirst(Word first, Word end) {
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
            // No double surname goes on in lower case, as Jong-un does.
            && (!first.isGiven() || end.text().matches("\\p{Lu}\\p{Ll}+-\\p{Ll}+"))
            && !end.isSurname()
            && FamilyFirst.isEastAsianGiven(end)
            && (end.key().length() > 3 || end.isGiven());
    boolean swapped =
        last == 1
            && !first.isRunTogether()
            && (first.is(WordKind.LEADING_SURNAME)
                || first.is(WordKind.JAPANESE_SURNAME)
                || first.is(WordKind.EAST_ASIAN_SURNAME))
            && !first.isGiven()
            && end.isGiven()
            && !end.isSurname();
    return slavic || vietnamese || eastAsian || swapped;
  }

  // In "Feng LIU" the capitals mark the family name, and in "Feng LI" they may be initials.
  private static boolean isSurnameInCapitals(Word first, Word end) {
    if (!end.isSurname()) {
      return false;
    }
    boolean eastAsian = end.is(WordKind.EAST_ASIAN_SURNAME);
    return first.isGiven()
        || (eastAsian
            && end.key().length() == 3
            && (!first.isSurname()
                || first.is(WordKind.EAST_ASIAN_SURNAME)
                || FamilyFirst.isEastAsianGiven(first)))
        || (eastAsian
            && !first.isSurname()
            && first.key().length() > 5
            && FamilyFirst.isEastAsianGiven(first));
  }

  private int familyStart() {
    boolean allCapitals =
        Word.all(
            words, word -> word.isCapitals() || word.key().length() == 1 || word.isLowerCase());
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
    return lastSurnames();
  }

  private int lastSurnames() {
    // Filho, Neto and Júnior belong to the surname before them.
    int end =
        last > 1 && words.get(last).is(WordKind.KINSHIP) && !words.get(last - 1).isInitials()
            ? last - 1
            : last;
    int start = withParticles(end);
    IberianOrder iberian = new IberianOrder(words);
    if (start > 1 && end == last && isSpanish(iberian)) {
      int surnames = iberian.familyStart();
      if (!words.get(start - 1).isInitials()
          && !(context.trusts(NameConvention.SPANISH) && surnames < start)) {
        doubts.add(
            surnames < start
                ? "read as a Spanish name, with two surnames"
                : "a middle name could be a surname");
      }
      return surnames;
    }
    if (start > 2 && words.get(start - 1).isJoiner()) {
      if (context.convention() != NameConvention.PORTUGUESE && !words.get(start - 2).isInitials()) {
        return withParticles(start - 2);
      }
      doubts.add("a middle name could be a surname");
      return start;
    }
    if (start < end
        && words.get(start).is(WordKind.DOUBTFUL_PREFIX)
        && !words.get(start).isLowerCase()) {
      doubts.add("a middle word read as a prefix of the family name");
    }
    if (start == 1 || words.get(start - 1).isInitials()) {
      return start;
    }
    return withMiddleWords(start, end, iberian);
  }

  private boolean isSpanish(IberianOrder name) {
    return switch (context.convention()) {
      case SPANISH -> !name.isForeign();
      case PORTUGUESE -> name.isOnlySpanish();
      default -> name.isSpanish();
    };
  }

  // Between the first given name and the last surname stand words that could belong to either.
  private int withMiddleWords(int start, int end, IberianOrder iberian) {
    Word before = words.get(start - 1);
    int extended = withParticles(start - 1);
    boolean prefixed = extended < start - 1;
    boolean germanic = prefixed && words.get(extended).key().startsWith("v");
    if ((before.isGiven() && !germanic)
        || before.text().endsWith(".")
        || PATRONYMIC.matcher(before.key()).matches()) {
      if (before.isSurname()
          || before.isSpanishSurname()
          || prefixed
          || (words.get(0).isSpanishGiven() && !iberian.isForeign())
          || Word.any(words.subList(1, extended), word -> !word.isGiven() && !word.isInitials())) {
        doubts.add("a middle name could be a surname");
      }
      return start;
    }
    if (!context.trusts(NameConvention.PORTUGUESE)
        || germanic
        || words.stream().filter(word -> !word.isLowerParticle()).count() > MOST_ORDINARY_WORDS) {
      doubts.add("the middle words could be given names or surnames");
    }
    if ((context.convention() == NameConvention.PORTUGUESE || iberian.isPortuguese())
        && !germanic) {
      return start;
    }
    return isSecondSurname(start, end, extended) ? extended : start;
  }

  private boolean isSecondSurname(int start, int end, int extended) {
    Word before = words.get(start - 1);
    boolean prefixed = extended < start - 1;
    // People who write a middle initial, or several initials, have written all their given names.
    Word lead = words.get(extended - 1);
    boolean afterInitials =
        (lead.isInitials() || lead.isRunTogether())
            && (extended > 1
                || lead.key().length() > 1
                || (start < end && !before.isAnyGiven())
                || prefixed);
    boolean married =
        before.text().indexOf('-') > 0
            && Word.of(before.text().substring(before.text().lastIndexOf('-') + 1))
                .isLowerParticle();
    boolean persian =
        PERSIAN.matcher(before.key()).matches()
            && PERSIAN.matcher(words.get(end).key()).matches()
            && !before.isAnyGiven();
    // Without any sign of Spanish, "de" before two surnames is Portuguese.
    return afterInitials
        || married
        || persian
        || (prefixed && !words.get(extended).text().equals("de"));
  }

  private int withParticles(int index) {
    int start = index;
    while (start > 1 && words.get(start - 1).isParticleOrPrefix()) {
      start--;
    }
    return start;
  }
}
