package org.driversdk.platforms.internal.export;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;

/** Reads EPrints XML, under EPrints' own field names after {@code eprints.} */
public final class Eprints {
  private static final String PREFIX = "eprints.";
  private static final Pattern NOT_CONTENT =
      Pattern.compile("(?i)coverimage|.*(?:licen[cs]e|permission|agreement|form|correspondence).*");
  private static final Pattern ID = Pattern.compile("https?://([^/:]+)[^ ]*/id/eprint/(\\d+)");

  private final FoundRecord.Builder out = FoundRecord.builder();

  private Eprints() {}

  /** Tells whether an element is an eprint. */
  public static boolean isEprint(XmlNode root) {
    return root.name().equals("eprint")
        && (root.namespace().isEmpty() || root.namespace().contains("eprints.org"));
  }

  /** Tells whether an eprint is or was public, and not still with its depositor or an editor. */
  public static boolean isPublished(XmlNode eprint) {
    return !Set.of("inbox", "buffer").contains(eprint.childText("eprint_status"));
  }

  /** Returns the header that EPrints itself would give. */
  public static OaiHeader header(XmlNode eprint, OaiHeader madeUp) {
    Matcher id = ID.matcher(eprint.attribute("id"));
    String number = eprint.childText("eprintid");
    String identifier =
        id.matches()
            ? "oai:" + id.group(1) + ":" + id.group(2)
            : number.isEmpty() ? madeUp.identifier() : OaiSyntax.madeUpIdentifier(number);
    return OaiHeader.of(
            identifier,
            Syntax.time(eprint.childText("lastmod"))
                .or(() -> Syntax.time(eprint.childText("datestamp")))
                .orElse(madeUp.datestamp()))
        .withDeleted(eprint.childText("eprint_status").equals("deletion"));
  }

  /** Reads an eprint. */
  public static FoundRecord read(XmlNode eprint) {
    Eprints reader = new Eprints();
    reader.out.add(PREFIX + "uri", eprint.attribute("id"));
    for (XmlNode field : eprint.children()) {
      if (field.name().equals("documents")) {
        reader.documents(field.children("document"));
      } else {
        (field.child("item") == null ? List.of(field) : field.children("item"))
            .forEach(value -> reader.value(field.name(), value));
      }
    }
    return reader.out.build();
  }

  private void value(String field, XmlNode value) {
    if (value.child("family") != null
        || (value.child("name") != null
            && !field.startsWith("publisher")
            && !field.contains("numbering"))) {
      name(field, value);
    } else if (field.equals("funders") && !value.children().isEmpty()) {
      out.add(
          FoundField.of(PREFIX + field, value.childText("agency"))
              .with("awardNumber", value.childText("grant_number")));
    } else if (value.hasText() || field.equals("abstract") || field.equals("title")) {
      for (String part :
          field.equals("keywords")
              ? value.text().split(value.text().contains(";") ? "[;\n]" : "[,\n]", 0)
              : new String[] {value.textWithMarkup()}) {
        out.add(PREFIX + field, part.strip());
      }
    } else {
      value.children().stream()
          .filter(part -> !part.name().contains("mail"))
          .forEach(part -> out.add(PREFIX + field + "_" + part.name(), part.text().strip()));
    }
  }

  // A person's id is by default their e-mail address, so only an ORCID iD is taken from it.
  private void name(String field, XmlNode item) {
    XmlNode name = Objects.requireNonNullElse(item.child("name"), item);
    String family = name.childText("family");
    String given = name.childText("given");
    String role =
        (item.childText("type") + item.childText("role"))
            .replaceFirst(".*/", "")
            .toLowerCase(Locale.ROOT);
    boolean author = role.equals("aut") || role.equals("author");
    String whole =
        family.isEmpty() && given.isEmpty()
            ? name.text().strip()
            : family + (family.isEmpty() || given.isEmpty() ? "" : ", ") + given;
    out.add(
        FoundField.of(
                PREFIX + (author && field.equals("contributors") ? "contributors_author" : field),
                whole)
            .with("given", given)
            .with("family", family)
            .with("suffix", name.childText("lineage"))
            .with("role", author ? "" : role)
            .with("identifier", item.childText("orcid"))
            .with(
                "identifier", AuthorId.tryParse(item.childText("id")).map(AuthorId::uri).orElse(""))
            .with("affiliation", item.childText("affiliation")));
  }

  private void documents(List<XmlNode> all) {
    List<XmlNode> documents = all.stream().filter(Eprints::isContent).toList();
    documents.forEach(document -> file(document).ifPresent(out::file));
    // An open supplement does not make the work open.
    List<XmlNode> main =
        documents.stream()
            .filter(
                document ->
                    !document
                        .childText("content")
                        .matches("supplemental|dataset|presentation|other"))
            .toList();
    List<XmlNode> deciding = main.isEmpty() ? documents : main;
    List<XmlNode> open =
        deciding.stream()
            .filter(document -> access(document).equals(Optional.of(AccessLevel.OPEN)))
            .toList();
    for (XmlNode document : open.isEmpty() ? deciding : open) {
      access(document).ifPresent(level -> out.add("rights.files", level.uri()));
      Stream.of("content", "license", "language", "date_embargo")
          .filter(name -> open.isEmpty() || !name.equals("date_embargo"))
          .forEach(name -> out.add(PREFIX + "documents." + name, document.childText(name)));
    }
  }

  private static boolean isContent(XmlNode document) {
    return !NOT_CONTENT.matcher(document.childText("content")).matches()
        && document
            .at("relation", "item", "type")
            .noneMatch(
                type ->
                    type.text()
                        .matches(
                            "(?is).*/is(?:Volatile|\\w*Thumbnail|IndexCodes|CoverImage)VersionOf\\s*"));
  }

  private static Optional<AccessLevel> access(XmlNode document) {
    String security = document.childText("security");
    return security.isEmpty()
        ? Optional.empty()
        : Optional.of(
            security.equals("public")
                ? AccessLevel.OPEN
                : !document.childText("date_embargo").isEmpty()
                    ? AccessLevel.EMBARGOED
                    : security.equals("validuser") ? AccessLevel.RESTRICTED : AccessLevel.CLOSED);
  }

  private static Optional<ObjectFile> file(XmlNode document) {
    return document
        .at("files", "file")
        .filter(file -> Syntax.isAbsoluteUri(file.childText("url").replace(" ", "%20")))
        .min(
            Comparator.comparing(
                file -> !file.childText("filename").equals(document.childText("main"))))
        .map(
            main -> {
              String url = main.childText("url");
              ObjectFile.Builder file =
                  ObjectFile.builder(
                      url,
                      Stream.of(
                              document.childText("mime_type"),
                              main.childText("mime_type"),
                              document.childText("format"))
                          .flatMap(type -> MediaType.fromName(type).stream())
                          .findFirst()
                          .or(() -> Syntax.mediaTypeOfUrl(url))
                          .orElse(MediaType.BINARY));
              access(document).ifPresent(file::accessLevel);
              W3cDate.tryParse(document.childText("date_embargo"))
                  .filter(date -> access(document).equals(Optional.of(AccessLevel.EMBARGOED)))
                  .ifPresent(
                      date ->
                          file.embargoEnd(
                              date.toLocalDate()
                                  .orElseGet(
                                      () ->
                                          YearMonth.of(date.year(), date.month().orElse(12))
                                              .atEndOfMonth())));
              return file.build();
            });
  }
}
