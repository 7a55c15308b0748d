package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;

/** Collects the reasons why a reading is only a guess. */
final class Doubts {
  private final List<String> reasons = new ArrayList<>(0);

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
