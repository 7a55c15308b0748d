package org.driversdk.model.internal.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Relation;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Reason;
import org.jspecify.annotations.Nullable;

/** One value or detail of a record, and whether an output has it. */
final class Held {
  final Key key;
  final Object value;

  final List<Held> details = new ArrayList<>(0);

  /** Whether a line of the source stands for it. */
  boolean linked;

  private boolean written;
  private boolean implied;
  private @Nullable String spelling;

  Held(Key key, Object value) {
    this.key = key;
    this.value = value;
  }

  /** Forgets what an earlier output has done with it. */
  void reset() {
    linked = false;
    written = false;
    implied = false;
    spelling = null;
  }

  void take() {
    written = true;
  }

  /** Notes that the output says the same in another way. */
  void imply() {
    implied |= !written;
    written = true;
  }

  boolean isImplied() {
    return implied;
  }

  /** Takes its details of some kinds. */
  void take(DetailKind<?, ?>... kinds) {
    for (Held detail : details) {
      detail.written |= Arrays.asList(kinds).contains(detail.key.kind());
    }
  }

  /** Of the parts of one output, the first speaks. */
  void spell(String text) {
    spelling = spelling == null ? text : spelling;
  }

  boolean isWritten() {
    return written;
  }

  boolean isRespelled() {
    return !shown().equals(key.text());
  }

  String shown() {
    return spelling == null ? key.text() : spelling;
  }

  String name() {
    return value instanceof Relation relation
        ? relation.type().map(FieldNames::relation).orElse(FieldNames.RELATION)
        : key.kind().toString();
  }

  LedgerEntry leftOut() {
    return LedgerEntry.of(name(), key.text(), Reason.NO_PLACE);
  }
}
