package org.driversdk.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about a name but is not written as part of it. */
record NameDetails(
    List<AuthorId> identifiers,
    List<String> roles,
    List<String> affiliations,
    @Nullable String lifeDates) {
  static final NameDetails NONE = new NameDetails(List.of(), List.of(), List.of(), null);
}
