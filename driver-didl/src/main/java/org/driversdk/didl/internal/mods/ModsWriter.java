package org.driversdk.didl.internal.mods;

import static org.driversdk.model.ledger.DetailKind.CAPTION;
import static org.driversdk.model.ledger.DetailKind.FILE_ACCESS;
import static org.driversdk.model.ledger.DetailKind.FILE_EMBARGO_END;
import static org.driversdk.model.ledger.DetailKind.FILE_LICENSE;
import static org.driversdk.model.ledger.DetailKind.FILE_VERSION;
import static org.driversdk.model.ledger.DetailKind.LICENSE_NAME;
import static org.driversdk.model.ledger.DetailKind.SCHEME;
import static org.driversdk.model.ledger.DetailKind.SCHEME_URI;
import static org.driversdk.model.ledger.DetailKind.SUBJECT_URI;
import static org.driversdk.model.ledger.ValueKind.ACCESS;
import static org.driversdk.model.ledger.ValueKind.AUDIENCE;
import static org.driversdk.model.ledger.ValueKind.COAR_TYPE;
import static org.driversdk.model.ledger.ValueKind.COVERAGE;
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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.Coverage;
import org.driversdk.model.Description;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarVersion;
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
  static final String OWN_DOI = "repository";
  static final String PUBLISHER_DOI = "publisher";
  // Years or a century, with a few short words at most.
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)[\\p{L}. ]{0,12}(?:\\d{4}|\\d\\d?\\p{L}{2} cent)(?:\\P{L}|\\p{L}{1,3}+){0,40}");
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
    new NameWriter(out, account).write();
    types();
    origin();
    account.take(LANGUAGE).forEach(this::language);
    physicalDescription();
    account.take(DESCRIPTION).forEach(this::description);
    account.take(AUDIENCE).forEach(text -> out.leaf("targetAudience", text));
    account.take(SUBJECT).forEach(this::subject);
    account.take(COVERAGE).forEach(this::coverage);
    new RelatedItemWriter(out, account).write();
    Set<String> files = new HashSet<>();
    values.files().forEach(file -> file.url().ifPresent(files::add));
    for (Identifier id : account.take(IDENTIFIER)) {
      if (!files.contains(id.toString())) {
        identifier(id);
      }
    }
    out.leaf("identifier", account.takeText(ValueKind.REPORT_NUMBER), "type", "report number");
    location();
    rights();
    // The schema allows no empty record.
    if (values.toDublinCore().fields().isEmpty() && values.degreeGrantors().isEmpty()) {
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
    boolean time =
        place.kind() == Coverage.Kind.PERIOD
            || (place.kind() == Coverage.Kind.NAME && TIME.matcher(place.toString()).matches());
    out.open("subject").leaf(time ? "temporal" : "geographic", place.text()).close();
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

  private void description(Description one) {
    switch (one.kind()) {
      case ABSTRACT -> out.leaf("abstract", one.text());
      case TABLE_OF_CONTENTS -> out.leaf("tableOfContents", one.text());
      case FUNDING -> out.leaf("note", one.text(), "type", "funding");
      case NOTE -> out.leaf("note", one.text());
    }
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
    if (Stream.of(
            PUBLISHER,
            PUBLICATION_PLACE,
            DATE,
            ValueKind.ACCEPTANCE_DATE,
            ValueKind.DEPOSIT_DATE,
            ValueKind.OPEN_SINCE,
            EMBARGO_START,
            EMBARGO_END)
        .allMatch(kind -> kind.of(values).isEmpty())) {
      return;
    }
    out.open("originInfo");
    for (Text place : account.take(PUBLICATION_PLACE)) {
      out.open("place").leaf("placeTerm", place, "type", "text").close();
    }
    account.take(ValueKind.PUBLISHER_ID, NameWriter::isUri);
    account
        .take(PUBLISHER)
        .forEach(
            text ->
                NameWriter.organization(out, "publisher", text, values.publisherIdentifier(text)));
    String issued = account.takeText(DATE);
    out.leaf("dateIssued", issued, "encoding", "w3cdtf", "keyDate", "yes");
    date(ValueKind.ACCEPTANCE_DATE, ModsDates.ACCEPTED, "");
    date(ValueKind.DEPOSIT_DATE, ModsDates.DEPOSITED, "");
    date(ValueKind.OPEN_SINCE, ModsDates.OPEN_SINCE, "");
    date(EMBARGO_START, "embargo", "start");
    date(EMBARGO_END, "embargo", "end");
    out.close();
  }

  private void date(ValueKind<?> kind, String type, String point) {
    out.leaf(
        "dateOther", account.takeText(kind), "type", type, "point", point, "encoding", "w3cdtf");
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

    // The journal's own element has it.
    if (id.scheme() == Identifier.Scheme.ISSN && ValueKind.ISSN.of(values).contains(id.value())) {
      account.spell(IDENTIFIER, id, id.value());
      return;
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
        type,
        "displayLabel",
        owner(id));
  }

  private String owner(Identifier id) {
    if (values.ownDoi().equals(Optional.of(id))) {
      return OWN_DOI;
    }
    return values.publisherDoi().equals(Optional.of(id)) ? PUBLISHER_DOI : "";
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
    account
        .take(DetailKind.FILE_DEPOSIT_DATE, file)
        .forEach(day -> note.append(' ').append(ModsDates.DEPOSITED).append(':').append(day));
    account
        .take(DetailKind.FILE_OPEN_SINCE, file)
        .forEach(day -> note.append(' ').append(ModsDates.OPEN_SINCE).append(':').append(day));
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
