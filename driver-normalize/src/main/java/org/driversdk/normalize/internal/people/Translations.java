package org.driversdk.normalize.internal.people;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;

/**
 * Finds a list of names that a record repeats for each of its languages. Only a whole list counts,
 * because names have namesakes.
 */
final class Translations {
  private final Map<Field, Field> originals = new HashMap<>(0);
  private boolean untaggedRepeats;

  Translations(List<Field> fields) {
    if (fields.size() < 2
        || fields.stream()
            .allMatch(field -> field.text().lang().equals(fields.get(0).text().lang()))) {
      return;
    }
    Map<Optional<String>, List<Field>> lists =
        fields.stream()
            .collect(
                Collectors.groupingBy(
                    field -> field.text().lang(), LinkedHashMap::new, Collectors.toList()));
    List<Field> untagged =
        Objects.requireNonNullElse(lists.remove(Optional.<String>empty()), List.of());
    untaggedRepeats =
        lists.values().stream()
            .anyMatch(list -> pairs(list, untagged, (a, b) -> a.clean().equals(b.clean())));
    List<Field> first = lists.values().iterator().next();
    for (List<Field> list : lists.values()) {
      if (pairs(first, list, Translations::mayBeSame)) {
        IntStream.range(0, list.size())
            .filter(i -> !list.get(i).clean().equals(first.get(i).clean()))
            .forEach(i -> originals.put(list.get(i), first.get(i)));
      }
    }
  }

  private static boolean pairs(List<Field> one, List<Field> other, BiPredicate<Field, Field> test) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> test.test(one.get(i), other.get(i)));
  }

  // In DSpace's own fields, each author may have the language of their name.
  private static boolean mayBeSame(Field one, Field other) {
    return Folding.key(one.clean()).equals(Folding.key(other.clean()))
        || (one.source().equals(one.name()) && script(one) != script(other));
  }

  private static Character.UnicodeScript script(Field name) {
    return Character.UnicodeScript.of(
        name.clean().codePoints().filter(Character::isLetter).findFirst().orElse('a'));
  }

  /** Returns the field that has the same name in the first list, in another spelling. */
  Optional<Field> original(Field field) {
    return Optional.ofNullable(originals.get(field));
  }

  /** Returns the language of the list that a field stands in, if it stands in one. */
  Optional<String> list(Field field) {
    return untaggedRepeats ? field.text().lang().or(() -> Optional.of("")) : field.text().lang();
  }
}
