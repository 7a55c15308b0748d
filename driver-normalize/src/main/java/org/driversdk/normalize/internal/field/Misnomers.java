package org.driversdk.normalize.internal.field;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;

/** Finds the field that was meant by a name that nothing reads. */
public final class Misnomers {
  private static final int LONGEST = 80;
  private static final Map<String, String> SYNONYMS = WordTable.load("field-synonyms.tsv");

  private Misnomers() {}

  /** Looks for a typing error, then for a synonym, and then for a field with the same last word. */
  public static Optional<String> meant(String field, FieldRules rules) {
    String name = FieldRules.name(field);
    if (name.length() > LONGEST) {
      return Optional.empty();
    }
    List<String> known = rules.names();
    String last = Folding.key(lastWord(name));
    Optional<String> synonym =
        Stream.of(last, last.replaceFirst("s$", ""), last.replaceFirst("es$", ""))
            .flatMap(word -> Stream.ofNullable(SYNONYMS.get(word)))
            .findFirst();
    // A name without a full stop is nearer to a word of ours by its meaning than by its letters.
    return synonym
        .filter(found -> !name.contains("."))
        .or(
            () ->
                known.stream()
                    .filter(other -> isOneSlipFrom(name, other.toLowerCase(Locale.ROOT)))
                    .findFirst())
        .or(() -> synonym)
        .or(
            () ->
                known.stream()
                    .filter(other -> Folding.key(other).equals(Folding.key(name)))
                    .findFirst())
        .or(
            () ->
                known.stream()
                    .filter(other -> Folding.key(lastWord(other)).equals(last))
                    .findFirst()
                    .map(other -> name.contains(".") ? other : rules.target(other).orElse(other)))
        .filter(rules::knows);
  }

  private static String lastWord(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  // One letter too many, too few or wrong, or two in each other's place.
  private static boolean isOneSlipFrom(String typed, String known) {
    int shorter = Math.min(typed.length(), known.length());
    int start = 0;
    while (start < shorter && typed.charAt(start) == known.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && typed.charAt(typed.length() - 1 - end) == known.charAt(known.length() - 1 - end)) {
      end++;
    }
    String wrong = typed.substring(start, typed.length() - end);
    String right = known.substring(start, known.length() - end);
    return typed.length() > 3
        && ((wrong.length() < 2 && right.length() < 2)
            || (wrong.length() == 2
                && new StringBuilder(wrong).reverse().toString().equals(right)));
  }
}
