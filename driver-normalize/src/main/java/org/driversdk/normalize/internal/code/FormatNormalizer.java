package org.driversdk.normalize.internal.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.MediaType;

/** Reads media types. */
public final class FormatNormalizer {
  private static final int LONGEST = 1000;

  private FormatNormalizer() {}

  /** Reads a media type. */
  public static Reading<MediaType> normalize(String input) {
    String text = TextNormalizer.clean(input);
    if (text.length() > LONGEST || text.isEmpty()) {
      return none(input);
    }
    String first = firstWord(text);
    if (first.indexOf('/') > 0) {
      Optional<MediaType> given = MediaType.fromName(first);
      if (given.isPresent() && given.get().isRegistered()) {
        return Reading.certain(
            input, given.get(), given.get().toString(), "reduced to the media type");
      }
      MediaType meant = Names.TYPES.get(Folding.key(first));
      if (meant != null) {
        return Reading.certain(input, meant, meant.toString(), "the usual spelling");
      }
      if (given.isPresent()) {
        return Reading.guessed(input, given.get(), "not in IANA's registry");
      }
    }
    MediaType named = Names.TYPES.get(Folding.key(text));
    if (named != null) {
      return Reading.of(input, named, Status.CONVERTED, "a format's name");
    }
    int dot = text.lastIndexOf('.');
    if (dot >= 0
        && text.length() - dot > 2
        && !text.contains("/")
        && Ascii.isLetter(text.charAt(dot + 1))
        && first.equals(text)) {
      Optional<MediaType> byExtension = MediaType.fromExtension(text.substring(dot + 1));
      if (byExtension.isPresent()) {
        return Reading.of(
            input,
            byExtension.get(),
            dot == 0 ? Status.CONVERTED : Status.GUESSED,
            "from the file name's extension");
      }
    }
    for (String word : text.contains("://") ? List.<String>of() : Folding.words(text)) {
      MediaType mentioned = Names.DISTINCTIVE.contains(word) ? Names.TYPES.get(word) : null;
      if (mentioned != null) {
        return Reading.guessed(input, mentioned, "the text mentions this format");
      }
    }
    return none(input);
  }

  /**
   * Returns what a value says beside its media type, such as a size or a file's URL; empty for
   * nothing.
   */
  public static String remainder(String text, MediaType type) {
    String first = firstWord(text);
    if (first.indexOf('/') > 0
        && (MediaType.fromName(first).isPresent() || Names.TYPES.containsKey(Folding.key(first)))) {
      String rest = text.substring(first.length());
      return rest.startsWith(";") && rest.contains("=") ? "" : rest.replaceFirst("^[ ,;]+", "");
    }
    return type.equals(Names.TYPES.get(Folding.key(text))) ? "" : text;
  }

  private static String firstWord(String text) {
    int end = 0;
    while (end < text.length()
        && text.charAt(end) != ' '
        && text.charAt(end) != ';'
        && text.charAt(end) != ',') {
      end++;
    }
    return text.substring(0, end);
  }

  private static Reading<MediaType> none(String input) {
    return Reading.unresolved(input, "not a media type");
  }

  private static final class Names {
    static final Map<String, MediaType> TYPES = new HashMap<>();
    static final Set<String> DISTINCTIVE = new HashSet<>();

    static {
      WordTable.forEach(
          "formats.tsv",
          (name, row) -> {
            TYPES.put(Folding.key(name), MediaType.of(row[0]));
            if (name.startsWith("*")) {
              DISTINCTIVE.add(Folding.key(name));
            }
          });
    }

    private Names() {}
  }
}
