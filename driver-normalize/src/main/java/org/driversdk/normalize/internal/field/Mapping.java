package org.driversdk.normalize.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Ledger;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * One record's fields under their standard names, by rank, and the ledger that has a line for each.
 */
public final class Mapping {
  private record Ranked(Rule rule, Field field) {}

  private final FieldRules rules;
  private final Ledger ledger = new Ledger();
  private final Map<String, Field> names = new HashMap<>();
  private final Map<String, Optional<Field>> fillers = new HashMap<>();
  private final List<Ranked> ranked;
  private final List<Field> dropped = new ArrayList<>(0);
  private final List<Field> unmapped = new ArrayList<>(0);
  private final List<Field> fields;
  private final List<Line> files = new ArrayList<>(0);
  // A record under the standard names has no ranks, and no two fields for one name.
  private boolean renamed;

  /** Maps a record. */
  public Mapping(FieldRules rules, FoundRecord record) {
    this.rules = rules;
    ranked = new ArrayList<>(record.fields().size());
    fields = new ArrayList<>(record.fields().size());
    List<Field> found = new ArrayList<>(record.fields().size());
    record.fields().forEach(field -> found.add(Field.found(field, ledger)));
    record.files().forEach(file -> files.add(ledger.found(Place.FILE, ValueKind.FILE.text(file))));
    Links.join(rules, found, ledger).forEach(this::map);
    if (renamed) {
      ranked.sort(Comparator.comparingInt(entry -> entry.rule().rank()));
    }
    for (Ranked entry : ranked) {
      take(entry.rule(), entry.field());
    }
  }

  private void map(Field field) {
    Rule rule = rules.rule(field.name());
    if (rule == null) {
      unmapped.add(field);
      drop(field, Reason.UNMAPPED, "");
    } else if (rule.target().equals(FieldRules.IGNORE)) {
      drop(field, Reason.IGNORED, "");
    } else if (!Plumbing.isPlaceholder(field.value())
        || rule.rank() == 0
        || rule.target().equals(FieldNames.CREATOR_IDENTIFIER)) {
      renamed |= rule.rank() > 0 || !field.name().equals(rule.target());
      FoundField converted = rule.convert().apply(field.found());
      if (converted.value().isBlank() && !field.value().isBlank()) {
        drop(field, Reason.NO_TERM, "");
      } else {
        keep(rule, field, converted);
      }
    }
  }

  private void keep(Rule rule, Field field, FoundField converted) {
    DcElement element = StandardFields.element(rule.target());
    String text = converted.value();
    int history = element == DcElement.DESCRIPTION ? History.startIn(text) : -1;
    if (history >= 0 && TextNormalizer.clean(text.substring(0, history)).isEmpty()) {
      drop(field, Reason.PRIVATE, "");
      return;
    }
    if (history >= 0) {
      ledger.withhold(field.value().strip());
      field.line().addDetail("provenance", text.substring(history)).note(Reason.PRIVATE);
      text = text.substring(0, history);
    }
    if (rule.guess()) {
      field.line().doubt(rule.fallback() ? Reason.STAND_IN : Reason.MEANING_ASSUMED, rule.target());
    }
    field.mapTo(element, converted.as(rule.target(), text));
    ranked.add(new Ranked(rule, field));
  }

  private void take(Rule rule, Field field) {
    Field filler =
        rule.fallback() ? fillers.computeIfAbsent(field.name(), this::filler).orElse(null) : null;
    Field twin = filler == null ? twin(field) : null;
    if (filler != null && field.is(FieldNames.DATE)) {
      // Beside the date of issue, a plain date may still be the end of an embargo, or be to come.
      field.mapTo(
          DcElement.DATE,
          field
              .found()
              .as(
                  DateNormalizer.isEmbargoEnd(field.found())
                      ? FieldNames.DATE
                      : FieldNames.OTHER_DATE,
                  field.value()));
      fields.add(field);
    } else if (filler != null) {
      drop(field, Reason.ONLY_FALLBACK, filler.source());
    } else if (twin != null) {
      field.line().repeats(twin.line(), Reason.NAMED_TWICE, twin.source());
      field.detail(DetailKeys.ROLE).line().used();
    } else {
      fields.add(field);
      // The role of a name that stands as a publisher or a funder has put it there.
      if (!isName(field) && !field.found().detail(DetailKeys.KIND).isEmpty()) {
        field.details(DetailKeys.ROLE).forEach(role -> role.line().used());
      }
    }
  }

  private void drop(Field field, Reason reason, String detail) {
    field.line().note(reason, detail);
    dropped.add(field);
  }

  private static boolean isName(Field field) {
    return field.is(FieldNames.CREATOR) || field.element() == DcElement.CONTRIBUTOR;
  }

  // Some platforms list the same people in two fields. Namesakes stand in one.
  private @Nullable Field twin(Field field) {
    if (!renamed || !isName(field)) {
      return null;
    }
    Field first =
        names.putIfAbsent(
            field.is(FieldNames.CREATOR) ? field.value() : role(field) + "\n" + field.value(),
            field);
    return first == null || FieldRules.name(first.source()).equals(FieldRules.name(field.source()))
        ? null
        : first;
  }

  private static String role(Field contributor) {
    String own = contributor.found().detail(DetailKeys.ROLE);
    return (own.isEmpty() ? StandardFields.qualifier(contributor.name()) : own)
        .toLowerCase(Locale.ROOT);
  }

  private Optional<Field> filler(String name) {
    return ranked.stream()
        .filter(other -> !other.rule().fallback())
        .map(Ranked::field)
        .filter(
            other ->
                other.is(name)
                    && !other.value().isBlank()
                    && !other.value().startsWith(Term.EMBARGO_END))
        .findFirst();
  }

  /** Returns the fields that were mapped. */
  public List<Field> fields() {
    return fields;
  }

  /** Returns the fields that were not. */
  List<Field> dropped() {
    return dropped;
  }

  /** Returns the fields that nothing maps, and the private ones. */
  public List<Field> unread() {
    return Stream.concat(unmapped.stream(), dropped.stream().filter(Field::isPrivate)).toList();
  }

  /** Returns the lines of the record's files, in their order. */
  public List<Line> files() {
    return files;
  }

  /** Returns the ledger. */
  public Ledger ledger() {
    return ledger;
  }

  /** Returns the names of the fields that nothing maps. */
  public List<String> unmapped() {
    return unmapped.stream().map(Field::name).distinct().toList();
  }
}
