package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.model.internal.StandardFields;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/**
 * One record on its way through the normalizer: what was found, what is settled, and the changes so
 * far.
 */
final class RecordDraft {
  private static final int FEW = 12;

  final Publication.Builder out = Publication.builder();
  final List<MediaType> mediaTypes = new ArrayList<>(1);

  private final Map<DcElement, List<Text>> found = new EnumMap<>(DcElement.class);
  private final List<Edit> changes = new ArrayList<>();
  private final @Nullable OaiHeader header;
  private @Nullable IdentityHashMap<Text, FoundField> origins;
  private List<FoundField> parts = List.of();
  private @Nullable Citation citation;

  RecordDraft(DublinCore record, @Nullable OaiHeader header) {
    this.header = header;
    for (DcField field : record.fields()) {
      add(field.element(), field.text());
    }
  }

  RecordDraft(FoundRecord record) {
    header = record.header().orElse(null);
    origins = new IdentityHashMap<>();
    parts = new ArrayList<>();
    for (FoundField field : StandardFields.resolve(record)) {
      if (StandardFields.isPart(field.name())) {
        parts.add(field);
      } else {
        // Fields may share one text, and each needs its own here.
        Text own = Text.of(field.value(), field.text().lang().orElse(null));
        origins.put(own, field);
        add(requireNonNull(StandardFields.element(field.name())), own);
      }
    }
    citation =
        StandardFields.citation(
                parts,
                TextNormalizer::clean,
                unused ->
                    changed(
                        DcElement.SOURCE,
                        unused.value(),
                        List.of(),
                        Status.UNRESOLVED,
                        "not usable as the citation's " + StandardFields.qualifier(unused.name())))
            .orElse(null);
    record.files().forEach(out::file);
  }

  private void add(DcElement element, Text text) {
    if (text.value().startsWith("#PLACEHOLDER_")) {
      removed(element, text.value(), "DSpace's placeholder for no value");
    } else {
      found.computeIfAbsent(element, unused -> new ArrayList<>(4)).add(text);
    }
  }

  List<Text> found(DcElement element) {
    return found.getOrDefault(element, List.of());
  }

  /** Returns the field that a found text is the value of; null in plain Dublin Core. */
  @Nullable FoundField origin(Text text) {
    return origins == null ? null : origins.get(text);
  }

  String qualifier(Text text) {
    FoundField origin = origin(text);
    return origin == null ? "" : StandardFields.qualifier(origin.name());
  }

  List<FoundField> parts(String name) {
    return parts.isEmpty()
        ? parts
        : parts.stream().filter(part -> part.name().equals(name)).toList();
  }

  Optional<Citation> citation() {
    return Optional.ofNullable(citation);
  }

  Optional<String> oaiIdentifier() {
    return Optional.ofNullable(header).map(OaiHeader::identifier);
  }

  List<String> sets() {
    return header == null ? List.of() : header.sets();
  }

  boolean isInSet(String spec) {
    return header != null && header.isInSet(spec);
  }

  void moveToRelations(DcElement from, Text profile) {
    changed(
        from,
        profile.value(),
        List.of(),
        Status.CONVERTED,
        "a person's page or identifier, kept as a relation");
    add(DcElement.RELATION, Text.of(profile.value()));
  }

  /** Gives the cleaned, distinct, non-empty values of an element, and lists what that changed. */
  void forEachText(DcElement element, Consumer<Text> action) {
    forEachQualified(element, (text, qualifier) -> action.accept(text));
  }

  /** Like {@link #forEachText}, with each value's qualifier. */
  void forEachQualified(DcElement element, BiConsumer<Text, String> action) {
    List<Text> values = found(element);
    // Comparing a few texts is cheaper than hashing them, since most differ in length.
    Collection<String> seen =
        values.size() > FEW ? new HashSet<>() : new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      Text text = values.get(i);
      Reading<String> cleaned = TextNormalizer.normalize(text.value());
      String value = cleaned.found();
      // Titles may differ in their subtitles alone, and share one.
      boolean inParts =
          element == DcElement.TITLE
              && (qualifier(text).equals("subtitle")
                  || (i + 1 < values.size() && qualifier(values.get(i + 1)).equals("subtitle")));
      if (value == null) {
        removed(element, text.value(), "empty");
      } else if (!inParts && seen.contains(value)) {
        removed(element, text.value(), "repeated");
      } else {
        seen.add(value);
        note(element, cleaned, value);
        action.accept(text.withValue(value), qualifier(text));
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

    return new RecordSteps.Result(out, changes);
  }
}
