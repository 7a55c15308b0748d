package org.driversdk.normalize.internal.data;

import java.util.List;
import java.util.Map;
import org.driversdk.model.AuthorId;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;

/** A name with all that it carries, as a map. */
final class NameData {
  private NameData() {}

  static Parts print(Name name) {
    Parts parts = new Parts().with("text", name.toString());
    if (name instanceof PersonName person) {
      List<String> initials =
          person.givenNames().stream()
              .map(given -> person.specialInitial(given).orElse(""))
              .toList();
      parts
          .with("kind", "person")
          .with("family", person.family())
          .with("given", person.givenNames())
          .with("initials", initials.stream().allMatch(String::isEmpty) ? null : initials)
          .with("particle", person.particle())
          .with("suffix", person.suffix())
          .with("knownAs", person.knownAs());
    } else {
      parts.with("kind", name instanceof OrganizationName ? "organization" : "literal");
    }
    return parts
        .with("identifiers", name.identifiers().stream().map(AuthorId::uri).toList())
        .with("otherIdentifiers", name.otherIdentifiers().stream().map(NameData::print).toList())
        .with("roles", name.roles())
        .with(
            "affiliations",
            name.affiliations().stream()
                .map(
                    text ->
                        new Parts()
                            .with("name", text)
                            .with(
                                "identifier", name.affiliationIdentifier(text).map(NameData::print))
                            .toMap())
                .toList())
        .with("lifeDates", name.lifeDates());
  }

  private static Map<String, Object> print(NameIdentifier identifier) {
    return new Parts()
        .with("scheme", identifier.scheme())
        .with("value", identifier.value())
        .toMap();
  }

  private static NameIdentifier identifier(Object data) {
    Parts parts = Parts.from(data);
    return new NameIdentifier(parts.text("scheme"), parts.text("value"));
  }

  static Name read(Parts parts) {
    Name name =
        switch (parts.text("kind")) {
          case "person" -> person(parts);
          case "organization" -> OrganizationName.of(parts.text("text"));
          case "literal" -> LiteralName.of(parts.text("text"));
          default ->
              throw new IllegalArgumentException("its kind is not person, organization or literal");
        };
    for (String uri : parts.texts("identifiers")) {
      name = name.withIdentifier(authorId(uri));
    }
    for (Object other : parts.list("otherIdentifiers")) {
      name = name.withOtherIdentifier(identifier(other));
    }
    for (String role : parts.texts("roles")) {
      name = name.withRole(role);
    }
    for (Object data : parts.list("affiliations")) {
      Parts affiliation = Parts.from(data);
      Object id = affiliation.get("identifier").orElse(null);
      name =
          id == null
              ? name.withAffiliation(affiliation.text("name"))
              : name.withAffiliation(affiliation.text("name"), identifier(id));
    }
    return parts.find("lifeDates").map(name::withLifeDates).orElse(name);
  }

  // A DAI may be any URI.
  static AuthorId authorId(String uri) {
    return AuthorId.tryParse(uri)
        .filter(known -> known.uri().equals(uri))
        .orElseGet(() -> AuthorId.dai(uri));
  }

  private static PersonName person(Parts parts) {
    PersonName.Builder name =
        PersonName.builder()
            .family(parts.text("family"))
            .particle(parts.text("particle"))
            .suffix(parts.text("suffix"));
    List<String> given = parts.texts("given");
    List<String> initials = parts.texts("initials");
    for (int i = 0; i < given.size(); i++) {
      name.given(given.get(i), i < initials.size() ? initials.get(i) : "");
    }
    parts.texts("knownAs").forEach(name::knownAs);
    return name.build();
  }
}
