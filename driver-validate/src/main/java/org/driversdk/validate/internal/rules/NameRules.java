package org.driversdk.validate.internal.rules;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PersonName;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.Normalized;
import org.driversdk.normalize.Status;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;

/**
 * The rules about creators and contributors. The normalizer is asked only about names that are not
 * plainly "Family, Given".
 */
final class NameRules {
  private static final List<String> LIST_SEPARATORS = List.of(";", "|", " and ", " & ");
  // Titles that are often written without a full stop; any other abbreviation is looked into
  // anyway.
  private static final List<String> BARE_TITLES = List.of("Dr", "Prof", "PhD", "Mr", "Ms ", "Sir ");

  private NameRules() {}

  static void check(DcView dc, Tally tally) {
    tally.check(BuiltIn.DC_CREATOR, dc.has(DcElement.CREATOR), "");
    for (String name : dc.of(DcElement.CREATOR)) {
      check(name, true, tally);
    }
    for (String name : dc.of(DcElement.CONTRIBUTOR)) {
      check(name, false, tally);
    }
  }

  static String joined(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(" | "));
  }

  private static void check(String text, boolean creator, Tally tally) {
    tally.pass(BuiltIn.DC_NAME_FORM);
    if (isPlain(text)) {
      return;
    }
    Normalized<List<Name>> read = Normalize.names(text);
    List<Name> names = read.value().orElse(List.of());
    Supplier<Optional<String>> fix = () -> Optional.of(joined(names));
    if (names.size() > 1) {
      tally.fail(
          creator && hasAny(text, LIST_SEPARATORS) ? BuiltIn.DC_CREATOR : BuiltIn.DC_NAME_FORM,
          text,
          fix);
    }
    // A name whose parts are in doubt may stand as it appears.
    else if (!names.isEmpty()
        && names.get(0) instanceof PersonName person
        && read.status() != Status.VALID
        && ((read.status() == Status.CONVERTED && !isInverted(text, person))
            || (mayHaveTitle(text) && hasTitle(text, person)))) {
      tally.fail(BuiltIn.DC_NAME_FORM, text, fix);
    }
  }

  private static boolean isPlain(String text) {
    int comma = text.indexOf(',');
    return comma > 0
        && text.lastIndexOf(' ', comma) < 0
        && !mayHaveTitle(text)
        && !hasAny(text, LIST_SEPARATORS);
  }

  private static boolean mayHaveTitle(String text) {
    int secondComma = text.indexOf(',', text.indexOf(',') + 1);
    for (int dot = text.indexOf('.'); dot >= 0; dot = text.indexOf('.', dot + 1)) {
      if (dot > 1 && Character.isLetter(text.charAt(dot - 2))) {
        return true;
      }
    }
    return (secondComma > 0 && text.lastIndexOf('(', secondComma) < 0) || hasAny(text, BARE_TITLES);
  }

  private static boolean hasAny(String text, List<String> signs) {
    for (String sign : signs) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInverted(String text, PersonName person) {
    if (text.startsWith(person.family()) || text.startsWith(person.particle().orElse(","))) {
      return text.contains(",");
    }
    return text.contains(",")
        && !letters(text)
            .startsWith(
                letters(person.givenNames().get(0))
                    + letters(
                        person.givenNames().size() > 1
                            ? person.givenNames().get(1)
                            : person.particle().orElse("") + person.family()));
  }

  // A title is a word that the normalizer found no place for.
  private static boolean hasTitle(String text, PersonName person) {
    String kept =
        letters(
            person.format(NameStyle.FAMILY_GIVEN)
                + person
                + person.roles()
                + person.affiliations()
                + person.lifeDates().orElse(""));
    String bare = text.replaceAll("[\"“][^\"“”]*[\"”]|\\S*[@/:]\\S*|(?i:et\\.? al|and)\\b", " ");
    return Arrays.stream(bare.split("[\\s,]+", 0))
        .flatMap(
            word ->
                word.matches("(?:\\p{L}\\.?){2}\\.?")
                    ? Stream.of(word)
                    : Arrays.stream(word.split("\\P{L}+", 0)))
        .anyMatch(word -> !kept.contains(letters(word)));
  }

  private static String letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\P{L}", "");
  }
}
