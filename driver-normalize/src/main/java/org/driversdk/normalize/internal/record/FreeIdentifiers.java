package org.driversdk.normalize.internal.record;

import java.util.Locale;
import java.util.regex.Pattern;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Identifier;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.jspecify.annotations.Nullable;

/** Decides by its shape what an identifier of no known scheme is. */
final class FreeIdentifiers {
  private static final int LONGEST_CODE = 60;
  private static final Pattern YEAR =
      Pattern.compile("(?<![\\w-])(?:1[5-9]|20)\\d\\d[a-z]?(?![\\w/])");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern FILE_NAME = Pattern.compile("(?s).{1,200}\\w\\.[a-zA-Z]\\w{2,3}");
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)\\d[\\d.,]{0,12} ?(?:[kmg]bps|[kmg]bit/s|[kmg]i?b|bytes?|k?hz|dpi|ppi|bits?|px|pixels|pages?|pp\\.?|p\\.|min|minutes|seconds|[cm]m)|\\d{1,5} ?[x×] ?\\d{1,5}(?: ?(?:px|pixels|[cm]m))?");
  private static final Pattern CHECKED =
      Pattern.compile("(?i)(?:urn:)?e?-?is[bs]n|(?:arxiv|pmid|doi):|10\\.\\d{4,9}(?:$|[/ ])");

  private FreeIdentifiers() {}

  /**
   * Returns the field as a local identifier; null if it is something else, which a citation among
   * the sources then holds.
   */
  static @Nullable Identifier read(RecordDraft draft, Field field) {
    String text = field.clean();
    if (Ascii.startsWith(text, "mailto:")) {
      field.line().note(Reason.EMAIL_ADDRESS);
      return null;
    }
    if (MEASURE.matcher(text).matches()) {
      field.unreadable("a measure, and no identifier");
      return null;
    }
    long spaces = text.chars().filter(c -> c == ' ').count();
    boolean checked = CHECKED.matcher(text).lookingAt();
    boolean prose = spaces > 2 && !checked && WORD.matcher(text).find();
    boolean file =
        FILE_NAME.matcher(text).matches() && !text.contains("://") && !text.contains(", ");
    boolean dated = prose && YEAR.matcher(text).find();
    if (prose && !file && (dated || text.length() > LONGEST_CODE)) {
      draft.move(field, FieldNames.SOURCE, field.value());
      field
          .line()
          .note(
              dated ? Reason.MOVED_TO_SOURCES : Reason.DOUBTFUL,
              dated ? "" : "too long for an identifier, and kept as a source");
      return null;
    }
    boolean code =
        !prose
            && (text.chars().anyMatch(Character::isDigit)
                || (spaces == 0 && !text.chars().allMatch(Character::isLetter)));
    if (checked || field.source().toLowerCase(Locale.ROOT).endsWith("doi")) {
      field.line().doubt(Reason.INVALID_IDENTIFIER, "");
    } else if (!code && !file) {
      field.line().doubt(Reason.DOUBTFUL, "words, kept as a local identifier");
    }
    return Identifier.other(field.keep());
  }
}
