package org.driversdk.normalize.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.normalize.internal.field.Field;
import org.jspecify.annotations.Nullable;

/**
 * The people of one element. Namesakes stay: only a repeat in another language, or with the same
 * identifier, is the same person.
 */
final class People {
  /** More details of one kind than this are left out. */
  static final int MOST_DETAILS = 20;

  /** A line that names one of the people, for the first time or again. */
  record Mention(Line line, int person, boolean again) {}

  final List<Name> names = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();

  private final Map<AuthorId, Integer> byId = new HashMap<>();
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, Integer> countsByLanguage = new HashMap<>();

  /** Returns false for someone who is there already. */
  boolean add(Name name, Field field, Optional<String> lang) {
    Integer same = null;
    for (AuthorId id : name.identifiers()) {
      same = byId.getOrDefault(id, same);
    }
    same = same == null && lang.isPresent() ? inAnotherLanguage(name, lang.get()) : same;
    int at = same == null ? names.size() : same;
    name.identifiers().forEach(id -> byId.put(id, at));
    mentions.add(new Mention(field.line(), at, same != null));
    if (same == null) {
      return names.add(name);
    }
    Name merged = merge(names.get(at), name, Name::identifiers, Name::withIdentifier);
    merged = merge(merged, name, Name::otherIdentifiers, Name::withOtherIdentifier);
    merged = merge(merged, name, Name::roles, Name::withRole);
    merged =
        merge(
            merged,
            name,
            Name::affiliations,
            (into, place) ->
                name.affiliationIdentifier(place)
                    .map(id -> into.withAffiliation(place, id))
                    .orElseGet(() -> into.withAffiliation(place)));
    names.set(
        at,
        merged.lifeDates().isPresent()
            ? merged
            : name.lifeDates().map(merged::withLifeDates).orElse(merged));
    return false;
  }

  // The second Wang in Spanish is the second Wang in English.
  private @Nullable Integer inAnotherLanguage(Name name, String lang) {
    List<Integer> earlier = byName.computeIfAbsent(name.toString(), unused -> new ArrayList<>(1));
    int nth = countsByLanguage.merge(lang + " " + name, 1, Integer::sum) - 1;
    if (nth < earlier.size()
        && (name.identifiers().isEmpty() || names.get(earlier.get(nth)).identifiers().isEmpty())) {
      return earlier.get(nth);
    }
    earlier.add(names.size());
    return null;
  }

  private static <T> Name merge(
      Name into, Name from, Function<Name, List<T>> details, BiFunction<Name, T, Name> add) {
    Name merged = into;
    for (T detail : details.apply(from)) {
      merged = details.apply(merged).size() < 2 * MOST_DETAILS ? add.apply(merged, detail) : merged;
    }
    return merged;
  }
}
