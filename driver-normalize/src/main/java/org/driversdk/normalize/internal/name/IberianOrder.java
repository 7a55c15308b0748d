package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the surnames of a Spanish, Catalan or Galician name in running order, and tells such names
 * from Portuguese and other ones.
 */
final class IberianOrder {
  private final List<Word> words;
  // Where each word starts together with the particles and joiners before it.
  private final List<Integer> starts = new ArrayList<>(4);
  private final List<Word> heads = new ArrayList<>(4);

  IberianOrder(List<Word> words) {
    this.words = words;
    int start = 0;
    for (int i = 0; i < words.size(); i++) {
      if (i == 0
          || i == words.size() - 1
          || !(words.get(i).isParticleOrPrefix() || words.get(i).isJoiner())) {
        starts.add(start);
        heads.add(words.get(i));
        start = i + 1;
      }
    }
  }

  /** Tells whether the words themselves are Spanish rather than anything else. */
  boolean isSpanish() {
    Word first = heads.get(0);
    Word before = heads.get(Math.max(0, heads.size() - 2));
    Word last = heads.get(heads.size() - 1);
    if (heads.size() < 3 || isPortuguese() || isForeign()) {
      return false;
    }
    if (before.isSpanishSurname() && !before.is(WordKind.PORTUGUESE_SURNAME)) {
      return !before.isGiven() || last.isSpanishSurname();
    }
    // A hyphen has joined both surnames already.
    boolean mayBeSurname =
        (!before.isAnyGiven() || before.isSpanishSurname() || first.is(WordKind.HISPANIC_GIVEN))
            && !isSpeltAbroad(before)
            && last.text().indexOf('-') < 0;
    return mayBeSurname
        && (first.is(WordKind.HISPANIC_GIVEN)
            || (first.isSpanishGiven()
                && (last.isSpanishSurname()
                    || (!first.is(WordKind.PORTUGUESE_GIVEN)
                        && !isSpeltAbroad(last)
                        && !last.isAnySurname())))
            || (last.is(WordKind.SPANISH_SURNAME) && !first.isGiven()));
  }

  /** Tells whether the name is clearly Spanish, even in a Portuguese record. */
  boolean isOnlySpanish() {
    return heads.size() > 2
        && heads.subList(heads.size() - 2, heads.size()).stream()
            .allMatch(
                word -> word.is(WordKind.SPANISH_SURNAME) && !word.is(WordKind.PORTUGUESE_SURNAME))
        && !Word.any(words, word -> word.is(WordKind.PORTUGUESE_SURNAME))
        && heads.get(0).isSpanishGiven();
  }

  /** Tells whether more signs are Portuguese than Spanish. */
  boolean isPortuguese() {
    int score = 0;
    for (Word word : words) {
      String lower = word.text().toLowerCase(Locale.ROOT);
      score +=
          word.is(WordKind.PORTUGUESE_SURNAME)
                  || (word.isLowerParticle()
                      && Set.of("da", "das", "do", "dos").contains(word.key()))
              ? 1
              : 0;
      score +=
          lower.indexOf('ã') >= 0 || lower.indexOf('õ') >= 0 || word.is(WordKind.KINSHIP) ? 2 : 0;
      score -= word.is(WordKind.SPANISH_SURNAME) || lower.indexOf('ñ') >= 0 ? 1 : 0;
    }
    return score > 0;
  }

  /** Tells whether the name is clearly not Spanish, whatever the record's language. */
  boolean isForeign() {
    Word first = heads.get(0);
    Word before = heads.get(Math.max(0, heads.size() - 2));
    Word last = heads.get(heads.size() - 1);
    boolean surname =
        heads.stream()
            .skip(1)
            .anyMatch(
                word ->
                    word.isSpanishSurname()
                        && (!word.isGiven() || word.equals(last) || first.isSpanishGiven()));
    if (surname || first.is(WordKind.HISPANIC_GIVEN)) {
      return false;
    }
    long abroad = Stream.of(first, before, last).filter(IberianOrder::isSpeltAbroad).count();
    if (first.isSpanishGiven()) {
      return before.isGiven()
          ? !before.isSpanishGiven() && abroad > 0
          : isSpeltAbroad(last)
              && (isSpeltAbroad(before)
                  || before.isAnySurname()
                  || before.isAnyGiven()
                  || last.isAnySurname());
    }
    boolean known = before.isAnyGiven() || before.isAnySurname() || last.isAnySurname();
    return before.isGiven()
        || abroad > 1
        || (first.isAnyGiven()
            && (before.isAnyGiven()
                || isSpeltAbroad(last)
                || (abroad > 0 && known)
                || last.isSurname()));
  }

  private static boolean isSpeltAbroad(Word word) {
    return Spelling.FOREIGN.matcher(word.key()).find();
  }

  /** Returns where the first of the surnames starts. */
  int familyStart() {
    int unit = heads.size() - 1;
    if (unit > 1 && (isJoined(unit) || !isGivenName(unit - 1))) {
      unit--;
    }
    // A surname may itself be several words: Ortiz de Zárate Bobadilla.
    while (unit > 1 && (isJoined(unit) || isLeadingPart(unit - 1))) {
      unit--;
    }
    return starts.get(unit);
  }

  private boolean isJoined(int unit) {
    return words.get(starts.get(unit)).isJoiner();
  }

  private boolean hasParticle(int unit) {
    return !words.get(starts.get(unit)).equals(heads.get(unit));
  }

  // With two given names before it, a word is a surname whatever else it may be.
  private boolean isGivenName(int unit) {
    Word word = heads.get(unit);
    if (word.isInitials() || word.text().endsWith(".")) {
      return true;
    }
    if (hasParticle(unit)) {
      return unit == 1 && isMary(heads.get(0)) && word.is(WordKind.DEVOTION);
    }
    // Most men's names are surnames too, and few women's are.
    boolean feminine =
        word.key().endsWith("a") || word.is(WordKind.DEVOTION) || word.is(WordKind.WOMANS_NAME);
    return unit == 1
        && word.isSpanishGiven()
        && !word.isSpanishSurname()
        && word.isGiven()
        && (feminine
            || word.is(WordKind.SECOND_NAME)
            || heads.get(0).key().equals("jose")
            || heads.get(0).key().equals("juan"));
  }

  private static boolean isMary(Word word) {
    return word.key().equals("maria") || word.key().equals("ma") || word.key().equals("m");
  }

  private boolean isLeadingPart(int unit) {
    Word word = heads.get(unit);
    if (word.isInitials()
        || (unit == 1 && isMary(heads.get(0)) && hasParticle(unit))
        || word.is(WordKind.DEVOTION)
        || word.isSpanishGiven()
        || word.text().endsWith(".")) {
      return false;
    }
    boolean particleFollows =
        hasParticle(unit + 1) || (unit + 2 < heads.size() && hasParticle(unit + 2));
    if (words.get(starts.get(unit)).is(WordKind.PREFIX)) {
      return true;
    }
    return particleFollows
        ? !word.isAnyGiven() || word.isSpanishSurname()
        : word.isSpanishSurname() && !word.isAnyGiven();
  }

  private static final class Spelling {
    static final Pattern FOREIGN =
        Pattern.compile(
            "w|[tspkdg]h|ck|aa|ee|ii|oo|uu|ou|ff|pp|tt|mm|nn|ng$|sch|cz|sz|[bdfgkmpv]$|(?:ova|ski|escu|sen|son)$");

    private Spelling() {}
  }
}
