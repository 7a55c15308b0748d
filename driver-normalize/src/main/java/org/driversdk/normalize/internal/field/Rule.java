package org.driversdk.normalize.internal.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of a crosswalk.
 *
 * @param target the standard name, or {@link FieldRules#IGNORE}
 * @param convert changes a field's value or adds a detail; a blank result leaves the field out
 * @param fallback whether it counts only if its target has no other value
 * @param guess whether the field may hold other things too
 * @param known the qualifiers that its wildcard stands for; none for all
 * @param rank orders the values of an element
 */
record Rule(
    String target,
    UnaryOperator<FoundField> convert,
    boolean fallback,
    boolean guess,
    Set<String> known,
    int rank) {
  private static final Map<String, String> OF_OTHER_KINDS =
      Map.of(FieldNames.TITLE, FieldNames.OTHER_TITLE, FieldNames.DESCRIPTION, FieldNames.NOTE);

  static final Rule LEFT_OUT = to(FieldRules.IGNORE);

  static Rule to(String target) {
    return to(target, UnaryOperator.identity(), 0);
  }

  static Rule to(String target, UnaryOperator<FoundField> convert, int rank) {
    return new Rule(target, convert, false, false, Set.of(), rank);
  }

  /** Reads a row of a table. */
  static Rule parse(String target, String column, int rank) {
    String how = column.replaceFirst("^(?:second ?)?(?:guess ?)?", "");
    boolean listed = how.startsWith("known ");
    return new Rule(
        Objects.requireNonNullElse(StandardFields.standard(target), target),
        conversion(listed ? "" : how),
        column.startsWith("second"),
        column.matches("(?:second )?guess.*"),
        listed ? Set.of(how.substring("known ".length()).split(" ", 0)) : Set.of(),
        rank);
  }

  static UnaryOperator<FoundField> ofValue(UnaryOperator<String> convert) {
    return field ->
        field.value().isBlank()
            ? field
            : field.as(field.name(), convert.apply(field.value().strip()));
  }

  private static UnaryOperator<FoundField> conversion(String how) {
    String argument = how.substring(how.indexOf(' ') + 1);
    return switch (how.split(" ", 2)[0]) {
      case "", "-" -> UnaryOperator.identity();
      case "prefix" -> ofValue(value -> Ascii.isDigit(value.charAt(0)) ? argument + value : value);
      case "suffix" -> ofValue(value -> value.matches("\\d+") ? value + " " + argument : value);
      case "except" ->
          ofValue(value -> List.of(argument.split(" ", 0)).contains(value) ? "" : value);
      case "only" -> ofValue(value -> value.matches(argument) ? value : "");
      case "kind" -> field -> field.with(DetailKeys.KIND, argument);
      case "scheme" ->
          field ->
              field.with(
                  DetailKeys.SCHEME,
                  field.name().replaceAll(".*\\.|\\[.*", "").toUpperCase(Locale.ROOT));
      default -> terms(how);
    };
  }

  private static UnaryOperator<FoundField> terms(String pairs) {
    Map<String, String> terms = new HashMap<>();
    for (String pair : pairs.split(" ", 0)) {
      String[] sides = pair.split("=", 2);
      terms.put(
          sides[0],
          (sides[1].matches("[a-zA-Z]+") ? Term.NAMESPACE : "http://purl.org/coar/resource_type/")
              + sides[1]);
    }
    return ofValue(value -> terms.getOrDefault(value.toLowerCase(Locale.ROOT), ""));
  }

  /** Returns the rule for one qualifier of its wildcard; null if it does not stand for that one. */
  @Nullable Rule below(String qualifier) {
    String element = target.endsWith(".*") ? target.substring(0, target.length() - 2) : target;
    // Sites number their advisors.
    String word = qualifier.replaceAll("[\\d_-]", "");
    boolean sure =
        qualifier.isEmpty()
            || known.isEmpty()
            || known.contains(qualifier)
            || known.contains(word)
            || (element.equals(FieldNames.CONTRIBUTOR)
                && ContributorRole.fromLabel(word).isPresent());
    if (!sure && !guess) {
      return null;
    }
    String name =
        qualifier.isEmpty() || element.equals(target)
            ? element
            : Objects.requireNonNullElse(
                StandardFields.standard(element + "." + qualifier),
                OF_OTHER_KINDS.getOrDefault(element, element));
    return new Rule(name, convert, fallback, !sure, Set.of(), rank);
  }
}
