package org.driversdk.normalize.internal.record;

import static org.driversdk.model.FieldNames.ALTERNATIVE_TITLE;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.FUNDING_NOTE;
import static org.driversdk.model.FieldNames.OTHER_TITLE;
import static org.driversdk.model.FieldNames.PUBLICATION_PLACE;
import static org.driversdk.model.FieldNames.RELATION;
import static org.driversdk.model.FieldNames.SUBTITLE;
import static org.driversdk.model.FieldNames.TRANSLATED_TITLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.LooseGrants;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.RelationType;

/** Normalizes the elements that are free text. */
final class TextFields {
  // Longer text is an acknowledgement.
  private static final int LONGEST_FUNDER = 200;

  private TextFields() {}

  static void apply(RecordDraft draft) {
    draft.forEach(
        draft.found(DcElement.TITLE),
        (text, field) ->
            draft.out.title(
                field.gives(ValueKind.TITLE, new Title(kind(field), text)).kind(), text));
    subjects(draft);
    draft.forEach(
        draft.found(DcElement.DESCRIPTION), (text, field) -> description(draft, text, field));
    draft.addTexts(draft.found(DcElement.PUBLISHER), ValueKind.PUBLISHER, draft.out::publisher);
    draft.addTexts(
        draft.parts(PUBLICATION_PLACE), ValueKind.PUBLICATION_PLACE, draft.out::publicationPlace);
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
    draft.forEach(draft.found(DcElement.RELATION), (text, field) -> relation(draft, text, field));
    Map<Funding, Field> funders = new LinkedHashMap<>();
    draft.parts(FUNDING).forEach(field -> funding(field, funders));
    funders.keySet().forEach(draft.out::funding);
    draft.forEach(
        draft.found(DcElement.COVERAGE),
        (text, field) -> draft.out.coverage(field.gives(ValueKind.COVERAGE, Coverage.of(text))));
    draft.addTexts(draft.found(DcElement.AUDIENCE), ValueKind.AUDIENCE, draft.out::audience);
  }

  private static void description(RecordDraft draft, Text text, Field field) {
    draft.out.description(field.gives(ValueKind.DESCRIPTION, text));
    if (field.is(FUNDING_NOTE) && text.value().length() <= LONGEST_FUNDER) {
      draft.out.funding(field.gives(ValueKind.FUNDING, Funding.of(text.value())));
    }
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

  private static void relation(RecordDraft draft, Text text, Field field) {
    Optional<Grant> mended = LooseGrants.mend(text.value());
    mended.ifPresent(grant -> field.line().note(Reason.GRANT_MENDED));
    Relation relation =
        field.gives(
            ValueKind.RELATION, mended.map(Relation::of).orElseGet(() -> Relation.of(text)));
    draft.out.relation(
        field.is(RELATION)
            ? relation
            : relation.withType(
                RelationType.fromTerm(StandardFields.qualifier(field.name())).orElseThrow()));
  }

  private static void funding(Field field, Map<Funding, Field> funders) {
    field.keep();
    Funding funding = StandardFields.funding(field.found(), TextNormalizer::clean).orElse(null);
    if (funding == null) {
      return;
    }
    Field first = funders.putIfAbsent(funding, field);
    if (first != null) {
      field.line().repeats(first.line(), Reason.REPEATED, "");
      return;
    }
    field.gives(ValueKind.FUNDING, funding);
    link(field.detail(DetailKeys.IDENTIFIER), DetailKind.FUNDER_ID, funding);
    link(field.detail(DetailKeys.FUNDING_STREAM), DetailKind.FUNDING_STREAM, funding);
    link(field.detail(DetailKeys.AWARD_NUMBER), DetailKind.AWARD_NUMBER, funding);
    link(field.detail(DetailKeys.AWARD_URI), DetailKind.AWARD_URI, funding);
    link(field.detail(DetailKeys.AWARD_TITLE), DetailKind.AWARD_TITLE, funding);
  }

  /** Says that a detail of a field gave a value's detail, unless the value has none. */
  private static <O> void link(Field detail, DetailKind<O, String> kind, O owner) {
    detail.line().note(kind.of(owner).isEmpty() ? Reason.UNUSABLE_DETAIL : Reason.TIDIED);
    kind.of(owner).forEach(text -> detail.line().gives(kind, text));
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
    link(field.detail(DetailKeys.SCHEME), DetailKind.SCHEME, keyword);
    link(field.detail(DetailKeys.SCHEME_URI), DetailKind.SCHEME_URI, keyword);
    link(field.detail(DetailKeys.URL), DetailKind.SUBJECT_URI, keyword.withUri(uri));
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
