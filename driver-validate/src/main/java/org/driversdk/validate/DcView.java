package org.driversdk.validate;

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
final class DcView {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  final DublinCore record;
  private final Map<DcElement, List<String>> values = new EnumMap<>(DcElement.class);
  private @Nullable DublinCore normalized;

  DcView(DublinCore record) {
    this.record = record;
    for (DcField field : record.fields()) {
      String value = field.value().strip();
      if (!value.isEmpty()) {
        values.computeIfAbsent(field.element(), element -> new ArrayList<>(4)).add(value);
      }
    }
  }

  List<String> of(DcElement element) {
    return values.getOrDefault(element, List.of());
  }

  boolean has(DcElement element) {
    return values.containsKey(element);
  }

  /** Returns the first value, or an empty string. */
  String first(DcElement element) {
    return has(element) ? of(element).get(0) : "";
  }

  DublinCore normalized() {
    if (normalized == null) {
      normalized = NORMALIZER.normalize(record).dublinCore();
    }
    return normalized;
  }

  /** Returns the first normalized value that fits. */
  Optional<String> fix(DcElement element, Predicate<String> fits) {
    return normalized().values(element).stream().filter(fits).findFirst();
  }
}
