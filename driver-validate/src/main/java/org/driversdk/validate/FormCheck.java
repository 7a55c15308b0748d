package org.driversdk.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.validate.internal.form.Boxes;
import org.driversdk.validate.internal.form.Boxes.Box;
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

  private final List<Problem> problems = new ArrayList<>();
  private final Map<Place, Integer> unreadable = new HashMap<>();
  private final FieldCrosswalk crosswalk;
  private final Messages messages;
  private final Boxes boxes;

  FormCheck(FoundRecord form, FieldCrosswalk crosswalk, List<LedgerEntry> ledger, Locale locale) {
    this.crosswalk = crosswalk;
    messages = new Messages(locale);
    boxes = new Boxes(form, crosswalk, ledger);
    ledger.forEach(this::add);
  }

  List<Problem> with(List<Finding> findings) {
    findings.forEach(this::add);
    return problems.stream()
        .distinct()
        .sorted(
            Comparator.comparing(Problem::level)
                .thenComparing(problem -> boxes.position(place(problem))))
        .toList();
  }

  private static Place place(Problem problem) {
    return new Place(problem.field(), problem.occurrence(), problem.detail());
  }

  private void add(LedgerEntry entry) {
    Reason reason = entry.reason();
    boolean doubt = entry.outcome() == Outcome.GUESSED || entry.outcome() == Outcome.UNRESOLVED;
    // What is mandatory is for the rule set to say.
    if (reason == Reason.MISSING || !(doubt || LOSSES.contains(reason))) {
      return;
    }
    Box box =
        entry
            .place()
            .map(place -> boxes.at(place).orElse(new Box(place, entry.name(), entry.text())))
            .orElseGet(() -> boxes.find(new RuleFields.Mend(entry.name(), ""), entry.text()));
    Box end =
        reason == Reason.ENDLESS_EMBARGO
            ? boxes.find(new RuleFields.Mend(FieldNames.EMBARGO_END, ""), "")
            : box;
    if (reason == Reason.UNREADABLE) {
      unreadable.put(box.place(), problems.size());
    }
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
    Box box = boxes.find(RuleFields.of(rule.id(), finding.value()), finding.value());
    // A text that could not be read is why the value is missing, so the two are one problem.
    Integer index = unreadable.get(box.place());
    if (index == null) {
      add(box, rule.id(), level, finding.fix().orElse(""), "", rule.requirement());
    } else if (level == Severity.ERROR) {
      Problem earlier = problems.get(index);
      problems.set(
          index,
          new Problem(
              earlier.field(),
              earlier.occurrence(),
              earlier.detail(),
              earlier.text(),
              earlier.code(),
              level,
              earlier.proposed(),
              earlier.message()));
    }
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
}
