package org.driversdk.didl.internal.mods;

import static org.driversdk.model.ledger.DetailKind.AFFILIATION;
import static org.driversdk.model.ledger.DetailKind.AUTHOR_ID;
import static org.driversdk.model.ledger.DetailKind.CAPTION;
import static org.driversdk.model.ledger.DetailKind.FILE_ACCESS;
import static org.driversdk.model.ledger.DetailKind.FILE_EMBARGO_END;
import static org.driversdk.model.ledger.DetailKind.FILE_LICENSE;
import static org.driversdk.model.ledger.DetailKind.FILE_VERSION;
import static org.driversdk.model.ledger.DetailKind.LICENSE_NAME;
import static org.driversdk.model.ledger.DetailKind.LIFE_DATES;
import static org.driversdk.model.ledger.DetailKind.OTHER_NAME_ID;
import static org.driversdk.model.ledger.DetailKind.ROLE;
import static org.driversdk.model.ledger.DetailKind.SCHEME;
import static org.driversdk.model.ledger.DetailKind.SCHEME_URI;
import static org.driversdk.model.ledger.DetailKind.SUBJECT_URI;
import static org.driversdk.model.ledger.ValueKind.ACCESS;
import static org.driversdk.model.ledger.ValueKind.AUDIENCE;
import static org.driversdk.model.ledger.ValueKind.COAR_TYPE;
import static org.driversdk.model.ledger.ValueKind.CONTRIBUTOR;
import static org.driversdk.model.ledger.ValueKind.COVERAGE;
import static org.driversdk.model.ledger.ValueKind.CREATOR;
import static org.driversdk.model.ledger.ValueKind.DATE;
import static org.driversdk.model.ledger.ValueKind.DESCRIPTION;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_END;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_START;
import static org.driversdk.model.ledger.ValueKind.EXTENT;
import static org.driversdk.model.ledger.ValueKind.FILE;
import static org.driversdk.model.ledger.ValueKind.IDENTIFIER;
import static org.driversdk.model.ledger.ValueKind.ISSN;
import static org.driversdk.model.ledger.ValueKind.LANGUAGE;
import static org.driversdk.model.ledger.ValueKind.LICENSE;
import static org.driversdk.model.ledger.ValueKind.LOCAL_TYPE;
import static org.driversdk.model.ledger.ValueKind.MEDIA_TYPE;
import static org.driversdk.model.ledger.ValueKind.PUBLICATION_PLACE;
import static org.driversdk.model.ledger.ValueKind.PUBLISHER;
import static org.driversdk.model.ledger.ValueKind.RIGHTS;
import static org.driversdk.model.ledger.ValueKind.SUBJECT;
import static org.driversdk.model.ledger.ValueKind.TITLE;
import static org.driversdk.model.ledger.ValueKind.TYPE;
import static org.driversdk.model.ledger.ValueKind.VERSION;

import java.net.URL;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Coverage;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.Tags;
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
  private static final String VERSION_NOTE = "version identification";

  private final Tags out;
  private final PublicationValues values;

  private final Account account;

  private ModsWriter(Tags out, Account account) {
    this.out = out;
    this.account = account;
    values = account.values();
  }

  /** Returns the XML. */
  public static XmlFragment toXml(PublicationValues values) {
    return XmlFragment.of(values, (xml, account) -> new ModsWriter(Tags.of(xml), account).write());
  }

  private void write() {
    out.xml()
        .start("mods", NAMESPACE)
        .declare("xlink", "http://www.w3.org/1999/xlink")
        .declare("xsi", Namespaces.XSI)
        .attribute("version", "3.8")
        .attribute("xsi:schemaLocation", NAMESPACE + " " + SCHEMA);
    titles();
    account.take(CREATOR).forEach(name -> name(name, true));
    account.take(CONTRIBUTOR).forEach(name -> name(name, false));
    types();
    origin();
    account.take(LANGUAGE).forEach(this::language);
    physicalDescription();
    account.take(DESCRIPTION).forEach(text -> out.leaf("abstract", text));
    account.take(AUDIENCE).forEach(text -> out.leaf("targetAudience", text));
    account.take(SUBJECT).forEach(this::subject);
    account.take(COVERAGE).forEach(this::coverage);
    new RelatedItemWriter(out, account).write();
    account.take(IDENTIFIER).forEach(this::identifier);
    location();
    rights();
    // The schema allows no empty record.
    if (values.toDublinCore().fields().isEmpty()) {
      out.open("extension").close();
    }
    out.close();
  }

  private void language(Language language) {
    out.open("language")
        .leaf("languageTerm", language.code(), "type", "code", "authority", "iso639-3")
        .close();
  }

  private void physicalDescription() {
    if (!values.formats().isEmpty() || !values.extents().isEmpty()) {
      out.open("physicalDescription");
      account.take(MEDIA_TYPE).forEach(format -> out.leaf("internetMediaType", format.toString()));
      for (Text text : account.take(EXTENT)) {
        out.leaf(text.value().chars().anyMatch(Character::isDigit) ? "extent" : "form", text);
      }
      out.close();
    }
  }

  private void coverage(Coverage place) {
    out.open("subject")
        .leaf(place.kind() == Coverage.Kind.PERIOD ? "temporal" : "geographic", place.text())
        .close();
  }

  private void titles() {
    List<Title> titles = account.take(TITLE);
    for (int start = 0, end = 1; end <= titles.size(); end++) {
      if (end == titles.size() || titles.get(end).kind() != Title.Kind.SUBTITLE) {
        title(titles.subList(start, end));
        start = end;
      }
    }
  }

  // A subtitle takes the language of its titleInfo, so that has one only if all agree.
  private void title(List<Title> parts) {
    Title main = parts.get(0);
    boolean agree =
        parts.size() == 1
            || parts.stream().allMatch(part -> part.text().lang().equals(main.text().lang()));
    String lang = agree ? main.text().lang().orElse("") : "";
    switch (main.kind()) {
      case ALTERNATIVE -> out.open("titleInfo", "type", "alternative", "xml:lang", lang);
      case TRANSLATED -> out.open("titleInfo", "type", "translated", "xml:lang", lang);
      case OTHER -> out.open("titleInfo", "otherType", "other", "xml:lang", lang);
      case MAIN, SUBTITLE -> out.open("titleInfo", "xml:lang", lang);
    }
    for (int i = 0; i < parts.size(); i++) {
      Text text = parts.get(i).text();
      out.leaf(i == 0 ? "title" : "subTitle", agree ? Text.of(text.value()) : text);
    }
    out.close();
  }

  private void name(Name name, boolean creator) {
    if (name instanceof PersonName person) {
      out.open("name", "type", "personal")
          .leaf("namePart", person.familyWithParticle(), "type", "family")
          .leaf("namePart", String.join(" ", person.givenNames()), "type", "given")
          .leaf("namePart", person.suffix().orElse(""), "type", "termsOfAddress");
    } else {
      out.open("name", "type", name instanceof OrganizationName ? "corporate" : "")
          .leaf("namePart", name.toString());
    }
    out.leaf("namePart", account.takeText(LIFE_DATES, name), "type", "date");
    for (AuthorId id : account.take(AUTHOR_ID, name)) {
      out.leaf("nameIdentifier", id.uri(), "type", id.scheme().name().toLowerCase(Locale.ROOT));
    }
    account
        .take(OTHER_NAME_ID, name)
        .forEach(id -> out.leaf("nameIdentifier", id.value(), "type", id.scheme()));
    account.take(AFFILIATION, name).forEach(affiliation -> out.leaf("affiliation", affiliation));
    roles(name, creator);
    out.close();
  }

  private void roles(Name name, boolean creator) {
    String code = name.role().flatMap(ContributorRole::marcCode).orElse("");
    out.open("role");
    // An editor who stands as the creator is not made an author.
    if (creator) {
      relator(out, code.isEmpty() ? "aut" : "cre");
    } else if (code.isEmpty()) {
      relator(out, "ctb");
    }
    relator(out, code);
    for (String role : account.take(ROLE, name)) {
      if (role.length() != 3 || !role.matches("[a-z]{3}")) {
        out.leaf("roleTerm", role, "type", "text");
      } else if (!role.equals(code) && !role.matches(creator ? "aut|cre" : "ctb")) {
        out.leaf("roleTerm", role, "type", "code");
      }
    }
    out.close();
  }

  static Tags relator(Tags out, String code) {
    return out.leaf("roleTerm", code, "type", "code", "authority", "marcrelator");
  }

  private void types() {
    account.takeFirst(TYPE).ifPresent(type -> out.leaf("genre", type.uri()));
    account
        .takeFirst(COAR_TYPE)
        .ifPresent(
            type -> out.leaf("genre", type.label(), "authority", "coar", "valueURI", type.uri()));
    account.take(LOCAL_TYPE).forEach(text -> out.leaf("genre", text, "type", "local"));
    account.takeFirst(VERSION).ifPresent(this::version);
  }

  private void version(CoarVersion fine) {
    fine.publicationVersion()
        .ifPresent(plain -> out.leaf("note", plain.uri(), "type", VERSION_NOTE));
    if (fine.publicationVersion().map(CoarVersion::of).equals(Optional.of(fine))) {
      account.spell(VERSION, fine, fine.publicationVersion().orElseThrow().uri());
    } else {
      out.leaf("note", fine.uri(), "type", VERSION_NOTE);
    }
  }

  private void origin() {
    if (values.publishers().isEmpty()
        && values.publicationPlaces().isEmpty()
        && values.publicationDate().isEmpty()
        && values.embargoStart().isEmpty()
        && values.embargoEnd().isEmpty()) {
      return;
    }
    out.open("originInfo");
    for (Text place : account.take(PUBLICATION_PLACE)) {
      out.open("place").leaf("placeTerm", place, "type", "text").close();
    }
    account.take(PUBLISHER).forEach(text -> out.leaf("publisher", text));
    String issued = account.takeText(DATE);
    out.leaf("dateIssued", issued, "encoding", "w3cdtf", "keyDate", "yes");
    account.takeFirst(EMBARGO_START).ifPresent(day -> embargo("start", day));
    account.takeFirst(EMBARGO_END).ifPresent(day -> embargo("end", day));
    out.close();
  }

  private void embargo(String point, LocalDate day) {
    out.leaf("dateOther", day.toString(), "type", "embargo", "point", point, "encoding", "w3cdtf");
  }

  private void subject(Subject subject) {
    Classification code = subject.classification().orElse(null);
    if (code == null) {
      out.open(
              "subject",
              "authority",
              account.takeText(SCHEME, subject),
              "authorityURI",
              account.takeText(SCHEME_URI, subject))
          .leaf(
              "topic",
              subject.text().orElseThrow(),
              "valueURI",
              account.takeText(SUBJECT_URI, subject))
          .close();
    } else {
      Text caption = account.take(CAPTION, subject).stream().findFirst().orElse(Text.of(""));
      String scheme = Classification.NAMESPACE + code.scheme();
      out.leaf(
          "classification",
          caption.withValue(code.code()),
          "authority",
          code.scheme(),
          "authorityURI",
          scheme,
          "displayLabel",
          caption.value());
    }
  }

  private void identifier(Identifier id) {
    for (ObjectFile file : values.files()) {
      if (id.toString().equals(file.url().orElse(""))) {
        return;
      }
    }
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
    out.leaf(
        "identifier",
        bare ? account.spell(IDENTIFIER, id, id.value()) : id.toString(),
        "type",
        type);
  }

  private void location() {
    String page = values.landingPage().map(Syntax::toAnyUri).orElse("");
    List<ObjectFile> files = values.files();
    if (page.isEmpty() && files.stream().allMatch(file -> file.url().isEmpty())) {
      return;
    }
    out.open("location").leaf("url", page, "access", "object in context", "usage", "primary");
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole = files.isEmpty() || files.get(0).url().isPresent();
    for (ObjectFile file : account.take(FILE, any -> any.url().isPresent())) {
      String url = file.url().orElseThrow();
      file(whole ? file : ObjectFile.of(url, file.mediaType()), url);
    }
    out.close();
  }

  private void file(ObjectFile file, String url) {
    StringBuilder note = new StringBuilder(file.mediaType().toString());
    account.take(FILE_ACCESS, file).forEach(level -> note.append(' ').append(level.uri()));
    account
        .take(FILE_EMBARGO_END, file)
        .forEach(day -> note.append(' ').append(Term.EMBARGO_END).append(day));
    account.take(FILE_VERSION, file).forEach(version -> note.append(' ').append(version.uri()));
    account
        .take(FILE_LICENSE, file, license -> license.url().isPresent())
        .forEach(license -> note.append(' ').append(license));
    String role = file.role().map(FileRole::term).orElse("");
    out.leaf("url", url, "access", "raw object", "note", note.toString(), "displayLabel", role);
  }

  private void rights() {
    account
        .takeFirst(ACCESS)
        .map(Term::uri)
        .ifPresent(level -> condition("restriction on access", Text.of(level), "", level));
    for (License license : account.take(LICENSE, own -> !isAmongRights(own))) {
      account.take(LICENSE_NAME, license);
      use(Text.of(license.toString()), license.name());
    }
    account.take(RIGHTS).forEach(rights -> use(rights.text(), ""));
  }

  private boolean isAmongRights(License license) {
    String text = license.toString();
    for (Rights rights : values.rights()) {
      if (rights.toString().equals(text)
          || rights.license().map(License::of).equals(Optional.of(license))) {
        return true;
      }
    }
    return false;
  }

  private void use(Text text, String label) {
    String url = text.value();
    String link = Syntax.isWebUrl(url) && Syntax.toAnyUri(url).equals(url) ? url : "";
    condition(USE, text, label, link);
  }

  private void condition(String type, Text text, String label, String link) {
    out.open("accessCondition", "type", type, "displayLabel", label, "xlink:href", link);
    out.xml().text(text).end();
  }
}
