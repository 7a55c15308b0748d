package org.driversdk.openaire.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Citation;
import org.driversdk.model.Identifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.oai.internal.write.Tags;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/** Sorts a record's identifiers and relations into OpenAIRE's three elements. */
final class Links {
  private final PublicationValues values;
  private final Set<String> files = new HashSet<>();

  Links(PublicationValues values) {
    this.values = values;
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
    for (Identifier id : values.identifiers()) {
      if (!id.equals(main)
          && id.scheme() != Identifier.Scheme.ISSN
          && !files.contains(id.toString())) {
        others.add(
            Objects.requireNonNullElseGet(
                TypedId.of(id), () -> new TypedId("local", id.toString())));
      }
    }
    for (Relation relation : values.relations()) {
      TypedId id =
          relation.type().isEmpty() && relation.isOpenAireLink() ? TypedId.of(relation) : null;
      if (id != null && !id.isIssn()) {
        others.add(id);
      }
    }
    return others;
  }

  // An ISSN names the journal, which the work is a part of.
  void writeRelations(Tags out) {
    Set<Map.Entry<TypedId, RelationType>> related = new LinkedHashSet<>();
    values
        .citation()
        .map(Citation::issn)
        .filter(issn -> !issn.isEmpty())
        .ifPresent(
            issn -> related.add(Map.entry(new TypedId("ISSN", issn), RelationType.IS_PART_OF)));
    for (Identifier id : values.identifiers()) {
      if (id.scheme() == Identifier.Scheme.ISSN) {
        related.add(Map.entry(new TypedId("ISSN", id.value()), RelationType.IS_PART_OF));
      }
    }
    for (Relation relation : values.relations()) {
      TypedId id = TypedId.of(relation);
      if (id != null && (relation.type().isPresent() || id.isIssn())) {
        related.add(Map.entry(id, relation.type().orElse(RelationType.IS_PART_OF)));
      }
    }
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
