package org.driversdk.normalize;

/** How far a normalized value can be trusted, from most to least. */
public enum Status {
  /** Already right, and unchanged. */
  VALID,
  /** Changed by a rule that leaves no doubt. */
  CONVERTED,
  /** A heuristic decided, or left a doubtful name as given; a person may want to look. */
  GUESSED,
  /** There is no value; the note says why. */
  UNRESOLVED
}
