package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Text;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * Maps a platform's own fields, such as {@code dc.contributor.author}, to Dublin Core for the
 * {@link RecordNormalizer}. It is immutable and thread-safe. Provenance fields, which hold
 * submitters' names and addresses, are never mapped.
 */
public final class FieldCrosswalk {
  /**
   * A mapping whose rank orders an element's values; a fallback counts only if the element has no
   * other.
   */
  private record Rule(
      @Nullable DcElement element, UnaryOperator<String> convert, boolean fallback, int rank) {}

  private final Map<String, Rule> rules;

  private FieldCrosswalk(Map<String, Rule> rules) {
    this.rules = Map.copyOf(rules);
  }

  /** Returns the crosswalk for DSpace's {@code schema.element.qualifier} fields. */
  public static FieldCrosswalk dspace() {
    return preset("dspace-fields.tsv");
  }

  /** Returns the crosswalk for EPrints' field names. */
  public static FieldCrosswalk eprints() {
    return preset("eprints-fields.tsv");
  }

  /** Starts a crosswalk with no mappings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these mappings. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.rules.putAll(rules);
    return copy;
  }

  /**
   * Maps a record. A field's name may end in a language, as in {@code dc.title[en]}; its case does
   * not matter. Fields that {@link #knows} denies are left out.
   */
  public DublinCore apply(Map<String, ? extends Collection<String>> fields) {
    List<Map.Entry<Rule, DcField>> mapped = new ArrayList<>();
    Set<DcElement> filled = EnumSet.noneOf(DcElement.class);
    fields.forEach(
        (field, values) -> {
          Rule rule = rule(field);
          DcElement element = rule == null ? null : rule.element();
          int bracket = field.indexOf('[');
          for (String value : values) {
            String converted =
                rule == null || value.isBlank() ? "" : rule.convert().apply(value.strip());
            if (rule != null && element != null && !converted.isBlank()) {
              mapped.add(
                  Map.entry(
                      rule,
                      new DcField(
                          element,
                          Text.of(
                              converted,
                              bracket < 0
                                  ? null
                                  : field.substring(bracket + 1).replace("]", "")))));
              if (!rule.fallback() && !converted.startsWith(Term.EMBARGO_END)) {
                filled.add(element);
              }
            }
          }
        });
    return DublinCore.of(
        mapped.stream()
            .filter(
                entry -> !entry.getKey().fallback() || !filled.contains(entry.getValue().element()))
            .sorted(
                Comparator.comparing((Map.Entry<Rule, DcField> entry) -> entry.getValue().element())
                    .thenComparingInt(entry -> entry.getKey().rank()))
            .map(Map.Entry::getValue)
            .toList());
  }

  /** Tells whether a field is mapped, or left out on purpose. */
  public boolean knows(String field) {
    return isProvenance(field) || rule(field) != null;
  }

  private @Nullable Rule rule(String field) {
    String name = name(field);
    Rule rule = rules.get(name);
    for (String parent = name;
        rule == null && parent.contains(".");
        parent = parent.substring(0, parent.lastIndexOf('.'))) {
      rule = rules.get(parent + ".*");
    }
    return isProvenance(field) ? null : rule;
  }

  private static String name(String field) {
    return field.split("\\[", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  private static boolean isProvenance(String field) {
    return name(field).contains(".provenance");
  }

  private static FieldCrosswalk preset(String file) {
    Map<String, Rule> rules = new HashMap<>();
    WordTable.forEach(
        file,
        (field, row) ->
            rules.put(
                field,
                new Rule(
                    DcElement.fromLocalName(row[0]).orElse(null),
                    conversion(row[1]),
                    row[1].equals("fallback"),
                    rules.size())));
    return new FieldCrosswalk(rules);
  }

  private static UnaryOperator<String> conversion(String how) {
    if (how.startsWith("prefix ")) {
      String prefix = how.substring("prefix ".length());
      return value -> Ascii.isDigit(value.charAt(0)) ? prefix + value : value;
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

  /**
   * Collects mappings. A name such as {@code dc.subject.*} stands for the element and all its
   * qualifiers, unless one has a mapping of its own.
   */
  public static final class Builder {
    private final Map<String, Rule> rules = new HashMap<>();

    private Builder() {}

    /**
     * Maps a field to an element, replacing any earlier mapping.
     *
     * @throws IllegalArgumentException for a provenance field
     */
    public Builder map(String field, DcElement element) {
      return map(field, element, UnaryOperator.identity());
    }

    /**
     * Maps a field to an element and converts its values; a blank result leaves the value out.
     *
     * @throws IllegalArgumentException for a provenance field
     */
    public Builder map(String field, DcElement element, UnaryOperator<String> convert) {
      if (isProvenance(field)) {
        throw new IllegalArgumentException(field + " holds personal data and is never exposed");
      }
      rules.put(
          name(field),
          new Rule(requireNonNull(element), requireNonNull(convert), false, rules.size()));
      return this;
    }

    /** Leaves a field out on purpose. */
    public Builder ignore(String field) {
      rules.put(name(field), new Rule(null, UnaryOperator.identity(), false, 0));
      return this;
    }

    /** Returns the crosswalk. */
    public FieldCrosswalk build() {
      return new FieldCrosswalk(rules);
    }
  }
}
