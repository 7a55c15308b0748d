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
    Word first = word(text.substring(0, firstEnd));
    Word last =
        first != null && first.isGiven() && word(text.substring(space + 1)) != null
            ? Word.of(text.substring(space + 1))
            : null;
    PersonName.Builder name = PersonName.builder();
    // Cyrillic surnames often come first.
    boolean clear =
        first != null
            && last != null
            && !first.isSurname()
            && !last.is(WordKind.COMMON_WORD)
            && !last.is(WordKind.COUNTRY)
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
    Word first = word(text.substring(start, space < 0 ? text.length() : space));
    name.family(text.substring(start)).particle(text.substring(0, start));
    // Two words are one family name only if the first is a surname; otherwise they may be a whole
    // name.
    return first != null
        && (space < 0
            || (first.isSurname() && !first.isGiven() && word(text.substring(space + 1)) != null));
  }

  private static boolean given(String text, PersonName.Builder name) {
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
              : word(part) != null && (start == 0 || text.charAt(start - 1) == ' '))) {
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

  /**
   * Returns a capitalised word that the tables know as nothing but a name, with its curated kinds,
   * or null.
   */
  private static @Nullable Word word(String text) {
    int capital = text.startsWith("O'") || text.startsWith("Mc") ? 2 : 0;
    if (text.length() < capital + 3
        || text.equals("Dzs")
        || !Character.isUpperCase(text.charAt(capital))) {
      return null;
    }
    for (int i = capital + 1; i < text.length(); i++) {
      if (!Character.isLowerCase(text.charAt(i))) {
        return null;
      }
    }
    String key = Folding.key(text);
    Word word = new Word(text, key, WordKind.curated(key));
    return WordKind.isOnlyAName(word.kinds())
            && !(WordKind.endsLikeOrganization(key) && Word.of(text).endsLikeOrganization())
        ? word
        : null;
  }
}
