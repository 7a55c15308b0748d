package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.driversdk.vocab.ContributorRole;
import org.jspecify.annotations.Nullable;

/**
 * The name of a creator or contributor. It may carry identifiers, roles, affiliations and life
 * dates, which oai_dc has no place for and {@link #format} leaves out.
 */
public abstract sealed class Name permits PersonName, OrganizationName, LiteralName {
  final NameDetails details;

  Name(NameDetails details) {
    this.details = details;
  }

  abstract Name with(NameDetails details);

  /** Writes the name. The style matters only for persons. */
  public abstract String format(NameStyle style);

  /** Returns the DAIs, ISNIs and ORCID iDs. */
  public final List<AuthorId> identifiers() {
    return details.identifiers();
  }

  /** Returns the roles, such as {@code editor}, in the source's words. */
  public final List<String> roles() {
    return details.roles();
  }

  /** Returns the first role that is a known one. */
  public final Optional<ContributorRole> role() {
    for (String role : roles()) {
      Optional<ContributorRole> known = ContributorRole.fromLabel(role);
      if (known.isPresent()) {
        return known;
      }
    }
    return Optional.empty();
  }

  /** Returns the affiliations. */
  public final List<String> affiliations() {
    return details.affiliations();
  }

  /** Returns the identifier of one of the {@link #affiliations}, such as its ROR ID. */
  public final Optional<NameIdentifier> affiliationIdentifier(String affiliation) {
    requireNonNull(affiliation, "affiliation");
    return Optional.ofNullable(details.affiliationIds().get(affiliation));
  }

  /** Returns the life dates as given, such as {@code 1950-}. */
  public final Optional<String> lifeDates() {
    return Optional.ofNullable(details.lifeDates());
  }

  /** Returns the identifiers of other schemes, such as ROR IDs. */
  public final List<NameIdentifier> otherIdentifiers() {
    return details.otherIdentifiers();
  }

  /** Returns a copy with one more identifier. */
  public final Name withIdentifier(AuthorId identifier) {
    requireNonNull(identifier, "identifier");
    return with(details.withIdentifier(identifier));
  }

  /** Returns a copy with one more identifier of another scheme. */
  public final Name withOtherIdentifier(NameIdentifier identifier) {
    requireNonNull(identifier, "identifier");
    return with(details.withOtherIdentifier(identifier));
  }

  /** Returns a copy with one more role. */
  public final Name withRole(String role) {
    requireNonNull(role, "role");
    return with(details.withRole(role));
  }

  /** Returns a copy with one more affiliation. */
  public final Name withAffiliation(String affiliation) {
    requireNonNull(affiliation, "affiliation");
    return with(details.withAffiliation(affiliation));
  }

  /** Returns a copy with an affiliation, new or not, and its identifier. That is best a URL. */
  public final Name withAffiliation(String affiliation, NameIdentifier identifier) {
    requireNonNull(affiliation, "affiliation");
    requireNonNull(identifier, "identifier");
    return with(details.withAffiliationId(affiliation, identifier));
  }

  /** Returns a copy with these life dates. */
  public final Name withLifeDates(String lifeDates) {
    requireNonNull(lifeDates, "lifeDates");
    return with(details.withLifeDates(lifeDates));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Name that
        && getClass() == that.getClass()
        && parts().equals(that.parts())
        && details.equals(that.details);
  }

  @Override
  public final int hashCode() {
    return parts().hashCode();
  }

  List<Object> parts() {
    return List.of(toString());
  }

  /** Returns the name in the {@link NameStyle#DRIVER} style. */
  @Override
  public final String toString() {
    return format(NameStyle.DRIVER);
  }
}
