package org.driversdk.oai.format;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** Makes files from what a source says about them. */
public final class FoundFiles {
  /** What a label says about a file. */
  public record Label(FileRole role, @Nullable PublicationVersion version) {
    /** Checks that there is a role. */
    public Label {
      requireNonNull(role, "role");
    }

    /** Gives a file the role and the version. */
    public void applyTo(ObjectFile.Builder file) {
      requireNonNull(file, "file");
      file.role(role);
      Optional.ofNullable(version).ifPresent(file::version);
    }
  }

  private static final int LONGEST_LABEL = 100;
  private static final Map<String, Label> LABELS = new HashMap<>();
  private static final Map<String, Label> IN_CODES = new LinkedHashMap<>();

  static {
    for (String[] row : DataFile.rows(FoundFiles.class.getResourceAsStream("file-labels.tsv"))) {
      Label label =
          new Label(
              FileRole.valueOf(row[0]),
              PublicationVersion.fromUri(Term.NAMESPACE + row[1]).orElse(null));
      for (String words : row[2].split("\\|", 0)) {
        (words.startsWith("*") ? IN_CODES : LABELS).put(letters(words), label);
      }
    }
  }

  private FoundFiles() {}

  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetter)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** Reads a label, if it is a known one. */
  public static Optional<Label> label(String text) {
    requireNonNull(text, "text");
    if (text.isEmpty() || text.length() > LONGEST_LABEL) {
      return Optional.empty();
    }
    String key = letters(text);
    return Optional.ofNullable(LABELS.get(key))
        .or(
            () ->
                IN_CODES.entrySet().stream()
                    .filter(part -> !text.contains(" ") && key.contains(part.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  /** Tells whether a file can have this URL. */
  public static boolean isUrl(String url) {
    requireNonNull(url, "url");
    return Syntax.isAbsoluteUri(url.replace(" ", "%20")) && !Ascii.startsWith(url, "mailto:");
  }

  /**
   * Starts a file with the first of some media types that is one, or else with the one that its URL
   * shows.
   */
  public static ObjectFile.Builder at(String url, String... mediaTypes) {
    requireNonNull(url, "url");
    requireNonNull(mediaTypes, "mediaTypes");
    // Some platforms escape a URL twice.
    return ObjectFile.builder(
        url.replace("&amp;", "&"),
        Stream.of(mediaTypes)
            .flatMap(type -> MediaType.fromName(type).stream())
            .findFirst()
            .or(() -> Syntax.mediaTypeOfUrl(url))
            .orElse(MediaType.BINARY));
  }

  /** Returns the licence that a name or a URL gives; empty for blank text. */
  public static Optional<License> license(String text) {
    requireNonNull(text, "text");
    if (Syntax.toXmlText(text).isBlank()) {
      return Optional.empty();
    }
    return Optional.of(Syntax.isWebUrl(text) ? License.of(text).withUrl(text) : License.of(text));
  }

  /**
   * Reads the day on which an embargo ends. Of a month or a year it is the last day, so that
   * nothing opens early.
   */
  public static Optional<LocalDate> lastDay(String text) {
    requireNonNull(text, "text");
    return W3cDate.tryParse(text.split("[T ]", 2)[0]).map(Timestamps::lastDay);
  }
}
