package org.driversdk.normalize.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Description;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Stems;

/** Gives each description its kind. */
final class Descriptions {
  private static final Stems NOTES = new Stems("description-words.tsv", "note");
  private static final Stems THANKS = new Stems("description-words.tsv", "thanks");

  private static final int LONGEST_NOTE = 250;
  private static final int FEWEST_WORDS = 10;

  private Descriptions() {}

  static void apply(RecordDraft draft, FundingFields funding) {
    List<Field> fields = draft.found(DcElement.DESCRIPTION);
    boolean stated = fields.stream().anyMatch(field -> isStated(field) && !field.clean().isEmpty());
    Map<Optional<String>, Integer> longest = new HashMap<>();
    fields.stream()
        .filter(field -> fields.size() > 1 && field.is(FieldNames.DESCRIPTION))
        .forEach(field -> longest.merge(field.text().lang(), size(field.clean()), Math::max));
    draft.forEach(
        fields,
        (text, field) -> {
          if (isCover(text.value())) {
            field.line().note(Reason.COVER);
            return;
          }
          Description.Kind kind =
              switch (field.name()) {
                case FieldNames.TABLE_OF_CONTENTS -> Description.Kind.TABLE_OF_CONTENTS;
                case FieldNames.FUNDING_NOTE -> Description.Kind.FUNDING;
                case FieldNames.NOTE -> Description.Kind.NOTE;
                default ->
                    isStated(field)
                            || (!stated
                                && !isNote(text.value(), longest.getOrDefault(text.lang(), 0))
                                && (field.equals(fields.get(0)) || !THANKS.occurIn(text.value())))
                        ? Description.Kind.ABSTRACT
                        : Description.Kind.NOTE;
              };
          // A note was often not written for harvesters.
          Text shown =
              field.is(FieldNames.NOTE)
                  ? text.withValue(Addresses.remove(text.value()).replace(", ,", ","))
                  : text;
          if (!shown.equals(text)) {
            field.line().note(Reason.TIDIED, "an e-mail address removed");
          }
          if (!shown.value().isBlank()) {
            draft.out.description(
                field.gives(ValueKind.DESCRIPTION, new Description(kind, shown)).kind(), shown);
          }
          if (kind == Description.Kind.FUNDING) {
            funding.addNote(field);
          }
        });
  }

  private static boolean isStated(Field field) {
    return field.found().detail(DetailKeys.KIND).equals(DetailKeys.ABSTRACT);
  }

  // DRIVER makes a plain description the abstract, unless it shows otherwise.
  private static boolean isNote(String text, int longest) {
    // A translation of the abstract is about as long.
    if (longest > 0 && size(text) * 5L < longest * 2L) {
      return true;
    }
    if (text.length() > LONGEST_NOTE || size(text) > LONGEST_NOTE) {
      return false;
    }
    return Syntax.isWebUrl(text)
        || (text.chars().anyMatch(Character::isDigit)
            && text.chars().filter(c -> c == ' ').count() < FEWEST_WORDS)
        || isLabel(text)
        || NOTES.start(text);
  }

  // Names and headings have capitals where a sentence has none.
  private static boolean isLabel(String text) {
    String[] words = text.split(" ", 0);
    long capitals =
        Stream.of(words)
            .filter(word -> !word.isEmpty() && Character.isUpperCase(word.charAt(0)))
            .count();
    return words.length > 1
        && words.length <= 2 * FEWEST_WORDS
        && capitals * 3 > words.length * 2L
        && !text.endsWith(".");
  }

  // In bytes of UTF-8, which are about as many for the same content in any script.
  private static int size(String text) {
    return text.getBytes(UTF_8).length;
  }

  // Digital Commons gives the picture of a cover here.
  private static boolean isCover(String text) {
    return text.startsWith("http")
        && Syntax.isWebUrl(text)
        && Syntax.mediaTypeOfUrl(text)
            .filter(type -> type.toString().startsWith("image/"))
            .isPresent();
  }
}
