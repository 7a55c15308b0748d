package org.driversdk.validate.internal.rules;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Grant;
import org.driversdk.model.Relation;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.Normalize;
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
    tally.check(
        BuiltIn.OPENAIRE_ACCESS,
        !levels.isEmpty(),
        dc.first(DcElement.RIGHTS),
        () -> dc.fix(DcElement.RIGHTS, fixed -> AccessLevel.fromUri(fixed).isPresent()));
    if (levels.contains(AccessLevel.EMBARGOED)) {
      String given =
          dc.of(DcElement.DATE).stream()
              .filter(date -> startsWith(date, Term.EMBARGO_END))
              .findFirst()
              .orElse("");
      String day = given.substring(Math.min(given.length(), Term.EMBARGO_END.length()));
      tally.check(
          BuiltIn.OPENAIRE_EMBARGO_END,
          given.startsWith(Term.EMBARGO_END) && ResourceRules.day(day).isPresent(),
          given,
          () ->
              Normalize.date(day)
                  .value()
                  .flatMap(W3cDate::toLocalDate)
                  .map(fixed -> Term.EMBARGO_END + fixed));
    }
    for (String relation : dc.of(DcElement.RELATION)) {
      if (startsWith(relation, "info:eu-repo/grantAgreement")) {
        tally.check(
            BuiltIn.OPENAIRE_PROJECT,
            Grant.fromUri(relation).filter(Grant::hasFunderCode).isPresent(),
            relation);
      } else if (RELATIONS.stream().anyMatch(kind -> startsWith(relation, kind))) {
        tally.check(BuiltIn.OPENAIRE_RELATION, isRelation(relation), relation);
      }
    }
  }

  private static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static boolean isRelation(String value) {
    return Relation.of(Text.of(value)).isOpenAireLink();
  }
}
