package org.driversdk.normalize.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.StandardFields;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** The mappings of a crosswalk. Once a crosswalk has them, they are only read. */
public final class FieldRules {
  /** The target of a field that is left out on purpose. */
  public static final String IGNORE = "-";

  /**
   * A mapping whose rank orders an element's values; a fallback counts only if its target has no
   * other.
   */
  private record Rule(String target, UnaryOperator<String> convert, boolean fallback, int rank) {}

  private record Mapped(String source, Rule rule, DcElement element, FoundField field) {}

  private static final Rule LEFT_OUT = new Rule(IGNORE, UnaryOperator.identity(), false, 0);

  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, List<String>> personal = new HashMap<>();
  private boolean standardNames;
  private int ranks;

  /** Starts with no mappings. */
  public FieldRules() {}

  /** Returns a copy. */
  public FieldRules copy() {
    FieldRules copy = new FieldRules();
    copy.rules.putAll(rules);
    copy.personal.putAll(personal);
    copy.standardNames = standardNames;
    copy.ranks = ranks;
    return copy;
  }

  /** Lets the standard names stand for themselves. */
  public FieldRules withStandardNames() {
    standardNames = true;
    return this;
  }

  /** Adds a table's mappings, with a prefix before each field. */
  public FieldRules load(String file, String prefix) {
    WordTable.forEach(
        file,
        (field, row) -> {
          if (row[1].startsWith("qualifiers ")) {
            personal.put(field, List.of(row[1].substring("qualifiers ".length()).split(" ", 0)));
          } else {
            rules.put(
                prefix + field,
                new Rule(
                    row[0].toLowerCase(Locale.ROOT),
                    conversion(row[1].replaceFirst("^fallback ?", "")),
                    row[1].startsWith("fallback"),
                    ++ranks));
          }
        });
    return this;
  }

  private static UnaryOperator<String> conversion(String how) {
    if (how.startsWith("prefix ")) {
      String prefix = how.substring("prefix ".length());
      return value -> Ascii.isDigit(value.charAt(0)) ? prefix + value : value;
    }
    if (how.startsWith("except ")) {
      List<String> meaningless = List.of(how.substring("except ".length()).split(" ", 0));
      return value -> meaningless.contains(value) ? "" : value;
    }
    Map<String, String> terms =
        Arrays.stream(how.split(" ", -1))
            .filter(pair -> pair.contains("="))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Term.NAMESPACE + pair[1]));
    return terms.isEmpty()
        ? UnaryOperator.identity()
        : value -> terms.getOrDefault(value.toLowerCase(Locale.ROOT), "");
  }

  /** Maps a field. One that already led to the same element keeps its rank. */
  public void put(String field, String target, UnaryOperator<String> convert) {
    String lower = target.toLowerCase(Locale.ROOT);
    Rule old = rule(name(field));
    rules.put(
        name(field),
        new Rule(
            lower,
            convert,
            false,
            old != null && old.target().split("\\.", 2)[0].equals(lower.split("\\.", 2)[0])
                ? old.rank()
                : ++ranks));
  }

  /** Tells whether a field is mapped, or left out on purpose. */
  public boolean knows(String field) {
    return rule(name(field)) != null;
  }

  /** Tells whether a field holds a record's history, with its submitters. */
  public static boolean isProvenance(String field) {
    return name(field).contains(".provenance");
  }

  private static String name(String field) {
    return (field.indexOf('[') < 0 ? field : field.substring(0, field.indexOf('[')))
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  private @Nullable Rule rule(String name) {
    Rule own = name.contains(".provenance") ? LEFT_OUT : rules.get(name);
    if (own != null) {
      return own;
    }
    if (standardNames && StandardFields.element(name) != null) {
      return new Rule(name, UnaryOperator.identity(), false, 0);
    }
    for (String parent = name;
        parent.contains(".");
        parent = parent.substring(0, parent.lastIndexOf('.'))) {
      Rule wild = rules.get(parent + ".*");
      if (wild != null) {
        return below(wild, parent, name.substring(Math.min(name.length(), parent.length() + 1)));
      }
    }
    return null;
  }

  private Rule below(Rule wild, String parent, String qualifier) {
    if (qualifier.contains("mail")
        || personal.getOrDefault(parent, List.of()).stream().anyMatch(qualifier::endsWith)) {
      return LEFT_OUT;
    }
    if (!wild.target().endsWith(".*")) {
      return wild;
    }
    String element = wild.target().substring(0, wild.target().length() - 2);
    boolean standard =
        !qualifier.isEmpty() && StandardFields.element(element + "." + qualifier) != null;
    return new Rule(
        standard
            ? element + "." + qualifier
            : element.equals("title") && !qualifier.isEmpty() ? "title.other" : element,
        wild.convert(),
        wild.fallback(),
        wild.rank());
  }

  /** Returns a record with standard names, by element and then by rank. */
  public FoundRecord apply(FoundRecord found) {
    List<Mapped> mapped = new ArrayList<>();
    Set<String> filled = new HashSet<>();
    for (FoundField field : found.fields()) {
      String name = name(field.name());
      Rule rule = rule(name);
      DcElement element = rule == null ? null : StandardFields.element(rule.target());
      if (rule == null
          || element == null
          || (field.value().startsWith("#PLACEHOLDER_")
              && !rule.target().equals("creator.identifier"))) {
        continue;
      }
      String value = field.value().isBlank() ? "" : rule.convert().apply(field.value().strip());
      if (!value.isBlank() || !field.detail("url").isEmpty()) {
        mapped.add(new Mapped(name, rule, element, field.as(rule.target(), value)));
        filled.add(rule.fallback() || value.startsWith(Term.EMBARGO_END) ? "" : rule.target());
      }
    }
    mapped.removeIf(entry -> entry.rule().fallback() && filled.contains(entry.rule().target()));
    mapped.sort(
        Comparator.comparing(Mapped::element).thenComparingInt(entry -> entry.rule().rank()));
    FoundRecord.Builder standard = FoundRecord.builder();
    // Some platforms list the authors in two fields. Namesakes stand in one.
    Map<String, String> creatorFields = new HashMap<>();
    for (Mapped entry : mapped) {
      if (!entry.rule().target().equals("creator")
          || creatorFields
              .computeIfAbsent(entry.field().value(), first -> entry.source())
              .equals(entry.source())) {
        standard.add(entry.field());
      }
    }
    found.files().forEach(standard::file);
    found.header().ifPresent(standard::header);
    return standard.build();
  }
}
