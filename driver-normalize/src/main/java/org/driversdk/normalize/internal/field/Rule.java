package org.driversdk.normalize.internal.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.Term;

/**
 * One mapping of a crosswalk.
 *
 * @param target the standard name, or {@link FieldRules#IGNORE}
 * @param convert changes a field's value or adds a detail; a blank result leaves the field out
 * @param fallback whether it counts only if its target has no other value
 * @param rank orders the values of an element
 */
record Rule(
    String target,
    DcElement element,
    UnaryOperator<FoundField> convert,
    boolean fallback,
    int rank) {
  Rule(String target, UnaryOperator<FoundField> convert, boolean fallback, int rank) {
    this(
        target,
        target.equals(FieldRules.IGNORE) ? DcElement.DESCRIPTION : StandardFields.element(target),
        convert,
        fallback,
        rank);
  }

  static final Rule LEFT_OUT = to(FieldRules.IGNORE);

  static Rule to(String target) {
    return new Rule(target, UnaryOperator.identity(), false, 0);
  }

  /** Reads a row of a table. */
  static Rule parse(String target, String how, int rank) {
    return new Rule(
        Objects.requireNonNullElse(StandardFields.standard(target), target),
        conversion(how.replaceFirst("^fallback ?", "")),
        how.startsWith("fallback"),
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
      case "organization" -> field -> field.with(DetailKeys.KIND, DetailKeys.ORGANIZATION);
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

  Rule withTarget(String name) {
    return new Rule(name, convert, fallback, rank);
  }
}
