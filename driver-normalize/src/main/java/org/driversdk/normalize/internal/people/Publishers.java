package org.driversdk.normalize.internal.people;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;

/** Settles the publishers, and the institutions that granted a degree. */
public final class Publishers {
  private Publishers() {}

  /** Runs the step. */
  public static void apply(RecordDraft draft) {
    List<Field> publishers = draft.found(DcElement.PUBLISHER);
    draft.forEach(
        publishers,
        (text, field) -> {
          Field detail = field.detail(DetailKeys.IDENTIFIER);
          field.gives(ValueKind.PUBLISHER, text);
          (detail.value().isEmpty()
                  ? Optional.<NameIdentifier>empty()
                  : NameParts.organizationId(detail))
              .ifPresentOrElse(
                  id -> draft.out.publisher(text, detail.gives(ValueKind.PUBLISHER_ID, id)),
                  () -> draft.out.publisher(text));
        });
    boolean unpublished = publishers.stream().allMatch(field -> field.clean().isEmpty());
    draft.forEach(
        draft.parts(FieldNames.DEGREE_GRANTOR),
        (text, field) -> {
          Name grantor = OrganizationName.of(text.value());
          for (Field detail :
              field.details(DetailKeys.IDENTIFIER).stream().limit(People.MOST_DETAILS).toList()) {
            NameIdentifier id = NameParts.organizationId(detail).orElse(null);
            if (id != null) {
              detail.line().gives(DetailKind.OTHER_NAME_ID, id);
              grantor = grantor.withOtherIdentifier(id);
            }
          }
          draft.out.degreeGrantor(field.gives(ValueKind.DEGREE_GRANTOR, grantor));
          // DRIVER names the university as the publisher of its theses.
          if (unpublished) {
            draft.out.publisher(field.gives(ValueKind.PUBLISHER, text));
            field.line().note(Reason.GRANTOR_AS_PUBLISHER);
          }
        });
    draft.addTexts(
        draft.parts(FieldNames.PUBLICATION_PLACE),
        ValueKind.PUBLICATION_PLACE,
        draft.out::publicationPlace);
  }
}
