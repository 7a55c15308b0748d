package org.driversdk.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.validate.internal.form.Messages;
import org.driversdk.validate.internal.form.RuleFields;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.Term;

/** Makes one list of problems from a form's ledger and the findings about its values. */
final class FormCheck {
  // The other values that are left out are so on purpose.
  private static final Set<Reason> LOSSES =
      Set.of(
          Reason.UNMAPPED,
          Reason.UNUSABLE_DETAIL,
          Reason.NOT_USED,
          Reason.NOT_PUBLICATION_DATE,
          Reason.OTHER_DATE,
          Reason.OTHER_VERSION,
          Reason.EMAIL_ADDRESS,
          Reason.SUPERSEDED,
          Reason.EMBARGO_ENDED);

  // What the record gets for these is not what the depositor should type.
  private static final Set<Reason> NO_PROPOSAL =
      Set.of(
          Reason.DEFAULT_TYPE,
          Reason.INVALID_IDENTIFIER,
          Reason.ENDLESS_EMBARGO,
          Reason.LIST_CUT_SHORT,
          Reason.DAY_OR_MONTH,
          Reason.CONTESTED);

  /** A field of the form, or the lack of one. The name is the standard one. */
  private record Box(Place place, String name, String text) {
    static Box absent(String name) {
      return new Box(new Place(name, 0, ""), name, "");
    }

    String element() {
      return name.split("\\.", 2)[0];
    }
  }

  private final Map<Place, Box> boxes = new LinkedHashMap<>();
  private final Map<Place, List<String>> results = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final FieldCrosswalk crosswalk;
  private final Messages messages;

  FormCheck(FoundRecord form, FieldCrosswalk crosswalk, Locale locale) {
    this.crosswalk = crosswalk;
    messages = new Messages(locale);
    Map<String, Integer> counts = new HashMap<>();
    for (FoundField field : form.fields()) {
      int occurrence = counts.merge(field.name(), 1, Integer::sum);
      String name = crosswalk.standardName(field.name()).orElse("");
      add(new Box(new Place(field.name(), occurrence, ""), name, field.value()));
      field
          .details()
          .forEach(
              detail ->
                  add(
                      new Box(
                          new Place(field.name(), occurrence, detail.getKey()),
                          name,
                          detail.getValue())));
    }
  }

  private void add(Box box) {
    boxes.putIfAbsent(box.place(), box);
  }

  List<Problem> problems(List<LedgerEntry> ledger, List<Finding> findings) {
    ledger.forEach(this::add);
    findings.forEach(this::add);
    List<Place> order = List.copyOf(boxes.keySet());
    Map<Place, Integer> positions = new HashMap<>();
    order.forEach(place -> positions.put(place, positions.size()));
    return problems.stream()
        .distinct()
        .sorted(
            Comparator.comparing(Problem::level)
                .thenComparing(problem -> positions.getOrDefault(place(problem), order.size())))
        .toList();
  }

  private static Place place(Problem problem) {
    return new Place(problem.field(), problem.occurrence(), problem.detail());
  }

  private void add(LedgerEntry entry) {
    entry.place().ifPresent(place -> results.put(place, entry.values()));
    Reason reason = entry.reason();
    boolean doubt = entry.outcome() == Outcome.GUESSED || entry.outcome() == Outcome.UNRESOLVED;
    // What is mandatory is for the rule set to say.
    if (reason == Reason.MISSING || !(doubt || LOSSES.contains(reason))) {
      return;
    }
    Box box =
        entry
            .place()
            .map(place -> boxes.getOrDefault(place, new Box(place, entry.name(), entry.text())))
            .orElseGet(() -> boxFor(entry.name(), "", entry.text()));
    Box end = reason == Reason.ENDLESS_EMBARGO ? boxFor(FieldNames.EMBARGO_END, "", "") : box;
    add(
        end.place().occurrence() > 0 ? end : box,
        reason.code(),
        Severity.WARNING,
        proposal(entry, box),
        entry.outcome().name(),
        "");
  }

  // Only names and languages are lists. Any other value comes before the label that is kept with
  // it.
  private String proposal(LedgerEntry entry, Box box) {
    if (entry.reason() == Reason.UNMAPPED) {
      return crosswalk.probablyMeant(box.place().field()).orElse("");
    }
    if (entry.outcome() != Outcome.GUESSED || NO_PROPOSAL.contains(entry.reason())) {
      return "";
    }
    return entry.values().stream()
        .limit(box.element().matches("creator|contributor|language") ? Long.MAX_VALUE : 1)
        .map(value -> value.replace(Term.EMBARGO_END, ""))
        .collect(Collectors.joining("; "));
  }

  private void add(Finding finding) {
    Rule rule = finding.rule();
    Severity level = rule.level() == Level.MANDATORY ? Severity.ERROR : Severity.ADVICE;
    if (Stream.of(Tally.NOT_CHECKED, Tally.THREW).anyMatch(finding.value()::startsWith)) {
      String message =
          messages.find(List.of("not-checked"), Map.of("text", finding.value())).orElseThrow();
      problems.add(new Problem("", 0, "", "", rule.id(), level, "", message));
      return;
    }
    RuleFields.Mend mend = RuleFields.of(rule.id(), finding.value());
    Box box = boxFor(mend.name(), mend.hint(), finding.value());
    // A text that could not be read is why the value is missing, so the two are one problem.
    for (int i = 0; i < problems.size(); i++) {
      Problem earlier = problems.get(i);
      if (place(earlier).equals(box.place()) && earlier.code().equals(Reason.UNREADABLE.code())) {
        problems.set(
            i,
            new Problem(
                earlier.field(),
                earlier.occurrence(),
                earlier.detail(),
                earlier.text(),
                earlier.code(),
                level == Severity.ERROR ? level : earlier.level(),
                earlier.proposed(),
                earlier.message()));
        return;
      }
    }
    add(box, rule.id(), level, finding.fix().orElse(""), "", rule.requirement());
  }

  private void add(
      Box box, String code, Severity level, String proposal, String outcome, String otherwise) {
    String proposed = proposal.equals(box.text().strip()) ? "" : proposal;
    Place place = box.place();
    List<String> keys = new ArrayList<>();
    for (String key : outcome.isEmpty() ? List.of(code) : List.of(code, outcome)) {
      List<String> about =
          place.detail().isEmpty()
              ? List.of("." + box.name(), "." + box.element(), "")
              : List.of(".detail", "");
      about.forEach(ending -> Collections.addAll(keys, key + ending, key + ending + ".short"));
    }
    String message =
        messages
            .find(keys, Map.of("text", box.text(), "proposed", proposed, "field", place.field()))
            .orElse(otherwise);
    problems.add(
        new Problem(
            place.field(),
            place.occurrence(),
            place.detail(),
            box.text(),
            code,
            level,
            proposed,
            message));
  }

  /** Returns the box that gave a value, or else the one in which a value of this name belongs. */
  private Box boxFor(String name, String hint, String value) {
    String element = Box.absent(name).element();
    Predicate<Box> hinted =
        box ->
            !hint.isEmpty()
                && box.element().equals(element)
                && box.place().field().toLowerCase(Locale.ROOT).contains(hint);
    Set<Place> doubted = problems.stream().map(FormCheck::place).collect(Collectors.toSet());
    return boxes.values().stream()
        .filter(box -> box.place().detail().isEmpty())
        .filter(
            box ->
                hinted.test(box)
                    || (!name.isEmpty() && box.name().equals(name))
                    || ((name.isEmpty() || name.equals(box.element())) && gave(box, value)))
        .min(
            Comparator.comparing((Box box) -> !hinted.test(box))
                .thenComparing(box -> !gave(box, value))
                .thenComparing(box -> !doubted.contains(box.place()))
                .thenComparing(box -> !box.text().isBlank()))
        .orElse(Box.absent(name));
  }

  private boolean gave(Box box, String value) {
    return Stream.concat(
            Stream.of(box.text().strip()), results.getOrDefault(box.place(), List.of()).stream())
        .anyMatch(text -> !value.isEmpty() && Syntax.excerpt(text).equals(value));
  }
}
