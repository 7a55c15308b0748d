package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about a name but is not written as part of it. */
record NameDetails(
    List<AuthorId> identifiers,
    List<NameIdentifier> otherIdentifiers,
    List<String> roles,
    List<String> affiliations,
    @Nullable String lifeDates) {
  static final NameDetails NONE = new NameDetails(List.of(), List.of(), List.of(), List.of(), null);

  NameDetails withIdentifier(AuthorId id) {
    return new NameDetails(
        Checks.plus(identifiers, id), otherIdentifiers, roles, affiliations, lifeDates);
  }

  NameDetails withOtherIdentifier(NameIdentifier id) {
    return new NameDetails(
        identifiers, Checks.plus(otherIdentifiers, id), roles, affiliations, lifeDates);
  }

  NameDetails withRole(String role) {
    return new NameDetails(
        identifiers, otherIdentifiers, Checks.plus(roles, role), affiliations, lifeDates);
  }

  NameDetails withAffiliation(String affiliation) {
    return new NameDetails(
        identifiers, otherIdentifiers, roles, Checks.plus(affiliations, affiliation), lifeDates);
  }

  NameDetails withLifeDates(String dates) {
    return new NameDetails(
        identifiers, otherIdentifiers, roles, affiliations, requireNonNull(dates));
  }
}
