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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.LooseGrants;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.field.KnownDetails;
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
        draft.found(DcElement.TITLE), (text, field) -> draft.out.title(kind(field), text));
    subjects(draft);
    draft.forEach(
        draft.found(DcElement.DESCRIPTION),
        (text, field) -> {
          draft.out.description(text);
          if (field.is(FUNDING_NOTE) && text.value().length() <= LONGEST_FUNDER) {
            draft.out.funding(Funding.of(text.value()));
          }
        });
    draft.forEachText(DcElement.PUBLISHER, draft.out::publisher);
    draft.forEach(
        draft.parts(PUBLICATION_PLACE), (text, field) -> draft.out.publicationPlace(text));
    String cited = draft.citation().map(Citation::toString).orElse("");
    draft.forEachText(
        DcElement.SOURCE,
        text -> {
          if (!text.value().equals(cited)) {
            draft.out.source(text);
          }
        });
    draft.citation().ifPresent(draft.out::source);
    draft.forEach(draft.found(DcElement.RELATION), (text, field) -> relation(draft, text, field));
    Set<Funding> funders = new LinkedHashSet<>();
    draft.parts(FUNDING).forEach(field -> funding(draft, field).ifPresent(funders::add));
    funders.forEach(draft.out::funding);
    draft.forEachText(DcElement.COVERAGE, text -> draft.out.coverage(Coverage.of(text)));
    draft.forEachText(DcElement.AUDIENCE, draft.out::audience);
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
    mended.ifPresent(
        grant ->
            draft.changed(
                DcElement.RELATION,
                text.value(),
                List.of(grant.uri()),
                Status.GUESSED,
                "a grant with too many or too few slashes"));
    Relation relation = mended.map(Relation::of).orElseGet(() -> Relation.of(text));
    draft.out.relation(
        field.is(RELATION)
            ? relation
            : relation.withType(
                RelationType.fromTerm(StandardFields.qualifier(field.name())).orElseThrow()));
  }

  private static Optional<Funding> funding(RecordDraft draft, Field field) {
    Optional<Funding> funding = StandardFields.funding(field.found(), TextNormalizer::clean);
    draft.kept(field);
    String written = funding.map(Funding::toString).orElse("");
    for (Map.Entry<String, String> detail : field.found().details()) {
      boolean lost =
          !written.contains(detail.getValue()) && KnownDetails.ofFunding(detail.getKey());
      draft.omit(
          field.source() + "." + detail.getKey(),
          lost ? detail.getValue() : "",
          funding.isEmpty() ? "an award needs its funder" : "not usable as it is for the award");
    }
    return funding;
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
          } else {
            subjects.add(code.map(Subject::of).orElseGet(() -> keyword(draft, text, field)));
          }
        });
    subjects.forEach(draft.out::subject);
  }

  private static boolean namesVocabulary(Field field) {
    return !field.found().details().isEmpty()
        && Stream.of(DetailKeys.SCHEME, DetailKeys.SCHEME_URI, DetailKeys.URL)
            .anyMatch(key -> !field.found().detail(key).isEmpty());
  }

  private static Subject keyword(RecordDraft draft, Text text, Field field) {
    if (field.found().details().isEmpty()) {
      return Subject.of(text);
    }
    String authority = field.found().detail(DetailKeys.AUTHORITY);
    String uri = uri(draft, field, DetailKeys.URL);
    return Subject.of(text)
        .withScheme(
            TextNormalizer.clean(field.found().detail(DetailKeys.SCHEME)),
            uri(draft, field, DetailKeys.SCHEME_URI))
        .withUri(
            uri.isEmpty() && Uris.isWebUrl(authority) && Uris.isAbsolute(authority)
                ? authority
                : uri);
  }

  private static String uri(RecordDraft draft, Field field, String key) {
    String uri = field.found().detail(key);
    draft.omit(field.source() + "." + key, Uris.isAbsolute(uri) ? "" : uri, "not a URI");
    return Uris.isAbsolute(uri) ? uri : "";
  }

  private static Optional<Classification> classification(Text text) {
    return text.value().startsWith(Classification.NAMESPACE)
        ? Classification.fromUri(text.value()).filter(code -> code.uri().equals(text.value()))
        : Optional.empty();
  }
}
