package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.internal.StandardFields;
import org.driversdk.normalize.internal.field.FieldRules;

/**
 * Maps a platform's own fields, such as {@code dc.contributor.author}, to the standard names of a
 * {@link FoundRecord} or to Dublin Core. It is immutable and thread-safe. Provenance fields, which
 * hold submitters' names and addresses, are never mapped.
 */
public final class FieldCrosswalk {
  private final FieldRules rules;

  private FieldCrosswalk(FieldRules rules) {
    this.rules = rules;
  }

  /** Returns the crosswalk for DSpace's {@code schema.element.qualifier} fields. */
  public static FieldCrosswalk dspace() {
    return new FieldCrosswalk(new FieldRules().load("dspace-fields.tsv", ""));
  }

  /** Returns the crosswalk for EPrints' field names. */
  public static FieldCrosswalk eprints() {
    return new FieldCrosswalk(new FieldRules().load("eprints-fields.tsv", ""));
  }

  static FieldCrosswalk all(Map<String, String> local) {
    FieldRules rules =
        new FieldRules()
            .withStandardNames()
            .load("dspace-fields.tsv", "")
            .load("eprints-fields.tsv", "eprints.");
    local.forEach(
        (field, target) -> {
          rules.put(field, target, UnaryOperator.identity());
          if (!field.contains(".")) {
            rules.put("eprints." + field, target, UnaryOperator.identity());
          }
        });
    return new FieldCrosswalk(rules);
  }

  static String checked(String field, String standardName) {
    if (FieldRules.isProvenance(field) && !standardName.equals(FieldRules.IGNORE)) {
      throw new IllegalArgumentException(field + " holds personal data and is never exposed");
    }
    if (!standardName.equals(FieldRules.IGNORE)
        && StandardFields.element(standardName.toLowerCase(Locale.ROOT)) == null) {
      throw new IllegalArgumentException(
          "not a Dublin Core element or another standard name: " + standardName);
    }
    return standardName;
  }

  /** Starts a crosswalk with no mappings. */
  public static Builder builder() {
    return new Builder(new FieldRules());
  }

  /** Returns a builder that starts with these mappings. */
  public Builder toBuilder() {
    return new Builder(rules.copy());
  }

  /**
   * Maps a record to Dublin Core. A field's name may end in a language, as in {@code dc.title[en]};
   * its case does not matter. Fields that {@link #knows} denies are left out.
   */
  public DublinCore apply(Map<String, ? extends Collection<String>> fields) {
    FoundRecord.Builder found = FoundRecord.builder();
    fields.forEach(
        (field, values) -> {
          int bracket = field.indexOf('[');
          values.forEach(
              value ->
                  found.add(
                      field,
                      value,
                      bracket < 0 ? null : field.substring(bracket + 1).replace("]", "")));
        });
    return apply(found.build()).toDublinCore();
  }

  /**
   * Gives a record's fields their standard names, and keeps their languages and details, the files
   * and the header. Fields that {@link #knows} denies are left out.
   */
  public FoundRecord apply(FoundRecord found) {
    return rules.apply(found);
  }

  /** Tells whether a field is mapped, or left out on purpose. */
  public boolean knows(String field) {
    return rules.knows(field);
  }

  /** Returns the names of a record's fields that {@link #knows} denies. */
  public List<String> unknownFields(FoundRecord found) {
    return found.fields().stream()
        .map(FoundField::name)
        .filter(name -> !knows(name))
        .distinct()
        .toList();
  }

  /**
   * Collects mappings. A name such as {@code dc.subject.*} stands for the element and all its
   * qualifiers, unless one has a mapping of its own.
   */
  public static final class Builder {
    private final FieldRules rules;

    private Builder(FieldRules rules) {
      this.rules = rules;
    }

    /**
     * Maps a field to an element, replacing any earlier mapping and keeping its place in the order.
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
      rules.put(field, checked(field, element.localName()), requireNonNull(convert));
      return this;
    }

    /**
     * Maps a field to one of {@link FoundRecord}'s standard names, such as {@code
     * title.translated}.
     *
     * @throws IllegalArgumentException for any other name, or for a provenance field
     */
    public Builder rename(String field, String standardName) {
      rules.put(field, checked(field, standardName), UnaryOperator.identity());
      return this;
    }

    /** Leaves a field out on purpose. */
    public Builder ignore(String field) {
      return rename(field, FieldRules.IGNORE);
    }

    /** Returns the crosswalk. */
    public FieldCrosswalk build() {
      return new FieldCrosswalk(rules.copy());
    }
  }
}
