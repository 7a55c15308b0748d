package org.driversdk.validate;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;

/** The central rules of LA Referencia, by their export of October 2026. */
final class LaReferencia {
  private static final String TERMS = "info:eu-repo/semantics/";
  private static final Predicate<String> DATE =
      matches(
          "\\d{4}(?:-\\d\\d(?:-\\d\\d(?:T\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)?)?)?)?");
  private static final Predicate<String> LINK =
      matches("(?!.*/123456789/)https?://[\\w\\s/=.?&;:@-]+");
  private static final Predicate<String> ACCESS =
      matches(TERMS + "(?:open|embargoed|restricted|closed)Access");
  private static final Predicate<String> TYPE =
      matches(TERMS + "(?:article|masterThesis|doctoralThesis|report|book|bookPart|dataset)");
  private static final Predicate<String> VERSION =
      matches(TERMS + "(?:draft|(?:submitted|accepted|published|updated)Version)");

  private LaReferencia() {}

  static RuleSet.Builder builder() {
    RuleSet.Builder set =
        RuleSet.builder("lareferencia", "LA Referencia's central rules")
            .include(RuleSet.protocol())
            .checklist(
                "The national node has no further rules, and changes no value that these rules look at.");
    Stream.of(
            rule("title", Level.MANDATORY, "Give a title.", any(DcElement.TITLE)),
            rule("creator", Level.MANDATORY, "Give a creator.", any(DcElement.CREATOR)),
            rule(
                "date",
                Level.MANDATORY,
                "Give a date as YYYY, YYYY-MM, YYYY-MM-DD or a full time.",
                any(DcElement.DATE, DATE)),
            rule(
                "identifier",
                Level.MANDATORY,
                "Give an http(s) URL that is not under the Handle prefix 123456789, and has only letters, digits and / = - . _ ? & ; : @.",
                any(DcElement.IDENTIFIER, LINK)),
            rule(
                "access",
                Level.MANDATORY,
                "Give exactly one access level, which is openAccess or embargoedAccess.",
                LaReferencia::access),
            rule(
                "type",
                Level.MANDATORY,
                "Give exactly one of the types article, masterThesis, doctoralThesis, report, book, bookPart and dataset.",
                one(DcElement.TYPE, TYPE)),
            rule("subject", Level.RECOMMENDED, "Give a subject.", any(DcElement.SUBJECT)),
            rule(
                "description",
                Level.RECOMMENDED,
                "Give a description.",
                any(DcElement.DESCRIPTION)),
            rule("relation", Level.RECOMMENDED, "Give a relation.", any(DcElement.RELATION)),
            rule(
                "language",
                Level.RECOMMENDED,
                "Give the language as an ISO 639-3 code.",
                any(
                    DcElement.LANGUAGE,
                    code ->
                        Language.fromCode(code)
                            .filter(known -> known.code().equals(code))
                            .isPresent())),
            rule(
                "format",
                Level.RECOMMENDED,
                "Give an IANA media type.",
                any(
                    DcElement.FORMAT,
                    name -> MediaType.fromName(name).filter(MediaType::isRegistered).isPresent())),
            rule(
                "version",
                Level.RECOMMENDED,
                "Give exactly one info:eu-repo version.",
                one(DcElement.TYPE, VERSION)),
            rule(
                "contributor",
                Level.RECOMMENDED,
                "Give a thesis a contributor.",
                when(DcElement.TYPE, TERMS + "\\w+Thesis", any(DcElement.CONTRIBUTOR))),
            rule(
                "embargo-end",
                Level.RECOMMENDED,
                "Give an embargoed record a date info:eu-repo/date/embargoEnd/YYYY-MM-DD.",
                when(
                    DcElement.RIGHTS,
                    AccessLevel.EMBARGOED.uri(),
                    any(DcElement.DATE, matches(Term.EMBARGO_END + "\\d{4}-\\d\\d-\\d\\d")))))
        .forEach(set::rule);
    return set;
  }

  private interface Check extends Function<DublinCore, List<String>> {}

  private static Rule rule(String id, Level level, String requirement, Check check) {
    return Rule.of("lareferencia." + id, level, requirement, check);
  }

  private static Predicate<String> matches(String pattern) {
    return Pattern.compile(pattern).asMatchPredicate();
  }

  private static List<String> values(
      DublinCore record, DcElement element, Predicate<String> which) {
    return record.values(element).stream()
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .filter(which)
        .toList();
  }

  private static Check any(DcElement element) {
    return any(element, text -> true);
  }

  private static Check any(DcElement element, Predicate<String> valid) {
    return record ->
        values(record, element, valid).isEmpty()
            ? List.of(record.values(element).stream().findFirst().orElse(""))
            : List.of();
  }

  private static Check one(DcElement element, Predicate<String> valid) {
    return record -> {
      List<String> found = values(record, element, valid);
      return found.size() > 1 ? found.subList(1, found.size()) : any(element, valid).apply(record);
    };
  }

  private static Check when(DcElement element, String pattern, Check check) {
    Predicate<String> condition = matches(pattern);
    return record -> values(record, element, condition).isEmpty() ? List.of() : check.apply(record);
  }

  private static List<String> access(DublinCore record) {
    List<String> locked =
        values(
            record,
            DcElement.RIGHTS,
            ACCESS.and(level -> level.matches(".*/(?:restricted|closed)Access")));
    return locked.isEmpty() ? one(DcElement.RIGHTS, ACCESS).apply(record) : locked;
  }
}
