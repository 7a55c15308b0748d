package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/**
 * One record on its way through the normalizer: what was found, what is settled, and the changes so
 * far.
 */
final class RecordDraft {
  private static final int FEW = 12;

  final Publication.Builder out = Publication.builder();
  private final Map<DcElement, List<Text>> found = new EnumMap<>(DcElement.class);
  private final List<Edit> changes = new ArrayList<>();

  RecordDraft(DublinCore record) {
    for (DcField field : record.fields()) {
      found.computeIfAbsent(field.element(), element -> new ArrayList<>(4)).add(field.text());
    }
  }

  List<Text> found(DcElement element) {
    return found.getOrDefault(element, List.of());
  }

  /** Gives the cleaned, distinct, non-empty values of an element, and lists what that changed. */
  void forEachText(DcElement element, Consumer<Text> action) {
    List<Text> values = found(element);
    // Comparing a few texts is cheaper than hashing them, since most differ in length.
    Collection<String> seen =
        values.size() > FEW ? new HashSet<>() : new ArrayList<>(values.size());
    for (Text text : values) {
      Reading<String> cleaned = TextNormalizer.normalize(text.value());
      String value = cleaned.value().orElse(null);
      if (value == null) {
        removed(element, text.value(), "empty");
      } else if (seen.contains(value)) {
        removed(element, text.value(), "repeated");
      } else {
        seen.add(value);
        note(element, cleaned, value);
        action.accept(text.withValue(value));
      }
    }
  }

  /** Lists a normalizer's result unless it left the value as it was. */
  void note(DcElement element, Reading<?> result, Object value) {
    if (result.status() != Status.VALID) {
      changed(element, result.input(), List.of(value.toString()), result.status(), result.note());
    }
  }

  /** Lists that a value is kept as free text, if cleaning changed it. */
  void kept(DcElement element, String original, String cleaned) {
    if (!original.equals(cleaned)) {
      note(element, TextNormalizer.normalize(original), cleaned);
    }
  }

  void changed(
      DcElement element,
      @Nullable String original,
      List<String> values,
      Status status,
      String note) {
    changes.add(new Edit(element, original, values, status, note));
  }

  void removed(DcElement element, String original, String why) {
    changed(element, original, List.of(), Status.CONVERTED, why);
  }

  void unresolved(DcElement element, Reading<?> result) {
    if (result.input().isBlank()) {
      removed(element, result.input(), "empty");
    } else {
      changed(element, result.input(), List.of(), Status.UNRESOLVED, result.note());
    }
  }

  RecordSteps.Result finish() {
    changes.sort(Comparator.comparing(Edit::element));
    return new RecordSteps.Result(out, changes);
  }
}
