package org.driversdk.platforms.internal.export;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.read.FoundNames;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;

/** Reads EPrints XML, under EPrints' own field names after {@code eprints.} */
public final class Eprints {
  private static final String PREFIX = "eprints.";
  private static final Pattern ID = Pattern.compile("https?://([^/:]+)[^ ]*/id/eprint/(\\d+)");
  private static final Pattern DERIVED =
      Pattern.compile("(?is).*/is(?:Volatile|\\w*Thumbnail|IndexCodes|CoverImage)VersionOf");

  /** The reader. */
  public static final RecordReader READER =
      new RecordReader() {
        @Override
        public boolean matches(XmlNode root) {
          return root.name().equals("eprint")
              && (root.namespace().isEmpty() || root.namespace().contains("eprints.org"));
        }

        @Override
        public FoundRecord read(XmlNode eprint) {
          return SourceNode.read(eprint, "eprints", (root, out) -> new Eprints(out).readAll(root));
        }

        @Override
        public Optional<String> whyNoWork(XmlNode eprint) {
          return isPublished(eprint) ? Optional.empty() : Optional.of("not in the live archive");
        }

        @Override
        public OaiHeader header(XmlNode eprint, OaiHeader madeUp, String identifierPrefix) {
          return Eprints.header(eprint, madeUp, identifierPrefix);
        }
      };

  private final FoundRecord.Builder out;

  private Eprints(FoundRecord.Builder out) {
    this.out = out;
  }

  /** Tells whether an eprint is or was public, and not still with its depositor or an editor. */
  private static boolean isPublished(XmlNode eprint) {
    return !Set.of("inbox", "buffer").contains(eprint.childText("eprint_status"));
  }

  /**
   * Returns the header that EPrints itself would give, without its sets. The prefix may be empty.
   */
  private static OaiHeader header(XmlNode eprint, OaiHeader madeUp, String prefix) {
    return OaiHeader.of(
            identifier(eprint, prefix).orElse(madeUp.identifier()),
            Syntax.time(eprint.childText("lastmod"))
                .or(() -> Syntax.time(eprint.childText("datestamp")))
                .orElse(madeUp.datestamp()))
        .withDeleted(isWithdrawn(eprint));
  }

  // An eprint gets its datestamp when it first goes live, so one that is back in review was public.
  private static boolean isWithdrawn(XmlNode eprint) {
    return eprint.childText("eprint_status").equals("deletion")
        || (!isPublished(eprint) && !eprint.childText("datestamp").isEmpty());
  }

  private static Optional<String> identifier(XmlNode eprint, String prefix) {
    Matcher id = ID.matcher(eprint.attribute("id"));
    if (id.matches()) {
      return Optional.of((prefix.isEmpty() ? "oai:" + id.group(1) + ":" : prefix) + id.group(2));
    }
    return Optional.of(eprint.childText("eprintid"))
        .filter(number -> !number.isEmpty())
        .map(number -> prefix.isEmpty() ? OaiSyntax.madeUpIdentifier(number) : prefix + number);
  }

  private void readAll(SourceNode eprint) {
    out.add(PREFIX + "uri", eprint.attribute("id"));
    boolean hasFullText =
        eprint.at("documents", "document", "content").stream()
            .anyMatch(
                content ->
                    FoundFiles.label(content.text())
                        .filter(label -> label.role() == FileRole.FULL_TEXT)
                        .isPresent());
    for (SourceNode field : eprint.children()) {
      if (field.name().equals("documents")) {
        field.at("document").forEach(document -> document(document, hasFullText));
      } else if (field.name().equals("date")) {
        date(field, eprint.text("date_type"));
      } else if (field.name().equals("dates")) {
        field.at("item").forEach(item -> date(item.child("date"), item.take("date_type")));
      } else {
        (field.child("item").exists() ? field.at("item") : List.of(field))
            .forEach(value -> value(field.name(), value));
      }
    }
    if (eprint.text("type").equals("thesis") && !eprint.child("thesis_degree_grantor").exists()) {
      out.add(FieldNames.DEGREE_GRANTOR, eprint.take("institution"));
    }
  }

  // A work that is never published has the date of its completion, or of its degree.
  private void date(SourceNode date, String type) {
    date.addTo(
        out,
        PREFIX
            + (type.matches("|published|publication|completed|degree") ? "date" : "date_" + type));
  }

  private void value(String field, SourceNode value) {
    if (value.child("family").exists()
        || (value.child("name").exists()
            && !field.startsWith("publisher")
            && !field.contains("numbering"))) {
      name(field, value);
    } else if (field.equals("funders") && !value.children().isEmpty()) {
      out.add(
          FoundField.of(PREFIX + field, value.take("agency"))
              .with(DetailKeys.AWARD_NUMBER, value.take("grant_number")));
    } else if (field.equals("keywords")) {
      // A comma between digits belongs to a chemical's name or to a number.
      Stream.of(
              value.take().split(value.text().contains(";") ? "[;\n]" : "\n|(?<!\\d),|,(?!\\d)", 0))
          .forEach(keyword -> out.add(PREFIX + field, keyword.strip()));
    } else if (!value.text().isEmpty() || field.equals("abstract") || field.equals("title")) {
      value.addTo(out, PREFIX + field);
    } else {
      value.children().stream()
          .filter(part -> !part.name().contains("mail") && part.children().isEmpty())
          .forEach(part -> part.addTo(out, PREFIX + field + "_" + part.name()));
    }
  }

  // A person's id is by default their e-mail address, so only an ORCID iD is taken from it.
  private void name(String field, SourceNode item) {
    SourceNode name = item.child("name").exists() ? item.child("name") : item;
    String family = name.take("family");
    String given = name.take("given");
    String role =
        (item.child("type").exists() ? item.take("type") : item.take("role"))
            .replaceFirst(".*/", "")
            .toLowerCase(Locale.ROOT);
    boolean author = role.equals("aut") || role.equals("author");
    String whole = name.children().isEmpty() ? name.take() : FoundNames.inverted(family, given);
    out.add(
        FoundField.of(
                PREFIX + (author && field.equals("contributors") ? "contributors_author" : field),
                whole)
            .with(DetailKeys.GIVEN, given)
            .with(DetailKeys.FAMILY, family)
            .with(
                DetailKeys.SUFFIX, family.isEmpty() || given.isEmpty() ? "" : name.take("lineage"))
            .with(DetailKeys.ROLE, author && !field.equals("contributors") ? "" : role)
            .with(DetailKeys.IDENTIFIER, item.take("orcid"))
            .with(
                DetailKeys.IDENTIFIER,
                AuthorId.tryParse(item.text("id")).isPresent() ? item.take("id") : "")
            .with(DetailKeys.AFFILIATION, item.take("affiliation")));
  }

  private void document(SourceNode document, boolean hasFullText) {
    SourceNode main =
        document.at("files", "file").stream()
            .filter(file -> FoundFiles.isUrl(file.text("url")))
            .min(Comparator.comparing(file -> !file.text("filename").equals(document.text("main"))))
            .orElse(null);
    if (document.at("relation", "item", "type").stream()
        .anyMatch(type -> DERIVED.matcher(type.text()).matches())) {
      document.rename("derived");
    } else if (main != null) {
      out.file(
          file(
              document,
              hasFullText,
              FoundFiles.at(
                  main.take("url"),
                  document.text("mime_type"),
                  main.text("mime_type"),
                  document.text("format"))));
    } else if (!document.text("security").isEmpty()
        && !document.text("security").equals("public")) {
      // Even without a URL, a locked document keeps the work from being called open.
      out.add(
              PREFIX + "documents.security",
              document.take("security").equals("validuser") ? "validuser" : "staffonly")
          .add(PREFIX + "documents.date_embargo", document.take("date_embargo"));
    }
  }

  // The server looks at security alone. Only a cron job changes that when the embargo's day comes.
  private ObjectFile file(SourceNode document, boolean hasFullText, ObjectFile.Builder file) {
    Optional<FoundFiles.Label> label = document.child("content").takeAs(FoundFiles::label);
    label.ifPresent(known -> known.applyTo(file));
    String security = document.text("security");
    if (security.matches("public|validuser|staffonly")) {
      document.take("security");
    }
    if (security.equals("public")) {
      file.accessLevel(AccessLevel.OPEN);
    } else if (!security.isEmpty()) {
      file.accessLevel(security.equals("validuser") ? AccessLevel.RESTRICTED : AccessLevel.CLOSED);
      document.child("date_embargo").takeAs(FoundFiles::lastDay).ifPresent(file::embargoEnd);
    }
    if (!document.text("license").matches("other|unspecified")) {
      FoundFiles.license(document.take("license")).ifPresent(file::license);
    }
    FileRole role =
        label.map(FoundFiles.Label::role).orElse(hasFullText ? FileRole.OTHER : FileRole.FULL_TEXT);
    if (role == FileRole.FULL_TEXT) {
      out.add(PREFIX + "documents.language", document.take("language"));
    } else if (role == FileRole.LICENSE || !security.equals("public")) {
      document.rename("private");
    }
    return file.build();
  }
}
