package org.driversdk.platforms;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.driversdk.didl.Mods;
import org.driversdk.oai.Namespaces;
import org.driversdk.openaire.OpenAire;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;

/**
 * A made-up work with any mix of files, locks and dates, which can be written as each platform
 * would.
 */
record SourceWork(
    Format format,
    List<Doc> docs,
    String stated,
    Optional<LocalDate> statedEnd,
    String type,
    List<String> creators,
    String issued) {
  enum Format {
    XOAI,
    EPRINTS,
    DIDL,
    OPENAIRE,
    DIM,
    CSV,
    MODS,
    OAI_DC,
    QDC,
    DATACITE
  }

  enum Role {
    UNLABELLED,
    FULL_TEXT,
    SIDE
  }

  enum Lock {
    UNSAID,
    OPEN,
    LOCKED,
    EMBARGO,
    LEASE
  }

  record Doc(Role role, Lock lock, LocalDate day, String version) {}

  private static final String DC =
      " xmlns:dc='http://purl.org/dc/elements/1.1/' xmlns:dcterms='http://purl.org/dc/terms/'";
  private static final String PAGE = "https://repo.example.org/7";

  static Arbitrary<LocalDate> days() {
    return Arbitraries.integers()
        .between(0, 6)
        .map(months -> LocalDate.of(2030, 1, 15).plusMonths(months));
  }

  static Arbitrary<SourceWork> any() {
    Arbitrary<Doc> doc =
        Combinators.combine(
                Arbitraries.of(Role.class),
                Arbitraries.of(Lock.class),
                days(),
                Arbitraries.of("submitted", "accepted", "published"))
            .as(Doc::new);
    return Combinators.combine(
            Arbitraries.oneOf(
                Arbitraries.of(Format.class),
                Arbitraries.of(Format.XOAI, Format.EPRINTS, Format.DIDL, Format.OPENAIRE)),
            doc.list().ofMaxSize(4),
            Arbitraries.of("", "openAccess", "embargoedAccess", "restrictedAccess", "closedAccess"),
            days().optional(0.4),
            Arbitraries.of("article", "book", "doctoralThesis", "report", "preprint"),
            Arbitraries.of(
                    "Harlow, Ann",
                    "Kolk, Tom van der",
                    "Müller, Zoë",
                    "University of Leiden",
                    "Wang, Y.")
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(3),
            Arbitraries.of("2019", "2019-05", "2019-05-06"))
        .as(
            (format, docs, stated, end, type, creators, issued) ->
                new SourceWork(
                    format,
                    docs.stream().flatMap(given -> inFormat(format, given)).toList(),
                    stated,
                    end,
                    type,
                    creators,
                    issued));
  }

  // A format says only what it has words for.
  private static Stream<Doc> inFormat(Format format, Doc doc) {
    Role role = format == Format.XOAI || format == Format.DIDL ? Role.UNLABELLED : doc.role();
    Lock lock = doc.lock() == Lock.LEASE && format != Format.XOAI ? Lock.OPEN : doc.lock();
    return format.compareTo(Format.OPENAIRE) > 0
        ? Stream.empty()
        : Stream.of(new Doc(role, lock, doc.day(), doc.version()));
  }

  /** Returns the files of which one must be open for the work to be. */
  List<Doc> deciding() {
    List<Doc> texts = docs.stream().filter(doc -> doc.role() == Role.FULL_TEXT).toList();
    return texts.isEmpty()
        ? docs.stream().filter(doc -> doc.role() == Role.UNLABELLED).limit(1).toList()
        : texts;
  }

  /** Tells whether a visitor gets a file on a day. */
  boolean isOpen(Doc doc, LocalDate today) {
    return switch (doc.lock()) {
      case OPEN -> true;
      case LOCKED, UNSAID -> false;
      case LEASE -> today.isBefore(doc.day());
      case EMBARGO ->
          switch (format) {
            case EPRINTS -> false;
            case OPENAIRE -> hasEnded(today);
            default -> !today.isBefore(doc.day());
          };
    };
  }

  /** Tells whether the record's own words make the work open on a day. */
  boolean isSaidOpen(LocalDate today) {
    return (stated.equals("openAccess") && (statedEnd.isEmpty() || hasEnded(today)))
        || (stated.equals("embargoedAccess") && hasEnded(today));
  }

  private boolean hasEnded(LocalDate today) {
    return statedEnd.filter(end -> !today.isBefore(end)).isPresent();
  }

  String text() {
    return switch (format) {
      case XOAI -> xoai();
      case EPRINTS -> eprint();
      case DIDL -> didl();
      case OPENAIRE -> openAire();
      case MODS -> mods();
      case DATACITE -> dataCite();
      case OAI_DC -> dc();
      case QDC ->
          dc().replace("oai_dc:dc", "oai_dc:qualifieddc")
              .replace(Namespaces.OAI_DC, "http://dspace.org/qualifieddc/")
              .replace("dc:rights", "dcterms:accessRights");
      case DIM ->
          "<dim xmlns='http://www.dspace.org/xmlns/dspace/dim'>"
              + each(
                  fields(),
                  field ->
                      "<field mdschema='dc' element='%s' qualifier='%s'>%s</field>"
                          .formatted(field[0], field[1], field[2])
                          .replace(" qualifier=''", ""))
              + "</dim>";
      case CSV ->
          "id"
              + each(
                  fields(), field -> ",dc." + field[0] + (field[1].isEmpty() ? "" : "." + field[1]))
              + "\n7"
              + each(fields(), field -> ",\"" + field[2] + '"');
    };
  }

  private static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }

  private String eachDoc(BiFunction<Doc, String, String> text) {
    return IntStream.range(0, docs.size())
        .mapToObj(at -> text.apply(docs.get(at), PAGE + "/" + at + ".pdf"))
        .collect(Collectors.joining());
  }

  private String rights(String pattern) {
    return stated.isEmpty()
        ? ""
        : pattern.formatted(
            Term.NAMESPACE + stated,
            AccessLevel.fromUri(Term.NAMESPACE + stated).orElseThrow().coarUri());
  }

  private String end(String pattern) {
    return statedEnd.map(pattern::formatted).orElse("");
  }

  private List<String[]> fields() {
    Stream<String> authors =
        format == Format.CSV ? Stream.of(String.join("||", creators)) : creators.stream();
    return Stream.concat(
            authors.map("contributor|author|"::concat),
            Stream.of(
                "title||Tides",
                "date|issued|" + issued,
                "type||" + Term.NAMESPACE + type,
                "identifier|uri|" + PAGE,
                "rights||" + rights("%s"),
                "date|embargoEnd|" + end("%s")))
        .map(field -> field.split("\\|", 3))
        .filter(field -> !field[2].isEmpty())
        .toList();
  }

  private String dc() {
    return "<oai_dc:dc xmlns:oai_dc='"
        + Namespaces.OAI_DC
        + "'"
        + DC
        + "><dc:title>Tides</dc:title>"
        + each(creators, "<dc:creator>%s</dc:creator>"::formatted)
        + "<dc:date>%s</dc:date><dc:type>%s</dc:type><dc:identifier>%s</dc:identifier>"
            .formatted(issued, Term.NAMESPACE + type, PAGE)
        + end("<dc:date>" + Term.EMBARGO_END + "%s</dc:date>")
        + rights("<dc:rights>%s</dc:rights>")
        + "</oai_dc:dc>";
  }

  private String xoai() {
    String fields =
        each(
            fields(),
            field -> {
              String value =
                  "<element name='none'><field name='value'>" + field[2] + "</field></element>";
              return "<element name='"
                  + field[0]
                  + "'>"
                  + (field[1].isEmpty()
                      ? value
                      : "<element name='" + field[1] + "'>" + value + "</element>")
                  + "</element>";
            });
    return "<metadata xmlns='http://www.lyncode.com/xoai'><element name='dc'>"
        + fields
        + "</element><element name='bundles'><element name='bundle'><field name='name'>ORIGINAL</field><element name='bitstreams'>"
        + eachDoc(
            (doc, url) ->
                "<element name='bitstream'><field name='url'>"
                    + url
                    + "</field>"
                    + policy(doc)
                    + "</element>")
        + "</element></element></element></metadata>";
  }

  private static String policy(Doc doc) {
    String day =
        switch (doc.lock()) {
          case EMBARGO -> "<field name='start-date'>" + doc.day() + "</field>";
          case LEASE -> "<field name='end-date'>" + doc.day() + "</field>";
          default -> "";
        };
    return doc.lock() == Lock.UNSAID
        ? ""
        : "<element name='resourcePolicies'><element name='resourcePolicy'><field name='group'>%s</field><field name='action'>READ</field>%s</element></element>"
            .formatted(doc.lock() == Lock.LOCKED ? "Staff" : "Anonymous", day);
  }

  private String eprint() {
    return "<eprint xmlns='http://eprints.org/ep2/data/2.0' id='https://repo.example.org/id/eprint/7'><title>Tides</title><date>%s</date><type>%s</type><creators>"
            .formatted(issued, type)
        + each(creators, "<item><name>%s</name></item>"::formatted)
        + "</creators>"
        + rights("<rights>%s</rights>")
        + end("<date_embargo>%s</date_embargo>")
        + "<documents>"
        + eachDoc(
            (doc, url) ->
                "<document><files><file><url>"
                    + url
                    + "</url></file></files>"
                    + switch (doc.role()) {
                      case FULL_TEXT -> "<content>" + doc.version() + "</content>";
                      case SIDE -> "<content>supplemental</content>";
                      case UNLABELLED -> "";
                    }
                    + switch (doc.lock()) {
                      case UNSAID -> "";
                      case LOCKED -> "<security>validuser</security>";
                      case EMBARGO ->
                          "<security>staffonly</security><date_embargo>"
                              + doc.day()
                              + "</date_embargo>";
                      case OPEN, LEASE -> "<security>public</security>";
                    }
                    + "</document>")
        + "</documents></eprint>";
  }

  private String didl() {
    String statement =
        "<Descriptor><Statement mimeType='application/xml'>%s</Statement></Descriptor>";
    String kind =
        statement.formatted(
            "<rdf:type xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' rdf:resource='info:eu-repo/semantics/%s'/>");
    String access =
        statement.formatted(
            "<dcterms:accessRights>http://purl.org/eprint/accessRights/%s</dcterms:accessRights>");
    return "<DIDL xmlns='urn:mpeg:mpeg21:2002:02-DIDL-NS'"
        + DC
        + "><Item><Item>"
        + kind.formatted("descriptiveMetadata")
        + "<Component><Resource mimeType='application/xml'>"
        + dc()
        + "</Resource></Component></Item>"
        + eachDoc(
            (doc, url) ->
                "<Item>"
                    + kind.formatted("objectFile")
                    + switch (doc.lock()) {
                      case UNSAID -> "";
                      case LOCKED -> access.formatted("RestrictedAccess");
                      case OPEN, LEASE -> access.formatted("OpenAccess");
                      case EMBARGO ->
                          access.formatted("ClosedAccess")
                              + statement.formatted(
                                  "<dcterms:available>" + doc.day() + "</dcterms:available>");
                    }
                    + "<Component><Resource mimeType='application/pdf' ref='"
                    + url
                    + "'/></Component></Item>")
        + "</Item></DIDL>";
  }

  private String dataCiteParts() {
    return "<titles><title>Tides</title></titles><creators>"
        + each(creators, "<creator><creatorName>%s</creatorName></creator>"::formatted)
        + "</creators><dates><date dateType='Issued'>"
        + issued
        + "</date>"
        + end("<date dateType='Available'>%s</date>")
        + "</dates><identifier identifierType='URL'>"
        + PAGE
        + "</identifier>";
  }

  private String dataCite() {
    return "<resource xmlns='http://datacite.org/schema/kernel-4'>"
        + dataCiteParts()
        + "<resourceType>"
        + type
        + "</resourceType>"
        + rights("<rightsList><rights rightsURI='%s'/></rightsList>")
        + "</resource>";
  }

  private String openAire() {
    return "<o:resource xmlns='http://datacite.org/schema/kernel-4' xmlns:o='"
        + OpenAire.NAMESPACE
        + "'>"
        + dataCiteParts()
        + "<o:resourceType>"
        + type
        + "</o:resourceType>"
        + rights("<rights rightsURI='%2$s'/>")
        + eachDoc(
            (doc, url) ->
                "<o:file"
                    + switch (doc.role()) {
                      case FULL_TEXT -> " objectType='fulltext'";
                      case SIDE -> " objectType='other'";
                      case UNLABELLED -> "";
                    }
                    + switch (doc.lock()) {
                      case UNSAID -> "";
                      case LOCKED -> coar(AccessLevel.RESTRICTED);
                      case EMBARGO -> coar(AccessLevel.EMBARGOED);
                      case OPEN, LEASE -> coar(AccessLevel.OPEN);
                    }
                    + ">"
                    + url
                    + "</o:file>")
        + "</o:resource>";
  }

  private static String coar(AccessLevel level) {
    return " accessRightsURI='" + level.coarUri() + "'";
  }

  private String mods() {
    return "<mods xmlns='"
        + Mods.NAMESPACE
        + "'><titleInfo><title>Tides</title></titleInfo>"
        + each(
            creators,
            "<name><namePart>%s</namePart><role><roleTerm>aut</roleTerm></role></name>"::formatted)
        + "<genre>%s</genre><identifier type='uri'>%s</identifier><originInfo><dateIssued>%s</dateIssued>"
            .formatted(Term.NAMESPACE + type, PAGE, issued)
        + end("<dateOther type='embargo'>%s</dateOther>")
        + "</originInfo>"
        + rights("<accessCondition type='restriction on access'>%s</accessCondition>")
        + "</mods>";
  }
}
