package org.driversdk.didl.internal.mods;

import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.ContributorRole;

/** Writes the names of a MODS record. */
record NameWriter(Tags out, Account account) {
  void write() {
    account.take(ValueKind.CREATOR).forEach(name -> name(name, "aut"));
    account.take(ValueKind.CONTRIBUTOR).forEach(name -> name(name, "ctb"));
    account.take(ValueKind.DEGREE_GRANTOR).forEach(name -> name(name, "dgg"));
  }

  /**
   * Tells whether an organisation's identifier is a URI, which is all that MODS has a place for.
   */
  static boolean isUri(NameIdentifier id) {
    return Syntax.isWebUrl(id.value()) && Syntax.toAnyUri(id.value()).equals(id.value());
  }

  /** Writes the name of an organisation, with its identifier as attributes. */
  static void organization(
      Tags out, String element, Text name, Optional<NameIdentifier> identifier) {
    Optional<NameIdentifier> id = identifier.filter(NameWriter::isUri);
    out.leaf(
        element,
        name,
        "authority",
        id.map(NameIdentifier::scheme).orElse(""),
        "valueURI",
        id.map(NameIdentifier::value).orElse(""));
  }

  private void name(Name name, String plainRole) {
    if (name instanceof PersonName person) {
      out.open("name", "type", "personal")
          .leaf("namePart", person.familyWithParticle(), "type", "family")
          .leaf("namePart", String.join(" ", person.givenNames()), "type", "given")
          .leaf("namePart", person.suffix().orElse(""), "type", "termsOfAddress");
    } else {
      out.open("name", "type", name instanceof OrganizationName ? "corporate" : "")
          .leaf("namePart", name.toString());
    }
    out.leaf("namePart", account.takeText(DetailKind.LIFE_DATES, name), "type", "date");
    for (AuthorId id : account.take(DetailKind.AUTHOR_ID, name)) {
      out.leaf("nameIdentifier", id.uri(), "type", id.scheme().name().toLowerCase(Locale.ROOT));
    }
    account
        .take(DetailKind.OTHER_NAME_ID, name)
        .forEach(id -> out.leaf("nameIdentifier", id.value(), "type", id.scheme()));
    account.take(DetailKind.AFFILIATION_ID, name, NameWriter::isUri);
    for (String affiliation : account.take(DetailKind.AFFILIATION, name)) {
      if (!affiliation.isEmpty()) {
        organization(
            out, "affiliation", Text.of(affiliation), name.affiliationIdentifier(affiliation));
      }
    }
    roles(name, plainRole);
    out.close();
  }

  private void roles(Name name, String plainRole) {
    String code = name.role().flatMap(ContributorRole::marcCode).orElse("");
    out.open("role");
    // An editor who stands as the creator is not made an author.
    if (code.isEmpty() || !plainRole.equals("ctb")) {
      relator(out, code.isEmpty() ? plainRole : plainRole.replace("aut", "cre"));
    }
    relator(out, code);
    for (String role : account.take(DetailKind.ROLE, name)) {
      if (role.length() != 3 || !role.matches("[a-z]{3}")) {
        out.leaf("roleTerm", role, "type", "text");
      } else if (!role.equals(code)
          && !role.equals(plainRole)
          && !role.equals(plainRole.replace("aut", "cre"))) {
        out.leaf("roleTerm", role, "type", "code");
      }
    }
    out.close();
  }

  static Tags relator(Tags out, String code) {
    return out.leaf("roleTerm", code, "type", "code", "authority", "marcrelator");
  }
}
