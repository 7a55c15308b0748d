package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Omission;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.normalize.internal.field.FieldRules;
import org.driversdk.normalize.internal.field.Mapping;
import org.driversdk.normalize.internal.field.Misnomers;
import org.driversdk.normalize.internal.field.RawFields;

/**
 * Maps a platform's own fields, such as {@code dc.contributor.author}, to the standard names of a
 * {@link FoundRecord} or to Dublin Core. It is immutable and thread-safe. Provenance fields, which
 * hold submitters' names and addresses, are never mapped.
 */
public final class FieldCrosswalk {
  private final FieldRules rules;

  FieldCrosswalk(FieldRules rules) {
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

  static String checked(String field, String standardName) {
    if (FieldRules.isProvenance(field) && !standardName.equals(FieldRules.IGNORE)) {
      throw new IllegalArgumentException(field + " holds personal data and is never exposed");
    }
    if (!standardName.equals(FieldRules.IGNORE) && StandardFields.standard(standardName) == null) {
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
   *
   * @deprecated Use {@link #apply(FoundRecord)}, which keeps the order of fields, their details and
   *     the files.
   */
  @Deprecated(since = "1.2.0")
  public DublinCore apply(Map<String, ? extends Collection<String>> fields) {
    requireNonNull(fields, "fields");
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
    requireNonNull(found, "found");
    return new RawFields(rules, found).standard();
  }

  /** Tells whether a field is mapped, or left out on purpose. */
  public boolean knows(String field) {
    requireNonNull(field, "field");
    return rules.knows(field);
  }

  /**
   * Returns the one of the {@link FieldNames} under which a field is read; empty if the field is
   * not known or is left out on purpose.
   */
  public Optional<String> standardName(String field) {
    requireNonNull(field, "field");
    return rules.target(field);
  }

  /**
   * Returns the known field that was probably meant by one that is not known, such as {@code
   * creator} for {@code author}, or {@code dc.date.issued} for {@code dc.date.isued}.
   */
  public Optional<String> probablyMeant(String field) {
    requireNonNull(field, "field");
    return knows(field) ? Optional.empty() : Misnomers.meant(field, rules);
  }

  /** Returns the names of a record's fields that {@link #knows} denies. */
  public List<String> unknownFields(FoundRecord found) {
    requireNonNull(found, "found");
    return new Mapping(rules, found).unmapped();
  }

  /** Returns the values of a record that {@link #apply(FoundRecord)} leaves out. */
  public List<Omission> omissions(FoundRecord found) {
    requireNonNull(found, "found");
    return new RawFields(rules, found).unmapped().stream().map(LedgerEntry::toOmission).toList();
  }

  /**
   * Returns the values of a record that are left out of Dublin Core which was made from it without
   * normalizing, such as by {@link #apply(FoundRecord)} and {@link
   * FoundRecord#toDublinCore(LocalDate)} for the same day.
   */
  public List<LedgerEntry> ledger(FoundRecord found, DublinCore written, LocalDate day) {
    requireNonNull(found, "found");
    requireNonNull(written, "written");
    requireNonNull(day, "day");
    return new RawFields(rules, found).leftOutOf(written, day);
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
     * Maps a field to one of the {@link FieldNames}, replacing any earlier mapping and keeping its
     * place in the order.
     *
     * @throws IllegalArgumentException for any other name, or for a provenance field
     */
    public Builder mapField(String field, String standardName) {
      return mapField(field, standardName, UnaryOperator.identity());
    }

    /**
     * Like {@link #mapField(String, String)}, and converts the values; a blank result leaves the
     * value out.
     */
    public Builder mapField(String field, String standardName, UnaryOperator<String> convert) {
      requireNonNull(field, "field");
      requireNonNull(standardName, "standardName");
      rules.put(field, checked(field, standardName), requireNonNull(convert, "convert"));
      return this;
    }

    /**
     * Maps a field to a standard name.
     *
     * @deprecated Use {@link #mapField(String, String)}.
     */
    @Deprecated(since = "1.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Builder rename(String field, String standardName) {
      requireNonNull(field, "field");
      requireNonNull(standardName, "standardName");
      return mapField(field, standardName);
    }

    /**
     * Maps a field to an element.
     *
     * @deprecated Use {@link #mapField(String, String)}.
     */
    @Deprecated(since = "1.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Builder map(String field, DcElement element) {
      requireNonNull(field, "field");
      requireNonNull(element, "element");
      return mapField(field, element.localName());
    }

    /**
     * Maps a field to an element and converts its values.
     *
     * @deprecated Use {@link #mapField(String, String, UnaryOperator)}.
     */
    @Deprecated(since = "1.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Builder map(String field, DcElement element, UnaryOperator<String> convert) {
      requireNonNull(field, "field");
      requireNonNull(element, "element");
      requireNonNull(convert, "convert");
      return mapField(field, element.localName(), convert);
    }

    /** Leaves a field out on purpose. */
    public Builder ignore(String field) {
      return mapField(field, FieldRules.IGNORE);
    }

    /** Returns the crosswalk. */
    public FieldCrosswalk build() {
      return new FieldCrosswalk(rules.copy());
    }
  }
}
