package org.driversdk.validate.internal.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.normalize.RecordNormalizer;
import org.jspecify.annotations.Nullable;

/** A record's values as the rules see them: stripped, with empty elements counted as absent. */
public final class DcView {
  private final RecordNormalizer normalizer;

  /** The record as found. */
  public final DublinCore record;

  private final Map<DcElement, List<String>> values = new EnumMap<>(DcElement.class);
  private @Nullable DublinCore normalized;

  /** Looks at a record. The normalizer is asked only for fixes. */
  public DcView(DublinCore record, RecordNormalizer normalizer) {
    this.normalizer = normalizer;
    this.record = record;
    for (DcField field : record.fields()) {
      String value = field.value().strip();
      if (!value.isEmpty()) {
        values.computeIfAbsent(field.element(), element -> new ArrayList<>(4)).add(value);
      }
    }
  }

  /** Returns the values of an element. */
  public List<String> of(DcElement element) {
    return values.getOrDefault(element, List.of());
  }

  boolean has(DcElement element) {
    return values.containsKey(element);
  }

  /** Returns the first value, or an empty string. */
  String first(DcElement element) {
    return has(element) ? of(element).get(0) : "";
  }

  /** Returns the record as normalizing would make it. */
  public DublinCore normalized() {
    if (normalized == null) {
      normalized = normalizer.normalize(record).dublinCore();
    }
    return normalized;
  }

  /** Returns the first normalized value that fits. */
  Optional<String> fix(DcElement element, Predicate<String> fits) {
    return normalized().values(element).stream().filter(fits).findFirst();
  }
}
