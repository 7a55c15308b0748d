package org.driversdk.normalize.internal.record;

import static org.driversdk.model.FieldNames.ALTERNATIVE_TITLE;
import static org.driversdk.model.FieldNames.OTHER_TITLE;
import static org.driversdk.model.FieldNames.SUBTITLE;
import static org.driversdk.model.FieldNames.TRANSLATED_TITLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.Classification;

/** Normalizes the elements that are free text. */
final class TextFields {

  private TextFields() {}

  static void apply(RecordDraft draft) {
    draft.forEach(
        draft.found(DcElement.TITLE),
        (text, field) ->
            draft.out.title(
                field.gives(ValueKind.TITLE, new Title(kind(field), text)).kind(), text));
    subjects(draft);

    String cited = draft.citation().map(Citation::toString).orElse("");
    draft.addTexts(
        draft.found(DcElement.SOURCE),
        ValueKind.SOURCE,
        text -> {
          if (!text.value().equals(cited)) {
            draft.out.source(text);
          }
        });
    draft.citation().ifPresent(draft.out::source);

    draft.forEach(
        draft.found(DcElement.COVERAGE),
        (text, field) -> draft.out.coverage(field.gives(ValueKind.COVERAGE, Coverage.of(text))));
    draft.addTexts(draft.found(DcElement.AUDIENCE), ValueKind.AUDIENCE, draft.out::audience);
  }

  private static Title.Kind kind(Field title) {
    return switch (title.name()) {
      case SUBTITLE -> Title.Kind.SUBTITLE;
      case ALTERNATIVE_TITLE -> Title.Kind.ALTERNATIVE;
      case TRANSLATED_TITLE -> Title.Kind.TRANSLATED;
      case OTHER_TITLE -> Title.Kind.OTHER;
      default -> Title.Kind.MAIN;
    };
  }

  // The text straight after a class is its caption, and moves with it.
  private static void subjects(RecordDraft draft) {
    List<Subject> subjects = new ArrayList<>();
    draft.forEach(
        draft.found(DcElement.SUBJECT),
        (text, field) -> {
          Optional<Classification> code = classification(text);
          Subject last = subjects.isEmpty() ? null : subjects.get(subjects.size() - 1);
          if (code.isEmpty() && last != null && last.text().isEmpty() && !namesVocabulary(field)) {
            subjects.set(
                subjects.size() - 1, Subject.of(last.classification().orElseThrow(), text));
            field.line().gives(ValueKind.SUBJECT, last, DetailKind.CAPTION, text);
          } else {
            subjects.add(
                field.gives(
                    ValueKind.SUBJECT,
                    code.map(Subject::of).orElseGet(() -> keyword(text, field))));
          }
        });
    subjects.forEach(draft.out::subject);
  }

  private static boolean namesVocabulary(Field field) {
    return !field.found().details().isEmpty()
        && Stream.of(DetailKeys.SCHEME, DetailKeys.SCHEME_URI, DetailKeys.URL)
            .anyMatch(key -> !field.found().detail(key).isEmpty());
  }

  private static Subject keyword(Text text, Field field) {
    if (field.found().details().isEmpty()) {
      return Subject.of(text);
    }
    String authority = field.found().detail(DetailKeys.AUTHORITY);
    String uri = uri(field, DetailKeys.URL);
    Subject keyword =
        Subject.of(text)
            .withScheme(field.detail(DetailKeys.SCHEME).clean(), uri(field, DetailKeys.SCHEME_URI))
            .withUri(
                uri.isEmpty() && Syntax.isWebUrl(authority) && Syntax.isAbsoluteUri(authority)
                    ? authority
                    : uri);
    field.detail(DetailKeys.SCHEME).givesDetail(DetailKind.SCHEME, keyword);
    field.detail(DetailKeys.SCHEME_URI).givesDetail(DetailKind.SCHEME_URI, keyword);
    field.detail(DetailKeys.URL).givesDetail(DetailKind.SUBJECT_URI, keyword.withUri(uri));
    return keyword;
  }

  private static String uri(Field field, String key) {
    String uri = field.found().detail(key);

    return Syntax.isAbsoluteUri(uri) ? uri : "";
  }

  private static Optional<Classification> classification(Text text) {
    return text.value().startsWith(Classification.NAMESPACE)
        ? Classification.fromUri(text.value()).filter(code -> code.uri().equals(text.value()))
        : Optional.empty();
  }
}
