package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.Coverage;
import org.driversdk.model.DcElement;
import org.driversdk.model.Funding;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.internal.StandardFields;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.RelationType;

/** Normalizes the elements that are free text. */
final class TextFields {
  // Longer text is an acknowledgement.
  private static final int LONGEST_FUNDER = 200;

  private TextFields() {}

  static void apply(RecordDraft draft) {
    draft.forEachQualified(
        DcElement.TITLE,
        (text, kind) ->
            draft.out.title(
                kind.isEmpty()
                    ? Title.Kind.MAIN
                    : Title.Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
                text));
    subjects(draft);
    draft.forEachQualified(
        DcElement.DESCRIPTION,
        (text, qualifier) -> {
          draft.out.description(text);
          if (qualifier.equals("funding") && text.value().length() <= LONGEST_FUNDER) {
            draft.out.funding(Funding.of(text.value()));
          }
        });
    draft.forEachText(DcElement.PUBLISHER, draft.out::publisher);
    draft.forEachText(
        DcElement.SOURCE,
        text -> {
          if (draft
              .citation()
              .filter(citation -> citation.toString().equals(text.value()))
              .isEmpty()) {
            draft.out.source(text);
          }
        });
    draft.citation().ifPresent(draft.out::source);
    draft.forEachQualified(
        DcElement.RELATION,
        (text, type) ->
            draft.out.relation(
                type.isEmpty()
                    ? Relation.of(text)
                    : Relation.of(text).withType(RelationType.fromTerm(type).orElseThrow())));
    draft.parts("relation.funding").stream()
        .flatMap(field -> StandardFields.funding(field, TextNormalizer::clean).stream())
        .distinct()
        .forEach(draft.out::funding);
    draft.forEachText(DcElement.COVERAGE, text -> draft.out.coverage(Coverage.of(text)));
    draft.forEachText(DcElement.AUDIENCE, draft.out::audience);
  }

  // The text straight after a class is its caption, and moves with it.
  private static void subjects(RecordDraft draft) {
    List<Text> texts = new ArrayList<>();
    draft.forEachText(DcElement.SUBJECT, texts::add);
    for (int i = 0; i < texts.size(); i++) {
      Optional<Classification> code = classification(texts.get(i));
      boolean captioned =
          code.isPresent() && i + 1 < texts.size() && classification(texts.get(i + 1)).isEmpty();
      draft.out.subject(
          code.isEmpty()
              ? Subject.of(texts.get(i))
              : captioned ? Subject.of(code.get(), texts.get(++i)) : Subject.of(code.get()));
    }
  }

  private static Optional<Classification> classification(Text text) {
    return text.value().startsWith(Classification.NAMESPACE)
        ? Classification.fromUri(text.value()).filter(code -> code.uri().equals(text.value()))
        : Optional.empty();
  }
}
