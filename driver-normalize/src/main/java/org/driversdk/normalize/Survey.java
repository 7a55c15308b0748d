package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.internal.name.ConventionSigns;
import org.driversdk.normalize.internal.survey.Counts;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;

/**
 * Reads a catalogue in bounded memory, and drafts its {@linkplain SettingsFile settings file}. It
 * is not thread-safe.
 */
public final class Survey {
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.]\\d{4}(?: .*)?");
  private static final int LONGEST_LABEL = 200;
  private static final int MOST_SHOWN = 500;
  private static final int FEWEST_NAMES = 3;

  private final RecordNormalizer normalizer;
  private final Map<String, Counts> unresolved = new LinkedHashMap<>();
  private final Counts conventions = new Counts();
  private long records;
  private long dayFirst;
  private long monthFirst;

  private Survey(RecordNormalizer normalizer) {
    this.normalizer = normalizer;
    Stream.of("type.TERM", "version.TERM", "access.TERM", "language.CODE", "field")
        .forEach(key -> unresolved.put(key, new Counts()));
  }

  /** Starts a survey of what a normalizer cannot resolve. */
  public static Survey of(RecordNormalizer normalizer) {
    return new Survey(requireNonNull(normalizer, "normalizer"));
  }

  /** Looks at one more record. {@link FoundRecord#of} makes one from Dublin Core. */
  public void add(FoundRecord record) {
    requireNonNull(record, "record");
    records++;
    NormalizedRecord normalized = normalizer.normalize(record);
    normalized.unmappedFields().forEach(field -> count("field", field));
    // A label needs no setting if another one settles the record's type.
    boolean typeInDoubt =
        normalized.changes().stream()
            .anyMatch(
                change -> change.element() == DcElement.TYPE && change.status() == Status.GUESSED);
    for (FoundField field : normalizer.crosswalk().apply(record).fields()) {
      String value = TextNormalizer.clean(field.value());
      switch (requireNonNull(StandardFields.standard(field.name()))) {
        case FieldNames.CREATOR ->
            conventions.add(
                field.detail(DetailKeys.KIND).equals(DetailKeys.ORGANIZATION)
                    ? ""
                    : ConventionSigns.of(value));
        case FieldNames.DATE, FieldNames.EMBARGO_END -> date(value);
        case FieldNames.TYPE -> type(value, Folding.key(value).contains("versi"), typeInDoubt);
        case FieldNames.VERSION -> type(value, true, typeInDoubt);
        case FieldNames.LANGUAGE ->
            count(
                "language.CODE",
                normalizer.languages(value).status().compareTo(Status.GUESSED) >= 0 ? value : "");
        case FieldNames.RIGHTS ->
            count(
                "access.TERM",
                normalizer.rights(value).value().isEmpty() && !Syntax.isWebUrl(value) ? value : "");
        default -> {}
      }
    }
  }

  private void date(String value) {
    Matcher parts = DAY_AND_MONTH.matcher(value);
    if (parts.matches() && Normalize.date(value).status() == Status.CONVERTED) {
      dayFirst += Integer.parseInt(parts.group(1)) > 12 ? 1 : 0;
      monthFirst += Integer.parseInt(parts.group(2)) > 12 ? 1 : 0;
    }
  }

  private void type(String value, boolean version, boolean typeInDoubt) {
    if ((version || typeInDoubt)
        && normalizer.type(value).value().isEmpty()
        && normalizer.version(value).value().isEmpty()) {
      count(version ? "version.TERM" : "type.TERM", value);
    }
  }

  private void count(String key, String label) {
    if (label.length() <= LONGEST_LABEL && !Folding.key(label).isEmpty()) {
      requireNonNull(unresolved.get(key)).add(label);
    }
  }

  /**
   * Returns a settings file that loads as it is: what the unambiguous values show, and as comments
   * each unresolved term with its count, most frequent first.
   */
  public String toSettings() {
    StringBuilder file =
        new StringBuilder(
            "# Settings drafted from "
                + records
                + (records == 1 ? " record" : " records")
                + ".\nformat = 1\n\n");
    file.append(
        "# Dates with a day past the 12th: "
            + dayFirst
            + " day first, "
            + monthFirst
            + " month first.\n");
    // A wrong order would change dates in silence, so the other may be no more than a slip.
    if (dayFirst > 20 * monthFirst) {
      file.append("date-order = day_first\n");
    } else if (monthFirst > 20 * dayFirst) {
      file.append("date-order = month_first\n");
    }
    List<Map.Entry<String, Long>> shown =
        conventions.sorted().stream().filter(entry -> !entry.getKey().isEmpty()).toList();
    file.append(
        "\n# Names that show a convention: "
            + (shown.isEmpty()
                ? "none"
                : shown.stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", ")))
            + ".\n");
    // Many names of any convention look general, and setting that would silence each record's
    // language.
    long all = shown.stream().mapToLong(Map.Entry::getValue).sum();
    shown.stream()
        .filter(entry -> !entry.getKey().equals("general"))
        .limit(1)
        .filter(entry -> entry.getValue() >= FEWEST_NAMES && entry.getValue() * 5 > all * 2)
        .forEach(entry -> file.append("names = " + entry.getKey() + "\n"));
    file.append(
        "\n# Unresolved values, each after its count. To map one, remove all before its key, and replace the word in capitals.\n");
    unresolved.forEach((key, counts) -> list(file, key, counts));
    return file.toString();
  }

  private static void list(StringBuilder file, String key, Counts counts) {
    List<Map.Entry<String, Long>> sorted = counts.sorted();
    file.append(sorted.isEmpty() ? "" : "\n");
    for (Map.Entry<String, Long> entry : sorted.subList(0, Math.min(sorted.size(), MOST_SHOWN))) {
      String text =
          Syntax.excerpt(Addresses.mask(entry.getKey())).replace("\\", "\\\\").replace('|', ' ');
      file.append(
          "# ("
              + entry.getValue()
              + ") "
              + (key.equals("field")
                  ? "field." + text.replaceAll("[ =:]", "\\\\$0") + " = ELEMENT"
                  : key + " = " + text)
              + "\n");
    }
    if (sorted.size() > MOST_SHOWN) {
      file.append(
          "# "
              + (counts.isPruned() ? "The counts are lower bounds, and more than " : "")
              + (sorted.size() - MOST_SHOWN)
              + " rarer ones are not shown.\n");
    }
  }
}
