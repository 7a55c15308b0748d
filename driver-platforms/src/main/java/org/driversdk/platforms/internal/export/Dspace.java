package org.driversdk.platforms.internal.export;

import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.vocab.AccessLevel;

/** What DSpace's formats share: the header of an item, its status, and its kind. */
public final class Dspace {
  /** The namespace of dim. */
  public static final String DIM = "http://www.dspace.org/xmlns/dspace/dim";

  /** The field that says what kind of entity an item is. */
  public static final String ENTITY_TYPE = "dspace.entity.type";

  /** The field for the time of deposit. */
  public static final String ACCESSIONED = "dc.date.accessioned";

  /** The field for an item's URL. */
  public static final String URI = "dc.identifier.uri";

  // A site may define other types, and some of those are works.
  private static final Set<String> NO_WORKS =
      Set.of("Person", "OrgUnit", "Project", "Journal", "JournalVolume", "JournalIssue");
  private static final Pattern HANDLE =
      Pattern.compile("(?:hdl:|https?://[^ ]*?(?:handle\\.net|/handle)/)([^/ ]+/[^ ?#]+)");

  /** The reader of dim. */
  public static final RecordReader DIM_READER = new Reader(Dspace::isDim, Dspace::readDim);

  /** The reader of xoai. */
  public static final RecordReader XOAI_READER = new Reader(Dspace::isXoai, Xoai::read);

  private record Reader(Predicate<XmlNode> isOwn, Function<XmlNode, FoundRecord> reading)
      implements RecordReader {
    @Override
    public boolean matches(XmlNode root) {
      return isOwn.test(root);
    }

    @Override
    public FoundRecord read(XmlNode root) {
      return reading.apply(root);
    }

    @Override
    public Optional<String> whyNoWork(XmlNode root) {
      return values(root, ENTITY_TYPE)
          .filter(NO_WORKS::contains)
          .findFirst()
          .map(type -> "not a work, but a DSpace entity of the type " + type);
    }

    @Override
    public OaiHeader header(XmlNode root, OaiHeader madeUp, String identifierPrefix) {
      return Dspace.header(root, madeUp, identifierPrefix);
    }
  }

  private Dspace() {}

  private static boolean isDim(XmlNode root) {
    return root.name().equals("dim") && root.namespace().contains("dspace");
  }

  private static boolean isXoai(XmlNode root) {
    return root.name().equals("metadata") && root.namespace().contains("lyncode.com/xoai");
  }

  private static FoundRecord readDim(XmlNode dim) {
    return SourceNode.read(
        dim,
        "dim",
        (root, out) ->
            root.at("field")
                .forEach(
                    field -> {
                      String name = name(field.node());
                      if (name.equals("others.access-status")) {
                        addStatus(field.take(), "", "", out);
                      } else if (!field.take().isEmpty()) {
                        String lang =
                            field.lang().isEmpty() ? field.attribute("language") : field.lang();
                        out.add(
                            field(name, field.take(), lang)
                                .with(DetailKeys.AUTHORITY, field.attribute("authority"))
                                .with(DetailKeys.CONFIDENCE, field.attribute("confidence")));
                      }
                    }));
  }

  private static String name(XmlNode field) {
    return Stream.of("mdschema", "element", "qualifier")
        .map(field::attribute)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("."));
  }

  static FoundField field(String name, String value, String lang) {
    return FoundField.of(name, Text.of(value, lang.equals("none") ? null : lang));
  }

  /** Reads a status, which in 6.4 may end in the day of its embargo. */
  static Optional<AccessLevel> level(String status) {
    // From 7.6 on, and as 6.4 has them.
    return Optional.ofNullable(
        switch (status.split("\\|", 2)[0]) {
          case "open.access", "open access" -> AccessLevel.OPEN;
          case "embargo", "embargoed access" -> AccessLevel.EMBARGOED;
          case "restricted", "restricted access" -> AccessLevel.RESTRICTED;
          case "metadata.only", "metadata only access" -> AccessLevel.CLOSED;
          default -> null;
        });
  }

  static String day(String status) {
    return status.contains("|") ? status.substring(status.lastIndexOf('|') + 1) : "";
  }

  /** Adds an item's status. The URL of the file that it describes may be empty. */
  static void addStatus(String status, String end, String file, FoundRecord.Builder out) {
    Optional<LocalDate> day = FoundFiles.lastDay(end + day(status));
    level(status)
        .ifPresentOrElse(
            level ->
                out.add(
                    FoundField.of(FieldNames.FILE_ACCESS, level.uri())
                        .with(DetailKeys.URL, file)
                        .with(
                            DetailKeys.END,
                            day.filter(known -> level == AccessLevel.EMBARGOED)
                                .map(LocalDate::toString)
                                .orElse(""))),
            () -> out.add("access-status", status));
  }

  /** Returns the header that a bare record's own fields give. The prefix may be empty. */
  private static OaiHeader header(XmlNode root, OaiHeader madeUp, String prefix) {
    XmlNode others = Xoai.named(root, "others").findFirst().orElse(root);
    Instant changed =
        Stream.concat(Xoai.texts(others, "lastModifyDate"), values(root, ACCESSIONED))
            .flatMap(time -> Syntax.time(time).stream())
            .findFirst()
            .orElse(madeUp.datestamp());
    String identifier =
        Stream.concat(Xoai.texts(others, "handle"), handles(values(root, URI)))
            .filter(handle -> !prefix.isEmpty())
            .map(prefix::concat)
            .findFirst()
            .or(() -> Xoai.texts(others, "identifier").findFirst())
            .or(
                () ->
                    values(root, URI)
                        .flatMap(uri -> Identifier.tryParse(uri).stream())
                        .filter(id -> id.scheme() == Identifier.Scheme.HANDLE)
                        .findFirst()
                        .map(handle -> OaiSyntax.madeUpIdentifier(handle.value())))
            .orElse(madeUp.identifier());
    return OaiHeader.of(identifier, changed.truncatedTo(ChronoUnit.SECONDS))
        .withDeleted(root.attribute("withdrawn").matches("y|true"));
  }

  /** Returns the handles in an item's URLs. */
  public static Stream<String> handles(Stream<String> urls) {
    return urls.filter(url -> url.length() < 500)
        .map(HANDLE::matcher)
        .filter(Matcher::matches)
        .map(url -> url.group(1));
  }

  private static Stream<String> values(XmlNode root, String field) {
    if (isDim(root)) {
      return root.at("field")
          .filter(node -> field.contains(node.attribute("element")) && name(node).equals(field))
          .map(node -> node.text().strip());
    }
    return Xoai.named(root, field.split("\\.", 0))
        .flatMap(node -> node.at("element"))
        .flatMap(language -> Xoai.texts(language, "value"));
  }
}
