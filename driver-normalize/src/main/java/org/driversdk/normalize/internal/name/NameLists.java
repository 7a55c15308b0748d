package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.driversdk.model.internal.Ascii;

/** Finds where one name ends and the next begins. */
final class NameLists {
  private static final int LONGEST_OTHERS = 16;
  private static final Pattern OTHERS =
      Pattern.compile(
          "(?i)[ ,]{1,3}[(\\[]?(?:et\\.? al(?:ii)?|and others|y otros|e outros|u\\. ?a\\.|и др)\\.?[)\\]]?$");
  private static final Pattern AND = Pattern.compile(",? (?:and|&|und|AND|/|et|och|og|и) ");
  private static final Pattern IBERIAN_AND = Pattern.compile(" (?:y|e|i|en) ");

  private NameLists() {}

  /** Splits at the separators that never stand inside a name. */
  static List<String> segments(String text) {
    return outsideBrackets(text, ";|；、");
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

  /** Splits at "and" and at commas, but only where every piece is a whole personal name. */
  static List<String> split(String segment, Doubts doubts) {
    if (segment.indexOf(' ') == segment.lastIndexOf(' ')) {
      return List.of(segment);
    }
    Matcher others =
        OTHERS
            .matcher(segment)
            .region(Math.max(0, segment.length() - LONGEST_OTHERS), segment.length());
    String text =
        (hasLowerCaseWord(segment) || segment.endsWith("AL.")) && others.find()
            ? segment.substring(0, others.start())
            : segment;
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
      names.addAll(atCommas(piece, joined.size() > 1));
    }
    if (names.size() < 2 || !names.stream().allMatch(NameLists::isWholeName)) {
      return List.of(text);
    }
    if (names.size() > joined.size()
        || (!text.contains(",") && !names.stream().allMatch(NameLists::startsWithGiven))) {
      doubts.add("read as several names");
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

  private static List<String> atCommas(String text, boolean inList) {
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
    if (!parts.stream().allMatch(part -> part.indexOf(' ') > 0 && isWholeName(part))) {
      return List.of(text);
    }
    return parts.size() > 2 || areTwoPeople(parts, inList) ? parts : List.of(text);
  }

  /** Tells two names in running order from one inverted name. */
  private static boolean areTwoPeople(List<String> parts, boolean inList) {
    List<Word> first = Word.split(parts.get(0));
    // In "van der O" the letter is the family name.
    if (Word.all(first.subList(0, first.size() - 1), Word::isLowerParticle)) {
      return false;
    }
    List<Word> second = Word.split(parts.get(1));
    Word last = second.get(second.size() - 1);
    Word firstEnd = first.get(first.size() - 1);
    boolean initialsLast =
        (firstEnd.isInitials() || (firstEnd.isRunTogether() && !first.get(0).isCapitals()))
            && !firstEnd.is(WordKind.SUFFIX);
    boolean givenFirst =
        !first.get(0).isParticleOrPrefix()
            && ((startsWithGiven(parts.get(0)) && !first.get(0).isSurname())
                || Word.any(first, Word::isInitials)
                || (inList && !last.isGiven()));
    // "Matthew T. Mason" is a whole name, so what stands before the comma is another.
    boolean secondIsWhole =
        second.size() > 2
            && second.get(0).isGiven()
            && second.get(second.size() - 2).isInitials()
            && !last.isGiven()
            && !last.isInitials()
            && !last.isLowerCase()
            && !first.get(0).isParticleOrPrefix()
            && !first.get(0).isSurname();
    boolean initials = Word.any(first, Word::isInitials);
    // Andrés Molina is also two surnames, so it takes more than a given name at the start to make
    // two people.
    boolean endsInSurname =
        !last.isAnyGiven()
            && (last.isAnySurname()
                || (second.size() > 2 && second.get(second.size() - 2).isInitials())
                || (second.get(0).isAnyGiven()
                    && (!first.get(0).isSpanishGiven()
                        || parts.get(0).chars().anyMatch(c -> c > 0xFF))))
            && !(first.get(0).isAnySurname()
                || firstEnd.isSpanishSurname()
                || firstEnd.is(WordKind.PORTUGUESE_SURNAME));
    return initialsLast
        || secondIsWhole
        || (givenFirst
            && !last.isInitials()
            && !last.isLowerCase()
            && !last.text().endsWith(")")
            && (initials || (inList && !last.isGiven()) || endsInSurname));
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
