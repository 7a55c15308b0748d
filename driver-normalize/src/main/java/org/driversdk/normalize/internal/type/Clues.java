package org.driversdk.normalize.internal.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Phrases;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.PublicationType;
import org.jspecify.annotations.Nullable;

/**
 * What a note, or the name of a set or a record, shows of the record's type.
 *
 * @param degrees what each degree that it mentions, by name or abbreviation, says of the level
 * @param types the types that its words name beyond doubt
 * @param kinds the kinds of its words in type-signs.tsv
 * @param startsWithThesis whether its first words name a thesis; an article may say later that it
 *     draws on one
 */
public record Clues(
    List<TypeEvidence> degrees,
    List<PublicationType> types,
    Set<String> kinds,
    boolean startsWithThesis) {
  private static final Map<String, String> WORDS = WordTable.load("type-signs.tsv");
  private static final List<String> WORK =
      WORDS.keySet().stream().filter(word -> "work".equals(WORDS.get(word))).toList();
  private static final Pattern SHORT_WORD =
      Pattern.compile("(?<![\\p{L}.(])(?:[MB][AaSs]|Dr)(?![\\p{L})])");

  static Clues read(String text, Phrases<TypeEvidence> labels) {
    List<String> words = Folding.words(text);
    Set<String> kinds = kinds(text, words);
    List<@Nullable TypeEvidence> said = labels.in(words);
    boolean opening =
        opensWithThesis(said)
            && (kinds.contains("doctoral") || WORK.stream().anyMatch(Folding.key(text)::contains));
    // Two bare letters are a word or a state as often as a degree.
    return new Clues(
        degrees(said).isEmpty() || isKeyword(text)
            ? List.of()
            : degrees(labels.in(Folding.words(SHORT_WORD.matcher(text).replaceAll(" ")))),
        sureTypes(said),
        kinds,
        opening);
  }

  /** Tells whether a text has a word of a kind. */
  public static boolean has(String text, String kind) {
    return kinds(text, Folding.words(text)).contains(kind);
  }

  private static Set<String> kinds(String text, List<String> words) {
    Set<String> kinds = new HashSet<>(0);
    for (String word : words) {
      String kind = WORDS.get(word);
      // Without its accent, thèse is an English word.
      if (kind != null && !(word.equals("these") && words.size() > 1 && Folding.isAscii(text))) {
        kinds.add(kind);
      }
    }
    return kinds;
  }

  private static List<PublicationType> sureTypes(List<@Nullable TypeEvidence> said) {
    List<PublicationType> types = new ArrayList<>(0);
    for (TypeEvidence phrase : said) {
      if (phrase != null && phrase.strength() == TypeEvidence.Strength.SURE) {
        types.add(phrase.candidates().get(0));
      }
    }
    return types;
  }

  private static boolean opensWithThesis(List<@Nullable TypeEvidence> said) {
    for (TypeEvidence phrase : said.subList(0, Math.min(2, said.size()))) {
      if (phrase != null && phrase.isThesis()) {
        return true;
      }
    }
    return false;
  }

  private static List<TypeEvidence> degrees(List<@Nullable TypeEvidence> said) {
    List<TypeEvidence> degrees = new ArrayList<>(0);
    for (TypeEvidence phrase : said) {
      if (phrase != null
          && phrase.candidates().size() == 1
          && (phrase.isThesis() || phrase.strength() == TypeEvidence.Strength.DEGREE)) {
        degrees.add(phrase);
      }
    }
    return degrees;
  }

  // A degree has a capital or a full stop somewhere.
  private static boolean isKeyword(String text) {
    return text.chars().allMatch(c -> c == ' ' || (c >= 'a' && c <= 'z'));
  }

  /** Tells whether it has a word for a doctoral thesis, and does not name all levels. */
  public boolean hasThesisWord() {
    return kinds.contains("doctoral") && !kinds.contains("mixed");
  }
}
