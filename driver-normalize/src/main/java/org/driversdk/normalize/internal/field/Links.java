package org.driversdk.normalize.internal.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.ledger.Ledger;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.text.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * Joins the values that DSpace copies from a linked entity to the name or the funder that they
 * belong to.
 */
final class Links {
  private static final String VIRTUAL = "virtual::";
  private static final Map<String, Link> BY_FIELD = new HashMap<>();

  private record Link(boolean ofName, boolean keyless, String key, String prefix, int rank) {}

  static {
    WordTable.forEach(
        "dspace-links.tsv",
        (field, row) ->
            BY_FIELD.put(
                field,
                new Link(
                    row[0].equals("name"),
                    row[0].startsWith("any"),
                    row[1],
                    row[2],
                    BY_FIELD.size())));
  }

  private final List<@Nullable Field> fields;
  private final Ledger ledger;
  private final Map<String, Integer> names = new HashMap<>();
  private final Map<String, List<Integer>> funders = new HashMap<>();
  // The places of the fields that have no key, by their name.
  private final Map<String, List<Integer>> keyless = new HashMap<>();

  private Links(List<Field> fields, Ledger ledger) {
    this.ledger = ledger;
    this.fields = new ArrayList<>(fields);
  }

  /**
   * Returns the fields, with each linked one as a detail of its owner. One without an owner stays a
   * field.
   */
  static List<Field> join(FieldRules rules, List<Field> fields, Ledger ledger) {
    if (!anyLinked(fields)) {
      return fields;
    }
    Links links = new Links(fields, ledger);
    IntStream.range(0, fields.size())
        .forEach(at -> links.noteOwner(rules.rule(fields.get(at).name()), key(fields.get(at)), at));
    List<Integer> linked =
        IntStream.range(0, fields.size())
            .filter(at -> BY_FIELD.containsKey(FieldRules.name(fields.get(at).name())))
            .boxed()
            .sorted(Comparator.comparingInt(at -> link(fields.get(at)).rank()))
            .toList();
    for (int at : linked) {
      if (key(fields.get(at)).isEmpty()) {
        links
            .keyless
            .computeIfAbsent(FieldRules.name(fields.get(at).name()), first -> new ArrayList<>())
            .add(at);
      }
    }
    linked.forEach(at -> links.attach(fields.get(at), at));
    return links.fields.stream().filter(Objects::nonNull).toList();
  }

  private static boolean anyLinked(List<Field> fields) {
    for (Field field : fields) {
      if (field.name().startsWith("oaire.") || !key(field).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static Link link(Field field) {
    return requireNonNull(BY_FIELD.get(FieldRules.name(field.name())));
  }

  private static String key(Field field) {
    String authority = field.found().detail(DetailKeys.AUTHORITY);
    return authority.startsWith(VIRTUAL) ? authority : "";
  }

  private void noteOwner(@Nullable Rule rule, String key, int at) {
    String target = rule == null ? "" : rule.target();
    if (target.equals(FieldNames.FUNDING)) {
      funders.computeIfAbsent(key, first -> new ArrayList<>()).add(at);
    } else if (!key.isEmpty()
        && (target.equals(FieldNames.CREATOR) || target.startsWith(FieldNames.CONTRIBUTOR))) {
      names.putIfAbsent(key, at);
    }
  }

  private void attach(Field field, int at) {
    Link link = link(field);
    List<Integer> alike =
        key(field).isEmpty()
            ? requireNonNull(keyless.get(FieldRules.name(field.name())))
            : List.of(at);
    Integer owner = owner(link, key(field), Collections.binarySearch(alike, at), alike.size());
    if (owner == null || Plumbing.isPlaceholder(field.value())) {
      return;
    }
    Field joined = requireNonNull(fields.get(owner));
    String value = detail(link, field.value().strip());
    boolean known = joined.found().details(link.key()).contains(value);
    // A funder has one of each detail. Beyond a few, a name's would not be kept either.
    if (!known
        && (link.ofName()
            ? joined.found().details().size() >= 100
            : !joined.details(link.key()).isEmpty())) {
      return;
    }
    // A field that only shows what kind of name its owner is stays, unless it repeats that name.
    boolean marks = link.prefix().startsWith("=");
    if (alike.size() > 1) {
      field.line().doubt(Reason.PAIRED_BY_POSITION, joined.value());
    }
    if (!known) {
      joined.addDetail(link.key(), value, marks ? Line.unlisted() : field.line());
    }
    if (!marks || field.value().strip().equals(joined.value().strip())) {
      ledger.join(joined.line(), known || marks ? field.line().used() : field.line());
      fields.set(at, null);
    }
  }

  private @Nullable Integer owner(Link link, String key, int position, int count) {
    if (link.ofName()) {
      return names.get(key);
    }
    List<Integer> found =
        key.isEmpty() && !link.keyless() ? List.of() : funders.getOrDefault(key, List.of());
    if (found.size() == 1) {
      return found.get(0);
    }
    return found.size() == count ? found.get(position) : null;
  }

  private static String detail(Link link, String value) {
    if (link.prefix().startsWith("=")) {
      return link.prefix().substring(1);
    }
    return value.contains(":") ? value : link.prefix() + value;
  }
}
