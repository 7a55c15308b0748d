package org.driversdk.openaire.internal;

import static org.driversdk.model.ledger.DetailKind.FILE_ACCESS;
import static org.driversdk.model.ledger.DetailKind.LICENSE_NAME;
import static org.driversdk.model.ledger.DetailKind.LICENSE_START;
import static org.driversdk.model.ledger.ValueKind.ACCESS;
import static org.driversdk.model.ledger.ValueKind.AUDIENCE;
import static org.driversdk.model.ledger.ValueKind.COAR_TYPE;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_DATE;
import static org.driversdk.model.ledger.ValueKind.CONFERENCE_PLACE;
import static org.driversdk.model.ledger.ValueKind.COVERAGE;
import static org.driversdk.model.ledger.ValueKind.DATE;
import static org.driversdk.model.ledger.ValueKind.DESCRIPTION;
import static org.driversdk.model.ledger.ValueKind.EDITION;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_END;
import static org.driversdk.model.ledger.ValueKind.EMBARGO_START;
import static org.driversdk.model.ledger.ValueKind.END_PAGE;
import static org.driversdk.model.ledger.ValueKind.FILE;
import static org.driversdk.model.ledger.ValueKind.ISSUE;
import static org.driversdk.model.ledger.ValueKind.LANGUAGE;
import static org.driversdk.model.ledger.ValueKind.LICENSE;
import static org.driversdk.model.ledger.ValueKind.MEDIA_TYPE;
import static org.driversdk.model.ledger.ValueKind.PUBLISHER;
import static org.driversdk.model.ledger.ValueKind.SOURCE;
import static org.driversdk.model.ledger.ValueKind.SOURCE_TITLE;
import static org.driversdk.model.ledger.ValueKind.START_PAGE;
import static org.driversdk.model.ledger.ValueKind.TYPE;
import static org.driversdk.model.ledger.ValueKind.VERSION;
import static org.driversdk.model.ledger.ValueKind.VOLUME;

import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.FileRole;

/** Writes values as an OpenAIRE resource. */
public final class ResourceWriter {
  /** The namespace of the root element. */
  public static final String NAMESPACE = "http://namespace.openaire.eu/schema/oaire/";

  /** The namespace of the elements that come from DataCite. */
  public static final String DATACITE = "http://datacite.org/schema/kernel-4";

  /** The schema of version 4.0. */
  public static final String SCHEMA = "https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd";

  private final Tags out;
  private final Account account;
  private final PublicationValues values;

  /** Prepares to write one record. */
  public ResourceWriter(XmlWriter out, Account account) {
    this.out = Tags.of(out);
    this.account = account;
    values = account.values();
  }

  /** Writes it. */
  public void write() {
    out.xml()
        .start("oaire:resource", NAMESPACE)
        .declare("datacite", DATACITE)
        .declare("dc", Namespaces.DC)
        .declare("dcterms", Namespaces.DCTERMS)
        .declare("xsi", Namespaces.XSI)
        .attribute("xsi:schemaLocation", NAMESPACE + " " + SCHEMA);
    KernelWriter kernel = new KernelWriter(out, account, false);
    kernel.titles();
    kernel.names();
    kernel.funding();
    Links links = new Links(account, false);
    Identifier main = links.main().orElse(null);
    if (main != null) {
      out.leaf("datacite:identifier", main.toString(), "identifierType", Links.mainType(main));
    }
    kernel.alternates(links.alternates(main));
    kernel.related(links.related());
    dates();
    account.take(LANGUAGE).forEach(language -> out.leaf("dc:language", language.code()));
    account.take(PUBLISHER).forEach(text -> out.leaf("dc:publisher", text));
    values.coarType().ifPresent(this::type);
    account.take(DESCRIPTION).forEach(one -> out.leaf("dc:description", one.text()));
    account.take(MEDIA_TYPE).forEach(format -> out.leaf("dc:format", format.toString()));
    account.takeFirst(ACCESS).ifPresent(this::access);
    account.takeFirst(LICENSE).ifPresent(this::license);
    sources();
    kernel.subjects();
    account.take(COVERAGE).forEach(this::coverage);
    kernel.sizes();
    account
        .takeFirst(VERSION)
        .ifPresent(version -> out.leaf("oaire:version", version.label(), "uri", version.uri()));
    files();
    citation();
    account.take(AUDIENCE).forEach(text -> out.leaf("dcterms:audience", text));
    out.close();
  }

  private void type(CoarType finest) {
    CoarType type = finest.inOpenAire4();
    account.takeFirst(TYPE).ifPresent(broad -> account.spell(TYPE, broad, type.uri()));
    account
        .take(COAR_TYPE, type::equals)
        .forEach(same -> account.spell(COAR_TYPE, same, type.uri()));
    String general = type.resourceTypeGeneral();
    out.leaf("oaire:resourceType", type.label(), "resourceTypeGeneral", general, "uri", type.uri());
  }

  private void sources() {
    String cited = values.citation().map(Citation::toString).orElse("");
    account
        .take(SOURCE, source -> !source.value().equals(cited))
        .forEach(source -> out.leaf("dc:source", source));
  }

  private void access(AccessLevel level) {
    out.leaf(
        "datacite:rights",
        label(level),
        "rightsURI",
        account.spell(ACCESS, level, level.coarUri()));
  }

  static String label(AccessLevel level) {
    return switch (level) {
      case OPEN -> "open access";
      case EMBARGOED -> "embargoed access";
      case RESTRICTED -> "restricted access";
      case CLOSED -> "metadata only access";
    };
  }

  private void license(License license) {
    account.take(LICENSE_NAME, license);
    String uri = license.url().map(Syntax::toAnyUri).orElse("");
    out.leaf(
        "oaire:licenseCondition",
        license.name(),
        "uri",
        uri,
        "startDate",
        account.takeText(LICENSE_START, license));
  }

  private void files() {
    // Without the deciding file, a reader would take another's access for the work's.
    boolean whole =
        values.files().isEmpty() || Syntax.isWebUrl(values.files().get(0).url().orElse(""));
    for (ObjectFile file : account.take(FILE, any -> Syntax.isWebUrl(any.url().orElse("")))) {
      String url = file.url().orElseThrow();
      List<AccessLevel> level = account.take(FILE_ACCESS, file, any -> whole);
      String access = level.isEmpty() ? "" : level.get(0).coarUri();
      String type = file.role().map(ResourceWriter::objectType).orElse("");
      out.leaf(
          "oaire:file",
          url,
          "mimeType",
          file.mediaType().toString(),
          "accessRightsURI",
          access,
          "objectType",
          type);
    }
  }

  private static String objectType(FileRole role) {
    return switch (role) {
      case FULL_TEXT, DATASET, SOFTWARE -> role.term();
      default -> FileRole.OTHER.term();
    };
  }

  // Where an embargo's start is not known, the guidelines let the publication date stand in.
  // Without that date, a reader would take the start for it.
  private void dates() {
    String issued = account.takeText(DATE);
    String end = account.takeText(EMBARGO_END);
    String start = issued.isEmpty() ? "" : account.takeText(EMBARGO_START);
    if (start.isEmpty() && !issued.isEmpty() && !end.isEmpty()) {
      start = account.standIn(EMBARGO_START, issued);
    }
    if (!issued.isEmpty() || !end.isEmpty()) {
      out.open("datacite:dates")
          .leaf("datacite:date", issued, "dateType", "Issued")
          .leaf("datacite:date", start, "dateType", "Accepted")
          .leaf("datacite:date", end, "dateType", "Available")
          .close();
    }
  }

  private void coverage(Coverage coverage) {
    if (Places.isShape(coverage)) {
      out.open("datacite:geoLocations");
      Places.writeShape(coverage, out, "datacite:");
      out.close();
    } else {
      out.leaf("dc:coverage", coverage.text());
    }
  }

  private void citation() {
    if (values.citation().isEmpty()) {
      return;
    }
    out.leaf("oaire:citationTitle", account.takeText(SOURCE_TITLE))
        .leaf("oaire:citationVolume", account.takeText(VOLUME))
        .leaf("oaire:citationIssue", account.takeText(ISSUE))
        .leaf("oaire:citationStartPage", account.takeText(START_PAGE))
        .leaf("oaire:citationEndPage", account.takeText(END_PAGE))
        .leaf("oaire:citationEdition", account.takeText(EDITION))
        .leaf("oaire:citationConferencePlace", account.takeText(CONFERENCE_PLACE));
    account
        .take(CONFERENCE_DATE, ResourceWriter::isDays)
        .forEach(days -> out.leaf("oaire:citationConferenceDate", days));
  }

  private static boolean isDays(String range) {
    return Stream.of(range.split(" - ", 2))
        .allMatch(date -> W3cDate.tryParse(date).flatMap(W3cDate::toLocalDate).isPresent());
  }
}
