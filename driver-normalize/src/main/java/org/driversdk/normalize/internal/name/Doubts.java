package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.ledger.Reason;
import org.jspecify.annotations.Nullable;

/** Collects the reasons why a reading is only a guess. */
final class Doubts {
  private final List<String> reasons = new ArrayList<>(0);

  private @Nullable Reason cause;

  /** Adds a doubt that has a code of its own. The first such code stands for all. */
  void add(Reason code, String reason) {
    cause = cause == null ? code : cause;
    add(reason);
  }

  @Nullable Reason cause() {
    return cause;
  }

  void add(String reason) {
    if (!reasons.contains(reason)) {
      reasons.add(reason);
    }
  }

  void addAll(Doubts other) {
    other.reasons.forEach(this::add);
  }

  boolean isEmpty() {
    return reasons.isEmpty();
  }

  @Override
  public String toString() {
    return String.join("; ", reasons);
  }
}
