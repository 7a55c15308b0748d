package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.driversdk.model.PersonName;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.name.RunningOrder.NameSides;
import org.driversdk.normalize.internal.text.Folding;
import org.jspecify.annotations.Nullable;

/**
 * Reads a personal name whose notes are already split off: drops titles, finds suffix and particle,
 * and settles which words are the family name.
 */
final class PersonParser {
  private static final int MOST_WORDS = 9;

  private final NameNotes notes;
  private final NameContext context;
  private final Doubts doubts;
  private final List<Word> particle = new ArrayList<>(0);
  private String suffix = "";

  PersonParser(NameNotes notes, NameContext context, Doubts doubts) {
    this.context = context;
    this.notes = notes;
    this.doubts = doubts;
  }

  @Nullable PersonName parse() {
    List<List<Word>> parts = new ArrayList<>(2);
    for (String part : NameLists.outsideBrackets(notes.rest(), ",")) {
      List<Word> words = Word.split(part);
      if (parts.isEmpty() || !takeAddition(part, words, parts)) {
        parts.add(words);
      }
    }
    if (parts.isEmpty() || parts.size() > 2) {
      return null;
    }
    boolean inverted = parts.size() == 2;
    for (int i = 0; i < parts.size(); i++) {
      trim(parts.get(i), inverted ? 1 - i : 2);
    }
    // A title that is still there stands beside a single name, which cannot be inverted.
    if ((inverted && parts.get(1).isEmpty()) || (!inverted && Titles.count(parts.get(0)) > 0)) {
      return null;
    }
    for (List<Word> words : parts) {
      if (words.size() > MOST_WORDS || !Word.all(words, PersonParser::fitsName)) {
        return null;
      }
    }
    restoreCapitals(parts);
    NameSides sides =
        inverted
            ? new NameSides(parts.get(1), parts.get(0))
            : RunningOrder.split(parts.get(0), context, doubts);
    if (inverted) {

      doubtUnknownAddition(parts.get(0), parts.get(1));
    } else if (sides != null && !showsPerson(sides)) {
      doubts.add("no known name shows that this is a person");
    }
    return sides == null
        ? null
        : build(new ArrayList<>(sides.given()), new ArrayList<>(sides.family()), inverted);
  }

  private void restoreCapitals(List<List<Word>> parts) {
    if (Word.all(parts.get(0), Word::isLowerCase)
        && Word.all(parts.get(parts.size() - 1), Word::isLowerCase)) {
      doubts.add("capitals restored");
      parts.forEach(
          words ->
              words.replaceAll(
                  word ->
                      word.isLowerParticle() || (word.is(WordKind.JOINER) && words.size() > 3)
                          ? word
                          : Word.of(Casing.capitalize(word.text()))));
    }
  }

  /** Takes a part after a comma that is not a name: a suffix, particle, title, degree or role. */
  private boolean takeAddition(String part, List<Word> words, List<List<Word>> before) {
    long kinds = WordKind.curated(Folding.key(part));
    boolean complete =
        before.size() > 1
            || (before.get(0).size() > 1
                && notes.fullerForms().isEmpty()
                && (before.get(0).get(0).isGiven() || before.get(0).get(0).isInitials())
                && !before.get(0).get(0).isSurname()
                && !before.get(0).get(0).isLowerParticle());
    boolean couldBeInitials =
        Word.all(
            words, word -> word.isInitials() || (word.isRunTogether() && word.key().length() < 3));
    if (WordKind.SUFFIX.in(kinds)
        && words.size() == 1
        && (complete || !couldBeInitials)
        && !(words.get(0).isInitials() && before.size() == 1)) {
      suffix = suffixOf(words.get(0));
    } else if (WordKind.ROLE.in(kinds)
        && (before.size() > 1
            || ((complete || Character.isLowerCase(part.charAt(0)))
                && !couldBeInitials
                && !WordKind.GIVEN.in(kinds)))) {
      notes.addRole(part);
    } else if (Word.all(words, Word::isLowerParticle) && !before.get(0).get(0).isLowerCase()) {
      particle.addAll(words);
    } else {
      // After "Sister Ann Harlow", any capitals are an order or a degree.
      boolean titled =
          before.size() == 1
              && before.get(0).size() > 2
              && before.get(0).get(1).isGiven()
              && Titles.count(before.get(0)) > 0
              && words.size() == 1
              && words.get(0).isRunTogether();
      boolean shortDegree = titled || (WordKind.SHORT_DEGREE.in(kinds) && complete);
      if (shortDegree && before.size() == 1) {
        doubts.add("letters after the name read as a degree");
      }
      return shortDegree
          || (WordKind.isDegree(part, kinds) && (complete || !Casing.isCapitals(part)))
          || (Titles.count(words) == words.size() && (complete || !couldBeInitials));
    }
    return true;
  }

  private void trim(List<Word> words, int keep) {
    words.removeIf(word -> word.key().isEmpty() && word.text().matches("[.\\p{Pd}]+"));
    if (words.size() > Math.max(1, keep)
        && WordKind.DEGREE.in(WordKind.curated(words.get(0).key()))
        && !words.get(0).isCapitals()) {
      words.remove(0);
    }
    if (keep != 1 || words.size() > 1) {
      words
          .subList(0, Math.max(0, Math.min(Titles.count(words), words.size() - Math.max(1, keep))))
          .clear();
    }
    while (words.size() > Math.max(1, keep)) {
      Word last = words.get(words.size() - 1);
      if (last.is(WordKind.SUFFIX)
          && (!last.isRunTogether() || last.key().startsWith("i") || words.get(0).isCapitals())) {
        suffix = suffixOf(last);
      } else if (!WordKind.isDegree(last.text(), last.kinds())
          && !(keep == 0 && isTrailingTitle(words))) {
        break;
      }
      words.remove(words.size() - 1);
    }
  }

  // Catalogues write "Brandt, Ute Dr. med."; but "Fr." there is more likely an abbreviated name.
  private boolean isTrailingTitle(List<Word> given) {
    for (int start = given.size() - 1; start > 0 && start >= given.size() - MOST_WORDS; start--) {
      Word first = given.get(start);
      if (Titles.count(given.subList(start, given.size())) == given.size() - start
          && !first.isGiven()
          && !first.isRunTogether()
          && (first.is(WordKind.TITLE) || first.key().length() > 2)) {
        if (!first.text().contains(".") && first.key().matches(".*[aeiouy].*")) {
          doubts.add("the last given name read as a title");
        }
        return true;
      }
    }
    return false;
  }

  private static String suffixOf(Word word) {
    if (word.key().startsWith("i")) {
      return word.key().toUpperCase(Locale.ROOT);
    }
    return Ascii.isDigit(word.key().charAt(0)) ? word.key() : Casing.capitalize(word.key()) + ".";
  }

  private static boolean fitsName(Word word) {
    for (int i = 0; i < word.text().length(); i++) {
      char c = word.text().charAt(i);
      if (!Character.isLetter(c)
          && ".-'’ʼ‘´‐·".indexOf(c) < 0
          && Character.getType(c) != Character.NON_SPACING_MARK) {
        return false;
      }
    }
    return !word.key().isEmpty()
        && !(word.is(WordKind.FUNCTION_WORD)
            && (word.isLowerCase() || word.key().equals("the") || word.key().equals("and")));
  }

  private boolean showsPerson(NameSides sides) {
    Word first = sides.given().get(0);
    Word last = sides.family().get(sides.family().size() - 1);
    boolean ordinary = last.isOrdinary() && !last.isAnySurname();
    boolean trusted =
        context.stated()
            && Stream.concat(sides.given().stream(), sides.family().stream())
                .noneMatch(
                    word -> word.isRunTogether() || (word.isOrdinary() && !word.isAnySurname()));
    return trusted
        || first.isInitials()
        || first.isGiven()
        || (first.isAnyGiven() && !ordinary && !first.is(WordKind.COUNTRY))
        || (last.isSurname() && !first.is(WordKind.COMMON_WORD))
        || !suffix.isEmpty();
  }

  // In "Peter Meyer, Leipzig", an unknown word follows what is a whole name already.
  private void doubtUnknownAddition(List<Word> family, List<Word> given) {
    if (family.size() > 1
        && family.get(0).isGiven()
        && !family.get(0).isSurname()
        && !family.get(0).isParticleOrPrefix()
        && !Word.any(given, word -> word.isGiven() || word.isInitials())) {
      doubts.add("could also be a name in running order, with an addition");
    }
  }

  private @Nullable PersonName build(List<Word> given, List<Word> family, boolean inverted) {
    boolean familyInCapitals =
        Word.all(
            family, word -> word.isCapitals() || word.isLowerCase() || word.key().length() == 1);
    if (familyInCapitals) {
      given.replaceAll(
          word ->
              word.isCapitals() && word.is(WordKind.PARTICLE) && !word.equals(given.get(0))
                  ? Word.of(word.text().toLowerCase(Locale.ROOT))
                  : word);
    }
    takeParticles(given, family, inverted);
    if (Word.all(family, word -> word.isInitials() && word.text().endsWith("."))) {
      return null;
    }
    if (Word.any(
        family.subList(0, family.size() - 1),
        word ->
            word.text().endsWith(".") && word.key().length() > 2 && !word.is(WordKind.PREFIX))) {
      return null;
    }
    boolean single = family.size() == 1;
    family.replaceAll(word -> single && word.text().length() == 1 ? word : inNameCase(word));
    String familyName = Word.join(family);
    PersonName.Builder name =
        PersonName.builder()
            .family(
                familyName.endsWith(".") && family.get(family.size() - 1).key().length() > 3
                    ? familyName.substring(0, familyName.length() - 1)
                    : familyName)
            .particle(Word.join(particle))
            .suffix(suffix);
    return new GivenSide(notes, context, doubts).read(given, familyInCapitals, name)
        ? name.build()
        : null;
  }

  private void takeParticles(List<Word> given, List<Word> family, boolean inverted) {
    List<Word> trailing = new ArrayList<>(0);
    while (given.size() > 1
        && (given.get(given.size() - 1).isLowerParticle()
            || given.get(given.size() - 1).text().equals("e"))) {
      trailing.add(0, given.remove(given.size() - 1));
    }
    while (family.size() > 1 && family.get(family.size() - 1).isLowerParticle()) {
      trailing.add(0, family.remove(family.size() - 1));
    }
    particle.addAll(trailing);
    while (family.size() > 1 && family.get(0).isLowerParticle()) {
      particle.add(family.remove(0));
    }
    // "Kolk, Tom Van der": a capital keeps the prefix with the family name.
    if (inverted
        && given.size() > 1
        && given.get(given.size() - 1).is(WordKind.PARTICLE)
        && given.get(given.size() - 1).key().length() > 1
        && !given.get(given.size() - 1).isCapitals()
        && !given.get(given.size() - 1).is(WordKind.DOUBTFUL_PREFIX)) {
      family.addAll(0, particle);
      particle.clear();
      while (given.size() > 1 && given.get(given.size() - 1).isParticleOrPrefix()) {
        family.add(0, given.remove(given.size() - 1));
      }
      doubts.add("the last given name read as a prefix of the family name");
    }
  }

  private Word inNameCase(Word word) {
    if (word.text().equals("Y") || word.text().equals("E") || word.text().equals("I")) {
      return Word.of(word.text().toLowerCase(Locale.ROOT));
    }
    if (!word.isCapitals() || word.isInitials()) {
      return word;
    }
    doubts.add("capitals changed to the usual case");
    return Word.of(Casing.capitalize(word.text()));
  }
}
