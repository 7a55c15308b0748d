package org.driversdk.didl.internal.mods;

import org.driversdk.model.Citation;
import org.driversdk.model.Funding;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.oai.internal.write.Tags;
import org.driversdk.vocab.RelationType;

/** Writes the related items of a MODS record: its citation, sources, relations and funding. */
record RelatedItemWriter(Tags out) {
  private static final String ITEM = "relatedItem";

  void write(PublicationValues values) {
    String cited = values.citation().map(Citation::toString).orElse("");
    values.citation().ifPresent(this::host);
    for (Text source : values.sources()) {
      if (!source.value().equals(cited)) {
        out.open(ITEM, "type", "original");
        title(source).close();
      }
    }
    values.relations().forEach(this::relation);
    values.funding().forEach(this::funding);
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

  private void host(Citation citation) {
    out.open(ITEM, "type", "host");
    title(Text.of(citation.title())).leaf("identifier", citation.issn(), "type", "issn");
    inside("originInfo", "edition", citation.edition());
    if (!citation.conferencePlace().isEmpty() || !citation.conferenceDate().isEmpty()) {
      out.open("originInfo", "eventType", "conference");
      inside("place", "placeTerm", citation.conferencePlace())
          .leaf("dateOther", citation.conferenceDate())
          .close();
    }
    numbering(citation);
    out.close();
  }

  private void numbering(Citation citation) {
    String pages = citation.startPage() + citation.endPage();
    if (!(citation.volume() + citation.issue() + pages + citation.year()).isEmpty()) {
      out.open("part");
      inside("detail", "number", citation.volume(), "type", "volume");
      inside("detail", "number", citation.issue(), "type", "issue");
      if (!pages.isEmpty()) {
        out.open("extent", "unit", "pages")
            .leaf("start", citation.startPage())
            .leaf("end", citation.endPage())
            .close();
      }
      out.leaf("date", citation.year()).close();
    }
  }

  private void funding(Funding funding) {
    out.open(ITEM, "otherType", "funding", "xlink:href", funding.awardUri());
    title(Text.of(funding.awardTitle()))
        .open("name", "type", "corporate")
        .leaf("namePart", funding.funder())
        .leaf("nameIdentifier", funding.funderIdentifier())
        .open("role");
    ModsWriter.relator(out, "fnd")
        .close()
        .close()
        .leaf("note", funding.stream(), "type", "funding stream")
        .leaf("identifier", funding.awardNumber(), "type", "award")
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
