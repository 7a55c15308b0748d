package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.Coverage;
import org.driversdk.model.DcElement;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.vocab.Classification;

/** Normalizes the elements that are free text. */
final class TextFields {
  private TextFields() {}

  static void apply(RecordDraft draft) {
    draft.forEachText(DcElement.TITLE, draft.out::title);
    subjects(draft);
    draft.forEachText(DcElement.DESCRIPTION, draft.out::description);
    draft.forEachText(DcElement.PUBLISHER, draft.out::publisher);
    draft.forEachText(DcElement.SOURCE, draft.out::source);
    draft.forEachText(DcElement.RELATION, text -> draft.out.relation(Relation.of(text)));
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
