package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.field.Mapping;
import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/** One record on its way through the normalizer: what was found, and what is settled. */
final class RecordDraft {
  private static final int FEW = 12;

  final Publication.Builder out = Publication.builder();
  final List<MediaType> mediaTypes = new ArrayList<>(1);
  final List<ObjectFile> files;
  @Nullable Citation citation;
  private final Map<DcElement, List<Field>> found = new EnumMap<>(DcElement.class);
  private final List<Field> parts = new ArrayList<>(0);
  private final @Nullable OaiHeader header;
  private final Mapping mapping;

  RecordDraft(List<ObjectFile> files, @Nullable OaiHeader header, Mapping mapping) {
    this.mapping = mapping;
    this.header = header;
    this.files = new ArrayList<>(files);
    mapping.fields().forEach(this::add);
  }

  private void add(Field field) {
    if (StandardFields.isPart(field.name())) {
      parts.add(field);
    } else if (Plumbing.isPlaceholder(field.value())) {
      field.line().note(Reason.PLACEHOLDER);
    } else {
      found.computeIfAbsent(field.element(), unused -> new ArrayList<>(2)).add(field);
    }
    if (!field.found().detail(DetailKeys.GUESSED_FROM).isEmpty()) {
      field.line().note(Reason.SPLIT_BY_READER);
    }
  }

  /** Returns the values of an element. */
  List<Field> found(DcElement element) {
    return found.getOrDefault(element, List.of());
  }

  /** Returns the fields that are only parts of a typed value. */
  List<Field> parts() {
    return parts;
  }

  List<Field> parts(String name) {
    return parts.isEmpty() ? parts : parts.stream().filter(part -> part.is(name)).toList();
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

  /** Keeps a person's page, which a field has, as a relation. */
  void moveToRelations(Field field, String page) {
    add(Field.of(FieldNames.RELATION, page, field.line().note(Reason.MOVED_TO_RELATIONS)));
  }

  /** Gives the cleaned, distinct, non-empty texts of some fields. */
  void forEach(List<Field> fields, BiConsumer<Text, Field> action) {
    Map<String, Field> seen = fields.size() > FEW ? new HashMap<>() : null;
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String value = field.clean();
      // Titles may differ in their subtitles alone, and share one.
      boolean distinct =
          field.is(FieldNames.SUBTITLE)
              || (i + 1 < fields.size() && fields.get(i + 1).is(FieldNames.SUBTITLE));
      Field first = seen == null ? earlier(fields, i) : seen.putIfAbsent(key(field), field);
      if (!value.isEmpty() && first != null && !distinct) {
        field.line().repeats(first.line(), Reason.REPEATED, "");
      } else if (!field.keep().isEmpty()) {
        action.accept(field.text().withValue(value), field);
      }
    }
  }

  // Comparing a few texts is cheaper than hashing them, since most differ in length.
  private static @Nullable Field earlier(List<Field> fields, int index) {
    for (int i = 0; i < index; i++) {
      if (key(fields.get(i)).equals(key(fields.get(index)))) {
        return fields.get(i);
      }
    }
    return null;
  }

  // A subject may be the same word in another vocabulary.
  private static String key(Field field) {
    return field.element() == DcElement.SUBJECT
        ? field.clean().concat(field.found().detail(DetailKeys.URL))
        : field.clean();
  }

  /** Adds the cleaned, distinct texts of some fields as values of a kind. */
  void addTexts(List<Field> fields, ValueKind<Text> kind, Consumer<Text> add) {
    forEach(fields, (text, field) -> add.accept(field.gives(kind, text)));
  }

  /** Returns a line for a value that no field gives. The text that it came from may be null. */
  Line added(DcElement element, @Nullable String from) {
    return mapping.ledger().added(element, from);
  }

  /** Returns the line of one of the source's files. */
  Line fileLine(int index) {
    return mapping.files().get(index);
  }

  /** Keeps a URL out of the ledger. */
  void withhold(String url) {
    mapping.ledger().withhold(url);
  }

  RecordSteps.Result finish(PublicationValues values, String accessReason) {
    return new RecordSteps.Result(values, mapping, accessReason);
  }
}
