package org.driversdk.validate;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Grant;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;

/** OpenAIRE's rules about oai_dc values. */
final class OpenAireRules {
  private static final List<String> RELATIONS =
      Stream.of("altIdentifier", "reference", "dataset")
          .map(kind -> Term.NAMESPACE + kind)
          .toList();

  private OpenAireRules() {}

  static void check(DcView dc, Tally tally) {
    List<AccessLevel> levels =
        dc.of(DcElement.RIGHTS).stream()
            .flatMap(rights -> AccessLevel.fromUri(rights).stream())
            .toList();
    if (levels.isEmpty()) {
      tally.fail(
          BuiltIn.OPENAIRE_ACCESS,
          dc.first(DcElement.RIGHTS),
          () -> dc.fix(DcElement.RIGHTS, fixed -> AccessLevel.fromUri(fixed).isPresent()));
    } else {
      tally.pass(BuiltIn.OPENAIRE_ACCESS);
    }
    if (levels.contains(AccessLevel.EMBARGOED)) {
      String given =
          dc.of(DcElement.DATE).stream()
              .filter(date -> Ascii.startsWith(date, OpenAireTerms.EMBARGO_END))
              .findFirst()
              .orElse("");
      if (OpenAireTerms.embargoEnd(given).isPresent()) {
        tally.pass(BuiltIn.OPENAIRE_EMBARGO_END);
      } else {
        tally.fail(
            BuiltIn.OPENAIRE_EMBARGO_END,
            given,
            () -> dc.fix(DcElement.DATE, fixed -> fixed.startsWith("info:")));
      }
    }
    for (String relation : dc.of(DcElement.RELATION)) {
      if (Ascii.startsWith(relation, "info:eu-repo/grantAgreement")) {
        tally.check(BuiltIn.OPENAIRE_PROJECT, Grant.fromUri(relation).isPresent(), relation);
      } else if (RELATIONS.stream().anyMatch(kind -> Ascii.startsWith(relation, kind))) {
        tally.check(BuiltIn.OPENAIRE_RELATION, OpenAireTerms.isRelation(relation), relation);
      }
    }
  }
}
