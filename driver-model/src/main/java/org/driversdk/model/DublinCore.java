package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Any Dublin Core record, as found: in its own order, with empty and repeated elements. */
public final class DublinCore {
  private final List<DcField> fields;

  private DublinCore(List<DcField> fields) {
    this.fields = List.copyOf(fields);
  }

  /** Starts an empty record. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a record of these fields, in this order. */
  public static DublinCore of(List<DcField> fields) {
    requireNonNull(fields, "fields");
    return new DublinCore(fields);
  }

  /** Returns all fields, in order. */
  public List<DcField> fields() {
    return fields;
  }

  /** Returns the values of an element, in order. */
  public List<String> values(DcElement element) {
    requireNonNull(element, "element");
    List<String> values = new ArrayList<>();
    for (DcField field : fields) {
      if (field.element() == element) {
        values.add(field.value());
      }
    }
    return Collections.unmodifiableList(values);
  }

  /** Returns the first value of an element. */
  public Optional<String> first(DcElement element) {
    requireNonNull(element, "element");
    return values(element).stream().findFirst();
  }

  /** Returns a builder that starts with these fields. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.fields.addAll(fields);
    return builder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DublinCore that && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.stream()
        .map(field -> field.element().localName() + "=" + field.value())
        .collect(Collectors.joining("; ", "{", "}"));
  }

  /** Collects fields in the order given. */
  public static final class Builder {
    private final List<DcField> fields = new ArrayList<>(32);

    private Builder() {}

    /** Adds a value. */
    public Builder add(DcElement element, String value) {
      requireNonNull(element, "element");
      requireNonNull(value, "value");
      return add(element, Text.of(value));
    }

    /** Adds a value with its language. */
    public Builder add(DcElement element, Text text) {
      requireNonNull(element, "element");
      requireNonNull(text, "text");
      fields.add(new DcField(element, text));
      return this;
    }

    /** Removes every value of an element. */
    public Builder remove(DcElement element) {
      requireNonNull(element, "element");
      fields.removeIf(field -> field.element() == element);
      return this;
    }

    /** Returns the record. */
    public DublinCore build() {
      return new DublinCore(fields);
    }
  }
}
