package org.driversdk.normalize.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.driversdk.vocab.internal.DataFile;

/** Reads this module's data files, whose rows end in a list of words between bars. */
public final class WordTable {
  private WordTable() {}

  /** Returns the rows, split into their columns. */
  public static List<String[]> rows(String file) {
    return DataFile.rows(open(file));
  }

  /** Gives each word, as written, with its row. */
  public static void forEach(String file, BiConsumer<String, String[]> action) {
    for (String[] row : rows(file)) {
      for (String word : row[row.length - 1].split("\\|", -1)) {
        action.accept(word, row);
      }
    }
  }

  /** Returns the words of every row of a kind, as written. */
  public static List<String> words(String file, String kind) {
    return rows(file).stream()
        .filter(row -> row[0].equals(kind))
        .flatMap(row -> Stream.of(row[row.length - 1].split("\\|", 0)))
        .toList();
  }

  /** Maps each folded word to its row's first column. The first row with a word wins. */
  public static Map<String, String> load(String file) {
    Map<String, String> table = new HashMap<>();
    forEach(file, (word, row) -> table.putIfAbsent(Folding.key(word), row[0]));
    return table;
  }

  /** Opens a data file. They lie in the module's root package. */
  static InputStream open(String file) {
    return requireNonNull(
        WordTable.class.getResourceAsStream("/org/driversdk/normalize/" + file), file);
  }
}
