package org.driversdk.didl.internal.mods;

import static org.driversdk.model.FieldNames.CONFERENCE_DATE;
import static org.driversdk.model.FieldNames.CONFERENCE_PLACE;
import static org.driversdk.model.FieldNames.EDITION;
import static org.driversdk.model.FieldNames.END_PAGE;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.ISSN;
import static org.driversdk.model.FieldNames.ISSUE;
import static org.driversdk.model.FieldNames.PAGES;
import static org.driversdk.model.FieldNames.RELATION;
import static org.driversdk.model.FieldNames.SOURCE;
import static org.driversdk.model.FieldNames.SOURCE_TITLE;
import static org.driversdk.model.FieldNames.SOURCE_YEAR;
import static org.driversdk.model.FieldNames.START_PAGE;
import static org.driversdk.model.FieldNames.VOLUME;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.RelationType;

/** Reads a MODS record's related items: the citation, sources, funding and relations. */
final class ModsRelations {
  /** The kinds of related item that say the same as a relation type. */
  private static final Map<String, RelationType> TYPES =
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

  ModsRelations(FoundRecord.Builder out) {
    this.out = out;
  }

  /** Returns the kind of related item that says the same, or an empty string. */
  static String kindOf(RelationType type) {
    return TYPES.keySet().stream().filter(kind -> TYPES.get(kind) == type).findAny().orElse("");
  }

  void read(SourceNode mods) {
    List<SourceNode> items =
        mods.at("relatedItem").stream().filter(item -> !isFunding(item)).toList();
    SourceNode cited =
        items.stream()
            .filter(ModsRelations::isHost)
            .min(
                Comparator.comparing((SourceNode host) -> !host.child("titleInfo").exists())
                    .thenComparing(host -> host.attribute("type").isEmpty()))
            .orElse(null);
    for (SourceNode item : mods.at("relatedItem")) {
      if (isFunding(item)) {
        funding(item);
      } else if (item.equals(cited)) {
        citation(item);
      } else if (isHost(item) && !item.child("titleInfo").exists() && item.child("part").exists()) {
        parts(item);
      } else {
        relation(item);
      }
    }
    // Some records have the volume and pages beside their host.
    parts(mods);
  }

  private static boolean isHost(SourceNode item) {
    return item.attribute("type").equals("host")
        || (item.attribute("type").isEmpty() && item.child("part").exists());
  }

  private static boolean isFunding(SourceNode item) {
    return item.attribute("otherType").equals("funding")
        || item.text("genre").equals("grantAgreement");
  }

  private void funding(SourceNode item) {
    SourceNode funder = item.child("name");
    funder.child("role").takeAll();
    ModsNames.bare(funder)
        .ifPresent(
            name ->
                out.add(
                    FoundField.of(FUNDING, name.value())
                        .with(DetailKeys.IDENTIFIER, funder.take("nameIdentifier"))
                        .with(DetailKeys.FUNDING_STREAM, item.take("note"))
                        .with(DetailKeys.AWARD_NUMBER, item.take("identifier"))
                        .with(DetailKeys.AWARD_URI, item.takeAttribute("href"))
                        .with(DetailKeys.AWARD_TITLE, ModsTitles.whole(item.child("titleInfo")))));
  }

  private void citation(SourceNode host) {
    out.add(SOURCE_TITLE, ModsTitles.whole(host.child("titleInfo")));
    for (SourceNode node : host.at("identifier")) {
      Identifier id = identifier(node).orElse(null);
      boolean issn = id != null && id.scheme() == Identifier.Scheme.ISSN;
      boolean electronic =
          issn
              && (node.attribute("type").equalsIgnoreCase("eissn")
                  || node.takeAttribute("displayLabel").matches("(?i)electronic|online"));
      if (id != null && (electronic || (issn && host.child("titleInfo").exists()))) {
        out.add(electronic ? FieldNames.ELECTRONIC_ISSN : ISSN, id.value());
      } else if (id != null) {
        out.add(FieldNames.relation(RelationType.IS_PART_OF), id.toString());
      }
    }
    parts(host);
    for (SourceNode event : host.at("originInfo")) {
      if (event.attribute("eventType").equals("conference")) {
        event.at("place", "placeTerm").forEach(place -> out.add(CONFERENCE_PLACE, place.take()));
        out.add(CONFERENCE_DATE, event.take("dateOther"));
      }
    }
  }

  /** Takes an identifier of a known scheme. */
  private static Optional<Identifier> identifier(SourceNode node) {
    return node.attribute("invalid").equals("yes")
        ? Optional.empty()
        : node.takeAs(
            text -> Identifier.tryParse(ModsReader.identifier(node.attribute("type"), text)));
  }

  private void parts(SourceNode parent) {
    parent.at("originInfo", "edition").forEach(edition -> out.add(EDITION, edition.take()));
    for (SourceNode part : parent.at("part")) {
      for (SourceNode detail : part.at("detail")) {
        String type = detail.attribute("type").toLowerCase(Locale.ROOT);
        out.add(
            Map.of("volume", VOLUME, "issue", ISSUE).getOrDefault(type, "mods.part." + type),
            detail.take("number"));
      }
      part.at("extent")
          .forEach(
              extent ->
                  out.add(START_PAGE, extent.take("start"))
                      .add(END_PAGE, extent.take("end"))
                      .add(PAGES, extent.take("list")));
      out.add(SOURCE_YEAR, part.text("date").matches("\\d{4}") ? part.take("date") : "");
    }
  }

  private void relation(SourceNode item) {
    String name = fieldOf(item);
    SourceNode title = item.child("titleInfo");
    out.add(name, ModsTitles.whole(title), title.lang());
    // Beside a title, a local identifier would be one more relation that says nothing.
    for (SourceNode node : item.at("identifier")) {
      out.add(
          name,
          identifier(node)
              .map(Identifier::toString)
              .orElseGet(
                  () ->
                      title.exists()
                          ? ""
                          : ModsReader.identifier(node.attribute("type"), node.take())));
    }
    item.at("location", "url").stream()
        .filter(url -> !url.attribute("access").equals("preview"))
        .forEach(url -> identifier(url).ifPresent(id -> out.add(name, id.toString())));
    out.add(
        name,
        !title.exists() || Identifier.tryParse(item.link()).isPresent()
            ? item.takeAttribute("href")
            : "");
  }

  private static String fieldOf(SourceNode item) {
    String type = item.attribute("type");
    return RelationType.fromTerm(item.attribute("otherType"))
        .or(
            () ->
                Optional.ofNullable(
                    type.equals("host") || type.equals("series")
                        ? RelationType.IS_PART_OF
                        : TYPES.get(type)))
        .map(FieldNames::relation)
        .orElse(type.equals("original") ? SOURCE : RELATION);
  }
}
