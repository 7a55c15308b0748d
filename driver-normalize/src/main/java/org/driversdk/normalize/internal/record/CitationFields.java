package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.field.Field;
import org.jspecify.annotations.Nullable;

/** Makes the citation from its parts. */
final class CitationFields {
  private static final Map<String, ValueKind<String>> KINDS =
      Stream.of(
              ValueKind.SOURCE_TITLE,
              ValueKind.ISSN,
              ValueKind.VOLUME,
              ValueKind.ISSUE,
              ValueKind.SOURCE_YEAR,
              ValueKind.EDITION,
              ValueKind.CONFERENCE_PLACE,
              ValueKind.CONFERENCE_DATE)
          .collect(Collectors.toMap(ValueKind::name, kind -> kind));

  private CitationFields() {}

  static void apply(RecordDraft draft) {
    List<FoundField> cited = new ArrayList<>(0);
    Map<FoundField, Field> used = new HashMap<>();
    for (Field part : draft.parts()) {
      if (StandardFields.CITATION.contains(part.name()) && !part.keep().isEmpty()) {
        FoundField clean = FoundField.of(part.name(), part.clean());
        if (used.putIfAbsent(clean, part) == null) {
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
    draft.citation = citation;
    used.values().forEach(part -> link(part, requireNonNull(citation)));
  }

  private static void unusable(@Nullable Field part) {
    if (part != null) {
      part.unreadable("not usable as the citation's " + StandardFields.qualifier(part.name()));
    }
  }

  private static void link(Field part, Citation citation) {
    ValueKind<String> kind = KINDS.get(part.name());
    if (kind != null) {
      part.gives(kind, kind == ValueKind.ISSN ? citation.issn() : part.clean());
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
