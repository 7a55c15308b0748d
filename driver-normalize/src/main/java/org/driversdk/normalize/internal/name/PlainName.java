package org.driversdk.normalize.internal.name;

import org.driversdk.model.PersonName;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.text.Folding;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names that most records have, "Family, Given I." and "Given Family", in one pass. A
 * property test holds it to the same results as the full parser.
 */
public final class PlainName {
  private static final int LONGEST = 80;
  private static final int MOST_WORDS = 3;

  private PlainName() {}

  /** Returns null for anything that needs a closer look. */
  public static @Nullable PersonName read(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    int comma = text.indexOf(", ");
    if (comma < 0) {
      return running(text);
    }
    if (text.indexOf(' ') < comma
        && TwoNames.of(text.substring(0, comma), text.substring(comma + 2)) != TwoNames.NO) {
      return null;
    }
    PersonName.Builder name = PersonName.builder();
    return family(text.substring(0, comma), name) && given(text.substring(comma + 2), name)
        ? name.build()
        : null;
  }

  private static @Nullable PersonName running(String text) {
    int space = text.lastIndexOf(' ');
    int firstEnd = text.indexOf(' ');
    if (space < 0
        || (space != firstEnd
            && !(space == firstEnd + 3 && isInitial(text.substring(firstEnd + 1, space))))) {
      return null;
    }
    Word first = Word.of(text.substring(0, firstEnd));
    Word last = Word.of(text.substring(space + 1));
    PersonName.Builder name = PersonName.builder();
    // Cyrillic surnames often come first.
    boolean clear =
        (first.isGiven() || (space == firstEnd && first.isAnyGiven() && !first.isOrdinary()))
            && !first.isSurname()
            && !last.isOrdinary()
            && word(first.text(), 3) != null
            && word(last.text(), 3) != null
            && first.text().charAt(0) < 0x400;
    return clear && given(text.substring(0, space), name)
        ? name.family(text.substring(space + 1)).build()
        : null;
  }

  private static boolean family(String text, PersonName.Builder name) {
    int start = 0;
    int space = text.indexOf(' ');
    for (;
        space > start
            && Word.of(text.substring(start, space)).isLowerParticle()
            && text.lastIndexOf('.', space) < 0;
        space = text.indexOf(' ', start)) {
      if (!text.substring(start, space).chars().allMatch(Ascii::isLetter) || space - start < 2) {
        return false;
      }
      start = space + 1;
    }
    name.family(text.substring(start)).particle(text.substring(0, start));
    if (space > 0 && start == 0 && isPrefix(text.substring(0, space))) {
      return word(text.substring(space + 1), 3) != null;
    }
    Word first = word(text.substring(start, space < 0 ? text.length() : space), 2);
    // Two words are one family name only if the first is a surname; otherwise they may be a whole
    // name.
    return first != null
        && (space < 0
            || (first.isSurname()
                && !first.isGiven()
                && word(text.substring(space + 1), 3) != null));
  }

  private static boolean given(String text, PersonName.Builder name) {
    if (isTwoInitials(text)) {
      name.given(text.substring(0, 1)).given(text.substring(1));
      return true;
    }
    int words = 0;
    for (int start = 0; start < text.length(); words++) {
      boolean initial = text.startsWith(".", start + 1);
      int end = initial ? start + 2 : text.indexOf(' ', start);
      String part = text.substring(start, end < 0 ? text.length() : end);
      // A bare capital is an initial too.
      initial |= part.length() == 1;
      if (words == MOST_WORDS
          || !(initial
              ? isInitial(part.length() == 1 ? part + "." : part)
                  && (part.length() == 2 || start == 0 || text.charAt(start - 1) == ' ')
              : word(part, 3) != null && (start == 0 || text.charAt(start - 1) == ' '))) {
        return false;
      }
      name.given(part);
      start += part.length() + (text.startsWith(" ", start + part.length()) ? 1 : 0);
    }
    return words > 0;
  }

  private static boolean isInitial(String text) {
    return text.length() == 2
        && text.charAt(0) >= 'A'
        && text.charAt(0) <= 'Z'
        && text.charAt(1) == '.';
  }

  private static boolean isPrefix(String text) {
    return isCapitalised(text, 2) && WordKind.isOnlyAParticle(WordKind.curated(Folding.key(text)));
  }

  // Medical catalogues write "Harlow, AB".
  private static boolean isTwoInitials(String text) {
    return text.length() == 2
        && isInitial(text.charAt(0) + ".")
        && isInitial(text.charAt(1) + ".")
        && !WordKind.isCurated(Folding.key(text))
        && !FamilyFirst.isDigraph(text);
  }

  /**
   * Returns a capitalised word, or two with a hyphen, that the tables know as nothing but a name.
   * It has its curated kinds. Anything else gives null.
   */
  private static @Nullable Word word(String text, int shortest) {
    int hyphen = text.indexOf('-');
    boolean shaped =
        hyphen < 0
            ? isCapitalised(text, shortest)
            : word(text.substring(0, hyphen), 3) != null
                && word(text.substring(hyphen + 1), 3) != null;
    if (!shaped) {
      return null;
    }
    String key = Folding.key(text);
    Word word = new Word(text, key, WordKind.curated(key));
    return WordKind.isOnlyAName(word.kinds())
            && !(WordKind.endsLikeOrganization(key) && Word.of(text).endsLikeOrganization())
        ? word
        : null;
  }

  private static boolean isCapitalised(String text, int shortest) {
    int capital = text.startsWith("O'") || text.startsWith("Mc") ? 2 : 0;
    for (int i = capital + 1; i < text.length(); i++) {
      if (!Character.isLowerCase(text.charAt(i))) {
        return false;
      }
    }
    return text.length() >= capital + shortest
        && Character.isUpperCase(text.charAt(capital))
        && !text.equals("Dzs");
  }
}
