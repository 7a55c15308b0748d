package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.internal.field.Flattening;
import org.driversdk.model.internal.field.Ojs;
import org.jspecify.annotations.Nullable;

/**
 * A record as its source has it: fields in order, with their qualifiers, languages and details, and
 * files. Nothing is checked.
 *
 * <p>A field has the source's own name, such as {@code dc.contributor.advisor}, or one of the
 * standard {@link FieldNames}. What a reader has no standard name for is named after its place in
 * the source, such as {@code mods.note}.
 */
public final class FoundRecord {
  private final List<FoundField> fields;
  private final List<ObjectFile> files;
  private final @Nullable OaiHeader header;

  private FoundRecord(List<FoundField> fields, List<ObjectFile> files, @Nullable OaiHeader header) {
    this.fields = fields;
    this.files = files;
    this.header = header;
  }

  /**
   * Returns the record of a form: each name with its texts, in the map's order. Empty and null
   * texts are kept as empty fields, so that each field's occurrence is that of its box.
   */
  public static FoundRecord ofForm(
      Map<String, ? extends Collection<? extends @Nullable String>> form) {
    requireNonNull(form, "form");
    Builder record = builder();
    form.forEach(
        (name, texts) -> {
          for (String text : requireNonNull(texts, name)) {
            record.add(FoundField.of(name, text == null ? "" : text));
          }
        });
    return record.build();
  }

  /** Starts an empty record. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a Dublin Core record, under the standard names. Of a record of Open Journal Systems,
   * the galleys become files, and the source line gives the parts of a citation.
   */
  public static FoundRecord of(DublinCore record) {
    requireNonNull(record, "record");
    List<FoundField> fields = new ArrayList<>(record.fields().size());
    for (DcField field : record.fields()) {
      fields.add(FoundField.of(field.element().localName(), field.text()));
    }
    return Ojs.read(new FoundRecord(Collections.unmodifiableList(fields), List.of(), null));
  }

  /** Returns a builder that starts with this record. */
  public Builder toBuilder() {
    Builder copy = builder();
    copy.fields.addAll(fields);
    copy.files.addAll(files);
    copy.header = header;
    return copy;
  }

  /** Returns the fields, in order. */
  public List<FoundField> fields() {
    return fields;
  }

  /** Returns the fields with a name, whose case does not matter, in order. */
  public List<FoundField> fields(String name) {
    requireNonNull(name, "name");
    return fields.stream().filter(field -> field.name().equalsIgnoreCase(name)).toList();
  }

  /** Returns the files, in reading order. */
  public List<ObjectFile> files() {
    return files;
  }

  /** Returns the header that it came with. */
  public Optional<OaiHeader> header() {
    return Optional.ofNullable(header);
  }

  /**
   * Returns what Dublin Core can hold of the files and of the fields that have standard names, not
   * normalized.
   */
  public DublinCore toDublinCore() {
    return toDublinCore(LocalDate.now(ZoneOffset.UTC));
  }

  /**
   * Like {@link #toDublinCore()}, on another day than the present one. A work that its platform has
   * locked is called embargoed only before the end of its embargo.
   */
  public DublinCore toDublinCore(LocalDate day) {
    return Flattening.of(this, requireNonNull(day, "day"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FoundRecord that
        && fields.equals(that.fields)
        && files.equals(that.files)
        && Objects.equals(header, that.header);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields + (files.isEmpty() ? "" : " " + files);
  }

  /** Collects fields and files in the order given. */
  public static final class Builder {
    private final List<FoundField> fields = new ArrayList<>();
    private final List<ObjectFile> files = new ArrayList<>();
    private @Nullable OaiHeader header;

    private Builder() {}

    /** Adds a value. A null or blank one is no value. */
    public Builder add(String name, @Nullable String value) {
      return add(name, value, null);
    }

    /** Adds a value with its language, which may be null. A null or blank value is no value. */
    public Builder add(String name, @Nullable String value, @Nullable String lang) {
      requireNonNull(name, "name");
      return value == null || value.isBlank()
          ? this
          : add(FoundField.of(name, Text.of(value, lang)));
    }

    /** Adds a field. */
    public Builder add(FoundField field) {
      fields.add(requireNonNull(field, "field"));
      return this;
    }

    /** Adds the next file in reading order. */
    public Builder file(ObjectFile file) {
      files.add(requireNonNull(file, "file"));
      return this;
    }

    /** Sets the header, whose identifier and sets may show the type. */
    public Builder header(OaiHeader header) {
      this.header = requireNonNull(header, "header");
      return this;
    }

    /** Returns the record. */
    public FoundRecord build() {
      return new FoundRecord(List.copyOf(fields), List.copyOf(files), header);
    }
  }
}
