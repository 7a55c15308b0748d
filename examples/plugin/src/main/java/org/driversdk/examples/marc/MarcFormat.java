package org.driversdk.examples.marc;

import java.util.Optional;
import java.util.stream.IntStream;
import org.driversdk.model.Description;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Subject;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.Tags;

/** Writes a brief MARCXML record. What it does not take, the ledger lists as left out. */
public final class MarcFormat implements RecordFormat {
  static final FormatInfo INFO =
      new FormatInfo(
          "marc21",
          "http://www.loc.gov/MARC21/slim",
          "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd");

  /** Makes the format. A service needs this constructor. */
  public MarcFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
    return values.titles().isEmpty()
        ? Optional.empty()
        : Optional.of(
            XmlFragment.of(values, (xml, account) -> write(Tags.of(xml), account, header)));
  }

  @Override
  public String whyNot(PublicationValues values) {
    return "a MARC record needs a title";
  }

  private static void write(Tags out, Account account, OaiHeader header) {
    out.xml().start("record", INFO.namespace());
    out.leaf("leader", "00000nam a2200000uu 4500")
        .leaf("controlfield", header.identifier(), "tag", "001");
    account
        .take(ValueKind.LANGUAGE)
        .forEach(language -> field(out, "041", " 7", "a", language.code(), "2", "iso639-3"));
    field(out, "245", "00", "a", account.takeText(ValueKind.TITLE));
    field(
        out,
        "264",
        " 1",
        "a",
        account.takeText(ValueKind.PUBLICATION_PLACE),
        "b",
        account.takeText(ValueKind.PUBLISHER),
        "c",
        account.takeText(ValueKind.DATE));
    account
        .take(ValueKind.DESCRIPTION)
        .forEach(
            one ->
                field(
                    out,
                    one.kind() == Description.Kind.ABSTRACT ? "520" : "500",
                    "  ",
                    "a",
                    one.text().value()));
    for (Subject keyword :
        account.take(ValueKind.SUBJECT, subject -> subject.classification().isEmpty())) {
      field(out, "653", "  ", "a", keyword.toString());
    }
    for (Name name : account.take(ValueKind.CREATOR)) {
      String text = name.format(NameStyle.FAMILY_GIVEN);
      field(
          out,
          name instanceof OrganizationName ? "710" : "700",
          "1 ",
          "a",
          text,
          "u",
          account.takeText(DetailKind.AFFILIATION, name));
    }
    account
        .take(ValueKind.IDENTIFIER, Identifier::isUrl)
        .forEach(url -> field(out, "856", "40", "u", url.toString()));
    out.close();
  }

  /** Writes a field from pairs of a code and a text, unless every text is empty. */
  private static void field(Tags out, String tag, String indicators, String... subfields) {
    if (IntStream.range(0, subfields.length / 2)
        .allMatch(pair -> subfields[2 * pair + 1].isEmpty())) {
      return;
    }
    out.open(
        "datafield",
        "tag",
        tag,
        "ind1",
        indicators.substring(0, 1),
        "ind2",
        indicators.substring(1));
    for (int i = 0; i < subfields.length; i += 2) {
      out.leaf("subfield", subfields[i + 1], "code", subfields[i]);
    }
    out.close();
  }
}
