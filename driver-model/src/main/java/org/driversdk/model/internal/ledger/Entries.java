package org.driversdk.model.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.driversdk.model.DcElement;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Reason;
import org.jspecify.annotations.Nullable;

/** Lays the lines of a source beside what an output has, and lists the differences. */
final class Entries {
  private final Ledger ledger;
  private final Holdings holdings;
  private final List<LedgerEntry> entries = new ArrayList<>();
  private final Map<Key, IdentityHashMap<Object, Held>> twins = new HashMap<>();
  private final Map<Key, Integer> linkCounts = new HashMap<>();

  private final Map<Held, Line> owners = new LinkedHashMap<>();

  Entries(Ledger ledger, Holdings holdings) {
    this.ledger = ledger;
    this.holdings = holdings;
  }

  List<LedgerEntry> list() {
    for (Line line : ledger.lines) {
      if (!line.joined) {
        list(line, null, null);
      }
    }
    owners.forEach(this::detailsInText);
    return entries;
  }

  private void list(Line line, @Nullable Line parent, @Nullable Key owner) {
    List<Key> keys = line.keys(owner);
    Key meaning = line.meaning == null ? null : line.meaning.keyBelow().apply(owner);
    DcElement element = line.element != null || parent == null ? line.element : parent.element;
    String name = element == null ? line.field : element.localName();
    if (!line.settled) {
      unsettled(line, parent, owner);
    } else if (!keys.isEmpty()) {
      given(line, name, keys, meaning != null && holdings.isWritten(meaning));
    } else if (isLeftOut(line)) {
      leaveOut(line, line, requireNonNull(line.reason));
    } else if (line.reason != null) {
      entries.add(line.entry(name, shown(line.typed), line.reason));
    } else if (meaning != null && !holdings.isWritten(meaning)) {
      leaveOut(line, line, Reason.NO_PLACE);
    }
    for (Line detail : line.details) {
      if (!detail.settled || !keys.isEmpty() || !isLeftOut(line)) {
        list(detail, line, keys.isEmpty() ? meaning : keys.get(0));
      }
    }
  }

  private static boolean isLeftOut(Line line) {
    return line.reason != null && line.reason.outcome() == Outcome.LEFT_OUT;
  }

  private void unsettled(Line line, @Nullable Line parent, @Nullable Key owner) {
    if (parent == null || owner != null || parent.reason == null) {
      leaveOut(line, line, Reason.NOT_USED);
    } else if (isLeftOut(parent)) {
      leaveOut(line, parent, parent.reason);
    } else {
      leaveOut(line, line, Reason.OWNER_LEFT_OUT);
    }
  }

  /** Lists a line as far as the table of plumbing allows. */
  private void leaveOut(Line line, Line cause, Reason reason) {
    Plumbing kind = Plumbing.at(line.name());
    String text = Objects.requireNonNullElse(line.typed, "");
    if (kind == Plumbing.PRIVATE || reason == Reason.PRIVATE) {
      entries.add(line.entry(line.name(), "", Reason.PRIVATE));
    } else if (kind == Plumbing.NONE && !text.isBlank() && !Plumbing.isPlaceholder(text)) {
      entries.add(line.entry(line.name(), shown(text), reason).withDetail(cause.note));
    }
  }

  private void given(Line line, String name, List<Key> keys, boolean meant) {
    List<Held> written = new ArrayList<>(keys.size());
    List<LedgerEntry> lost = new ArrayList<>(0);
    boolean explained = false;
    for (int i = 0; i < keys.size(); i++) {
      Key key = keys.get(i);
      Held held = heldFor(key, line.links.get(i).value(), line);
      String text = shown(key.text());
      if (held != null && held.isWritten()) {
        written.add(held);
      } else if (held == null && line.reason != null && !line.isAboutText()) {
        explained = true;
      } else if (!meant
          && line.isFound()
          && Plumbing.at(line.name()) != Plumbing.PLUMBING
          && !isWrittenAsAnother(key, keys)) {
        lost.add(
            held == null
                ? line.entry(key.kind().toString(), text, Reason.SUPERSEDED)
                : line.entry(held.name(), text, Reason.NO_PLACE));
      }
    }
    if (written.size() > 1 && !written.stream().allMatch(Held::isImplied)) {
      written.removeIf(Held::isImplied);
    }
    List<String> texts = texts(written);
    Reason reason = texts.isEmpty() && !explained ? null : change(line, texts, written);
    if (reason != null) {
      entries.add(line.entry(name, shown(line.typed), reason).withValues(texts));
    }
    // Only where a part of a field is written are its other parts named one by one.
    if (written.isEmpty() && !lost.isEmpty()) {
      entries.add(line.entry(lost.get(0).name(), shown(line.typed), lost.get(0).reason()));
    } else {
      entries.addAll(lost);
    }
  }

  // One field may give its text as two kinds of value, such as a description and a funder.
  private boolean isWrittenAsAnother(Key key, List<Key> ofLine) {
    return ofLine.size() == 2
        && ofLine.stream()
            .anyMatch(
                other ->
                    other.kind() != key.kind()
                        && other.text().equals(key.text())
                        && holdings.isWritten(other));
  }

  // One term of a format may stand for values of two kinds.
  private static List<String> texts(List<Held> written) {
    List<String> texts = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      Held held = written.get(i);
      if (i == 0
          || (!held.isImplied() && held.key.kind() == written.get(i - 1).key.kind())
          || !texts.contains(held.shown())) {
        texts.add(held.shown());
      }
    }
    return texts;
  }

  /** Returns why the output differs from the source, or null if it does not. */
  private @Nullable Reason change(Line line, List<String> written, List<Held> held) {
    boolean same = written.size() == 1 && written.get(0).equals(line.typed);
    if (line.reason != null && (!line.isAboutDublinCore() || holdings.hasDublinCore)) {
      return same && line.isAboutText() ? null : line.reason;
    }
    String typed = Objects.requireNonNullElse(line.typed, "");
    if (isAnyRespelled(held)) {
      // A resolver or a label before the value is no change.
      return written.stream().anyMatch(text -> text.endsWith(typed) || typed.endsWith(text))
          ? null
          : Reason.RESPELLED;
    }
    return same || line.checked ? null : Reason.REFORMATTED;
  }

  private static boolean isAnyRespelled(List<Held> written) {
    for (Held held : written) {
      if (held.isRespelled()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the value that a link stands for: of several with one text the very same, or else the
   * next.
   */
  private @Nullable Held heldFor(Key key, Object value, Line line) {
    List<Held> equal = holdings.find(key);
    if (equal.isEmpty()) {
      return null;
    }
    Held held =
        equal.size() == 1
            ? equal.get(0)
            : twins.computeIfAbsent(key, first -> byIdentity(equal)).remove(value);
    if (held == null) {
      held = equal.get(Math.min(linkCounts.merge(key, 1, Integer::sum), equal.size()) - 1);
    }
    held.linked = true;
    if (!held.details.isEmpty() && line.isFound()) {
      owners.putIfAbsent(held, line);
    }
    return held;
  }

  private static IdentityHashMap<Object, Held> byIdentity(List<Held> equal) {
    IdentityHashMap<Object, Held> byValue = new IdentityHashMap<>();
    equal.forEach(held -> byValue.put(held.value, held));
    // One object that stands several times can be told only by its order.
    return byValue.size() == equal.size() ? byValue : new IdentityHashMap<>();
  }

  /** Lists the details that have no line of their own, such as life dates in the text of a name. */
  private void detailsInText(Held owner, Line line) {
    for (Held detail : owner.details) {
      if (!detail.isWritten() && !detail.linked) {
        detail.linked = true;
        String key = detail.name().substring(detail.name().lastIndexOf('.') + 1);
        entries.add(detail.leftOut().withPlace(line.place(key)));
      }
    }
  }

  /** Returns the values that an edit has added, and that the output lacks. */
  List<LedgerEntry> leftOfEdit(Holdings before) {
    return holdings.all().stream()
        .filter(held -> !held.isWritten() && !held.linked && before.find(held.key).isEmpty())
        .map(Held::leftOut)
        .toList();
  }

  private String shown(@Nullable String text) {
    return text == null || (!ledger.withheld.isEmpty() && ledger.withheld.contains(text.strip()))
        ? ""
        : text;
  }
}
