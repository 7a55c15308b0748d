package org.driversdk.normalize.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Omission;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.Term;

/** One record's fields under their standard names, by rank, and an account of all the others. */
public final class Mapping {
  /** The reason why a field is left out that nothing maps. */
  public static final String UNMAPPED = "nothing reads this place";

  private record Ranked(Rule rule, Field field) {}

  private final FieldRules rules;
  private final Map<String, String> nameFields = new HashMap<>();
  private final Map<String, Boolean> filled = new HashMap<>();
  private final List<Ranked> ranked;
  private final List<Omission> omissions = new ArrayList<>(0);
  private final Set<String> unmapped = new LinkedHashSet<>();
  private final List<Field> fields;
  // A record under the standard names has no ranks, and no two fields for one name.
  private boolean renamed;

  /** Maps a record. */
  public Mapping(FieldRules rules, FoundRecord record) {
    this.rules = rules;
    ranked = new ArrayList<>(record.fields().size());
    fields = new ArrayList<>(record.fields().size());
    for (FoundField field : Links.join(rules, record.fields())) {
      map(field);
    }
    if (renamed) {
      ranked.sort(Comparator.comparingInt(entry -> entry.rule().rank()));
    }
    for (Ranked entry : ranked) {
      take(entry.rule(), entry.field());
    }
  }

  private void take(Rule rule, Field field) {
    if (rule.fallback() && filled.computeIfAbsent(field.name(), this::isFilled)) {
      omit(field.found().as(field.source(), field.value()), "another field gives this");
    } else if (isListedTwice(field)) {
      omit(field.found().as(field.source(), field.value()), "another field gives this name");
    } else {
      fields.add(field);
    }
  }

  // Some platforms list the same people in two fields. Namesakes stand in one.
  private boolean isListedTwice(Field field) {
    if (!renamed || (!field.is(FieldNames.CREATOR) && field.element() != DcElement.CONTRIBUTOR)) {
      return false;
    }
    String first =
        nameFields.putIfAbsent(
            field.is(FieldNames.CREATOR) ? field.value() : role(field) + "\n" + field.value(),
            field.source());
    return first != null && !FieldRules.name(first).equals(FieldRules.name(field.source()));
  }

  private static String role(Field contributor) {
    String own = contributor.found().detail(DetailKeys.ROLE);
    return (own.isEmpty() ? StandardFields.qualifier(contributor.name()) : own)
        .toLowerCase(Locale.ROOT);
  }

  private boolean isFilled(String name) {
    return ranked.stream()
        .anyMatch(
            other ->
                !other.rule().fallback()
                    && other.field().is(name)
                    && !other.field().value().isBlank()
                    && !other.field().value().startsWith(Term.EMBARGO_END));
  }

  private void map(FoundField field) {
    Rule rule = rules.rule(field.name());
    if (rule == null) {
      unmapped.add(field.name());
      omit(field, UNMAPPED);
    } else if (rule.target().equals(FieldRules.IGNORE)) {
      omit(field, "this field is left out on purpose");
    } else if (!Plumbing.isPlaceholder(field.value())
        || rule.rank() == 0
        || rule.target().equals(FieldNames.CREATOR_IDENTIFIER)) {
      renamed |= rule.rank() > 0 || !field.name().equals(rule.target());
      FoundField converted = rule.convert().apply(field);
      if (converted.value().isBlank() && !field.value().isBlank()) {
        omit(field, "this value says nothing that the formats have a term for");
      } else {
        ranked.add(
            new Ranked(
                rule,
                new Field(
                    field.name(), rule.element(), converted.as(rule.target(), converted.value()))));
      }
    }
  }

  private void omit(FoundField field, String reason) {
    omit(field.name(), field.value(), reason);
    for (Map.Entry<String, String> detail : field.details()) {
      // The parts of a name repeat the name.
      if (!detail.getKey().equals(DetailKeys.KIND) && !field.value().contains(detail.getValue())) {
        omit(field.name() + "." + detail.getKey(), detail.getValue(), reason);
      }
    }
  }

  /** Lists a value as left out, as far as the table of plumbing allows. */
  public void omit(String place, String text, String reason) {
    Plumbing kind = Plumbing.at(place);
    if (kind == Plumbing.PRIVATE) {
      omissions.add(new Omission(place, "", "private"));
    } else if (kind == Plumbing.NONE && !text.isBlank() && !Plumbing.isPlaceholder(text)) {
      omissions.add(new Omission(place, text, reason));
    }
  }

  /** Returns the fields that were mapped. */
  public List<Field> fields() {
    return fields;
  }

  /** Returns the values that were left out. More may be added. */
  public List<Omission> omissions() {
    return omissions;
  }

  /** Returns the names of the fields that nothing maps. */
  public List<String> unmapped() {
    return List.copyOf(unmapped);
  }
}
