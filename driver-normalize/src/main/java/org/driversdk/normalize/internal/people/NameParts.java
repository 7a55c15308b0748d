package org.driversdk.normalize.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.PersonName;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.code.NameIdentifiers;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.TextNormalizer;

/** Gives a name the roles, affiliations, life dates and identifiers that its field has. */
final class NameParts {
  private NameParts() {}

  static Name withDetails(Name bare, Field field, boolean alone) {
    String role = TextNormalizer.clean(StandardFields.qualifier(field.name()));
    Name name = role.isEmpty() ? bare : bare.withRole(role);
    if (field.found().details().isEmpty()) {
      return name;
    }
    for (String text : texts(field, DetailKeys.ROLE, DetailKind.ROLE, People.MOST_DETAILS)) {
      name = name.withRole(text);
    }
    if (field.is(FieldNames.CREATOR) && field.source().contains(FieldNames.CONTRIBUTOR)) {
      field.detail(DetailKeys.ROLE).line().note(Reason.ROLE_OF_CREATOR);
    }
    name = withAffiliations(name, field);
    for (String text : texts(field, DetailKeys.LIFE_DATES, DetailKind.LIFE_DATES, 1)) {
      name = name.withLifeDates(text);
    }
    for (Map.Entry<String, Field> id : cleaned(field, DetailKeys.IDENTIFIER, People.MOST_DETAILS)) {
      name = withIdentifier(name, alone ? id.getKey() : "", id.getValue());
    }
    return alone ? withAuthority(name, field) : name;
  }

  private static Name withAffiliations(Name bare, Field field) {
    Map<Field, String> texts = new HashMap<>();
    cleaned(field, DetailKeys.AFFILIATION, People.MOST_DETAILS)
        .forEach(kept -> texts.put(kept.getValue(), kept.getKey()));
    Name name = bare;
    String last = null;
    for (Field detail : field.details()) {
      if (detail.name().equalsIgnoreCase(DetailKeys.AFFILIATION)) {
        last = texts.get(detail);
        if (last != null) {
          detail.line().gives(DetailKind.AFFILIATION, last);
          name = name.withAffiliation(last);
        }
      } else if (last != null
          && detail.name().equalsIgnoreCase(DetailKeys.AFFILIATION_IDENTIFIER)) {
        name = withAffiliationId(name, last, detail);
      }
    }
    return name;
  }

  private static Name withAffiliationId(Name name, String affiliation, Field detail) {
    NameIdentifier id = organizationId(detail).orElse(null);
    if (id == null) {
      return name;
    }
    detail.line().gives(DetailKind.AFFILIATION_ID, id);
    return name.withAffiliation(affiliation, id);
  }

  /** Reads a detail as an organisation's identifier, and says why if it is none. */
  static Optional<NameIdentifier> organizationId(Field detail) {
    Optional<NameIdentifier> id = NameIdentifiers.ofOrganization(detail.clean());
    if (id.isEmpty()) {
      detail
          .line()
          .note(Reason.UNUSABLE_DETAIL, "not an organisation's identifier in a known scheme");
    }
    return id;
  }

  private static Name withIdentifier(Name name, String text, Field detail) {
    if (name instanceof PersonName && NameIdentifiers.isOfOrganization(text)) {
      List<String> open =
          name.affiliations().stream()
              .filter(one -> name.affiliationIdentifier(one).isEmpty())
              .toList();
      if (open.size() == 1) {
        return withAffiliationId(name, open.get(0), detail);
      }
      detail.unreadable("an organisation's identifier that fits no one affiliation");
      return name;
    }
    Optional<AuthorId> author = AuthorId.tryParse(text);
    author.ifPresent(id -> detail.line().gives(DetailKind.AUTHOR_ID, id));
    Optional<NameIdentifier> other =
        author.isPresent() ? Optional.empty() : NameIdentifiers.other(text);
    other.ifPresent(id -> detail.line().gives(DetailKind.OTHER_NAME_ID, id));
    if (author.isEmpty() && other.isEmpty()) {
      detail.unreadable("not one name's identifier in a known scheme, or its check digit is wrong");
    }
    return author
        .map(name::withIdentifier)
        .or(() -> other.map(name::withOtherIdentifier))
        .orElse(name);
  }

  // DSpace's authority keys are mostly local, but some are an identifier, or end in an ORCID iD.
  private static Name withAuthority(Name name, Field field) {
    String authority = field.found().detail(DetailKeys.AUTHORITY);
    Optional<Name> identified =
        NameIdentifiers.add(name, authority)
            .or(
                () ->
                    AuthorId.tryParse(authority.substring(Math.max(0, authority.length() - 19)))
                        .map(name::withIdentifier));
    // Below 500, DSpace has rejected the key, or does not know whose it is; -1 is unset.
    if (identified.isPresent()
        && field.found().detail(DetailKeys.CONFIDENCE).matches("0|[1-4]\\d\\d")) {
      field.detail(DetailKeys.AUTHORITY).line().note(Reason.AUTHORITY_NOT_ACCEPTED);
      return name;
    }
    return identified.orElse(name);
  }

  private static List<String> texts(
      Field field, String key, DetailKind<Name, String> kind, int most) {
    List<String> texts = new ArrayList<>();
    for (Map.Entry<String, Field> detail : cleaned(field, key, most)) {
      texts.add(detail.getKey());
      detail.getValue().line().gives(kind, detail.getKey());
    }
    return texts;
  }

  /** Returns the first few details with a key that have a text, each after that text. */
  private static List<Map.Entry<String, Field>> cleaned(Field field, String key, int most) {
    List<Map.Entry<String, Field>> kept = new ArrayList<>();
    for (Field detail : field.details(key)) {
      String text = TextNormalizer.clean(Addresses.remove(detail.value()));
      if (kept.size() == most) {
        detail.line().note(Reason.UNUSABLE_DETAIL, "a name keeps " + most + " of these");
        continue;
      }
      if (text.equals(detail.value())) {
        detail.line().checked(text);
      } else {
        detail.line().note(Reason.TIDIED, "tidied, and any e-mail address removed");
      }
      if (!text.isEmpty()) {
        kept.add(Map.entry(text, detail));
      }
    }
    return kept;
  }
}
