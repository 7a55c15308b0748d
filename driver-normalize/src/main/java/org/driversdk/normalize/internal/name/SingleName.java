package org.driversdk.normalize.internal.name;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;
import org.jspecify.annotations.Nullable;

/** Decides what kind of name a piece of text is, and reads it. */
final class SingleName {
  private static final List<String> NO_ONE = WordTable.words("names/nobody.tsv", "no-one");
  private static final List<String> MAKERS = WordTable.words("names/nobody.tsv", "maker");

  private SingleName() {}

  /** Returns the name, or null if the text is a placeholder. */
  static @Nullable Name read(String text, NameContext context, Doubts doubts) {
    if (context.isOrganization(text)) {
      return OrganizationName.of(text);
    }
    if (text.indexOf(':') > 0 || Ascii.isDigit(text.isEmpty() ? ' ' : text.charAt(0))) {
      Optional<AuthorId> id = AuthorId.tryParse(text);
      if (id.isPresent()) {
        return LiteralName.of(text.indexOf(':') > 0 ? text : id.get().uri())
            .withIdentifier(id.get());
      }
      if (Syntax.isAbsoluteUri(text)) {
        return LiteralName.of(text);
      }
    }
    if (isPlaceholder(text)) {
      return null;
    }
    if (Organizations.isOrganization(text)) {
      Name affiliated = withAffiliation(text, context, doubts);
      return affiliated != null ? affiliated : organization(text);
    }
    if (Casing.hasCaselessLetters(text)) {
      NameNotes notes = new NameNotes(text, new Doubts());
      if (notes.rest().codePoints().anyMatch(Character::isUpperCase)) {
        doubts.add("left as given: it mixes scripts");
      }
      return notes.rest().isEmpty()
          ? LiteralName.of(text)
          : notes.addTo(LiteralName.of(notes.rest()));
    }
    Doubts own = new Doubts();
    if (Organizations.seemsOrganization(text)) {
      return asGiven(text, "left as given: probably an organisation", doubts);
    }
    Name person = person(text, context, own);
    if (person == null) {
      return asGiven(text, "left as given: not clearly a person's name", doubts);
    }
    doubts.addAll(own);
    return person;
  }

  /** Returns the person that the text names, or null if it cannot be read as one. */
  static @Nullable Name person(String text, NameContext context, Doubts doubts) {
    NameNotes notes = new NameNotes(text, doubts);
    PersonName person = new PersonParser(notes, context, doubts).parse();
    return person == null ? null : notes.addTo(person);
  }

  static Name asGiven(String text, String reason, Doubts doubts) {
    doubts.add(reason);
    return LiteralName.of(text);
  }

  private static boolean isPlaceholder(String text) {
    boolean letters = false;
    for (int i = 0; i < text.length() && !letters; i++) {
      letters = Character.isLetter(text.codePointAt(i));
    }
    // "Na" and "Nan" are names, so only the punctuated spellings of the short ones count.
    return !letters
        || Plumbing.isPlaceholder(text)
        || (text.length() < 40
            && !text.contains(",")
            && (WordKind.PLACEHOLDER.has(text) || namesNoOne(text))
            && !text.matches("N[a-z]{1,2}"));
  }

  // "Unknown maker" and "Autores varios"
  private static boolean namesNoOne(String text) {
    List<String> words = Folding.words(text);
    return words.size() == 2
        && words.stream().anyMatch(NO_ONE::contains)
        && words.stream().anyMatch(word -> MAKERS.stream().anyMatch(word::startsWith));
  }

  private static Name organization(String text) {
    int open = text.lastIndexOf(" (");
    boolean role = open > 0 && text.endsWith(")") && WordKind.ROLE.has(text.substring(open));
    return role
        ? organization(text.substring(0, open))
            .withRole(text.substring(open + 2, text.length() - 1))
        : OrganizationName.of(text);
  }

  // "Harlow, Ann, Widener University" and "Ann Harlow, University of Leeds"
  private static @Nullable Name withAffiliation(String text, NameContext context, Doubts doubts) {
    List<String> parts = NameLists.outsideBrackets(text.replace(" - ", ", "), ",");
    for (int count = 1; count <= 2 && count < parts.size(); count++) {
      String person = String.join(", ", parts.subList(0, count));
      String rest = String.join(", ", parts.subList(count, parts.size()));
      Word lead = Word.split(parts.get(count - 1)).get(0);
      boolean companyName =
          rest.startsWith("&") || rest.startsWith("and ") || rest.indexOf(' ') < 0;
      if ((lead.isGiven() || lead.isInitials())
          && !companyName
          && !Organizations.isOrganization(person)
          && Organizations.isOrganization(rest)) {
        Name name = person(person, context, new Doubts());
        if (name != null) {
          doubts.add("the organisation read as an affiliation");
          return name.withAffiliation(rest);
        }
      }
    }
    return null;
  }
}
