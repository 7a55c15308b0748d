package org.driversdk.landing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.MediaType;

/** Finds the links of a work's page, of its files and of its metadata. */
final class WorkLinks {
  /** The links by the address from which they start, the page first. */
  final Map<String, Set<Link>> byAnchor = new LinkedHashMap<>();

  final Account account;
  private final PublicationValues values;
  private final String page;

  WorkLinks(PublicationValues values, String page, List<Link> metadata) {
    this.values = values;
    this.page = page;
    account = Account.of(values);
    account.take(ValueKind.IDENTIFIER, id -> Escapes.uri(id.toString()).equals(page));
    values
        .ownIdentifier()
        .ifPresent(
            own ->
                add(
                    page,
                    new Link(
                        "cite-as",
                        account
                            .take(ValueKind.IDENTIFIER, own::equals)
                            .get(0)
                            .toUrl()
                            .orElseThrow())));
    String type = SchemaClasses.of(account.takeFirst(ValueKind.COAR_TYPE));
    account
        .takeFirst(ValueKind.TYPE)
        .ifPresent(broad -> account.spell(ValueKind.TYPE, broad, type));
    add(page, new Link("type", type));
    add(page, new Link("type", SchemaClasses.NAMESPACE + "AboutPage"));
    account
        .take(ValueKind.LICENSE, license -> license.url().isPresent())
        .forEach(license -> add(page, new Link("license", license.url().orElseThrow())));
    for (Link record : metadata) {
      add(page, record);
      add(record.href(), new Link("describes", page, MediaType.HTML, ""));
    }
    account
        .take(ValueKind.FILE, file -> Syntax.isWebUrl(file.url().orElse("")))
        .forEach(file -> file(file, type));
    account.take(ValueKind.CREATOR, this::links);
  }

  private void add(String anchor, Link link) {
    byAnchor.computeIfAbsent(anchor, first -> new LinkedHashSet<>()).add(link);
  }

  // A file has links of its own only for what differs from the work.
  private void file(ObjectFile file, String typeOfWork) {
    Link item = new Link("item", file.url().orElseThrow(), file.mediaType(), "");
    add(page, item);
    if (item.href().equals(page)) {
      return;
    }
    add(item.href(), new Link("collection", page, MediaType.HTML, ""));
    account.take(ValueKind.MEDIA_TYPE, file.mediaType()::equals);
    account
        .take(DetailKind.FILE_ID, file, id -> persistentUrl(id).isPresent())
        .forEach(id -> add(item.href(), new Link("cite-as", persistentUrl(id).orElseThrow())));
    account
        .take(
            DetailKind.FILE_LICENSE,
            file,
            own ->
                own.url().isPresent() && !own.url().equals(values.license().flatMap(License::url)))
        .forEach(own -> add(item.href(), new Link("license", own.url().orElseThrow())));
    file.role()
        .flatMap(SchemaClasses::of)
        .filter(type -> !type.equals(typeOfWork))
        .ifPresent(type -> add(item.href(), new Link("type", type)));
  }

  private Optional<String> persistentUrl(String text) {
    return Identifier.tryParse(text)
        .filter(id -> id.isPersistent() && !values.ownIdentifier().equals(Optional.of(id)))
        .flatMap(Identifier::toUrl);
  }

  /** Links an author by one identifier, because two links would count as two authors. */
  private boolean links(Name author) {
    Optional<String> url =
        Stream.concat(
                author.identifiers().stream()
                    .sorted(Comparator.comparing(id -> id.scheme() != AuthorId.Scheme.ORCID))
                    .flatMap(id -> id.toUrl().stream()),
                author.otherIdentifiers().stream().map(NameIdentifier::value))
            .filter(Syntax::isWebUrl)
            .findFirst();
    url.ifPresent(
        chosen -> {
          account.take(DetailKind.AUTHOR_ID, author, id -> id.toUrl().equals(url));
          account.take(DetailKind.OTHER_NAME_ID, author, id -> id.value().equals(chosen));
          add(page, new Link("author", chosen));
        });
    return url.isPresent();
  }
}
