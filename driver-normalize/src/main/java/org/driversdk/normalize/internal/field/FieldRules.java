package org.driversdk.normalize.internal.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.internal.text.WordTable;
import org.jspecify.annotations.Nullable;

/** The mappings of a crosswalk. Once a crosswalk has them, they are only read. */
public final class FieldRules {
  /** The target of a field that is left out on purpose. */
  public static final String IGNORE = "-";

  // Some exports have a field's language, or "none", as its last step.
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "\\.(?:none|[a-z]{2}_[a-z]{2}|en|es|pt|fr|de|it|nl|ca|eng|spa|por|fl_str_mv)$");
  private static final int MOST_REMEMBERED = 5000;

  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, List<String>> personal = new HashMap<>();
  // A repository has few names for its fields, and each record has the same ones.
  private final Map<String, Optional<Rule>> remembered = new ConcurrentHashMap<>();
  // Racing threads at worst each make the same list.
  private volatile @Nullable List<String> names;
  private boolean standardNames;
  private int ranks;

  /** Starts with no mappings. */
  public FieldRules() {}

  /**
   * Returns the rules that know the standard names, DSpace's fields, EPrints' after {@code
   * eprints.}, and some local ones.
   */
  public static FieldRules all(Map<String, String> local) {
    FieldRules rules = local.isEmpty() ? BuiltIn.RULES : BuiltIn.RULES.copy();
    local.forEach(
        (field, target) -> {
          rules.put(field, target, UnaryOperator.identity());
          if (!field.contains(".")) {
            rules.put("eprints." + field, target, UnaryOperator.identity());
          }
        });
    return rules;
  }

  /** Returns a copy. */
  public FieldRules copy() {
    FieldRules copy = new FieldRules();
    copy.rules.putAll(rules);
    copy.personal.putAll(personal);
    copy.standardNames = standardNames;
    copy.ranks = ranks;
    return copy;
  }

  /** Adds a table's mappings, with a prefix before each field. */
  public FieldRules load(String file, String prefix) {
    WordTable.forEach(
        file,
        (field, row) -> {
          if (row[1].startsWith("qualifiers ")) {
            personal.put(field, List.of(row[1].substring("qualifiers ".length()).split(" ", 0)));
          } else {
            rules.put(prefix + field, Rule.parse(row[0], row[1], ++ranks));
          }
        });
    return this;
  }

  /** Maps a field. One that already led to the same element keeps its rank. */
  public void put(String field, String target, UnaryOperator<String> convert) {
    String standard = Objects.requireNonNullElse(StandardFields.standard(target), IGNORE);
    Rule old = find(name(field));
    boolean sameElement =
        old != null && old.target().split("\\.", 2)[0].equals(standard.split("\\.", 2)[0]);
    rules.put(
        name(field),
        Rule.to(
            standard, Rule.ofValue(convert), old != null && sameElement ? old.rank() : ++ranks));
  }

  /** Tells whether a field is mapped, or left out on purpose. */
  public boolean knows(String field) {
    return rule(field) != null;
  }

  /** Returns the standard name under which a field is read. */
  public Optional<String> target(String field) {
    return Optional.ofNullable(rule(field)).map(Rule::target).filter(name -> !name.equals(IGNORE));
  }

  /** Returns the names that are mapped, the weightiest first. */
  List<String> names() {
    List<String> known = names;
    if (known == null) {
      known = listNames();
      names = known;
    }
    return known;
  }

  private List<String> listNames() {
    Stream<String> mapped =
        rules.entrySet().stream()
            .flatMap(
                entry ->
                    spelledOut(entry.getKey(), entry.getValue())
                        .map(name -> Map.entry(name, entry.getValue().rank())))
            .sorted(
                Map.Entry.<String, Integer>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey);
    return Stream.concat(StandardFields.names().stream(), mapped)
        .filter(name -> target(name).isPresent())
        .toList();
  }

  private static Stream<String> spelledOut(String field, Rule rule) {
    return field.endsWith(".*")
        ? Stream.concat(Stream.of(""), rule.known().stream().map(qualifier -> "." + qualifier))
            .map(ending -> field.replace(".*", ending))
        : Stream.of(field);
  }

  /** Tells whether a field holds a record's history, with its submitters. */
  public static boolean isProvenance(String field) {
    return name(field).contains(".provenance");
  }

  /** Returns a field's name in lower case, without a language. */
  static String name(String field) {
    return (field.indexOf('[') < 0 ? field : field.substring(0, field.indexOf('[')))
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  @Nullable Rule rule(String field) {
    Optional<Rule> rule = remembered.get(field);
    if (rule == null) {
      rule = Optional.ofNullable(find(name(field)));
      if (remembered.size() < MOST_REMEMBERED && field.length() < 200) {
        remembered.put(field, rule);
      }
    }
    return rule.orElse(null);
  }

  private @Nullable Rule find(String name) {
    Rule own = isProvenance(name) ? Rule.LEFT_OUT : rules.get(name);
    if (own != null) {
      return own;
    }
    if (name.indexOf('.') > 0 || DcElement.fromLocalName(name).isEmpty()) {
      if (Plumbing.at(name) != Plumbing.NONE) {
        return Rule.LEFT_OUT;
      }
    }
    String standard = standardNames ? StandardFields.standard(name) : null;
    if (standard != null) {
      return standard.startsWith(FieldNames.CONTRIBUTOR)
              && isPersonal("dc.contributor", StandardFields.qualifier(standard))
          ? Rule.LEFT_OUT
          : Rule.to(standard);
    }
    Matcher language = LANGUAGE.matcher(name);
    if (name.startsWith("dc") && language.find() && name.indexOf('.') < language.start()) {
      return find(name.substring(0, language.start()));
    }
    for (String parent = name;
        parent.contains(".");
        parent = parent.substring(0, parent.lastIndexOf('.'))) {
      Rule wild = rules.get(parent + ".*");
      if (wild != null) {
        String qualifier = name.substring(Math.min(name.length(), parent.length() + 1));
        return isPersonal(parent, qualifier) ? Rule.LEFT_OUT : wild.below(qualifier);
      }
    }
    return null;
  }

  private boolean isPersonal(String parent, String qualifier) {
    return qualifier.contains("mail")
        || personal.getOrDefault(parent, List.of()).stream().anyMatch(qualifier::endsWith);
  }

  private static final class BuiltIn {
    static final FieldRules RULES =
        new FieldRules().load("dspace-fields.tsv", "").load("eprints-fields.tsv", "eprints.");

    static {
      RULES.standardNames = true;
    }

    private BuiltIn() {}
  }
}
