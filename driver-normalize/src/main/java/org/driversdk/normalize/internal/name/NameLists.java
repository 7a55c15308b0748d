package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.ledger.Reason;

/** Finds where one name ends and the next begins. */
final class NameLists {
  private static final int LONGEST_OTHERS = 16;
  private static final Pattern OTHERS =
      Pattern.compile(
          "(?i)(?:^|[ ,，،]{1,3})[(\\[]?(?:et\\.? al(?:ii)?|and others|y otros|e outros|u\\. ?a\\.|и др|وآخرون|ほか|외(?: ?\\d{1,3} ?[인명])?)\\.?[)\\]]?$");
  private static final Pattern AND = Pattern.compile(",? (?:and|&|und|AND|/|et|och|og|и) ");
  private static final Pattern IBERIAN_AND = Pattern.compile(" (?:y|e|i|en) ");

  private NameLists() {}

  /** Splits at the separators that never stand inside a name. */
  static List<String> segments(String text) {
    List<String> segments = outsideBrackets(text, ";|；、؛");
    // A form joins family and given name with a comma, even if the second is empty.
    segments.replaceAll(part -> part.endsWith(",") ? part.replaceFirst("(?<=\\p{L}),$", "") : part);
    return segments;
  }

  static List<String> outsideBrackets(String text, String separators) {
    List<String> parts = new ArrayList<>(2);
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : 0;
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth = Math.max(0, depth - 1);
      }
      if (i == text.length() || (depth == 0 && !Ascii.isLetter(c) && separators.indexOf(c) >= 0)) {
        String part = text.substring(start, i).strip();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = i + 1;
      }
    }
    return parts;
  }

  /** Takes off a final "et al.", and says that names are missing. */
  static String withoutOthers(String segment, Doubts doubts) {
    Matcher others =
        OTHERS
            .matcher(segment)
            .useAnchoringBounds(false)
            .region(Math.max(0, segment.length() - LONGEST_OTHERS), segment.length());
    if (!others.find()) {
      return segment;
    }
    String rest = segment.substring(0, others.start());
    // "Smith, U.A." ends in initials.
    if (others.group().matches("\\P{L}*U.*")) {
      return segment;
    }
    doubts.add(Reason.LIST_CUT_SHORT, "the list is cut short, so some names are missing");
    return rest;
  }

  /** Splits at "and" and at commas, but only where every piece is a whole personal name. */
  static List<String> split(String segment, Doubts doubts) {
    if (Casing.hasCaselessLetters(segment)
        && segment.codePoints().noneMatch(Character::isUpperCase)) {
      return CaselessLists.split(segment, doubts);
    }
    String text = CaselessLists.withPlainCommas(segment);
    if (text.indexOf(' ') == text.lastIndexOf(' ')) {
      return List.of(text);
    }
    List<String> joined = List.of(text);
    if (hasLowerCaseWord(text) || text.contains(" AND ")) {
      joined = List.of(AND.split(text, -1));
      String[] iberian = IBERIAN_AND.split(text, -1);
      // "Luis Ortega y Ferrer" is one person; after the word, a list has a given name.
      if (joined.size() == 1
          && iberian.length == 2
          && startsWithGiven(iberian[1])
          && startsWithGiven(iberian[0])) {
        joined = List.of(iberian);
      }
    }
    List<String> names = new ArrayList<>();
    for (String piece : joined) {
      names.addAll(atCommas(piece, joined.size() > 1, doubts));
    }
    if (names.size() < 2 || !names.stream().allMatch(NameLists::isWholeName)) {
      return List.of(text);
    }
    if (names.size() > joined.size()
        || (!text.contains(",") && !names.stream().allMatch(NameLists::startsWithGiven))) {
      doubts.add(Reason.ONE_OR_SEVERAL_NAMES, "read as several names");
    }
    return names;
  }

  private static boolean hasLowerCaseWord(String text) {
    for (int i = text.indexOf(' '); i >= 0 && i < text.length() - 1; i = text.indexOf(' ', i + 1)) {
      char next = text.charAt(i + 1);
      if (!Character.isUpperCase(next) && (next != '(' || text.startsWith("et", i + 2))) {
        return true;
      }
    }
    return false;
  }

  /** Splits at commas, but keeps a suffix, degree or role with the part before it. */
  private static List<String> withAdditions(String text) {
    List<String> parts = new ArrayList<>();
    for (String part : outsideBrackets(text, ",")) {
      boolean addition =
          parts.size() > 0
              && part.length() < 40
              && ((WordKind.SUFFIX.has(part) && !Word.of(part).isInitials())
                  || WordKind.isDegree(part)
                  || (WordKind.SHORT_DEGREE.has(part)
                      && Casing.isCapitals(part)
                      && startsWithGiven(parts.get(parts.size() - 1)))
                  || WordKind.ROLE.has(part)
                  || !Character.isLetter(part.charAt(0)));
      if (addition && parts.get(parts.size() - 1).length() < 200) {
        parts.set(parts.size() - 1, parts.get(parts.size() - 1) + ", " + part);
      } else {
        parts.add(part);
      }
    }
    return parts;
  }

  private static String withoutAdditions(String part) {
    return part.split(",", 2)[0];
  }

  private static List<String> atCommas(String text, boolean inList, Doubts doubts) {
    List<String> parts = withAdditions(text);
    if (parts.size() < 2 || (parts.size() == 2 && parts.get(0).indexOf(' ') < 0)) {
      return List.of(text);
    }
    if (parts.size() >= 4
        && parts.size() % 2 == 0
        && IntStream.range(0, parts.size())
            .allMatch(
                i ->
                    isGivenSide(parts.get(i))
                        ? i % 2 == 1 || !parts.get(i).contains(".")
                        : i % 2 == 0)) {
      return IntStream.range(0, parts.size() / 2)
          .mapToObj(i -> parts.get(2 * i) + ", " + parts.get(2 * i + 1))
          .toList();
    }
    boolean whole = parts.stream().allMatch(part -> part.indexOf(' ') > 0 && isWholeName(part));
    TwoNames two =
        parts.size() == 2
            ? TwoNames.of(withoutAdditions(parts.get(0)), withoutAdditions(parts.get(1)))
            : TwoNames.NO;
    if (whole && (parts.size() > 2 || two == TwoNames.YES || (inList && two == TwoNames.MAYBE))) {
      return parts;
    }
    if (two != TwoNames.NO && !Organizations.isOrganization(text)) {
      doubts.add(Reason.ONE_OR_SEVERAL_NAMES, "could also be two names");
    }
    return List.of(text);
  }

  private static boolean isGivenSide(String part) {
    return Word.all(
        Word.split(part),
        word ->
            word.isInitials()
                || word.isRunTogether()
                || word.isGiven()
                || word.isLowerParticle()
                || word.text().startsWith("("));
  }

  private static boolean startsWithGiven(String text) {
    int space = text.indexOf(' ');
    Word first = Word.of(space < 0 ? text : text.substring(0, space));
    return space > 0 && (first.isGiven() || first.isInitials() || first.is(WordKind.TITLE));
  }

  private static boolean isWholeName(String text) {
    return text.length() < 200
        && (text.indexOf(' ') > 0 || text.indexOf(',') > 0)
        && !Organizations.isOrganization(text)
        && SingleName.person(text, NameContext.NONE, new Doubts()) != null;
  }
}
