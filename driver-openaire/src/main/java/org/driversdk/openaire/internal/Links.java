package org.driversdk.openaire.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Identifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/** Sorts a record's identifiers and relations into OpenAIRE's three elements. */
final class Links {
  private final PublicationValues values;
  private final Set<String> files = new HashSet<>();

  private final Account account;

  Links(Account account) {
    this.account = account;
    values = account.values();
    values.files().forEach(file -> file.url().ifPresent(files::add));
  }

  void writeIdentifiers(Tags out) {
    Identifier main = main().orElse(null);
    if (main != null) {
      String type =
          switch (main.scheme()) {
            case DOI, HANDLE, ARK, PURL -> main.scheme().name();
            default -> main.isUrl() ? "URL" : "URN";
          };
      out.leaf("datacite:identifier", main.toString(), "identifierType", type);
    }
    out.wrapped(
        "datacite:alternateIdentifiers",
        alternates(main),
        id ->
            out.leaf(
                "datacite:alternateIdentifier", id.value(), "alternateIdentifierType", id.type()));
  }

  /** The landing page; else any identifier of the work itself; else a file's URL. */
  private Optional<Identifier> main() {
    String page = values.landingPage().orElse("");
    for (Identifier id : values.identifiers()) {
      if (page.isEmpty()
          ? id.scheme() != Identifier.Scheme.ISSN && id.scheme() != Identifier.Scheme.OTHER
          : id.toString().equals(page)) {
        return Optional.of(id);
      }
    }
    return values.files().stream()
        .flatMap(file -> file.url().stream())
        .filter(Syntax::isWebUrl)
        .findFirst()
        .map(Identifier::url);
  }

  private Set<TypedId> alternates(@Nullable Identifier main) {
    Set<TypedId> others = new LinkedHashSet<>();
    for (Identifier id :
        account.take(
            ValueKind.IDENTIFIER, any -> any.equals(main) || !files.contains(any.toString()))) {
      if (!id.equals(main) && id.scheme() != Identifier.Scheme.ISSN) {
        TypedId typed =
            Objects.requireNonNullElseGet(
                TypedId.of(id), () -> new TypedId("local", id.toString()));
        others.add(typed);
        account.spell(ValueKind.IDENTIFIER, id, typed.value());
      }
    }
    for (Relation relation : account.take(ValueKind.RELATION, Links::isAlternate)) {
      others.add(requireNonNull(TypedId.of(relation)));
    }
    return others;
  }

  private static boolean isAlternate(Relation relation) {
    TypedId id =
        relation.type().isEmpty() && relation.isOpenAireLink() ? TypedId.of(relation) : null;
    return id != null && !id.isIssn();
  }

  // An ISSN names the journal, which the work is a part of.
  void writeRelations(Tags out) {
    Set<Map.Entry<TypedId, RelationType>> related = new LinkedHashSet<>();
    account
        .takeFirst(ValueKind.ISSN)
        .ifPresent(
            issn -> related.add(Map.entry(new TypedId("ISSN", issn), RelationType.IS_PART_OF)));
    for (Identifier id : values.identifiers()) {
      if (id.scheme() == Identifier.Scheme.ISSN) {
        related.add(
            Map.entry(
                new TypedId("ISSN", account.spell(ValueKind.IDENTIFIER, id, id.value())),
                RelationType.IS_PART_OF));
      }
    }
    account.take(
        ValueKind.RELATION,
        relation -> {
          TypedId id = TypedId.of(relation);
          boolean fits = id != null && (relation.type().isPresent() || id.isIssn());
          if (fits) {
            related.add(
                Map.entry(requireNonNull(id), relation.type().orElse(RelationType.IS_PART_OF)));
          }
          return fits;
        });
    out.wrapped(
        "datacite:relatedIdentifiers",
        related,
        link ->
            out.leaf(
                "datacite:relatedIdentifier",
                link.getKey().value(),
                "relatedIdentifierType",
                link.getKey().type(),
                "relationType",
                link.getValue().term()));
  }
}
