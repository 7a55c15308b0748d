package org.driversdk.model.internal.field;

import static org.driversdk.model.FieldNames.ALTERNATIVE_TITLE;
import static org.driversdk.model.FieldNames.COAR_TYPE;
import static org.driversdk.model.FieldNames.CONFERENCE_DATE;
import static org.driversdk.model.FieldNames.CONFERENCE_PLACE;
import static org.driversdk.model.FieldNames.CONTRIBUTOR;
import static org.driversdk.model.FieldNames.CREATOR_IDENTIFIER;
import static org.driversdk.model.FieldNames.EDITION;
import static org.driversdk.model.FieldNames.ELECTRONIC_ISSN;
import static org.driversdk.model.FieldNames.EMBARGO_END;
import static org.driversdk.model.FieldNames.END_PAGE;
import static org.driversdk.model.FieldNames.FILE_ACCESS;
import static org.driversdk.model.FieldNames.FUNDING_NOTE;
import static org.driversdk.model.FieldNames.GENERAL_TYPE;
import static org.driversdk.model.FieldNames.ISSN;
import static org.driversdk.model.FieldNames.ISSUE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.OTHER_TITLE;
import static org.driversdk.model.FieldNames.PAGES;
import static org.driversdk.model.FieldNames.SOURCE_TITLE;
import static org.driversdk.model.FieldNames.SOURCE_YEAR;
import static org.driversdk.model.FieldNames.START_PAGE;
import static org.driversdk.model.FieldNames.SUBTITLE;
import static org.driversdk.model.FieldNames.TRANSLATED_TITLE;
import static org.driversdk.model.FieldNames.VERSION;
import static org.driversdk.model.FieldNames.VOLUME;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.Relation;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/**
 * The standard names of a found record's fields, and the values that several fields make up
 * together.
 */
public final class StandardFields {
  /** The parts of a citation. */
  public static final Set<String> CITATION =
      Set.of(
          SOURCE_TITLE,
          ISSN,
          ELECTRONIC_ISSN,
          VOLUME,
          ISSUE,
          SOURCE_YEAR,
          PAGES,
          START_PAGE,
          END_PAGE,
          EDITION,
          CONFERENCE_PLACE,
          CONFERENCE_DATE);

  // These, and the values that Dublin Core has no element for, are no value of their element by
  // themselves.
  private static final Set<String> PARTS =
      Stream.concat(
              Stream.of(
                  CREATOR_IDENTIFIER,
                  FieldNames.OTHER_DATE,
                  ELECTRONIC_ISSN,
                  GENERAL_TYPE,
                  PAGES,
                  LICENSE,
                  FILE_ACCESS),
              ValueKind.all().stream()
                  .filter(kind -> !kind.isInDublinCore() && kind != ValueKind.PUBLISHER_ID)
                  .map(ValueKind::name)
                  .filter(name -> name.contains(".")))
          .collect(Collectors.toUnmodifiableSet());

  private static final Map<String, String> BY_LOWER_CASE =
      Stream.of(
              Stream.of(DcElement.values()).map(DcElement::localName),
              Stream.of(RelationType.values()).map(FieldNames::relation),
              PARTS.stream(),
              Stream.of(
                  SUBTITLE,
                  ALTERNATIVE_TITLE,
                  TRANSLATED_TITLE,
                  OTHER_TITLE,
                  FUNDING_NOTE,
                  FieldNames.NOTE,
                  FieldNames.TABLE_OF_CONTENTS,
                  FieldNames.OWN_DOI,
                  FieldNames.PUBLISHER_DOI,
                  FieldNames.REPORT_NUMBER,
                  FieldNames.PROJECT,
                  FieldNames.COPYRIGHT,
                  EMBARGO_END,
                  COAR_TYPE,
                  VERSION))
          .flatMap(names -> names)
          .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name));

  private static final int MOST_ISSNS = 8;
  private static final Set<String> PLAIN_ROLES =
      Set.of("aut", "author", "cre", "creator", "ctb", CONTRIBUTOR);

  private StandardFields() {}

  /** Tells whether a role says no more than that a name is a creator or a contributor. */
  public static boolean isPlainRole(String role) {
    return PLAIN_ROLES.contains(role.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns a standard name as {@link FieldNames} spells it; null for any other name. A
   * contributor's role may be any word.
   */
  public static @Nullable String standard(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith(CONTRIBUTOR + ".") ? lower : BY_LOWER_CASE.get(lower);
  }

  /** Returns the standard names, sorted. */
  public static List<String> names() {
    return BY_LOWER_CASE.values().stream().sorted().toList();
  }

  /** Returns the element of a standard name. */
  public static DcElement element(String name) {
    int dot = name.indexOf('.');
    return DcElement.fromLocalName(dot < 0 ? name : name.substring(0, dot)).orElseThrow();
  }

  /** Returns what follows the element in a standard name. */
  public static String qualifier(String name) {
    return name.indexOf('.') < 0 ? "" : name.substring(name.indexOf('.') + 1);
  }

  /** Tells whether a field with a standard name is only a part of a typed value. */
  public static boolean isPart(String name) {
    return name.indexOf('.') > 0 && PARTS.contains(name);
  }

  /**
   * Returns the citation that its cleaned parts make up, if any, and gives the listener each part
   * that has no place in it.
   */
  public static Optional<Citation> citation(List<FoundField> fields, Consumer<FoundField> unused) {
    Map<String, String> parts = new HashMap<>();
    Set<String> issns = new LinkedHashSet<>();
    for (FoundField field : fields) {
      String value = usable(field.name(), field.value());
      if (field.name().equals(ISSN) && !value.isEmpty() && issns.size() < MOST_ISSNS) {
        issns.add(value);
      } else if (value.isEmpty()
          || field.name().equals(ISSN)
          || !value.equals(parts.computeIfAbsent(field.name(), first -> value))) {
        unused.accept(field);
      }
    }
    if (parts.isEmpty() && issns.isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<String> part = name -> parts.getOrDefault(name, "");
    String range =
        part.apply(START_PAGE) + (parts.containsKey(END_PAGE) ? "-" + part.apply(END_PAGE) : "");
    String pages = parts.getOrDefault(PAGES, range);
    fields.stream()
        .filter(
            field ->
                (field.name().equals(START_PAGE) || field.name().equals(END_PAGE))
                    && !pages.equals(range))
        .forEach(unused);
    Citation citation =
        (parts.containsKey(SOURCE_TITLE)
                ? Citation.of(part.apply(SOURCE_TITLE))
                : Citation.untitled())
            .withVolume(part.apply(VOLUME))
            .withIssue(part.apply(ISSUE))
            .withEdition(part.apply(EDITION))
            .withConference(part.apply(CONFERENCE_PLACE), part.apply(CONFERENCE_DATE))
            .withPages(pages);
    citation =
        parts.containsKey(SOURCE_YEAR)
            ? citation.withYear(Integer.parseInt(part.apply(SOURCE_YEAR)))
            : citation;
    for (String issn : issns) {
      citation = citation.withFurtherIssn(issn);
    }
    return Optional.of(
        parts.containsKey(ELECTRONIC_ISSN)
            ? citation.withElectronicIssn(part.apply(ELECTRONIC_ISSN))
            : citation);
  }

  /** Returns the ISSNs that the text of a citation does not show in Dublin Core, as relations. */
  public static List<String> furtherIssns(Citation citation) {
    return citation.issns().stream()
        .skip(citation.title().isEmpty() ? 0 : 1)
        .map(
            issn ->
                issn.equals(citation.electronicIssn())
                    ? Relation.alternativeIdentifier("eissn", issn).toString()
                    : Identifier.issn(issn).toString())
        .toList();
  }

  /** Joins a title and its subtitle by one colon. */
  public static String withSubtitle(String title, String subtitle) {
    return (title.endsWith(":") ? title.substring(0, title.length() - 1).stripTrailing() : title)
        + ":"
        + (subtitle.startsWith(":") ? subtitle.substring(1).stripLeading() : subtitle);
  }

  /** Returns the part of a citation as it is kept; an empty string if it cannot be. */
  public static String usable(String name, String value) {
    return switch (name) {
      case ISSN, ELECTRONIC_ISSN ->
          Identifier.tryParse(value)
              .or(() -> Identifier.tryParse("issn:" + value))
              .filter(id -> id.scheme() == Identifier.Scheme.ISSN)
              .map(Identifier::value)
              .orElse("");
      case SOURCE_YEAR -> value.matches("[12]\\d{3}") ? value : "";
      default -> value;
    };
  }

  /** Returns the funding that a field gives; empty without a funder. */
  public static Optional<Funding> funding(FoundField field, UnaryOperator<String> clean) {
    String funder = clean.apply(field.value());
    String uri = field.detail(DetailKeys.AWARD_URI);
    return funder.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Funding.of(funder)
                .withFunderIdentifier(clean.apply(field.detail(DetailKeys.IDENTIFIER)))
                .withStream(clean.apply(field.detail(DetailKeys.FUNDING_STREAM)))
                .withAwardNumber(clean.apply(field.detail(DetailKeys.AWARD_NUMBER)))
                .withAwardUri(Uris.isAbsolute(uri) ? uri : "")
                .withAwardTitle(clean.apply(field.detail(DetailKeys.AWARD_TITLE))));
  }

  /** Returns the platform's status that a field gives. */
  public static Openness status(FoundField field) {
    return new Openness(
        AccessLevel.fromUri(field.value()).orElse(null),
        W3cDate.tryParse(field.detail(DetailKeys.END)).flatMap(W3cDate::toLocalDate).orElse(null));
  }
}
