package org.driversdk.normalize.internal.access;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Stems;
import org.driversdk.normalize.internal.text.WordTable;

/** Tells whether a record is silent about access. Only then may the operator's default speak. */
final class Silence {
  private static final Stems RESTRICTIONS = new Stems("access-words.tsv", "restriction");
  private static final Stems ACCESS = new Stems("access-words.tsv", "access");
  private static final Stems TERMS = new Stems("access-words.tsv", "terms");
  private static final List<String> FIELDS = WordTable.words("access-words.tsv", "field");
  // A longer description is about the work's subject, which may be an embargo too.
  private static final int LONGEST_NOTE = 400;

  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  private Silence() {}

  /** Returns a field that may be about access, although it gives no level. */
  static Optional<Field> brokenBy(RecordDraft draft, RightsFields rights, LocalDate today) {
    return Stream.of(
            draft.found(DcElement.RIGHTS).stream().filter(field -> mayBeAboutAccess(field, rights)),
            draft.parts(FieldNames.FILE_ACCESS).stream(),
            Stream.ofNullable(draft.comingDate),
            draft.found(DcElement.DESCRIPTION).stream().filter(Silence::isRestrictingNote),
            draft.found(DcElement.TYPE).stream().filter(Silence::isRestrictingNote),
            draft.unread().stream()
                // A reader of XML passes on only the name of a private field.
                .filter(field -> field.isPrivate() || !field.value().isBlank())
                .filter(field -> isRestrictingNote(field) || isDayAfter(field, today)))
        .flatMap(fields -> fields)
        .findFirst();
  }

  /** Tells whether a statement has a word for keeping visitors out. */
  static boolean restricts(Field statement) {
    return RESTRICTIONS.occurIn(statement.clean());
  }

  // What is not known to be a copyright line or a licence may be anything.
  private static boolean mayBeAboutAccess(Field statement, RightsFields rights) {
    String text = statement.clean();
    boolean terms =
        Folding.key(text).isEmpty()
            || statement.is(FieldNames.COPYRIGHT)
            || rights.isUnderstood(statement)
            || (Syntax.isWebUrl(text) && !text.toLowerCase(Locale.ROOT).contains("access"))
            || text.contains("©")
            || text.regionMatches(true, 0, "(c)", 0, 3)
            || TERMS.occurIn(text);
    return !terms
        || restricts(statement)
        || (!rights.isUnderstood(statement)
            && ACCESS.occurIn(text.replaceAll("(?i)open access", "")));
  }

  private static boolean isRestrictingNote(Field field) {
    return field.found().detail(DetailKeys.KIND).isEmpty()
        && (isNamedForAccess(field)
            || (field.clean().length() <= LONGEST_NOTE && restricts(field)));
  }

  private static boolean isDayAfter(Field field, LocalDate today) {
    Matcher day = DAY.matcher(field.clean());
    return day.lookingAt() && day.group().compareTo(today.toString()) > 0;
  }

  private static boolean isNamedForAccess(Field field) {
    return FIELDS.stream()
        .anyMatch(field.source().toLowerCase(Locale.ROOT).replace("accession", "")::contains);
  }
}
