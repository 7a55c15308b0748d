package org.driversdk.normalize.internal.name;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.PersonName;

/** What one name shows, beyond doubt, about its catalogue's convention. */
public final class ConventionSigns {
  private ConventionSigns() {}

  /**
   * Returns the language whose convention a name shows, {@code general}, or an empty string if it
   * shows none.
   */
  public static String of(String text) {
    if (text.length() > 200
        || !(NameNormalizer.single(text, NameContext.NONE).found() instanceof PersonName person)
        || person.givenNames().isEmpty()) {
      return "";
    }
    if (text.indexOf(',') < 0) {
      return ofRunningOrder(Word.split(text));
    }
    List<Word> family = Word.split(person.family());
    List<Word> given = Word.split(String.join(" ", person.givenNames()));
    IberianOrder whole = new IberianOrder(Stream.concat(given.stream(), family.stream()).toList());
    if (whole.isPortuguese()) {
      return family.size() == 1 || family.get(family.size() - 1).is(WordKind.KINSHIP) ? "pt" : "";
    }
    if (family.size() > 1 && !family.get(0).isParticleOrPrefix()) {
      return whole.isForeign() ? "" : "es";
    }
    return given.get(0).isHungarianGiven() && family.get(0).is(WordKind.HUNGARIAN_SURNAME)
        ? "hu"
        : "general";
  }

  private static String ofRunningOrder(List<Word> words) {
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    IberianOrder iberian = new IberianOrder(words);
    if (words.size() > 2) {
      if (iberian.isSpanish()) {
        return "es";
      }
      return iberian.isPortuguese() ? "pt" : "";
    }
    if (last.isHungarianGiven() && !last.isAnySurname() && !first.isAnyGiven()) {
      return "hu";
    }
    if (!first.isGiven()
        && !last.isAnySurname()
        && (first.is(WordKind.EAST_ASIAN_SURNAME) || first.is(WordKind.JAPANESE_SURNAME))
        && !last.isInitials()) {
      return first.is(WordKind.JAPANESE_SURNAME) ? "ja" : "zh";
    }
    return first.isGiven() && !last.isAnyGiven() ? "general" : "";
  }
}
