package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known about a name but is not written as part of it. */
record NameDetails(
    List<AuthorId> identifiers,
    List<NameIdentifier> otherIdentifiers,
    List<String> roles,
    List<String> affiliations,
    Map<String, NameIdentifier> affiliationIds,
    @Nullable String lifeDates) {
  static final NameDetails NONE =
      new NameDetails(List.of(), List.of(), List.of(), List.of(), Map.of(), null);

  NameDetails withIdentifier(AuthorId id) {
    return new NameDetails(
        Checks.plus(identifiers, id),
        otherIdentifiers,
        roles,
        affiliations,
        affiliationIds,
        lifeDates);
  }

  NameDetails withOtherIdentifier(NameIdentifier id) {
    return new NameDetails(
        identifiers,
        Checks.plus(otherIdentifiers, id),
        roles,
        affiliations,
        affiliationIds,
        lifeDates);
  }

  NameDetails withRole(String role) {
    return new NameDetails(
        identifiers,
        otherIdentifiers,
        Checks.plus(roles, role),
        affiliations,
        affiliationIds,
        lifeDates);
  }

  NameDetails withAffiliation(String affiliation) {
    return new NameDetails(
        identifiers,
        otherIdentifiers,
        roles,
        Checks.plus(affiliations, affiliation),
        affiliationIds,
        lifeDates);
  }

  NameDetails withLifeDates(String dates) {
    return new NameDetails(
        identifiers,
        otherIdentifiers,
        roles,
        affiliations,
        affiliationIds,
        requireNonNull(dates, "dates"));
  }

  NameDetails withAffiliationId(String affiliation, NameIdentifier id) {
    Map<String, NameIdentifier> ids = new HashMap<>(affiliationIds);
    ids.put(affiliation, id);
    return new NameDetails(
        identifiers,
        otherIdentifiers,
        roles,
        Checks.plus(affiliations, affiliation),
        Map.copyOf(ids),
        lifeDates);
  }
}
