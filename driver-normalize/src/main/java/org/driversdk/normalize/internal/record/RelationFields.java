package org.driversdk.normalize.internal.record;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Identifier;
import org.driversdk.model.Relation;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.RelationType;

/** Settles the relations of one record. */
record RelationFields(
    RecordDraft draft, PublicationType type, IdentifierChoice identifiers, FundingFields funding) {
  void apply() {
    List<Field> fields = draft.found(DcElement.RELATION);
    // A kind is a relation that the source states, and for which the model has no term.
    fields.forEach(
        field ->
            field.details(DetailKeys.KIND).forEach(stated -> stated.line().note(Reason.NO_TERM)));
    long plainDois =
        fields.stream()
            .filter(field -> field.is(FieldNames.RELATION))
            .flatMap(field -> link(field).stream())
            .filter(RelationFields::isDoi)
            .map(Identifier::value)
            .distinct()
            .count();
    draft.forEach(
        fields,
        (text, field) -> {
          if (!field.is(FieldNames.PROJECT) || !funding.addProject(field)) {
            add(text, field, plainDois == 1);
          }
        });
  }

  static Optional<Identifier> link(Field field) {
    return field.clean().contains("/")
        ? IdentifierNormalizer.normalize(field.value(), field.clean()).value()
        : Optional.empty();
  }

  static boolean isDoi(Identifier link) {
    return link.scheme() == Identifier.Scheme.DOI;
  }

  private void add(Text text, Field field, boolean hasOneDoi) {
    Optional<Identifier> link = link(field);
    Optional<Identifier> doi = link.filter(RelationFields::isDoi);
    Optional<RelationType> kind = RelationType.fromTerm(StandardFields.qualifier(field.name()));

    Optional<Identifier> own = link.flatMap(identifiers::same);
    if (kind.isEmpty() && own.isPresent()) {
      field.line().means(ValueKind.IDENTIFIER, own.get());
    } else if (kind.isEmpty()
        && hasOneDoi
        && field.details(DetailKeys.KIND).isEmpty()
        && doi.filter(identifiers::mayBePublishers).isPresent()) {
      // DRIVER keeps other versions of a work here. Data and software name their paper.
      kind =
          Optional.of(
              type == PublicationType.OTHER
                  ? RelationType.IS_SUPPLEMENT_TO
                  : RelationType.IS_VERSION_OF);
      field.line().note(Reason.MEANING_ASSUMED, FieldNames.relation(kind.get()));
    }
    Relation relation =
        FundingFields.mendGrant(field)
            .map(Relation::of)
            .or(() -> doi.map(Relation::of))
            .orElseGet(() -> Relation.of(text));
    if (doi.isPresent()) {
      field.readAs(IdentifierNormalizer.normalize(field.value(), field.clean()));
    }
    draft.out.relation(
        field.gives(ValueKind.RELATION, kind.map(relation::withType).orElse(relation)));
    if (kind.equals(Optional.of(RelationType.IS_PART_OF))) {
      takeNumber(field);
    }
  }

  // DSpace's form joins a series and the number of a report by a semicolon.
  private void takeNumber(Field series) {
    String[] parts = series.clean().split(";", -1);
    if (parts.length == 2
        && (type == PublicationType.REPORT || type == PublicationType.WORKING_PAPER)
        && parts[1].chars().anyMatch(Character::isDigit)
        && identifiers.takeReportNumber(series, parts[1].strip())) {
      series.line().note(Reason.REFORMATTED, "a series and the number of the report");
    }
  }
}
