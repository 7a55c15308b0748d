package org.driversdk.model.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.vocab.internal.DataFile;

/**
 * A funder of funders.tsv.
 *
 * @param identifier the URL of its Crossref Funder ID
 * @param programmes the codes of its programmes, by their folded spellings
 */
public record Funder(String code, String name, String identifier, Map<String, String> programmes) {
  private static final String CROSSREF = "10.13039/";
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_CODE = 20;

  /** Finds a funder by its code or one of its names, or by a name with its code in brackets. */
  public static Optional<Funder> named(String text) {
    return text.length() > LONGEST_NAME
        ? Optional.empty()
        : Optional.ofNullable(Table.BY_NAME.get(key(text)));
  }

  /** Like {@link #named}, but a Crossref Funder ID decides, because funders have namesakes. */
  public static Optional<Funder> of(String name, String identifier) {
    int at = identifier.indexOf(CROSSREF);
    return at < 0 ? named(name) : Optional.ofNullable(Table.BY_ID.get(identifier.substring(at)));
  }

  /**
   * Tells whether a grant's first part is a code and no name. OpenAIRE has more codes than the
   * table.
   */
  public static boolean isCode(String text) {
    return text.length() <= LONGEST_CODE
        && text.indexOf(' ') < 0
        && !text.contains("%20")
        && (text.chars().filter(Character::isUpperCase).count() > 1
            || named(text).filter(known -> known.hasCode(text)).isPresent());
  }

  /** Tells whether a text is its code, in any case. */
  public boolean hasCode(String text) {
    return key(code).equals(key(text));
  }

  /** Returns the code of a programme, or the text if it names none. */
  public String programme(String text) {
    return programmes.isEmpty() ? text : programmes.getOrDefault(key(text), text);
  }

  private static String key(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  private static final class Table {
    static final Map<String, Funder> BY_NAME = new HashMap<>();
    static final Map<String, Funder> BY_ID = new HashMap<>();

    static {
      for (String[] row : DataFile.rows(Funder.class.getResourceAsStream("funders.tsv"))) {
        String[] names = row[3].split("\\|", 0);
        Funder funder =
            new Funder(
                row[0], names[0], "https://doi.org/" + CROSSREF + row[1], programmes(row[2]));
        BY_ID.put(CROSSREF + row[1], funder);
        BY_NAME.put(key(row[0]), funder);
        for (String name : names) {
          Stream.of(name, name + row[0], row[0] + name)
              .forEach(spelling -> BY_NAME.put(key(spelling), funder));
        }
      }
    }

    private static Map<String, String> programmes(String cell) {
      Map<String, String> codes = new HashMap<>();
      for (String programme : cell.isEmpty() ? new String[0] : cell.split("\\|", 0)) {
        String[] spellings = programme.split("=", 0);
        Stream.of(spellings).forEach(spelling -> codes.put(key(spelling), spellings[0]));
      }
      return Map.copyOf(codes);
    }

    private Table() {}
  }
}
