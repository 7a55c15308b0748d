package org.driversdk.normalize.internal.name;

import java.util.List;
import java.util.regex.Pattern;
import org.driversdk.normalize.internal.text.Folding;

/** Tells organisations from persons by their words. */
final class Organizations {
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)");

  private Organizations() {}

  static boolean isOrganization(String text) {
    if (text.endsWith("(Firm)")) {
      return true;
    }
    String outside = text.indexOf('(') < 0 ? text : BRACKETS.matcher(text).replaceAll(" ");
    int comma = outside.indexOf(',');
    List<Word> words = Word.split(outside.replace(',', ' '));
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      if (isStrong(word)
          && !(i == 0
              && comma == word.text().length()
              && words.size() <= 3
              && isGivenSide(words, 1))) {
        return true;
      }
      if (word.is(WordKind.WEAK_ORGANIZATION)
          && words.size() > 1
          && !isSurnameHere(words, i, comma)) {
        return true;
      }
      if (i > 0 && comma < 0 && word.is(WordKind.CERTAIN_LEGAL_FORM) && !word.isRunTogether()) {
        return true;
      }
      boolean legalForm =
          i > 0 && i == words.size() - 1 && WordKind.LEGAL_FORM.in(WordKind.curated(word.key()));
      // "Acme S.A." is a company, but "Smith, S.A." and "Smith AB" are people.
      if (legalForm
          && ((words.size() > 2
                  && comma < 0
                  && !Word.any(words.subList(0, i), Word::isParticleOrPrefix)
                  && !words.get(i - 1).isSurname())
              || words.get(i - 1).text().equals("&"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether text without a comma has weaker signs of an organisation, and no known given name
   * to outweigh them.
   */
  static boolean seemsOrganization(String text) {
    List<Word> words = text.indexOf(',') < 0 ? Word.split(text) : List.of();
    if (words.size() < 2
        || Word.any(
            words,
            word ->
                word.isInitials()
                    || (word.isRunTogether() && word.key().length() == 2)
                    || word.is(WordKind.TITLE))) {
      return false;
    }
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    if (!first.isLowerCase()
        && last.isLowerCase()
        && last.key().length() > 3
        && !last.isParticleOrPrefix()
        && !last.isAnySurname()
        && !last.isAnyGiven()
        && !first.isAnyGiven()
        && text.indexOf('(') < 0) {
      return true;
    }
    if (first.isAnyGiven()
        && !first.is(WordKind.COUNTRY)
        && (first.isGiven() || !first.is(WordKind.COMMON_WORD))) {
      return false;
    }
    return hasMoreOrdinaryWordsThanNames(words);
  }

  private static boolean hasMoreOrdinaryWordsThanNames(List<Word> words) {
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    int ordinary = 0;
    int names = 0;
    for (Word word : words) {
      boolean name = word.isAnyGiven() || word.isAnySurname();
      names += name && !word.isOrdinary() ? 1 : 0;
      ordinary +=
          !name
                  && word.key().length() > 3
                  && (word.isOrdinary() || Nouns.ENDING.matcher(word.key()).find())
              ? 1
              : 0;
    }
    // Stock and Outlaw are surnames too.
    return ordinary > names
        && !(words.size() == 2
            && ordinary == 1
            && last.is(WordKind.COMMON_WORD)
            && !last.is(WordKind.COUNTRY)
            && !first.is(WordKind.COMMON_WORD));
  }

  private static boolean isStrong(Word word) {
    if (word.is(WordKind.ORGANIZATION)) {
      return !(word.key().length() <= 3 && word.isRunTogether() && !word.is(WordKind.LEGAL_FORM));
    }
    if (word.endsLikeOrganization()) {
      return true;
    }
    boolean compound = word.text().length() != word.key().length() && word.key().length() > 6;
    return compound
        && !WordKind.isCurated(word.key())
        && Folding.words(word.text()).stream()
            .anyMatch(
                part ->
                    part.length() > 4
                        && (WordKind.ORGANIZATION.in(WordKind.curated(part))
                            || Word.of(part).endsLikeOrganization()));
  }

  // Press, Church and Service are surnames too.
  private static boolean isSurnameHere(List<Word> words, int index, int comma) {
    if (comma >= 0) {
      return index == 0
          ? words.get(0).text().length() == comma && words.size() <= 5
          : words.size() <= 4 && Word.any(words, word -> word.isGiven() || word.isInitials());
    }
    boolean initialsFollow =
        index == 0
            && words.size() == 2
            && (words.get(1).isInitials() || words.get(1).isRunTogether());
    return initialsFollow
        || (index == words.size() - 1
            && !words.get(0).text().startsWith("U.")
            && isGivenSide(words.subList(0, index), 0));
  }

  private static boolean isGivenSide(List<Word> words, int from) {
    return words.size() > from
        && Word.all(
            words.subList(from, words.size()),
            word -> word.isGiven() || (word.isInitials() && !word.text().startsWith("U.S")));
  }

  private static final class Nouns {
    static final Pattern ENDING =
        Pattern.compile(
            ".{3}(?:tions?|ments?|ics|ity|ities|ence|ances|ships?|ical|tional|cion|ciones|idad|idade|acao|acoes|zione|ungen|schaft)$");

    private Nouns() {}
  }
}
