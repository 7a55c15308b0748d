package org.driversdk.openaire.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Description;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Rights;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;

/** Writes values that have all that DataCite demands. */
final class DataCiteWriter {
  private final Tags out;
  private final Account account;
  private final PublicationValues values;

  DataCiteWriter(XmlWriter out, Account account) {
    this.out = Tags.of(out);
    this.account = account;
    values = account.values();
  }

  /**
   * Writes the record of a DOI. A name among the coverage may be a period, unless it is one of the
   * places.
   */
  void write(Identifier doi, Set<String> places) {
    out.xml()
        .start("resource", ResourceWriter.DATACITE)
        .declare("xsi", Namespaces.XSI)
        .attribute("xsi:schemaLocation", ResourceWriter.DATACITE + " " + DataCiteFormat.SCHEMA);
    out.leaf(
        "identifier",
        account.spell(ValueKind.IDENTIFIER, doi, doi.value()),
        "identifierType",
        "DOI");
    KernelWriter kernel = new KernelWriter(out, account, true);
    kernel.names();
    kernel.titles();
    publisher();
    String issued = account.takeText(ValueKind.DATE);
    out.leaf("publicationYear", issued.substring(0, 4));
    type(values.coarType().orElseThrow());
    kernel.subjects();
    dates(issued);
    account
        .takeFirst(ValueKind.LANGUAGE)
        .ifPresent(
            language ->
                out.leaf(
                    "language",
                    account.spell(
                        ValueKind.LANGUAGE,
                        language,
                        language.part1Code().orElse(language.code()))));
    Links links = new Links(account, true);
    kernel.alternates(links.alternates(doi));
    values.citation().ifPresent(citation -> container(citation, links));
    kernel.related(links.related());
    kernel.sizes();
    out.wrapped(
        "formats",
        account.take(ValueKind.MEDIA_TYPE),
        format -> out.leaf("format", format.toString()));
    rights();
    descriptions();
    out.wrapped(
        "geoLocations",
        account.take(ValueKind.COVERAGE, coverage -> isPlace(coverage, places)),
        this::place);
    kernel.funding();
    out.close();
  }

  private void publisher() {
    Text name =
        account
            .takeFirst(ValueKind.PUBLISHER)
            .orElseGet(
                () ->
                    Text.of(
                        account.standIn(
                            ValueKind.PUBLISHER, values.defaultPublisher().orElseThrow())));
    Optional<NameIdentifier> id = values.publisherIdentifier(name);
    id.ifPresent(own -> account.take(ValueKind.PUBLISHER_ID, own::equals));
    out.leaf(
        "publisher",
        name,
        "publisherIdentifier",
        id.map(NameIdentifier::value).orElse(""),
        "publisherIdentifierScheme",
        id.map(NameIdentifier::scheme).orElse(""));
  }

  // Where COAR has no term for a work, the repository's own words say more, and may be DataCite's.
  private void type(CoarType type) {
    String general = GeneralTypes.of(type);
    String text = type.label();
    if (text.equals("other")) {
      general = ownWords(true).filter(word -> !word.equals("Other")).orElse(general);
      text = ownWords(false).orElse(general);
    }
    String chosen = general;
    String words = text;
    account.take(
        ValueKind.LOCAL_TYPE, local -> local.value().equals(chosen) || local.value().equals(words));
    account.takeFirst(ValueKind.COAR_TYPE);
    account
        .takeFirst(ValueKind.TYPE)
        .ifPresent(broad -> account.spell(ValueKind.TYPE, broad, chosen));
    out.leaf("resourceType", text, "resourceTypeGeneral", general);
  }

  private Optional<String> ownWords(boolean terms) {
    return values.localTypes().stream()
        .map(Text::value)
        .filter(word -> GeneralTypes.isTerm(word) == terms)
        .findFirst();
  }

  // DataCite has the start of an embargo as Accepted, and its end as Available.
  private void dates(String issued) {
    String start = account.takeText(ValueKind.EMBARGO_START);
    String end = account.takeText(ValueKind.EMBARGO_END);
    out.open("dates")
        .leaf("date", issued, "dateType", "Issued")
        .leaf(
            "date",
            start.isEmpty() ? account.takeText(ValueKind.ACCEPTANCE_DATE) : start,
            "dateType",
            "Accepted")
        .leaf(
            "date",
            end.isEmpty() ? account.takeText(ValueKind.OPEN_SINCE) : end,
            "dateType",
            "Available")
        .close();
  }

  private void container(Citation citation, Links links) {
    if (citation.title().isEmpty() && citation.issn().isEmpty()) {
      return;
    }
    String type = GeneralTypes.ofContainer(values.coarType().orElseThrow().publicationType());
    out.open("relatedItems")
        .open("relatedItem", "relatedItemType", type, "relationType", "IsPublishedIn")
        .leaf(
            "relatedItemIdentifier",
            citation.issn(),
            "relatedItemIdentifierType",
            links.journal(citation.issn()).id().type());
    out.wrapped("titles", account.take(ValueKind.SOURCE_TITLE), title -> out.leaf("title", title));
    out.leaf("publicationYear", account.takeText(ValueKind.SOURCE_YEAR))
        .leaf("volume", account.takeText(ValueKind.VOLUME))
        .leaf("issue", account.takeText(ValueKind.ISSUE))
        .leaf("firstPage", account.takeText(ValueKind.START_PAGE))
        .leaf("lastPage", account.takeText(ValueKind.END_PAGE))
        .leaf("edition", account.takeText(ValueKind.EDITION))
        .close()
        .close();
  }

  // OpenAIRE's guidelines for data archives want the access level as an info:eu-repo term.
  private void rights() {
    Optional<AccessLevel> access = account.takeFirst(ValueKind.ACCESS);
    Optional<License> license = account.takeFirst(ValueKind.LICENSE);
    List<Rights> statements = account.take(ValueKind.RIGHTS);
    if (access.isEmpty() && license.isEmpty() && statements.isEmpty()) {
      return;
    }
    out.open("rightsList");
    license.ifPresent(
        known -> {
          account.take(DetailKind.LICENSE_NAME, known);
          out.leaf(
              "rights", known.name(), "rightsURI", known.url().map(Syntax::toAnyUri).orElse(""));
        });
    access.ifPresent(
        level -> out.leaf("rights", ResourceWriter.label(level), "rightsURI", level.uri()));
    for (Rights statement : statements) {
      String text = statement.toString();
      if (license.filter(known -> isJust(known, text)).isEmpty()) {
        out.leaf(
            "rights",
            statement.text(),
            "rightsURI",
            Syntax.isWebUrl(text) ? Syntax.toAnyUri(text) : "");
      }
    }
    out.close();
  }

  // The normalizer gives a licence its standard URL, and the statement may have another.
  private static boolean isJust(License license, String statement) {
    return statement.equals(license.toString())
        || statement.equals(license.name())
        || (Syntax.isWebUrl(statement)
            && CreativeCommons.fromUrl(statement)
                .flatMap(CreativeCommons::url)
                .filter(license.toString()::equals)
                .isPresent());
  }

  private void descriptions() {
    String cited = values.citation().map(Citation::toString).orElse("");
    List<Description> descriptions = account.take(ValueKind.DESCRIPTION);
    List<Text> sources = account.take(ValueKind.SOURCE, source -> !source.value().equals(cited));
    if (descriptions.isEmpty() && sources.isEmpty()) {
      return;
    }
    out.open("descriptions");
    for (Description description : descriptions) {
      String type =
          switch (description.kind()) {
            case ABSTRACT -> "Abstract";
            case TABLE_OF_CONTENTS -> "TableOfContents";
            case FUNDING, NOTE -> "Other";
          };
      out.leaf("description", description.text(), "descriptionType", type);
    }
    sources.forEach(
        source -> out.leaf("description", source, "descriptionType", "SeriesInformation"));
    out.close();
  }

  private static boolean isPlace(Coverage coverage, Set<String> places) {
    return Places.isShape(coverage)
        || places.contains(coverage.toString())
        || (coverage.toString().length() == 2 && coverage.kind() == Coverage.Kind.COUNTRY);
  }

  private void place(Coverage coverage) {
    if (Places.isShape(coverage)) {
      Places.writeShape(coverage, out, "");
    } else {
      out.open("geoLocation").leaf("geoLocationPlace", coverage.toString()).close();
    }
  }
}
