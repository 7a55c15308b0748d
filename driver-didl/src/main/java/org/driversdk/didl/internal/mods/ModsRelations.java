package org.driversdk.didl.internal.mods;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.RelationType;

/** Reads a MODS record's related items: the citation, sources, funding and relations. */
final class ModsRelations {
  /** The kinds of related item that say the same as a relation type. */
  static final Map<String, RelationType> TYPES =
      Map.of(
          "constituent",
          RelationType.HAS_PART,
          "references",
          RelationType.REFERENCES,
          "isReferencedBy",
          RelationType.IS_REFERENCED_BY,
          "otherVersion",
          RelationType.HAS_VERSION,
          "otherFormat",
          RelationType.IS_VARIANT_FORM_OF,
          "preceding",
          RelationType.CONTINUES,
          "succeeding",
          RelationType.IS_CONTINUED_BY,
          "reviewOf",
          RelationType.REVIEWS);

  private final FoundRecord.Builder out;
  private boolean cited;

  ModsRelations(FoundRecord.Builder out) {
    this.out = out;
  }

  void read(XmlNode mods) {
    for (XmlNode item : mods.children("relatedItem")) {
      String type = item.attribute("type");
      if (item.attribute("otherType").equals("funding")) {
        funding(item);
      } else if (type.equals("host") && !cited) {
        cited = true;
        citation(item);
      } else {
        relation(item, type);
      }
    }
    // Some records have the volume and pages beside their host.
    parts(mods);
    mods.at("originInfo", "edition").forEach(edition -> out.add("source.edition", edition.text()));
  }

  private void funding(XmlNode item) {
    XmlNode funder = item.child("name");
    out.add(
        FoundField.of("relation.funding", funder == null ? "" : funder.childText("namePart"))
            .with("identifier", funder == null ? "" : funder.childText("nameIdentifier"))
            .with("stream", item.childText("note"))
            .with("awardNumber", item.childText("identifier"))
            .with("awardUri", item.attribute(ModsWriter.XLINK, "href"))
            .with("awardTitle", ModsReader.wholeTitle(item)));
  }

  private void citation(XmlNode host) {
    out.add("source.title", ModsReader.wholeTitle(host));
    boolean issn = false;
    for (XmlNode node : host.children("identifier")) {
      Identifier id = Identifier.tryParse(ModsReader.identifier(node)).orElse(null);
      if (id != null
          && id.scheme() == Identifier.Scheme.ISSN
          && !issn
          && host.child("titleInfo") != null) {
        issn = true;
        out.add("source.issn", id.value());
      } else if (id != null) {
        out.add("relation.isPartOf", id.toString());
      }
    }
    parts(host);
    host.at("originInfo", "edition").forEach(edition -> out.add("source.edition", edition.text()));
    host.children("originInfo").stream()
        .filter(origin -> origin.attribute("eventType").equals("conference"))
        .forEach(
            event -> {
              event
                  .at("place", "placeTerm")
                  .forEach(place -> out.add("source.conferencePlace", place.text()));
              out.add("source.conferenceDate", event.childText("dateOther"));
            });
  }

  private void parts(XmlNode parent) {
    for (XmlNode part : parent.children("part")) {
      for (XmlNode detail : part.children("detail")) {
        String type = detail.attribute("type").toLowerCase(Locale.ROOT);
        out.add(
            type.equals("volume") || type.equals("issue") ? "source." + type : "mods.part." + type,
            detail.childText("number"));
      }
      part.children("extent")
          .forEach(
              extent ->
                  out.add("source.startPage", extent.childText("start"))
                      .add("source.endPage", extent.childText("end"))
                      .add("source.pages", extent.childText("list")));
      out.add(
          "source.year", part.childText("date").matches("\\d{4}") ? part.childText("date") : "");
    }
  }

  private void relation(XmlNode item, String type) {
    Optional<RelationType> known =
        RelationType.fromTerm(item.attribute("otherType"))
            .or(
                () ->
                    Optional.ofNullable(
                        type.equals("host") || type.equals("series")
                            ? RelationType.IS_PART_OF
                            : TYPES.get(type)));
    String name =
        type.equals("original") && known.isEmpty()
            ? "source"
            : "relation" + known.map(relation -> "." + relation.term()).orElse("");
    XmlNode title = item.child("titleInfo");
    out.add(name, ModsReader.wholeTitle(item), title == null ? null : ModsReader.lang(title));
    // Beside a title, a local identifier would be one more relation that says nothing.
    Stream.of(
            item.children("identifier").stream().map(ModsReader::identifier),
            item.at("location", "url")
                .filter(url -> !url.attribute("access").equals("preview"))
                .map(url -> url.text().strip()),
            Stream.of(item.attribute(ModsWriter.XLINK, "href")))
        .flatMap(values -> values)
        .filter(value -> title == null || Identifier.tryParse(value).isPresent())
        .forEach(
            value ->
                out.add(name, Identifier.tryParse(value).map(Identifier::toString).orElse(value)));
  }
}
