package org.driversdk.didl.internal.mods;

import static org.driversdk.model.FieldNames.IDENTIFIER;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;

/** Reads the links and files of a MODS record. */
final class ModsLinks {
  private ModsLinks() {}

  static void read(SourceNode mods, FoundRecord.Builder out) {
    List<SourceNode> types = mods.at("physicalDescription", "internetMediaType");
    String declared = types.size() == 1 ? types.get(0).text() : "";
    mods.at("location", "url").stream()
        .filter(
            url ->
                !url.attribute("access").equals("preview")
                    && !url.text().toLowerCase(Locale.ROOT).startsWith("mailto:"))
        .sorted(Comparator.comparing(url -> !url.attribute("usage").startsWith("primary")))
        .forEach(url -> add(url, declared, out));
  }

  private static void add(SourceNode link, String declaredType, FoundRecord.Builder out) {
    String url = link.take();
    Optional<FoundFiles.Label> label = FoundFiles.label(link.attribute("displayLabel"));
    boolean fullText = label.filter(known -> known.role() == FileRole.FULL_TEXT).isPresent();
    if (FoundFiles.isUrl(url)
        && (link.attribute("access").equals("raw object") || (fullText && Syntax.isFileUrl(url)))) {
      ObjectFile.Builder file =
          FoundFiles.at(
              url,
              link.attribute("note").split(" ", 2)[0],
              Syntax.mediaTypeOfUrl(url).isPresent() ? "" : declaredType);
      link.takeAttribute("displayLabel", FoundFiles::label).ifPresent(known -> known.applyTo(file));
      readNote(link, file);
      out.file(file.build());
    } else {
      out.add(
          label.isEmpty() || fullText
              ? IDENTIFIER
              : FieldNames.relation(RelationType.IS_SUPPLEMENTED_BY),
          url);
    }
  }

  // A link has no attributes for a file's media type, access, dates, version or licence, so these
  // are the
  // words of its note.
  private static void readNote(SourceNode link, ObjectFile.Builder file) {
    String note = link.attribute("note");
    if (note.equals("free")) {
      file.accessLevel(AccessLevel.OPEN);
    } else if (!note.contains(";") && MediaType.fromName(note.split(" ", 2)[0]).isPresent()) {
      Stream.of(note.split(" ", 0)).forEach(word -> readWord(word, file));
    } else {
      AccessLevel.fromUri(note).ifPresent(file::accessLevel);
      return;
    }
    link.takeAttribute("note");
  }

  private static void readWord(String word, ObjectFile.Builder file) {
    AccessLevel.fromUri(word).ifPresent(file::accessLevel);
    PublicationVersion.fromUri(word).ifPresent(file::version);
    if (word.startsWith(Term.EMBARGO_END)) {
      FoundFiles.lastDay(word.substring(Term.EMBARGO_END.length())).ifPresent(file::embargoEnd);
    }
    if (word.startsWith(ModsDates.DEPOSITED + ":")) {
      FoundFiles.lastDay(word.substring(word.indexOf(':') + 1)).ifPresent(file::depositDate);
    }
    if (word.startsWith(ModsDates.OPEN_SINCE + ":")) {
      FoundFiles.lastDay(word.substring(word.indexOf(':') + 1)).ifPresent(file::openSince);
    }
    if (Syntax.isWebUrl(word)) {
      FoundFiles.license(word).ifPresent(file::license);
    }
  }
}
