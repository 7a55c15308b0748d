package org.driversdk.normalize.internal.name;

import java.util.List;
import java.util.regex.Pattern;
import org.driversdk.normalize.NameConvention;

/** The conventions that put the family name first: Hungarian and East Asian. */
final class FamilyFirst {
  private static final List<String> DIGRAPHS =
      List.of("Dzs", "Cs", "Dz", "Gy", "Ly", "Ny", "Sz", "Ty", "Zs");
  private static final Pattern HUNGARIAN =
      Pattern.compile("(?iu)[őű]|sz|zs|cs|gy|ny|[áéíóú].*[yik]$|[öü].*[áé]|[áé].*[öü]");
  private static final Pattern PINYIN =
      Pattern.compile(
          "(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:[iu]?(?:ang|eng|ong|an|ao|ai|ei|en|ou|a|e|o)|ing|in|un|iu|ui|i|u)){1,2}");
  private static final Pattern HEPBURN =
      Pattern.compile("(?:(?:[kgnhbpmr]y|[sc]h|ts|[kgszjtdnhfbpmyrw])?[aiueo]n?){1,7}");

  private FamilyFirst() {}

  /** Returns where the given names start, or -1 if the convention does not fit the name. */
  static int givenStart(List<Word> words, NameContext context, Doubts doubts) {
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    boolean hungarian = context.convention() == NameConvention.HUNGARIAN;
    if (last.isInitials()
        || (last.isCapitals() && !first.isCapitals() && !isDigraph(last.text()))
        || Word.any(words, Word::isLowerParticle)
        || !(hungarian
            ? fitsHungarian(words, context.stated())
            : fitsEastAsian(words, context.stated()))) {
      return -1;
    }
    // B. Kovács István, and a married woman's Nagyné Kiss Éva.
    int start = 1;
    while (hungarian
        && start < words.size() - 1
        && !words.get(start).isHungarianGiven()
        && !(words.get(start).isInitials() && !words.get(start - 1).isInitials())) {
      start++;
    }
    boolean clear =
        words.size() == 2
            && (hungarian
                ? last.isHungarianGiven() && !first.isAnyGiven()
                : isEastAsianSurname(first) && !first.isGiven() && !last.isSurname());
    if (!context.stated() || !clear) {
      doubts.add("read with the family name first");
    }
    return start;
  }

  private static boolean fitsHungarian(List<Word> words, boolean stated) {
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    if (isDigraph(last.text())) {
      return true;
    }
    if (first.isInitials()) {
      return words.size() > 2
          && last.isHungarianGiven()
          && !words.get(words.size() - 2).isInitials()
          && !words.get(words.size() - 2).isAnyGiven();
    }
    if (last.isHungarianGiven() && !(first.isGiven() && last.isSurname())) {
      return !first.isGiven()
          || first.isHungarianGiven()
          || first.is(WordKind.HUNGARIAN_SURNAME)
          || !last.isAnySurname();
    }
    if (first.is(WordKind.HUNGARIAN_SURNAME)
        && !last.is(WordKind.HUNGARIAN_SURNAME)
        && (!first.isAnyGiven() || !last.isAnySurname())) {
      return true;
    }
    return !first.isAnyGiven()
        && (last.isAnyGiven()
            ? stated || HUNGARIAN.matcher(first.text()).find()
            : !last.isAnySurname()
                && HUNGARIAN.matcher(last.text()).find()
                && (stated || HUNGARIAN.matcher(first.text()).find()));
  }

  private static boolean fitsEastAsian(List<Word> words, boolean stated) {
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    if (first.isInitials() || first.text().indexOf('-') > 0) {
      return false;
    }
    if (isEastAsianSurname(first)) {
      return (!last.isAnySurname() && !first.isGiven())
          || isEastAsianSurname(last)
          || isEastAsianGiven(last)
          || last.is(WordKind.EAST_ASIAN_GIVEN);
    }
    if (isEastAsianSurname(last) || first.isGiven() || first.is(WordKind.EAST_ASIAN_GIVEN)) {
      return false;
    }
    boolean spelt =
        (PINYIN.matcher(first.key()).matches() && isEastAsianGiven(last))
            || (HEPBURN.matcher(first.key()).matches() && HEPBURN.matcher(last.key()).matches());
    return last.is(WordKind.EAST_ASIAN_GIVEN)
        || (spelt && !first.isAnyGiven() && (stated || !last.isAnySurname()));
  }

  private static boolean isEastAsianSurname(Word word) {
    return word.is(WordKind.EAST_ASIAN_SURNAME)
        || word.is(WordKind.VIETNAMESE_SURNAME)
        || word.is(WordKind.JAPANESE_SURNAME);
  }

  /** Tells whether a word is spelt like a Chinese or Korean given name. */
  static boolean isEastAsianGiven(Word word) {
    return word.text().indexOf('-') > 0 || PINYIN.matcher(word.key()).matches();
  }

  /**
   * Tells whether text is one of the Hungarian letters that are written with several, in any case.
   */
  static boolean isDigraph(String text) {
    return text.length() > 1 && text.length() < 4 && DIGRAPHS.contains(Casing.capitalize(text));
  }

  /** Returns the digraph that a name starts with, or an empty string. */
  static String digraphOf(String name) {
    return DIGRAPHS.stream()
        .filter(digraph -> name.startsWith(digraph) && name.indexOf('-') < 0 && !name.endsWith("."))
        .findFirst()
        .orElse("");
  }
}
