package org.driversdk.normalize.internal.record;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.Identifier;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.RelationType;

/** Finds a journal's title and ISSNs in the fields that are not made for them. */
final class Journals {
  private static final Pattern ISSN =
      Pattern.compile(
          "(?i)(?:(e-?|p-?)?issn(?:-l)?:? ?)?(\\d{4}-\\d{3}[\\dx])(?: ?\\(?(?:(online|electronic|web)|print|linking)\\)?)?");
  private static final Pattern TWO_ISSNS =
      Pattern.compile("(?i)(?:issn:? ?)?(\\d{4}-\\d{3}[\\dx])[ ,;/]{1,3}(\\d{4}-\\d{3}[\\dx])");
  // What follows the title in a citation that this library has written.
  private static final Pattern OWN_CITATION = Pattern.compile("| \\(.*|, (?:vol|no|p|ed)\\.\\S.*");
  private static final int LONGEST_TITLE = 250;
  private static final int MOST_RELATIONS = 10;

  private Journals() {}

  /** Gives them to the citation's step as its parts. */
  static void find(RecordDraft draft) {
    draft.moveIf(DcElement.SOURCE, field -> issnPart(field, true));
    draft.moveIf(
        DcElement.IDENTIFIER, field -> issnPart(field, false).or(() -> pair(draft, field)));
    List<Field> relations = draft.found(DcElement.RELATION);
    if (relations.isEmpty()
        || relations.size() > MOST_RELATIONS
        || !draft.parts(FieldNames.SOURCE_TITLE).isEmpty()) {
      return;
    }
    List<String> citations =
        Stream.of(DcElement.SOURCE, DcElement.IDENTIFIER)
            .flatMap(element -> draft.found(element).stream())
            .map(Field::clean)
            .toList();
    boolean hasIssn =
        draft.parts().stream().anyMatch(part -> part.name().endsWith("issn"))
            || citations.stream().anyMatch(text -> ISSN.matcher(text).matches());
    for (Field relation : relations) {
      String title = relation.clean();
      boolean partOf = relation.is(FieldNames.relation(RelationType.IS_PART_OF));
      if ((partOf || relation.is(FieldNames.RELATION))
          && isTitle(title)
          && (isCited(title, citations) || (partOf && hasIssn))
          && citations.stream()
              .noneMatch(
                  text ->
                      text.startsWith(title)
                          && OWN_CITATION.matcher(text.substring(title.length())).matches())) {
        relation.line().doubt(Reason.MEANING_ASSUMED, "the title of the journal or book");
        draft.move(relation, FieldNames.SOURCE_TITLE, relation.value());
        return;
      }
    }
  }

  private static boolean isTitle(String text) {
    return text.length() > 3
        && text.length() <= LONGEST_TITLE
        && Character.isUpperCase(text.charAt(0))
        && text.chars().noneMatch(c -> c == ';' || c == '/' || Character.isDigit(c));
  }

  private static boolean isCited(String title, List<String> citations) {
    return citations.stream()
        .anyMatch(
            text ->
                text.contains(title)
                    && text.indexOf(' ') > 0
                    && text.chars().anyMatch(Character::isDigit));
  }

  // A form with one box gets both ISSNs in it. The first is moved here, and the second is returned.
  private static Optional<FoundField> pair(RecordDraft draft, Field field) {
    Matcher pair = TWO_ISSNS.matcher(field.clean());
    if (!pair.matches()
        || Stream.of(pair.group(1), pair.group(2))
            .anyMatch(issn -> Identifier.tryParse("issn:" + issn).isEmpty())) {
      return Optional.empty();
    }
    draft.move(field, FieldNames.ISSN, pair.group(1));
    return Optional.of(FoundField.of(FieldNames.ISSN, pair.group(2)));
  }

  // Among the identifiers, a plain ISSN is right as it is.
  private static Optional<FoundField> issnPart(Field field, boolean evenPlain) {
    Matcher issn = ISSN.matcher(field.clean());
    if (field.clean().length() > 40
        || !issn.matches()
        || Identifier.tryParse("issn:" + issn.group(2)).isEmpty()) {
      return Optional.empty();
    }
    boolean electronic =
        issn.group(3) != null || (issn.group(1) != null && Ascii.startsWith(issn.group(1), "e"));
    // Without a label, two years look the same.
    boolean labelled = !field.clean().equals(issn.group(2));
    boolean moves =
        electronic
            || issn.end(2) < field.clean().length()
            || (evenPlain && (labelled || !issn.group(2).matches("(?:1[89]|20)\\d\\d-[12].*")));
    return moves
        ? Optional.of(
            FoundField.of(electronic ? FieldNames.ELECTRONIC_ISSN : FieldNames.ISSN, issn.group(2)))
        : Optional.empty();
  }
}
