package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** A language of ISO 639-3. The table loads on first use. */
public final class Language {
  private final String code;
  private final String part1;
  private final String part2B;
  private final String name;

  private Language(String[] row) {
    code = row[0];
    part1 = row[1];
    part2B = row[2];
    name = row[4];
  }

  /**
   * Returns the language for any code that {@link #fromCode} knows.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Language of(String code) {
    requireNonNull(code, "code");
    return fromCode(code)
        .orElseThrow(() -> new IllegalArgumentException("not an ISO 639 language code: " + code));
  }

  /**
   * Finds a language by its 639-3, 639-2 (B or T) or 639-1 code, or a retired code that it
   * replaced, in any case.
   */
  public static Optional<Language> fromCode(String code) {
    requireNonNull(code, "code");
    return Optional.ofNullable(Table.BY_CODE.get(code.toLowerCase(Locale.ROOT)));
  }

  /** Returns all languages, ordered by code. */
  public static List<Language> all() {
    return Collections.unmodifiableList(Table.ALL);
  }

  /**
   * Tells whether this is an ISO 639-2 code for a group of languages, such as {@code sla}, which
   * 639-3 has no code for.
   */
  public static boolean isCollectiveCode(String code) {
    requireNonNull(code, "code");
    return Table.COLLECTIVE.contains(code);
  }

  /** Returns the ISO 639-3 code. */
  public String code() {
    return code;
  }

  /** Returns the two-letter ISO 639-1 code, if there is one. */
  public Optional<String> part1Code() {
    return part1.isEmpty() ? Optional.empty() : Optional.of(part1);
  }

  /** Returns the bibliographic ISO 639-2 code, if there is one. */
  public Optional<String> part2BCode() {
    return part2B.isEmpty() ? Optional.empty() : Optional.of(part2B);
  }

  /** Returns the English reference name. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language that && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }

  /** Returns the ISO 639-3 code. */
  @Override
  public String toString() {
    return code;
  }

  private static final class Table {
    static final List<Language> ALL = new ArrayList<>(8000);
    static final Map<String, Language> BY_CODE = new HashMap<>(16384);
    static final Set<String> COLLECTIVE = new HashSet<>();

    static {
      for (String[] row : DataFile.rows(Language.class.getResourceAsStream("iso-639.tsv"))) {
        if (row[0].isEmpty()) {
          COLLECTIVE.add(row[2]);
        } else {
          add(row);
        }
      }
    }

    private static void add(String[] row) {
      Language language = new Language(row);
      ALL.add(language);
      BY_CODE.put(language.code, language);
      for (int column = 1; column <= 3; column++) {
        if (!row[column].isEmpty()) {
          for (String alias : row[column].split(" ", -1)) {
            BY_CODE.putIfAbsent(alias, language);
          }
        }
      }
    }

    private Table() {}
  }
}
