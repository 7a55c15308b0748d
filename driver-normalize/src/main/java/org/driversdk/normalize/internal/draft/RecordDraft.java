package org.driversdk.normalize.internal.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.field.Mapping;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/** One record on its way through the normalizer: what was found, and what is settled. */
public final class RecordDraft {

  // Other elements may have such words as their value.
  private static final Set<DcElement> WITH_PLACEHOLDERS =
      EnumSet.of(
          DcElement.PUBLISHER, DcElement.DESCRIPTION, DcElement.IDENTIFIER, DcElement.SOURCE);

  /** The values that are settled. */
  public final Publication.Builder out = Publication.builder();

  /** The media types of the formats and the files. */
  public final List<MediaType> mediaTypes = new ArrayList<>(1);

  /** The files. */
  public final List<ObjectFile> files;

  /** The citation, if the record has one in parts. */
  public @Nullable Citation citation;

  /** The publication date. */
  public @Nullable W3cDate published;

  /**
   * The dates of deposit, the earliest first. An item that has moved between systems has several.
   */
  public List<W3cDate> deposits = List.of();

  /** A field whose date is still to come. */
  public @Nullable Field comingDate;

  private final Map<DcElement, List<Field>> found = new EnumMap<>(DcElement.class);
  private final List<Field> parts = new ArrayList<>(0);
  private final @Nullable OaiHeader header;
  private final Mapping mapping;

  /** Starts with the fields of a mapping. */
  public RecordDraft(List<ObjectFile> files, @Nullable OaiHeader header, Mapping mapping) {
    this.mapping = mapping;
    this.header = header;
    this.files = new ArrayList<>(files);
    mapping.fields().forEach(this::add);
  }

  private void add(Field field) {
    if (isPlaceholder(field)) {
      field.line().note(Reason.PLACEHOLDER);
      return;
    }
    keep(field);
    if (!field.found().detail(DetailKeys.GUESSED_FROM).isEmpty()) {
      field.line().note(Reason.SPLIT_BY_READER);
    }
  }

  private void keep(Field field) {
    if (StandardFields.isPart(field.name())) {
      parts.add(field);
    } else {
      found.computeIfAbsent(field.element(), unused -> new ArrayList<>(2)).add(field);
    }
  }

  // Among the identifiers of creators, a placeholder keeps the others in their positions.
  private static boolean isPlaceholder(Field field) {
    String text = field.value().contains(":") ? field.clean() : field.value();
    return (Plumbing.isPlaceholder(text) && !field.is(FieldNames.CREATOR_IDENTIFIER))
        || (WITH_PLACEHOLDERS.contains(field.element())
            && !StandardFields.isPart(field.name())
            && NameNormalizer.meansNone(field.clean()));
  }

  /** Returns the values of an element. */
  public List<Field> found(DcElement element) {
    return found.getOrDefault(element, List.of());
  }

  /** Returns the fields that are only parts of a typed value. */
  public List<Field> parts() {
    return parts;
  }

  /** Returns those of the parts that have a name. */
  public List<Field> parts(String name) {
    return parts.isEmpty() ? parts : parts.stream().filter(part -> part.is(name)).toList();
  }

  /** Returns the citation. */
  public Optional<Citation> citation() {
    return Optional.ofNullable(citation);
  }

  /** Returns the identifier in the header. */
  public Optional<String> oaiIdentifier() {
    return Optional.ofNullable(header).map(OaiHeader::identifier);
  }

  /** Returns the sets in the header. */
  public List<String> sets() {
    return header == null ? List.of() : header.sets();
  }

  /** Tells whether the header is in or below a set. */
  public boolean isInSet(String spec) {
    return header != null && header.isInSet(spec);
  }

  /** Keeps a person's page, which a field has, as a relation. */
  public void moveToRelations(Field field, String page) {
    move(field, FieldNames.RELATION, page);
    field.line().note(Reason.MOVED_TO_RELATIONS);
  }

  /** Gives a field's text to a later step, under another standard name. */
  public void move(Field field, String name, String text) {
    add(field.as(name, text));
  }

  /**
   * Takes from an element the fields for which a function gives another standard name and text, and
   * adds them as those.
   */
  public void moveIf(DcElement element, Function<Field, Optional<FoundField>> other) {
    for (Field field : Objects.requireNonNullElse(found.remove(element), List.<Field>of())) {
      other
          .apply(field)
          .ifPresentOrElse(moved -> move(field, moved.name(), moved.value()), () -> keep(field));
    }
  }

  /** Returns the fields that nothing maps, and the private ones. */
  public List<Field> unread() {
    return mapping.unread();
  }

  /** Gives the cleaned, distinct, non-empty texts of some fields. */
  public void forEach(List<Field> fields, BiConsumer<Text, Field> action) {
    Map<String, Field> seen = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String value = field.clean();
      // Titles may differ in their subtitles alone, and share one.
      boolean distinct =
          field.is(FieldNames.SUBTITLE)
              || (i + 1 < fields.size() && fields.get(i + 1).is(FieldNames.SUBTITLE));
      Field first = seen.putIfAbsent(key(field), field);
      if (!value.isEmpty() && first != null && !distinct) {
        field.line().repeats(first.line(), Reason.REPEATED, "");
      } else if (!field.keep().isEmpty()) {
        action.accept(field.text().withValue(value), field);
      }
    }
  }

  // A subject may be the same word in another vocabulary, and a relation the same link of another
  // type.
  private static String key(Field field) {
    return switch (field.element()) {
      case SUBJECT -> field.clean().concat(field.found().detail(DetailKeys.URL));
      case RELATION -> field.clean().concat(field.name());
      default -> field.clean();
    };
  }

  /** Adds the cleaned, distinct texts of some fields as values of a kind. */
  public void addTexts(List<Field> fields, ValueKind<Text> kind, Consumer<Text> add) {
    forEach(fields, (text, field) -> add.accept(field.gives(kind, text)));
  }

  /** Returns a line for a value that no field gives. The text that it came from may be null. */
  public Line added(DcElement element, @Nullable String from) {
    return mapping.ledger().added(element, from);
  }

  /** Returns the line of one of the source's files. */
  public Line fileLine(int index) {
    return mapping.files().get(index);
  }

  /** Keeps a URL out of the ledger. */
  public void withhold(String url) {
    mapping.ledger().withhold(url);
  }
}
