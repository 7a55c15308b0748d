package org.driversdk.model.ledger;

import static java.util.Objects.requireNonNull;

import org.driversdk.model.FoundRecord;

/**
 * Where a value stood in a {@link FoundRecord}.
 *
 * @param field the field's own name, such as {@code dc.contributor.author}, or {@link #FILE}
 * @param occurrence which of the fields with that name it is, counted from 1
 * @param detail the key of the field's detail; empty for the value itself
 */
public record Place(String field, int occurrence, String detail) {
  /** The name under which a record's files are counted. */
  public static final String FILE = "file";

  /** Checks that no part is null. */
  public Place {
    requireNonNull(field, "field");
    requireNonNull(detail, "detail");
  }

  /** Returns the place as in {@code dc.contributor.author[2].affiliation}. */
  @Override
  public String toString() {
    return field + "[" + occurrence + "]" + (detail.isEmpty() ? "" : "." + detail);
  }
}
