package org.driversdk.examples.marc;

import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.validate.Level;
import org.driversdk.validate.Rule;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.RuleSetProvider;

/**
 * A made-up profile for a union catalogue: DRIVER's rules about the protocol, and two about MARC
 * records.
 */
public final class CatalogueProfile implements RuleSetProvider {
  /** Makes the provider. A service needs this constructor. */
  public CatalogueProfile() {}

  @Override
  public RuleSet ruleSet() {
    return RuleSet.builder("catalogue", "Union Catalogue")
        .include(RuleSet.protocol())
        .format(MarcFormat.INFO, new MarcReader())
        .rule(
            Rule.ofFound(
                "catalogue.place",
                Level.MANDATORY,
                "Give the place of publication.",
                record ->
                    record.fields(FieldNames.PUBLICATION_PLACE).isEmpty()
                        ? List.of("")
                        : List.of()))
        .rule(
            Rule.of(
                "catalogue.subject",
                Level.RECOMMENDED,
                "Give a keyword.",
                record -> record.values(DcElement.SUBJECT).isEmpty() ? List.of("") : List.of()))
        .checklist("Each title is given as on the title page.")
        .build();
  }
}
