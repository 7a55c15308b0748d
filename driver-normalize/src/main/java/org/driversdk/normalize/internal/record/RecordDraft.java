package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Omission;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.field.KnownDetails;
import org.driversdk.normalize.internal.field.Mapping;
import org.driversdk.normalize.internal.result.Reading;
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
  final List<ObjectFile> files;

  private final Map<DcElement, List<Field>> found = new EnumMap<>(DcElement.class);
  private final List<Field> parts = new ArrayList<>(0);
  private final List<Edit> changes = new ArrayList<>();
  private final @Nullable OaiHeader header;
  private final Mapping mapping;
  private @Nullable Citation citation;

  RecordDraft(List<ObjectFile> files, @Nullable OaiHeader header, Mapping mapping) {
    this.mapping = mapping;
    this.header = header;
    this.files = new ArrayList<>(files);
    for (Field field : mapping.fields()) {
      add(field);
      for (Map.Entry<String, String> detail : field.found().details()) {
        if (!KnownDetails.of(field, detail.getKey())) {
          omit(
              field.source() + "." + detail.getKey(),
              detail.getValue(),
              "no such detail is known for " + field.name());
        }
      }
    }
  }

  void add(Field field) {
    if (StandardFields.isPart(field.name())) {
      parts.add(field);
    } else if (Plumbing.isPlaceholder(field.value())) {
      removed(field.element(), field.value(), "DSpace's placeholder for no value");
    } else {
      found.computeIfAbsent(field.element(), unused -> new ArrayList<>(2)).add(field);
    }
  }

  /** Returns the values of an element. A step may replace or remove them, if there are any. */
  List<Field> found(DcElement element) {
    return found.getOrDefault(element, List.of());
  }

  /** Returns the fields that are only parts of a typed value. */
  List<Field> parts(String name) {
    return parts.isEmpty() ? parts : parts.stream().filter(part -> part.is(name)).toList();
  }

  void readCitation() {
    List<FoundField> cited = new ArrayList<>(0);
    for (Field part : parts) {
      if (StandardFields.CITATION.contains(part.name())) {
        kept(part);
        if (!part.clean().isEmpty()) {
          cited.add(part.found().as(part.name(), part.clean()));
        }
      }
    }
    citation = cited.isEmpty() ? null : StandardFields.citation(cited, this::notCited).orElse(null);
  }

  private void notCited(FoundField part) {
    unresolved(
        DcElement.SOURCE,
        part.value(),
        "not usable as the citation's " + StandardFields.qualifier(part.name()));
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

  void moveToRelations(Field profile) {
    removed(
        profile.element(), profile.value(), "a person's page or identifier, kept as a relation");
    add(Field.of(FieldNames.RELATION, profile.value()));
  }

  /** Gives the cleaned, distinct, non-empty values of an element, and lists what that changed. */
  void forEachText(DcElement element, Consumer<Text> action) {
    forEach(found(element), (text, field) -> action.accept(text));
  }

  /** Like {@link #forEachText}, for any fields, and with the field of each text. */
  void forEach(List<Field> fields, BiConsumer<Text, Field> action) {
    if (fields.isEmpty()) {
      return;
    }
    // Comparing a few texts is cheaper than hashing them, since most differ in length.

    Collection<String> seen =
        fields.size() > FEW ? new HashSet<>() : new ArrayList<>(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String value = field.clean();
      // Titles may differ in their subtitles alone, and share one. A subject may be the same word
      // in another vocabulary.
      boolean distinct =
          field.is(FieldNames.SUBTITLE)
              || (i + 1 < fields.size() && fields.get(i + 1).is(FieldNames.SUBTITLE));
      String key =
          field.element() == DcElement.SUBJECT
              ? value.concat(field.found().detail(DetailKeys.URL))
              : value;
      if (value.isEmpty() || (!distinct && seen.contains(key))) {
        removed(field.element(), field.value(), value.isEmpty() ? "empty" : "repeated");
      } else {
        seen.add(key);
        note(field.element(), field.cleaned(), value);
        action.accept(field.text().withValue(value), field);
      }
    }
  }

  /** Lists a normalizer's result unless it left the value as it was. */
  void note(DcElement element, Reading<?> result, Object value) {
    if (result.status() != Status.VALID) {
      changed(
          element, result.input(), () -> List.of(value.toString()), result.status(), result.note());
    }
  }

  /** Lists that a value is kept as free text, if cleaning changed it. */
  void kept(Field field) {
    if (!field.clean().isEmpty()) {
      note(field.element(), field.cleaned(), field.clean());
    } else if (!field.value().isBlank()) {
      removed(field.element(), field.value(), "empty");
    }
  }

  void changed(
      DcElement element,
      @Nullable String original,
      List<String> values,
      Status status,
      String note) {
    changed(element, original, () -> values, status, note);
  }

  void changed(
      DcElement element,
      @Nullable String original,
      Supplier<List<String>> values,
      Status status,
      String note) {
    changes.add(new Edit(element, original, values, status, note));
  }

  /** Lists what a value became, unless that is just itself. */
  void became(Field field, List<String> values, Status status, String note) {
    if (values.isEmpty()) {
      removed(field.element(), field.value(), field.value().isBlank() ? "empty" : "repeated");
    } else if (values.size() > 1 || !values.get(0).equals(field.value())) {
      changed(field.element(), field.value(), values, status, note);
    }
  }

  void removed(DcElement element, String original, String why) {
    changed(element, original, List.of(), Status.CONVERTED, why);
  }

  void unresolved(DcElement element, Reading<?> result) {
    unresolved(element, result.input(), result.note());
  }

  void unresolved(DcElement element, String original, String why) {
    if (original.isBlank()) {
      removed(element, original, "empty");
    } else {
      changed(element, original, List.of(), Status.UNRESOLVED, why);
    }
  }

  /** Lists a value that is left out whole. */
  void omit(String place, String text, String reason) {
    mapping.omit(place, text, reason);
  }

  /** Lists a value that is left out, without its text. */
  void omitUnseen(String place, String reason) {
    mapping.omissions().add(new Omission(place, "", reason));
  }

  RecordSteps.Result finish(PublicationValues values, String accessReason) {
    return new RecordSteps.Result(values, changes, mapping, accessReason);
  }
}
