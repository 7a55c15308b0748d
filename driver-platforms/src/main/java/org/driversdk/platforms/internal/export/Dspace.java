package org.driversdk.platforms.internal.export;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Reads DSpace's dim and xoai, under DSpace's own field names. */
public final class Dspace {
  /** The namespace of dim. */
  public static final String DIM = "http://www.dspace.org/xmlns/dspace/dim";

  // Only ORIGINAL holds content, and these parts of xoai hold no metadata of the work.
  private static final Set<String> NOT_SCHEMAS =
      Set.of("bundles", "others", "repository", "license");
  private static final Map<String, AccessLevel> STATUS =
      Map.of(
          "open.access",
          AccessLevel.OPEN,
          "embargo",
          AccessLevel.EMBARGOED,
          "restricted",
          AccessLevel.RESTRICTED,
          "metadata.only",
          AccessLevel.CLOSED);
  private static final LocalDate FOR_EVER = LocalDate.of(9999, 12, 31);

  private Dspace() {}

  /** Tells whether an element is dim. */
  public static boolean isDim(XmlNode root) {
    return root.name().equals("dim") && root.namespace().contains("dspace");
  }

  /** Tells whether an element is xoai. */
  public static boolean isXoai(XmlNode root) {
    return root.name().equals("metadata") && root.namespace().contains("lyncode.com/xoai");
  }

  /** Reads dim. */
  public static FoundRecord readDim(XmlNode dim) {
    FoundRecord.Builder out = FoundRecord.builder();
    for (XmlNode field : dim.children("field")) {
      String name =
          Stream.of("mdschema", "element", "qualifier")
              .map(field::attribute)
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining("."));
      Text text =
          text(
              field,
              field.attribute("lang").isEmpty()
                  ? field.attribute("language")
                  : field.attribute("lang"));
      if (name.equals("others.access-status")) {
        out.add(
            "rights.files",
            Optional.ofNullable(STATUS.get(text.value())).map(Term::uri).orElse(""));
      } else if (!text.value().isEmpty()) {
        out.add(FoundField.of(name, text).with("authority", field.attribute("authority")));
      }
    }
    return out.build();
  }

  private static Text text(XmlNode field, String lang) {
    return Text.of(field.textWithMarkup().strip(), lang.equals("none") ? null : lang);
  }

  /**
   * Reads xoai. DSpace opens a file when its policy's day comes and leaves the date there, so that
   * is compared with today.
   */
  public static FoundRecord readXoai(XmlNode metadata) {
    FoundRecord.Builder out = FoundRecord.builder();
    for (XmlNode schema : metadata.children("element")) {
      if (!NOT_SCHEMAS.contains(schema.attribute("name"))) {
        schema
            .children("element")
            .forEach(element -> values(element, schema.attribute("name"), out));
      }
    }
    List<XmlNode> files =
        elements(metadata, "bundles", "bundle")
            .filter(bundle -> field(bundle, "name").equals("ORIGINAL"))
            .flatMap(bundle -> elements(bundle, "bitstreams", "bitstream"))
            .filter(file -> Syntax.isAbsoluteUri(field(file, "url").replace(" ", "%20")))
            .sorted(Comparator.comparing(file -> !field(file, "primary").equals("true")))
            .toList();
    XmlNode status = elements(metadata, "others", "access-status").findFirst().orElse(null);
    AccessLevel stated = status == null ? null : STATUS.get(field(status, "value"));
    // DSpace's own status is that of the primary file, or else of the first.
    if (status != null && stated != null) {
      out.add("rights.files", stated.uri())
          .add("date.embargoEnd", stated == AccessLevel.EMBARGOED ? field(status, "embargo") : "");
    }
    for (XmlNode node : files) {
      ObjectFile file = file(node, stated == AccessLevel.OPEN ? null : stated);
      out.file(file);
      if (node.equals(files.get(0))) {
        out.add("rights.files", stated == null ? file.accessLevel().map(Term::uri).orElse("") : "");
        out.add(
            "date.embargoEnd",
            stated == null
                    || (status != null
                        && stated == AccessLevel.EMBARGOED
                        && field(status, "embargo").isEmpty())
                ? file.embargoEnd().map(LocalDate::toString).orElse("")
                : "");
      }
    }
    return out.build();
  }

  // The innermost element is the language, and an authority follows its value.
  private static void values(XmlNode element, String parent, FoundRecord.Builder out) {
    String own = element.attribute("name");
    List<XmlNode> fields = element.children("field");
    boolean language = parent.contains(".");
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).attribute("name").equals("value")
          && !fields.get(i).textWithMarkup().isBlank()) {
        boolean authority =
            i + 1 < fields.size() && fields.get(i + 1).attribute("name").equals("authority");
        out.add(
            FoundField.of(
                    language ? parent : parent + "." + own,
                    text(fields.get(i), language ? own : "none"))
                .with("authority", authority ? fields.get(i + 1).text() : ""));
      }
    }
    element.children("element").forEach(child -> values(child, parent + "." + own, out));
  }

  private static ObjectFile file(XmlNode node, @Nullable AccessLevel ofItem) {
    String url = field(node, "url");
    ObjectFile.Builder file =
        ObjectFile.builder(
            url,
            MediaType.fromName(field(node, "format"))
                .or(() -> Syntax.mediaTypeOfUrl(field(node, "url")))
                .orElse(MediaType.BINARY));
    List<XmlNode> policies =
        elements(node, "resourcePolicies", "resourcePolicy")
            .filter(policy -> field(policy, "action").equals("READ"))
            .toList();
    // A policy with an end is a lease, which may be over.
    Optional<String> start =
        policies.stream()
            .filter(
                policy ->
                    field(policy, "group").equals("Anonymous")
                        && field(policy, "end-date").isEmpty())
            .map(policy -> field(policy, "start-date"))
            .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    if (start.isEmpty()) {
      Optional.ofNullable(policies.isEmpty() ? ofItem : AccessLevel.RESTRICTED)
          .ifPresent(file::accessLevel);
      return file.build();
    }
    LocalDate opens =
        start.get().isEmpty()
            ? LocalDate.MIN
            : W3cDate.tryParse(start.get().split("[T ]", 2)[0])
                .flatMap(W3cDate::toLocalDate)
                .orElse(FOR_EVER);
    if (opens.isAfter(LocalDate.now(ZoneOffset.UTC))) {
      file.accessLevel(AccessLevel.EMBARGOED).embargoEnd(opens);
    } else {
      file.accessLevel(AccessLevel.OPEN);
    }
    return file.build();
  }

  /** Returns the header that a bare record's own fields give. */
  public static OaiHeader header(XmlNode root, OaiHeader madeUp) {
    XmlNode others = elements(root, "others").findFirst().orElse(root);
    FoundRecord found = isDim(root) ? readDim(root) : readXoai(root);
    String handle =
        found.fields().stream()
            .filter(field -> field.name().equals("dc.identifier.uri"))
            .flatMap(field -> Identifier.tryParse(field.value()).stream())
            .filter(id -> id.scheme() == Identifier.Scheme.HANDLE)
            .map(Identifier::value)
            .findFirst()
            .orElse("");
    String identifier =
        !field(others, "identifier").isEmpty()
            ? field(others, "identifier")
            : handle.isEmpty() ? madeUp.identifier() : OaiSyntax.madeUpIdentifier(handle);
    Stream<String> accessioned =
        found.fields().stream()
            .filter(field -> field.name().equals("dc.date.accessioned"))
            .map(FoundField::value);
    return OaiHeader.of(
        identifier,
        Stream.concat(Stream.of(field(others, "lastModifyDate")), accessioned)
            .flatMap(time -> Syntax.time(time).stream())
            .findFirst()
            .orElse(madeUp.datestamp())
            .truncatedTo(ChronoUnit.SECONDS));
  }

  private static Stream<XmlNode> elements(XmlNode parent, String... names) {
    Stream<XmlNode> nodes = Stream.of(parent);
    for (String name : names) {
      nodes =
          nodes
              .flatMap(node -> node.at("element"))
              .filter(node -> node.attribute("name").equals(name));
    }
    return nodes;
  }

  private static String field(XmlNode parent, String name) {
    return parent
        .at("field")
        .filter(field -> field.attribute("name").equals(name))
        .map(field -> field.text().strip())
        .findFirst()
        .orElse("");
  }
}
