package org.driversdk.openaire.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Citation;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.jspecify.annotations.Nullable;

/** Sorts a record's identifiers and relations into the three elements of OpenAIRE and DataCite. */
final class Links {
  record Related(TypedId id, String relation) {}

  private final PublicationValues values;
  private final Set<String> files;
  private final Account account;
  private final boolean dataCite;

  Links(Account account, boolean dataCite) {
    this.account = account;
    this.dataCite = dataCite;
    values = account.values();
    files = values.files().isEmpty() ? Set.of() : new HashSet<>();
    for (ObjectFile file : values.files()) {
      file.url().ifPresent(files::add);
    }
  }

  static String mainType(Identifier main) {
    return switch (main.scheme()) {
      case DOI, HANDLE, ARK, PURL -> main.scheme().name();
      default -> main.isUrl() ? "URL" : "URN";
    };
  }

  /**
   * OpenAIRE's identifier: the landing page; else any identifier of the work itself; else a file's
   * URL.
   */
  Optional<Identifier> main() {
    String page = values.landingPage().orElse("");
    for (Identifier id : values.identifiers()) {
      if (page.isEmpty()
          ? id.scheme() != Identifier.Scheme.ISSN
              && id.scheme() != Identifier.Scheme.OTHER
              && !isPublishers(id)
          : id.toString().equals(page)) {
        return Optional.of(id);
      }
    }
    return values.files().stream()
        .flatMap(file -> file.url().stream())
        .filter(Syntax::isWebUrl)
        .findFirst()
        .map(Identifier::url)
        .or(values::publisherDoi);
  }

  private boolean isPublishers(Identifier id) {
    return id.equals(values.publisherDoi().orElse(null));
  }

  // An alternate identifier names this very copy, which a manuscript and its published edition are
  // not. In DataCite, the repository's DOI and the publisher's name two things in any case.
  private boolean isOfAnotherVersion(Identifier id) {
    return isPublishers(id)
        && (dataCite
            || values
                .version()
                .filter(version -> version != PublicationVersion.PUBLISHED)
                .isPresent());
  }

  Set<TypedId> alternates(@Nullable Identifier main) {
    Set<TypedId> others = new LinkedHashSet<>();
    // OpenAIRE's ingest takes a link only from an identifier whose type is URL.
    if (!dataCite && main != null && main.isUrl() && !mainType(main).equals("URL")) {
      others.add(new TypedId("URL", main.toString()));
    }
    for (Identifier id :
        account.take(
            ValueKind.IDENTIFIER, any -> any.equals(main) || !files.contains(any.toString()))) {
      if (!id.equals(main) && id.scheme() != Identifier.Scheme.ISSN && !isOfAnotherVersion(id)) {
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
    account
        .takeFirst(ValueKind.REPORT_NUMBER)
        .ifPresent(number -> others.add(new TypedId("Report number", number)));
    return others;
  }

  private static boolean isAlternate(Relation relation) {
    TypedId id =
        relation.type().isEmpty() && relation.isOpenAireLink() ? TypedId.of(relation) : null;
    return id != null && !id.isIssn();
  }

  // An ISSN names the journal, which the work is a part of.
  Set<Related> related() {
    Set<Related> related = new LinkedHashSet<>();
    account.take(ValueKind.ISSN).forEach(issn -> related.add(journal(issn)));
    for (Identifier id : values.identifiers()) {
      if (id.scheme() == Identifier.Scheme.ISSN) {
        related.add(journal(account.spell(ValueKind.IDENTIFIER, id, id.value())));
      } else if (isOfAnotherVersion(id)) {
        related.add(
            new Related(
                new TypedId("DOI", account.spell(ValueKind.IDENTIFIER, id, id.value())),
                RelationType.IS_VERSION_OF.term()));
      }
    }
    account.take(
        ValueKind.RELATION,
        relation -> {
          Optional<Related> link = related(relation);
          link.ifPresent(related::add);
          return link.isPresent();
        });
    return related;
  }

  // Only DataCite has a term for a relation of no known type.
  private Optional<Related> related(Relation relation) {
    return Optional.ofNullable(TypedId.of(relation))
        .flatMap(id -> dataCite ? id.inDataCite() : Optional.of(id))
        .filter(
            id ->
                relation.type().isPresent()
                    || id.isIssn()
                    || (dataCite && !relation.isOpenAireLink()))
        .map(
            id ->
                new Related(
                    id,
                    relation
                        .type()
                        .map(RelationType::term)
                        .orElse(id.isIssn() ? RelationType.IS_PART_OF.term() : "Other")));
  }

  Related journal(String issn) {
    boolean electronic = values.citation().map(Citation::electronicIssn).equals(Optional.of(issn));
    return new Related(
        new TypedId(electronic ? "EISSN" : "ISSN", issn), RelationType.IS_PART_OF.term());
  }
}
