package org.driversdk.oai.internal.store;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One input of a refresh. Later turns win over earlier ones. */
public final class Turn {
  final String input;
  final int number;
  boolean complete;
  boolean failed = true;
  // Whether the guard keeps its absent records, and whether it also keeps its new ones out.
  boolean shrunk;
  boolean renamed;
  @Nullable Predicate<String> isGone;

  Turn(String input, int number) {
    this.input = input;
    this.number = number;
  }

  /** Says how much of the input was read. */
  public void end(boolean complete, boolean failed) {
    this.complete = complete;
    this.failed = failed;
  }

  /** Sets who is asked before an absent record is deleted. */
  public void confirmAbsences(Predicate<String> isGone) {
    this.isGone = isGone;
  }

  /** Tells whether the input may have records that it did not show. */
  boolean mayHide() {
    return !complete || shrunk;
  }
}
