package org.driversdk.validate.internal.rules;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Grant;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;

/** OpenAIRE's rules about oai_dc values. */
public final class OpenAireRules {
  private static final List<String> RELATIONS =
      Stream.of("altIdentifier", "reference", "dataset")
          .map(kind -> Term.NAMESPACE + kind)
          .toList();

  private OpenAireRules() {}

  /** Checks a record. */
  public static void check(DcView dc, Tally tally) {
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
              .filter(date -> startsWith(date, Term.EMBARGO_END))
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
      if (startsWith(relation, "info:eu-repo/grantAgreement")) {
        tally.check(BuiltIn.OPENAIRE_PROJECT, Grant.fromUri(relation).isPresent(), relation);
      } else if (RELATIONS.stream().anyMatch(kind -> startsWith(relation, kind))) {
        tally.check(BuiltIn.OPENAIRE_RELATION, OpenAireTerms.isRelation(relation), relation);
      }
    }
  }

  private static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
