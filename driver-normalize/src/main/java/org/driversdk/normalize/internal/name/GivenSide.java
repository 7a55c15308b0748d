package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.PersonName;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.GivenNames;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.internal.text.Folding;

/**
 * Turns the given-name words into names and initials, and spells them out from a fuller form in
 * brackets.
 */
final class GivenSide {
  private final List<String> names = new ArrayList<>(3);
  private final NameNotes notes;
  private final NameContext context;
  private final Doubts doubts;
  private final Set<String> digraphs = new HashSet<>(0);

  GivenSide(NameNotes notes, NameContext context, Doubts doubts) {
    this.context = context;
    this.notes = notes;
    this.doubts = doubts;
  }

  /** Adds the given names to the builder; false if the words are not names. */
  boolean read(List<Word> words, boolean familyInCapitals, PersonName.Builder name) {
    String joiner = "";
    for (Word word : words) {
      if (!names.isEmpty()
          && (word.isLowerParticle()
              || (word.is(WordKind.JOINER) && word.text().length() == 1 && word.isLowerCase()))) {
        joiner += word.text() + " ";
        continue;
      }
      int at = names.size();
      add(word, familyInCapitals);
      if (!joiner.isEmpty() && at < names.size()) {
        if (GivenNames.isInitial(names.get(at))) {
          return false;
        }
        names.set(at, joiner + names.get(at));
        joiner = "";
      }
    }
    if (names.isEmpty() || !joiner.isEmpty() || !GivenNames.haveInitials(names)) {
      return false;
    }
    for (String form : notes.fullerForms()) {
      spellOut(form, name);
    }
    names.forEach(given -> name.given(given, initial(given)));
    return true;
  }

  private String initial(String given) {
    String digraph =
        context.convention() != NameConvention.HUNGARIAN && digraphs.isEmpty()
            ? ""
            : FamilyFirst.digraphOf(given);
    if (digraph.isEmpty() || digraphs.contains(digraph + ".")) {
      return digraph;
    }
    Word word = Word.of(given);
    if (context.convention() != NameConvention.HUNGARIAN
        || !(word.isHungarianGiven() || (context.stated() && !word.isAnyGiven()))) {
      return "";
    }
    if (!context.stated()) {
      doubts.add("a Hungarian initial");
    }
    return digraph;
  }

  private void add(Word word, boolean familyInCapitals) {
    String text = word.text();
    String letters = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    if (FamilyFirst.isDigraph(letters)
        && (context.convention() == NameConvention.HUNGARIAN
            ? !word.isCapitals() || context.stated()
            : letters.equals("Zs")
                || letters.equals("Sz")
                || letters.equals("Cs")
                || letters.equals("Dzs"))) {
      names.add(Casing.capitalize(letters) + ".");
    } else if (word.isRunTogether() && !(familyInCapitals && looksLikeName(word))) {
      if (looksLikeName(word)) {
        doubts.add("capitals read as initials");
      }
      text.chars().forEach(c -> names.add((char) c + "."));
    } else if (text.indexOf('.') < 0 && word.key().length() > 1 && !word.isInitials()) {
      names.add(inNameCase(word));
    } else {
      for (String piece : text.replace(".-", "-").split("\\.", 0)) {
        if (!Folding.key(piece).isEmpty()) {
          addDotted(piece, text.contains(piece + ".") || text.contains(".-"));
        }
      }
    }
  }

  private static boolean looksLikeName(Word word) {
    return word.isGiven()
        || word.is(WordKind.EAST_ASIAN_SURNAME)
        || (word.key().length() == 3 && word.key().matches("[^aeiou][aeiou]."));
  }

  private void addDotted(String piece, boolean dotted) {
    if (piece.indexOf('-') >= 0) {
      names.add(
          Arrays.stream(piece.split("-", 0))
              .filter(part -> !part.isEmpty())
              .map(
                  part ->
                      part.length() == 1
                              || (part.length() == 2 && dotted && !piece.matches(".*\\p{L}{3}.*"))
                          ? Casing.capitalize(part) + "."
                          : part)
              .collect(Collectors.joining("-")));
      return;
    }
    Word word = Word.of(piece);
    if (word.isRunTogether() && !piece.equals("IJ")) {
      piece.chars().forEach(c -> names.add((char) c + "."));
    } else if (piece.length() == 1) {
      names.add(Casing.capitalize(piece) + ".");
    } else if (dotted && (piece.length() == 2 || (piece.length() == 3 && !word.isGiven()))) {
      if (piece.length() == 3 && Character.isUpperCase(piece.charAt(2))) {
        doubts.add("an abbreviation read as a given name");
      }
      names.add(piece.equals("IJ") ? "I." : piece + ".");
    } else {
      names.add(inNameCase(word));
    }
  }

  private String inNameCase(Word word) {
    if (!word.isCapitals() && !word.isLowerCase()) {
      return word.text();
    }
    doubts.add("capitals changed to the usual case");
    return Casing.capitalize(word.text());
  }

  private void spellOut(String form, PersonName.Builder name) {
    List<String> full =
        List.of(
            form.split(
                form.contains(",") || GivenNames.isLowerCase(form.split(" ", 2)[0])
                    ? " ?, ?"
                    : " +",
                0));
    boolean initialsOnly = names.stream().allMatch(GivenNames::isInitial);
    boolean nameLike = !full.isEmpty() && full.stream().allMatch(GivenSide::isNameLike);
    boolean sure =
        nameLike
            && (initialsOnly
                || matches(names.get(0), full.get(0))
                || Word.of(full.get(0)).isGiven());
    if (!sure && !(nameLike && full.size() == 1 && Word.of(full.get(0)).isAnyGiven())) {
      doubts.add("the text in brackets read as an affiliation");
      notes.addAffiliation(form);
      return;
    }
    if (!sure) {
      doubts.add("the word in brackets read as an everyday name");
    }
    int next = 0;
    for (String spelled : full) {
      int at = next;
      while (at < names.size() && !matches(names.get(at), spelled)) {
        at++;
      }
      if (at < names.size()) {
        digraphs.add(names.set(at, spelled));
        next = at + 1;
      } else if (next > 0 && next == names.size() && !form.contains(",")) {
        names.add(spelled);
        next++;
      } else {
        name.knownAs(spelled);
      }
    }
  }

  private static boolean isNameLike(String text) {
    return !text.isEmpty()
        && !Casing.isCapitals(text)
        && !GivenNames.isLowerCase(text)
        && GivenNames.haveInitials(List.of(text))
        && text.chars().noneMatch(c -> Ascii.isDigit(c) || c == '(' || c == '[');
  }

  private static boolean matches(String given, String spelled) {
    if (!GivenNames.isInitial(given)) {
      return spelled.startsWith(given);
    }
    return given.contentEquals(GivenNames.appendInitial(new StringBuilder(), spelled))
        || (given.length() > 2
            && !given.contains("-")
            && spelled.startsWith(given.substring(0, given.length() - 1)));
  }
}
