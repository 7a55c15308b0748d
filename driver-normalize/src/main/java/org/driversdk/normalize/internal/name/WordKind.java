package org.driversdk.normalize.internal.name;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordIndex;
import org.driversdk.normalize.internal.text.WordTable;

/** What a word in a name can be. The files in names/ list the words of each kind. */
enum WordKind {
  GIVEN,
  HISPANIC_GIVEN,
  SURNAME,
  SPANISH_SURNAME,
  PORTUGUESE_SURNAME,
  JAPANESE_SURNAME,
  HUNGARIAN_SURNAME,
  LEADING_SURNAME,
  EAST_ASIAN_SURNAME,
  VIETNAMESE_SURNAME,
  SPANISH_GIVEN,
  PORTUGUESE_GIVEN,
  HUNGARIAN_GIVEN,
  EAST_ASIAN_GIVEN,
  SECOND_NAME,
  WOMANS_NAME,
  DEVOTION,
  LISTED_GIVEN,
  LISTED_SURNAME,
  LISTED_SPANISH_SURNAME,
  COMMON_WORD,
  COUNTRY,
  PARTICLE,
  PREFIX,
  DOUBTFUL_PREFIX,
  JOINER,
  SUFFIX,
  KINSHIP,
  TITLE,
  DOTTED_TITLE,
  TITLE_FIELD,
  DEGREE,
  DEGREE_OR_NAME,
  SHORT_DEGREE,
  ROLE,
  PLACEHOLDER,
  ORGANIZATION,
  WEAK_ORGANIZATION,
  LEGAL_FORM,
  CERTAIN_LEGAL_FORM,
  FUNCTION_WORD,
  ORGANIZATION_ENDING;

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private final long bit = 1L << ordinal();

  /** Tells whether this kind is among those that {@link #of} returned. */
  boolean in(long kinds) {
    return (kinds & bit) != 0;
  }

  /** Tells whether the project's own tables have a word or phrase as of this kind. */
  boolean has(String text) {
    return in(curated(Folding.key(text)));
  }

  /** Tells whether the project's own tables have a word. The generated lists are far looser. */
  static boolean isCurated(String key) {
    return curated(key) != 0;
  }

  /**
   * Like {@link #of}, without the generated lists. They have no word with a rule of its own, and
   * cost more to search.
   */
  static long curated(String key) {
    Long kinds = Table.CURATED.get(key);
    return kinds == null ? 0 : kinds;
  }

  /** Returns the kinds of a folded word, as bits. */
  static long of(String key) {
    Long listed = Table.LISTED.get(key);
    return curated(key) | (listed == null ? 0 : listed);
  }

  static boolean isDegree(String text) {
    return isDegree(text, curated(Folding.key(text)));
  }

  static boolean isDegree(String text, long kinds) {
    return DEGREE.in(kinds)
        || (DEGREE_OR_NAME.in(kinds)
            && text.matches(".*(?:\\.\\s?\\p{L}|\\p{Lu}\\p{Lu}\\p{Ll}|\\p{Ll}\\p{Lu}).*"));
  }

  /** Tells whether these kinds hold nothing that has a rule of its own; those are declared last. */
  static boolean isOnlyAName(long kinds) {
    return kinds < PARTICLE.bit;
  }

  /** Tells whether these kinds are a particle's, with no other meaning. */
  static boolean isOnlyAParticle(long kinds) {
    return PARTICLE.in(kinds) && (kinds & ~(PARTICLE.bit | PREFIX.bit | DOUBTFUL_PREFIX.bit)) == 0;
  }

  /**
   * Tells whether a folded word ends like a compound for an organisation, such as
   * Forschungsgemeinschaft.
   */
  static boolean endsLikeOrganization(String key) {
    if (key.length() < 2 || !Table.ENDING_TAILS.get(tail(key))) {
      return false;
    }
    int shortest = key.charAt(key.length() - 1) < 0x2E80 ? 5 : 2;
    for (int start = Math.max(1, key.length() - 13);
        key.length() > 2 * shortest - 2 && start <= key.length() - shortest;
        start++) {
      if (ORGANIZATION_ENDING.in(curated(key.substring(start)))) {
        return true;
      }
    }
    return false;
  }

  // A hash of the last two characters, which rules out most words without a look-up.
  private static int tail(String key) {
    return (key.charAt(key.length() - 2) * 31 + key.charAt(key.length() - 1)) & 0xFFF;
  }

  private static final class Table {
    static final WordIndex<Long> CURATED;
    static final WordIndex<Long> LISTED = WordIndex.load("names/listed.tsv", Table::bits);
    static final BitSet ENDING_TAILS = new BitSet();

    static {
      Map<String, Long> kinds = new HashMap<>(8192);
      for (String file :
          List.of("given-names", "surnames", "particles", "titles", "organizations")) {
        for (String[] row : WordTable.rows("names/".concat(file).concat(".tsv"))) {
          long bits = bits(row[0]);
          for (String word : row[1].split("\\|", -1)) {
            String key = Folding.key(word);
            kinds.put(key, kinds.getOrDefault(key, 0L) | bits);
            if (ORGANIZATION_ENDING.in(bits)) {
              ENDING_TAILS.set(tail(key));
            }
          }
        }
      }
      CURATED = WordIndex.of(kinds);
    }

    private static long bits(String kinds) {
      long bits = 0;
      for (String kind : kinds.split(" ", 0)) {
        bits |= valueOf(kind).bit;
      }
      return bits;
    }

    private Table() {}
  }
}
