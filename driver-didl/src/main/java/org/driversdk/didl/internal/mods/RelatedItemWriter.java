package org.driversdk.didl.internal.mods;

import static org.driversdk.model.ledger.DetailKind.AWARD_NUMBER;
import static org.driversdk.model.ledger.DetailKind.AWARD_TITLE;
import static org.driversdk.model.ledger.DetailKind.AWARD_URI;
import static org.driversdk.model.ledger.DetailKind.FUNDER_ID;
import static org.driversdk.model.ledger.DetailKind.FUNDING_STREAM;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_DATE;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_PLACE;
import static org.driversdk.model.ledger.ValueKind.EDITION;
import static org.driversdk.model.ledger.ValueKind.END_PAGE;
import static org.driversdk.model.ledger.ValueKind.FUNDING;
import static org.driversdk.model.ledger.ValueKind.ISSN;
import static org.driversdk.model.ledger.ValueKind.ISSUE;
import static org.driversdk.model.ledger.ValueKind.RELATION;
import static org.driversdk.model.ledger.ValueKind.SOURCE;
import static org.driversdk.model.ledger.ValueKind.SOURCE_TITLE;
import static org.driversdk.model.ledger.ValueKind.SOURCE_YEAR;
import static org.driversdk.model.ledger.ValueKind.START_PAGE;
import static org.driversdk.model.ledger.ValueKind.VOLUME;

import java.util.Optional;
import org.driversdk.model.Citation;
import org.driversdk.model.Funding;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.RelationType;

/** Writes the related items of a MODS record: its citation, sources, relations and funding. */
record RelatedItemWriter(Tags out, Account account) {
  private static final String ITEM = "relatedItem";

  void write() {
    Optional<String> cited = account.values().citation().map(Citation::toString);
    if (cited.isPresent()) {
      host();
    }
    for (Text source : account.take(SOURCE, text -> !text.value().equals(cited.orElse("")))) {
      out.open(ITEM, "type", "original");
      title(source).close();
    }
    account.take(RELATION).forEach(this::relation);
    account.take(FUNDING).forEach(this::funding);
  }

  private void relation(Relation relation) {
    out.open(
        ITEM,
        "type",
        relation.type().map(ModsRelations::kindOf).orElse(""),
        "otherType",
        relation.type().map(RelationType::term).orElse(""));
    if (Syntax.isAbsoluteUri(relation.toString())) {
      out.leaf("identifier", relation.toString(), "type", "uri").close();
    } else {
      title(relation.text()).close();
    }
  }

  private void host() {
    out.open(ITEM, "type", "host");
    title(Text.of(account.takeText(SOURCE_TITLE)));
    String electronic = account.values().citation().orElseThrow().electronicIssn();
    account
        .take(ISSN)
        .forEach(
            issn ->
                out.leaf(
                    "identifier",
                    issn,
                    "type",
                    "issn",
                    "displayLabel",
                    issn.equals(electronic) ? "electronic" : ""));
    inside("originInfo", "edition", account.takeText(EDITION));
    String place = account.takeText(CONFERENCE_PLACE);
    String date = account.takeText(CONFERENCE_DATE);
    if (!place.isEmpty() || !date.isEmpty()) {
      out.open("originInfo", "eventType", "conference");
      inside("place", "placeTerm", place).leaf("dateOther", date).close();
    }
    numbering();
    out.close();
  }

  private void numbering() {
    String volume = account.takeText(VOLUME);
    String issue = account.takeText(ISSUE);
    String start = account.takeText(START_PAGE);
    String end = account.takeText(END_PAGE);
    String year = account.takeText(SOURCE_YEAR);
    if (!(volume + issue + start + end + year).isEmpty()) {
      out.open("part");
      inside("detail", "number", volume, "type", "volume");
      inside("detail", "number", issue, "type", "issue");
      if (!start.isEmpty() || !end.isEmpty()) {
        out.open("extent", "unit", "pages").leaf("start", start).leaf("end", end).close();
      }
      out.leaf("date", year).close();
    }
  }

  private void funding(Funding funding) {
    account.take(FUNDER_ID, funding);
    out.open(ITEM, "otherType", "funding", "xlink:href", account.takeText(AWARD_URI, funding));
    title(Text.of(account.takeText(AWARD_TITLE, funding)))
        .open("name", "type", "corporate")
        .leaf("namePart", funding.funder())
        .leaf("nameIdentifier", funding.standardized().funderIdentifier())
        .open("role");
    NameWriter.relator(out, "fnd")
        .close()
        .close()
        .leaf("note", account.takeText(FUNDING_STREAM, funding), "type", "funding stream")
        .leaf("identifier", account.takeText(AWARD_NUMBER, funding), "type", "award")
        .close();
  }

  private Tags title(Text title) {
    return inside("titleInfo", "title", title.value(), "xml:lang", title.lang().orElse(""));
  }

  /**
   * Writes a text in an element that has a parent for it alone. The attributes are the parent's.
   */
  private Tags inside(String parent, String name, String text, String... attributes) {
    return text.isEmpty() ? out : out.open(parent, attributes).leaf(name, text).close();
  }
}
