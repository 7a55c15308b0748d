package org.driversdk.didl.internal.mods;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlWriter;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.Term;

/** Writes values as MODS 3.8. */
public final class ModsWriter {
  /** The namespace of MODS 3. */
  public static final String NAMESPACE = "http://www.loc.gov/mods/v3";

  /** The schema of MODS 3.8. */
  public static final String SCHEMA = "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd";

  static final String USE = "use and reproduction";
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private final XmlWriter out;
  private final PublicationValues values;

  private ModsWriter(XmlWriter out, PublicationValues values) {
    this.out = out;
    this.values = values;
  }

  /** Returns the XML. */
  public static XmlFragment toXml(PublicationValues values) {
    return XmlFragment.of(xml -> new ModsWriter(xml, values).write());
  }

  private void write() {
    out.start("mods", NAMESPACE)
        .declare("xlink", XLINK)
        .declare("xsi", Namespaces.XSI)
        .attribute("version", "3.8")
        .attribute("xsi:schemaLocation", NAMESPACE + " " + SCHEMA);
    titles();
    values.creators().forEach(name -> name(name, true));
    values.contributors().forEach(name -> name(name, false));
    types();
    origin();
    values.languages().forEach(this::language);
    physicalDescription();
    values.descriptions().forEach(text -> out.element("abstract", text));
    values.audiences().forEach(text -> out.element("targetAudience", text));
    values.subjects().forEach(this::subject);
    values.coverage().forEach(this::coverage);
    relatedItems();
    values.identifiers().stream().filter(id -> !isFile(id.toString())).forEach(this::identifier);
    location();
    rights();
    // The schema allows no empty record.
    if (values.toDublinCore().fields().isEmpty()) {
      out.start("extension").end();
    }
    out.end();
  }

  private void language(Language language) {
    out.start("language")
        .start("languageTerm")
        .attribute("type", "code")
        .attribute("authority", "iso639-3")
        .text(language.code())
        .end()
        .end();
  }

  private void physicalDescription() {
    if (!values.formats().isEmpty() || !values.extents().isEmpty()) {
      out.start("physicalDescription");
      values.formats().forEach(format -> out.element("internetMediaType", format.toString()));
      values
          .extents()
          .forEach(
              text ->
                  out.element(
                      text.value().chars().anyMatch(Character::isDigit) ? "extent" : "form", text));
      out.end();
    }
  }

  private void coverage(Coverage place) {
    out.start("subject")
        .element(place.kind() == Coverage.Kind.PERIOD ? "temporal" : "geographic", place.text())
        .end();
  }

  private void titles() {
    List<Title> titles = values.typedTitles();
    for (int i = 0; i < titles.size(); i++) {
      Title title = titles.get(i);
      out.start("titleInfo");
      switch (title.kind()) {
        case ALTERNATIVE -> out.attribute("type", "alternative");
        case TRANSLATED -> out.attribute("type", "translated");
        case OTHER -> out.attribute("otherType", "other");
        case MAIN, SUBTITLE -> {}
      }
      // A subtitle takes the language of its titleInfo, so that has one only if all agree.
      int end = i + 1;
      while (end < titles.size() && titles.get(end).kind() == Title.Kind.SUBTITLE) {
        end++;
      }
      List<Title> parts = titles.subList(i, end);
      boolean agree =
          parts.size() == 1
              || parts.stream().allMatch(part -> part.text().lang().equals(title.text().lang()));
      if (agree) {
        lang(title.text());
      }
      for (int part = 0; part < parts.size(); part++) {
        out.start(part == 0 ? "title" : "subTitle");
        (agree ? out : lang(parts.get(part).text())).text(parts.get(part).text().value()).end();
      }
      out.end();
      i = end - 1;
    }
  }

  private void name(Name name, boolean creator) {
    out.start("name");
    if (name instanceof PersonName person) {
      part(out.attribute("type", "personal"), "family", person.familyWithParticle());
      part(out, "given", String.join(" ", person.givenNames()));
      part(out, "termsOfAddress", person.suffix().orElse(""));
    } else {
      (name instanceof OrganizationName ? out.attribute("type", "corporate") : out)
          .element("namePart", name.toString());
    }
    part(out, "date", name.lifeDates().orElse(""));
    for (AuthorId id : name.identifiers()) {
      out.start("nameIdentifier")
          .attribute("type", id.scheme().name().toLowerCase(Locale.ROOT))
          .text(id.uri())
          .end();
    }
    name.otherIdentifiers()
        .forEach(
            id ->
                out.start("nameIdentifier").attribute("type", id.scheme()).text(id.value()).end());
    name.affiliations().forEach(affiliation -> out.element("affiliation", affiliation));
    roles(name, creator);
    out.end();
  }

  private void roles(Name name, boolean creator) {
    Optional<String> code = name.role().flatMap(ContributorRole::marcCode);
    out.start("role");
    // An editor who stands as the creator is not made an author.
    if (creator) {
      code(code.isEmpty() ? "aut" : "cre");
    } else if (code.isEmpty()) {
      code("ctb");
    }
    code.ifPresent(this::code);
    for (String role : name.roles()) {
      if (role.length() != 3 || !role.matches("[a-z]{3}")) {
        out.start("roleTerm").attribute("type", "text").text(role).end();
      } else if (!role.equals(code.orElse("")) && !role.matches(creator ? "aut|cre" : "ctb")) {
        out.start("roleTerm").attribute("type", "code").text(role).end();
      }
    }
    out.end();
  }

  private void code(String role) {
    out.start("roleTerm")
        .attribute("type", "code")
        .attribute("authority", "marcrelator")
        .text(role)
        .end();
  }

  private static void part(XmlWriter out, String type, String text) {
    if (!text.isEmpty()) {
      out.start("namePart").attribute("type", type).text(text).end();
    }
  }

  private void types() {
    values.publicationType().ifPresent(type -> out.element("genre", type.uri()));
    values
        .coarType()
        .ifPresent(
            type ->
                out.start("genre")
                    .attribute("authority", "coar")
                    .attribute("valueURI", type.uri())
                    .text(type.label())
                    .end());
    values
        .localTypes()
        .forEach(text -> out.start("genre").attribute("type", "local").text(text).end());
    values.version().ifPresent(version -> version(version.uri()));
    values
        .coarVersion()
        .filter(fine -> !values.version().map(CoarVersion::of).equals(Optional.of(fine)))
        .ifPresent(fine -> version(fine.uri()));
  }

  private void version(String uri) {
    out.start("note").attribute("type", "version identification").text(uri).end();
  }

  private void origin() {
    if (values.publishers().isEmpty()
        && values.publicationPlaces().isEmpty()
        && values.publicationDate().isEmpty()
        && values.embargoStart().isEmpty()
        && values.embargoEnd().isEmpty()) {
      return;
    }
    out.start("originInfo");
    values
        .publicationPlaces()
        .forEach(
            place ->
                out.start("place")
                    .start("placeTerm")
                    .attribute("type", "text")
                    .text(place)
                    .end()
                    .end());
    values.publishers().forEach(text -> out.element("publisher", text));
    values
        .publicationDate()
        .ifPresent(
            date ->
                out.start("dateIssued")
                    .attribute("encoding", "w3cdtf")
                    .attribute("keyDate", "yes")
                    .text(date.toString())
                    .end());
    values.embargoStart().ifPresent(day -> embargo("start", day));
    values.embargoEnd().ifPresent(day -> embargo("end", day));
    out.end();
  }

  private void embargo(String point, LocalDate day) {
    out.start("dateOther")
        .attribute("type", "embargo")
        .attribute("point", point)
        .attribute("encoding", "w3cdtf")
        .text(day.toString())
        .end();
  }

  private void subject(Subject subject) {
    Classification code = subject.classification().orElse(null);
    if (code == null) {
      out.start("subject");
      attribute("authority", subject.scheme());
      attribute("authorityURI", subject.schemeUri());
      out.start("topic");
      attribute("valueURI", subject.uri()).text(subject.text().orElseThrow()).end().end();
      return;
    }
    out.start("classification")
        .attribute("authority", code.scheme())
        .attribute("authorityURI", Classification.NAMESPACE + code.scheme());
    subject.text().ifPresent(caption -> lang(caption).attribute("displayLabel", caption.value()));
    out.text(code.code()).end();
  }

  private void relatedItems() {
    String cited = values.citation().map(Citation::toString).orElse("");
    values.citation().ifPresent(this::host);
    for (Text source : values.sources()) {
      if (!source.value().equals(cited)) {
        title(out.start("relatedItem").attribute("type", "original"), source).end();
      }
    }
    for (Relation relation : values.relations()) {
      out.start("relatedItem");
      relation
          .type()
          .ifPresent(
              type -> {
                ModsRelations.TYPES.forEach(
                    (kind, same) -> {
                      if (same == type) {
                        out.attribute("type", kind);
                      }
                    });
                out.attribute("otherType", type.term());
              });
      (Syntax.isAbsoluteUri(relation.toString())
              ? out.start("identifier").attribute("type", "uri").text(relation.toString()).end()
              : title(out, relation.text()))
          .end();
    }
    values.funding().forEach(this::funding);
  }

  private void host(Citation citation) {
    out.start("relatedItem").attribute("type", "host");
    if (!citation.title().isEmpty()) {
      title(out, Text.of(citation.title()));
    }
    if (!citation.issn().isEmpty()) {
      out.start("identifier").attribute("type", "issn").text(citation.issn()).end();
    }
    if (!citation.edition().isEmpty()) {
      out.start("originInfo").element("edition", citation.edition()).end();
    }
    conference(citation);
    numbering(citation);
    out.end();
  }

  private void conference(Citation citation) {
    if (!citation.conferencePlace().isEmpty() || !citation.conferenceDate().isEmpty()) {
      out.start("originInfo").attribute("eventType", "conference");
      if (!citation.conferencePlace().isEmpty()) {
        out.start("place").element("placeTerm", citation.conferencePlace()).end();
      }
      optional("dateOther", citation.conferenceDate()).end();
    }
  }

  private void numbering(Citation citation) {
    if (!(citation.volume()
            + citation.issue()
            + citation.startPage()
            + citation.endPage()
            + citation.year())
        .isEmpty()) {
      out.start("part");
      detail("volume", citation.volume());
      detail("issue", citation.issue());
      if (!citation.startPage().isEmpty() || !citation.endPage().isEmpty()) {
        out.start("extent").attribute("unit", "pages");
        optional("start", citation.startPage());
        optional("end", citation.endPage()).end();
      }
      optional("date", citation.year()).end();
    }
  }

  private void detail(String type, String number) {
    if (!number.isEmpty()) {
      out.start("detail").attribute("type", type).element("number", number).end();
    }
  }

  private void funding(Funding funding) {
    out.start("relatedItem").attribute("otherType", "funding");
    if (!funding.awardUri().isEmpty()) {
      out.attribute("xlink:href", funding.awardUri());
    }
    if (!funding.awardTitle().isEmpty()) {
      title(out, Text.of(funding.awardTitle()));
    }
    out.start("name").attribute("type", "corporate").element("namePart", funding.funder());
    optional("nameIdentifier", funding.funderIdentifier()).start("role");
    code("fnd");
    out.end().end();
    if (!funding.stream().isEmpty()) {
      out.start("note").attribute("type", "funding stream").text(funding.stream()).end();
    }
    if (!funding.awardNumber().isEmpty()) {
      out.start("identifier").attribute("type", "award").text(funding.awardNumber()).end();
    }
    out.end();
  }

  private void identifier(Identifier id) {
    String type =
        switch (id.scheme()) {
          case DOI -> "doi";
          case HANDLE -> "hdl";
          case ISBN -> "isbn";
          case ISSN -> "issn";
          case URN, URN_NBN -> id.isUrl() ? "uri" : "urn";
          case URL, PURL, ARK -> "uri";
          case OTHER -> "local";
        };
    boolean bare = id.scheme() == Identifier.Scheme.ISBN || id.scheme() == Identifier.Scheme.ISSN;
    out.start("identifier").attribute("type", type).text(bare ? id.value() : id.toString()).end();
  }

  private void location() {
    Optional<String> page = values.landingPage();
    if (page.isEmpty() && values.files().stream().allMatch(file -> file.url().isEmpty())) {
      return;
    }
    out.start("location");
    page.ifPresent(
        url ->
            out.start("url")
                .attribute("access", "object in context")
                .attribute("usage", "primary")
                .text(Syntax.toAnyUri(url))
                .end());
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole = values.files().isEmpty() || values.files().get(0).url().isPresent();
    values
        .files()
        .forEach(
            file ->
                file.url()
                    .ifPresent(
                        url -> file(whole ? file : ObjectFile.of(url, file.mediaType()), url)));
    out.end();
  }

  private void file(ObjectFile file, String url) {
    StringBuilder note = new StringBuilder(file.mediaType().toString());
    file.accessLevel().ifPresent(level -> note.append(' ').append(level.uri()));
    file.embargoEnd().ifPresent(day -> note.append(' ').append(Term.EMBARGO_END).append(day));
    file.version().ifPresent(version -> note.append(' ').append(version.uri()));
    file.license().flatMap(License::url).ifPresent(license -> note.append(' ').append(license));
    out.start("url").attribute("access", "raw object").attribute("note", note.toString());
    attribute("displayLabel", file.role().map(FileRole::term).orElse("")).text(url).end();
  }

  private XmlWriter attribute(String name, String value) {
    return value.isEmpty() ? out : out.attribute(name, value);
  }

  private boolean isFile(String url) {
    for (ObjectFile file : values.files()) {
      if (url.equals(file.url().orElse(null))) {
        return true;
      }
    }
    return false;
  }

  private void rights() {
    values
        .accessLevel()
        .ifPresent(
            level ->
                out.start("accessCondition")
                    .attribute("type", "restriction on access")
                    .attribute("xlink:href", level.uri())
                    .text(level.uri())
                    .end());
    values
        .license()
        .filter(
            licence ->
                values.rights().stream()
                    .noneMatch(
                        rights ->
                            rights.toString().equals(licence.toString())
                                || rights.license().map(License::of).equals(Optional.of(licence))))
        .ifPresent(licence -> condition(Text.of(licence.toString()), licence.name()));
    values.rights().forEach(rights -> condition(rights.text(), ""));
  }

  private void condition(Text text, String label) {
    out.start("accessCondition").attribute("type", USE);
    attribute("displayLabel", label);
    if (Syntax.isWebUrl(text.value()) && Syntax.toAnyUri(text.value()).equals(text.value())) {
      out.attribute("xlink:href", text.value());
    }
    out.text(text).end();
  }

  private XmlWriter title(XmlWriter parent, Text title) {
    parent.start("titleInfo");
    return lang(title).element("title", title.value()).end();
  }

  private XmlWriter lang(Text text) {
    return text.lang().isPresent() ? out.attribute("xml:lang", text.lang().get()) : out;
  }

  private XmlWriter optional(String name, String text) {
    return text.isEmpty() ? out : out.element(name, text);
  }
}
