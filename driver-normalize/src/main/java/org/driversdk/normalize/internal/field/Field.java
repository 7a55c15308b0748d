package org.driversdk.normalize.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Ledger;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** A field or one of its details, with its line in the ledger. It is not thread-safe. */
public final class Field {
  private final String source;
  private final Line line;
  private final List<Field> details = new ArrayList<>(0);
  private DcElement element = DcElement.DESCRIPTION;
  private FoundField found;
  private @Nullable Reading<String> cleaned;

  private Field(FoundField found, Line line) {
    source = found.name();
    this.found = found;
    this.line = line;
  }

  /** Gives a field of the source and each of its details a line. */
  static Field found(FoundField found, Ledger ledger) {
    String guessedFrom = found.detail(DetailKeys.GUESSED_FROM);
    Field field =
        new Field(
            found, ledger.found(found.name(), guessedFrom.isEmpty() ? found.value() : guessedFrom));
    for (Map.Entry<String, String> detail : found.details()) {
      Line line = field.line.addDetail(detail.getKey(), detail.getValue());
      field.details.add(
          new Field(
              FoundField.of(detail.getKey(), detail.getValue()),
              isInValue(found, detail) ? line.used() : line));
    }
    return field;
  }

  // The parts of a name repeat the name.
  private static boolean isInValue(FoundField found, Map.Entry<String, String> detail) {
    return switch (detail.getKey().toLowerCase(Locale.ROOT)) {
      case DetailKeys.GIVEN, DetailKeys.FAMILY, DetailKeys.SUFFIX ->
          found.value().contains(detail.getValue());
      case DetailKeys.KIND -> true;
      default -> detail.getKey().equalsIgnoreCase(DetailKeys.GUESSED_FROM);
    };
  }

  /** Returns a field that a step makes, and that a line answers for. */
  public static Field of(String name, String value, Line line) {
    Field field = new Field(FoundField.of(name, value), line);
    field.element = StandardFields.element(name);
    return field;
  }

  /** Returns a text in its language under another standard name, with the same line. */
  public Field as(String name, String value) {
    Field field = new Field(FoundField.of(name, text().withValue(value)), line);
    field.element = StandardFields.element(name);
    return field;
  }

  /** Tells whether the ledger may show only its name. */
  public boolean isPrivate() {
    return Plumbing.at(source()) == Plumbing.PRIVATE;
  }

  /** Puts it under its standard name. A mapping may have changed its value, or added details. */
  void mapTo(DcElement element, FoundField standard) {
    for (Map.Entry<String, String> more :
        standard.details().subList(details.size(), standard.details().size())) {
      details.add(new Field(FoundField.of(more.getKey(), more.getValue()), Line.unlisted()));
    }
    this.element = element;
    found = standard;
    line.in(element);
  }

  /** Adds a detail that was a field of its own. */
  void addDetail(String key, String value, Line line) {
    if (!value.isBlank()) {
      found = found.with(key, value);
      details.add(new Field(FoundField.of(key, value.strip()), line));
    }
  }

  /** Returns the name that it had in the source. */
  public String source() {
    return source;
  }

  /** Returns its line. */
  public Line line() {
    return line;
  }

  /** Returns its element. */
  public DcElement element() {
    return element;
  }

  /** Returns it with its details. */
  public FoundField found() {
    return found;
  }

  /** Returns every detail, in order. */
  public List<Field> details() {
    return details;
  }

  /** Returns the details with a key. */
  public List<Field> details(String key) {
    return details.isEmpty()
        ? details
        : details.stream().filter(detail -> detail.name().equalsIgnoreCase(key)).toList();
  }

  /** Returns the first detail with a key; if there is none, one without a value. */
  public Field detail(String key) {
    List<Field> all = details(key);
    return all.isEmpty() ? new Field(FoundField.of(key, ""), Line.unlisted()) : all.get(0);
  }

  /** Returns the standard name. */
  public String name() {
    return found.name();
  }

  /** Returns the value with its language. */
  public Text text() {
    return found.text();
  }

  /** Returns the value. */
  public String value() {
    return found.value();
  }

  /** Tells whether it has a standard name. */
  public boolean is(String name) {
    return found.name().equals(name);
  }

  private Reading<String> cleaned() {
    if (cleaned == null) {
      cleaned = TextNormalizer.normalize(value());
    }
    return cleaned;
  }

  /**
   * Returns the cleaned value, which may be empty. Several steps may ask, and it is cleaned once.
   */
  public String clean() {
    return Objects.requireNonNullElse(cleaned().found(), "");
  }

  /** Says that it gives a value, and returns that. */
  public <T> T gives(ValueKind<T> kind, T value) {
    line.gives(kind, value);
    return value;
  }

  /** Says that it gave a value's detail of a kind, unless the value has none. */
  public <O> void givesDetail(DetailKind<O, String> kind, O owner) {
    line.note(kind.of(owner).isEmpty() ? Reason.UNUSABLE_DETAIL : Reason.TIDIED);
    kind.of(owner).forEach(text -> line.gives(kind, text));
  }

  /** Says that it is kept as free text, and returns that text, which may be empty. */
  public String keep() {
    if (clean().isEmpty()) {
      line.note(Reason.EMPTY);
    } else {
      note(cleaned(), Reason.TIDIED);
    }
    return clean();
  }

  /** Says how a normalizer has read it, and returns the value. */
  public <T> Optional<T> readAs(Reading<T> reading) {
    note(reading, Reason.REFORMATTED);
    return reading.value();
  }

  private void note(Reading<?> reading, Reason converted) {
    switch (reading.status()) {
      case VALID -> line.checked(reading.input());
      case CONVERTED -> line.note(converted, reading.note());
      case GUESSED -> line.note(reading.reason().orElseThrow(), reading.note());
      case UNRESOLVED -> unreadable(reading.reason().orElseThrow(), reading.note());
    }
  }

  /** Says why it cannot be read. */
  public void unreadable(String why) {
    unreadable(Reason.UNREADABLE, why);
  }

  private void unreadable(Reason reason, String why) {
    line.note(value().isBlank() ? Reason.EMPTY : reason, value().isBlank() ? "" : why);
  }

  /** Says that it gives nothing, because it is empty or an earlier field has given the same. */
  public void addsNothing() {
    line.note(clean().isEmpty() ? Reason.EMPTY : Reason.REPEATED);
  }
}
