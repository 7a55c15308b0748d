package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.Identifier;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.jspecify.annotations.Nullable;

/** Makes the citation from its parts. */
final class CitationFields {
  private static final Map<String, ValueKind<String>> KINDS =
      Stream.of(
              ValueKind.SOURCE_TITLE,
              ValueKind.VOLUME,
              ValueKind.ISSUE,
              ValueKind.SOURCE_YEAR,
              ValueKind.EDITION,
              ValueKind.CONFERENCE_PLACE,
              ValueKind.CONFERENCE_DATE)
          .collect(Collectors.toMap(ValueKind::name, kind -> kind));

  private static final Set<String> OF_AN_ARTICLE =
      Set.of(FieldNames.VOLUME, FieldNames.ISSUE, FieldNames.PAGES, FieldNames.START_PAGE);
  private static final int MOST_ISSNS = 4;

  private CitationFields() {}

  static void apply(RecordDraft draft) {
    List<FoundField> cited = new ArrayList<>(0);
    Map<FoundField, Field> used = new HashMap<>();
    for (Field part : draft.parts()) {
      if (StandardFields.CITATION.contains(part.name()) && !part.keep().isEmpty()) {
        FoundField clean = FoundField.of(part.name(), part.clean());
        if (!isOwnTitle(draft, part) && used.putIfAbsent(clean, part) == null) {
          cited.add(clean);
        } else {
          part.addsNothing();
        }
      }
    }
    if (cited.isEmpty()) {
      return;
    }
    Citation citation =
        StandardFields.citation(cited, part -> unusable(used.remove(part))).orElse(null);
    used.values().forEach(part -> link(part, requireNonNull(citation)));
    draft.citation =
        citation == null || citation.title().isEmpty() ? citation : withIssns(draft, citation);
  }

  // A form may ask a whole book for the title of its book. An article may have the title of its
  // journal, but then it has pages.
  private static boolean isOwnTitle(RecordDraft draft, Field part) {
    return part.is(FieldNames.SOURCE_TITLE)
        && draft.parts().stream().noneMatch(other -> OF_AN_ARTICLE.contains(other.name()))
        && draft.found(DcElement.TITLE).stream()
            .anyMatch(title -> title.clean().equals(part.clean()));
  }

  // An ISSN among the identifiers names the journal too.
  private static Citation withIssns(RecordDraft draft, Citation cited) {
    return draft.found(DcElement.IDENTIFIER).stream()
        .flatMap(
            field -> IdentifierNormalizer.normalize(field.value(), field.clean()).value().stream())
        .filter(id -> id.scheme() == Identifier.Scheme.ISSN)
        .limit(MOST_ISSNS)
        .reduce(
            cited,
            (citation, issn) -> citation.withFurtherIssn(issn.value()),
            (first, second) -> second);
  }

  private static void unusable(@Nullable Field part) {
    if (part != null) {
      part.unreadable("not usable as the citation's " + StandardFields.qualifier(part.name()));
    }
  }

  private static void link(Field part, Citation citation) {
    ValueKind<String> kind = part.name().endsWith("issn") ? ValueKind.ISSN : KINDS.get(part.name());
    if (kind != null) {
      part.gives(kind, StandardFields.usable(part.name(), part.clean()));
      return;
    }
    // The citation has its pages as one text, and splits that anew.
    if (!citation.startPage().isEmpty()
        && (!part.is(FieldNames.END_PAGE) || citation.endPage().isEmpty())) {
      part.gives(ValueKind.START_PAGE, citation.startPage());
    }
    if (!citation.endPage().isEmpty()
        && (!part.is(FieldNames.START_PAGE) || !part.clean().equals(citation.startPage()))) {
      part.gives(ValueKind.END_PAGE, citation.endPage());
    }
  }
}
