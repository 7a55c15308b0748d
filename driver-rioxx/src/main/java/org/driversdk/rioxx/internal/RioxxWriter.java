package org.driversdk.rioxx.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.RelationType;

/** Writes what a record says about the work. */
final class RioxxWriter {
  private static final String SCHEMA_LOCATION =
      RioxxFormat.NAMESPACE + " " + RioxxFormat.INFO.schema();

  private final Tags out;
  private final Account account;
  private final PublicationValues values;

  private RioxxWriter(Tags out, Account account) {
    this.out = out;
    this.account = account;
    values = account.values();
  }

  /** Returns the XML of any values, even of incomplete ones. */
  static XmlFragment toXml(PublicationValues values, Optional<Identifier> page, String terms) {
    return XmlFragment.of(
        values,
        (xml, account) -> {
          xml.start("rioxx", RioxxFormat.NAMESPACE)
              .declare("dc", Namespaces.DC)
              .declare("dcterms", Namespaces.DCTERMS)
              .declare("rioxxterms", terms)
              .declare("xsi", Namespaces.XSI)
              .attribute("xsi:schemaLocation", SCHEMA_LOCATION);
          Tags out = Tags.of(xml);
          new RioxxWriter(out, account).write();
          new RioxxLinks(out, account).write(page);
          out.close();
        });
  }

  private void write() {
    account.takeMainTitle().ifPresent(title -> out.leaf("dc:title", title));
    String first = "true";
    for (Name creator : account.take(ValueKind.CREATOR)) {
      name(out.open("rioxxterms:creator", "first-named-author", first), creator);
      first = "";
    }
    account
        .take(ValueKind.CONTRIBUTOR)
        .forEach(name -> name(out.open("rioxxterms:contributor"), name));
    account.take(ValueKind.PUBLISHER).forEach(this::publisher);
    account.take(ValueKind.LANGUAGE).forEach(language -> out.leaf("dc:language", language.code()));
    account.takeFirst(ValueKind.COAR_TYPE).ifPresent(this::type);
    out.leaf("dc:source", container())
        .leaf("dcterms:dateAccepted", account.takeText(ValueKind.ACCEPTANCE_DATE))
        .leaf("rioxxterms:publication_date", account.takeText(ValueKind.DATE));
    account.take(ValueKind.DESCRIPTION).forEach(one -> out.leaf("dc:description", one.text()));
    account.take(ValueKind.SUBJECT).forEach(this::subject);
    account.take(ValueKind.COVERAGE).forEach(coverage -> out.leaf("dc:coverage", coverage.text()));
    account
        .take(ValueKind.FUNDING, funding -> !funding.awardNumber().isEmpty())
        .forEach(this::grant);
  }

  private void name(Tags opened, Name name) {
    opened.leaf("rioxxterms:name", name.format(NameStyle.FAMILY_GIVEN));
    account
        .take(DetailKind.AUTHOR_ID, name, id -> id.toUrl().isPresent())
        .forEach(id -> out.leaf("rioxxterms:id", id.toUrl().orElseThrow()));
    account
        .take(DetailKind.OTHER_NAME_ID, name, id -> Syntax.isWebUrl(id.value()))
        .forEach(id -> out.leaf("rioxxterms:id", id.value()));
    out.close();
  }

  private void publisher(Text name) {
    out.open("rioxxterms:publisher").leaf("rioxxterms:name", name);
    values
        .publisherIdentifier(name)
        .filter(id -> Syntax.isWebUrl(id.value()))
        .ifPresent(
            id -> {
              account.take(ValueKind.PUBLISHER_ID, id::equals);
              out.leaf("rioxxterms:id", id.value());
            });
    out.close();
  }

  private void type(CoarType type) {
    account
        .takeFirst(ValueKind.TYPE)
        .ifPresent(broad -> account.spell(ValueKind.TYPE, broad, type.uri()));
    out.leaf("dc:type", account.spell(ValueKind.COAR_TYPE, type, type.uri()));
  }

  /**
   * Takes the journal's ISSN, best the electronic one, or else the ISBN of the book that has the
   * work.
   */
  private String container() {
    String issn =
        values
            .citation()
            .map(cited -> cited.electronicIssn().isEmpty() ? cited.issn() : cited.electronicIssn())
            .orElse("");
    if (!issn.isEmpty()) {
      return account.take(ValueKind.ISSN, issn::equals).get(0);
    }
    for (Relation relation : values.relations()) {
      Optional<Identifier> whole =
          relation
              .type()
              .filter(type -> type == RelationType.IS_PART_OF)
              .flatMap(type -> Identifier.tryParse(relation.toString()))
              .filter(
                  id ->
                      id.scheme() == Identifier.Scheme.ISSN
                          || id.scheme() == Identifier.Scheme.ISBN);
      if (whole.isPresent()) {
        account.take(ValueKind.RELATION, relation::equals);
        return account.spell(ValueKind.RELATION, relation, number(whole.get()));
      }
    }
    boolean inBook =
        values
            .publicationType()
            .filter(
                type ->
                    type == PublicationType.BOOK_PART || type == PublicationType.CONFERENCE_OBJECT)
            .isPresent();
    for (Identifier id : values.identifiers()) {
      if (id.scheme() == Identifier.Scheme.ISSN
          || (inBook && id.scheme() == Identifier.Scheme.ISBN)) {
        account.take(ValueKind.IDENTIFIER, id::equals);
        return account.spell(ValueKind.IDENTIFIER, id, number(id));
      }
    }
    return "";
  }

  // RIOXX wants an ISBN with 13 digits.
  private static String number(Identifier id) {
    if (id.scheme() != Identifier.Scheme.ISBN || id.value().length() == 13) {
      return id.value();
    }
    String digits = "978" + id.value().substring(0, 9);
    int sum =
        IntStream.range(0, 12).map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3)).sum();
    return digits + Math.floorMod(-sum, 10);
  }

  // RIOXX prefers a URI, and a reader needs the words.
  private void subject(Subject subject) {
    if (subject.classification().isPresent()) {
      out.leaf("dc:subject", subject.classification().get().uri());
      account.take(DetailKind.CAPTION, subject);
    }
    subject.text().ifPresent(text -> out.leaf("dc:subject", text));
    if (!subject.uri().isEmpty()) {
      out.leaf("dc:subject", account.takeText(DetailKind.SUBJECT_URI, subject));
    }
  }

  private void grant(Funding funding) {
    String id =
        Identifier.tryParse(funding.standardized().funderIdentifier())
            .flatMap(Identifier::toUrl)
            .orElse("");
    account.take(DetailKind.FUNDER_ID, funding, own -> !id.isEmpty());
    out.leaf(
        "rioxxterms:grant",
        account.takeText(DetailKind.AWARD_NUMBER, funding),
        "funder_name",
        funding.funder(),
        "funder_id",
        id);
  }
}
