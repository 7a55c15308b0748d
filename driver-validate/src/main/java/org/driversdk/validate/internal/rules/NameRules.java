package org.driversdk.validate.internal.rules;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OrganizationName;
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
public final class NameRules {
  private static final List<String> LIST_SEPARATORS = List.of(";", "|", " and ", " & ");
  // Titles that are often written without a full stop; any other abbreviation is looked into
  // anyway.
  private static final List<String> BARE_TITLES = List.of("Dr", "Prof", "PhD", "Mr", "Ms ", "Sir ");

  private static final Pattern NO_TITLE =
      Pattern.compile("[\"“][^\"“”]*[\"”]|\\S*[@/:]\\S*|(?i:et\\.? al|and)\\b");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,]+");
  private static final Pattern TWO_LETTERS = Pattern.compile("(?:\\p{L}\\.?){2}\\.?");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final int MOST_REMEMBERED = 64;

  // Departments and sponsors recur from record to record.
  private final Set<String> organizations = new HashSet<>();

  void check(DcView dc, Tally tally) {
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

  private void check(String text, boolean creator, Tally tally) {
    tally.pass(BuiltIn.DC_NAME_FORM);
    if (isPlain(text) || organizations.contains(text)) {
      return;
    }
    Normalized<List<Name>> read = Normalize.names(text);
    List<Name> names = read.value().orElse(List.of());
    Supplier<Optional<String>> fix = () -> Optional.of(joined(names));
    if (names.size() == 1 && names.get(0) instanceof OrganizationName) {
      if (organizations.size() == MOST_REMEMBERED) {
        organizations.clear();
      }
      organizations.add(text);
    } else if (names.size() > 1) {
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
    String bare = NO_TITLE.matcher(text).replaceAll(" ");
    return BETWEEN_WORDS
        .splitAsStream(bare)
        .flatMap(
            word ->
                TWO_LETTERS.matcher(word).matches()
                    ? Stream.of(word)
                    : NO_LETTERS.splitAsStream(word))
        .anyMatch(word -> !kept.contains(letters(word)));
  }

  private static String letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetter)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
