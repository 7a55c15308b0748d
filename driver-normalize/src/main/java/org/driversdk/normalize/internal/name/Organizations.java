package org.driversdk.normalize.internal.name;

import java.util.List;
import org.driversdk.normalize.internal.text.Folding;

/** Tells organisations from persons by their words. */
final class Organizations {
  private Organizations() {}

  static boolean isOrganization(String text) {
    if (text.endsWith("(Firm)")) {
      return true;
    }
    String outside = text.indexOf('(') < 0 ? text : text.replaceAll("\\([^()]*\\)", " ");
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
      boolean legalForm =
          i > 0 && i == words.size() - 1 && WordKind.LEGAL_FORM.in(WordKind.of(word.key()));
      // "Acme S.A." is a company, but "Smith, S.A." and "Smith AB" are people.
      if (legalForm
          && ((words.size() > 2
                  && comma < 0
                  && words.subList(0, i).stream().noneMatch(Word::isParticleOrPrefix)
                  && !words.get(i - 1).isSurname())
              || words.get(i - 1).text().equals("&"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isStrong(Word word) {
    if (word.is(WordKind.ORGANIZATION)) {
      return !(word.key().length() <= 3 && word.isRunTogether() && !word.is(WordKind.LEGAL_FORM));
    }
    if (word.kinds() != 0) {
      return false;
    }
    boolean compound = word.text().length() != word.key().length() && word.key().length() > 6;
    return WordKind.endsLikeOrganization(word.key())
        || (compound
            && Folding.words(word.text()).stream()
                .anyMatch(
                    part -> part.length() > 4 && WordKind.ORGANIZATION.in(WordKind.of(part))));
  }

  // Press, Church and Service are surnames too.
  private static boolean isSurnameHere(List<Word> words, int index, int comma) {
    if (comma >= 0) {
      return index == 0
          ? words.get(0).text().length() == comma && words.size() <= 5
          : words.size() <= 4
              && words.stream().anyMatch(word -> word.isGiven() || word.isInitials());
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
        && words.subList(from, words.size()).stream()
            .allMatch(
                word -> word.isGiven() || (word.isInitials() && !word.text().startsWith("U.S")));
  }
}
