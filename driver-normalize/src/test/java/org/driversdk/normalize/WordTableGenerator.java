package org.driversdk.normalize;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.vocab.internal.DataFile;

/** Writes the tables of names and of COAR's concepts. docs/contributing.md has the command. */
final class WordTableGenerator {
  private static final String NORMALIZE =
      "driver-normalize/src/main/resources/org/driversdk/normalize/";
  private static final String COAR =
      "From the vocabularies of the Confederation of Open Access Repositories (COAR; CC0).";
  private static final String DUMP =
      """
      const flat = o => !o ? [] : Array.isArray(o) ? o : Object.values(o).flat();
      for (const [id, l] of Object.entries(require('@faker-js/faker').allLocales))
        for (const [kind, words] of Object.entries({given: l.person?.first_name, surname: l.person?.last_name, noun: l.word?.noun, adjective: l.word?.adjective}))
          for (const word of flat(words)) console.log([id, kind, word].join('\\t'));
      """;
  private static final Map<String, String> BY_LOCALE =
      Map.of(
          "es given",
          "SPANISH_GIVEN",
          "es_MX given",
          "SPANISH_GIVEN",
          "es surname",
          "LISTED_SPANISH_SURNAME",
          "es_MX surname",
          "LISTED_SPANISH_SURNAME",
          "pt_BR given",
          "PORTUGUESE_GIVEN",
          "pt_PT given",
          "PORTUGUESE_GIVEN",
          "hu given",
          "HUNGARIAN_GIVEN",
          "hu surname",
          "HUNGARIAN_SURNAME");

  private WordTableGenerator() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    names(Path.of(args[0]));
    Path coar = Path.of(args[1]);
    types(DataFile.rows(Files.newInputStream(coar.resolve("types.tsv"))));
    labels(
        DataFile.rows(Files.newInputStream(coar.resolve("labels.tsv"))).stream().skip(1).toList());
  }

  private static void names(Path packages) throws IOException, InterruptedException {
    Process node =
        new ProcessBuilder("node", "-e", DUMP)
            .directory(packages.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Map<String, Set<String>> kinds = new TreeMap<>();
    for (String[] row : DataFile.rows(node.getInputStream())) {
      boolean name = row[1].equals("given") || row[1].equals("surname");
      // Compound entries, such as María José, are lists of given names; in a surname they may hold
      // anything.
      for (String word : row[1].equals("given") ? row[2].split(" ", 0) : new String[] {row[2]}) {
        if (word.matches("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]{3,}")
            && (name ? Character.isUpperCase(word.charAt(0)) : row[0].equals("en"))) {
          Set<String> known = kinds.computeIfAbsent(Folding.key(word), unused -> new TreeSet<>());
          known.add(
              !name ? "COMMON_WORD" : row[1].equals("given") ? "LISTED_GIVEN" : "LISTED_SURNAME");
          Optional.ofNullable(BY_LOCALE.get(row[0] + " " + row[1])).ifPresent(known::add);
        }
      }
    }
    if (node.waitFor() != 0) {
      throw new IOException("node failed");
    }
    for (String country : Locale.getISOCountries()) {
      for (String language : "en es pt fr de nl sv fi it".split(" ", 0)) {
        String name =
            new Locale.Builder()
                .setRegion(country)
                .build()
                .getDisplayCountry(Locale.forLanguageTag(language));
        if (name.matches("\\p{L}{4,}")) {
          kinds.computeIfAbsent(Folding.key(name), unused -> new TreeSet<>()).add("COUNTRY");
        }
      }
    }
    write(
        NORMALIZE + "names/listed.tsv",
        index(kinds),
        "Given names, surnames and common English words from the npm package @faker-js/faker (MIT, the Faker contributors and Marak Squires).",
        "Countries from the Unicode CLDR as the JDK ships it (Unicode licence).",
        "kinds, folded words");
  }

  private static void types(List<String[]> rows) throws IOException {
    write(
        "driver-vocab/src/main/resources/org/driversdk/vocab/coar-types.tsv",
        rows.stream()
            .skip(1)
            .map(
                row ->
                    String.join(
                        "\t",
                        code(row[0]),
                        row[2].isEmpty() ? row[1] : row[2],
                        code(row[6]),
                        row[5],
                        code(row[10])))
            .toList(),
        COAR,
        "The last three columns are model-labelled.",
        "code, English label, nearest info:eu-repo type, resourceTypeGeneral, nearest code of OpenAIRE 4.0");
  }

  private static void labels(List<String[]> rows) throws IOException {
    Map<String, Set<String>> preferred = new TreeMap<>();
    Map<String, Set<String>> others = new TreeMap<>();
    Map<String, Set<String>> byConcept = new TreeMap<>();
    for (String[] row : rows) {
      byConcept
          .computeIfAbsent(code(row[0]), unused -> new TreeSet<>())
          .add(row[2].strip().toLowerCase(Locale.ROOT).replace('|', ' '));
      String key = Folding.key(row[2]);
      if (key.length() > 2 || !Folding.isAscii(key)) {
        (row[3].equals("pref") ? preferred : others)
            .computeIfAbsent(key, unused -> new TreeSet<>())
            .add(code(row[0]));
      }
    }
    others.forEach(
        (key, codes) -> {
          codes.add("?");
          preferred.putIfAbsent(key, codes);
        });
    write(
        NORMALIZE + "coar-labels.tsv",
        index(preferred),
        COAR,
        "concepts, after ? where these are not their preferred labels; folded labels");
    write(
        "driver-validate/src/main/resources/org/driversdk/validate/coar-labels.tsv",
        byConcept.entrySet().stream()
            .map(concept -> concept.getKey() + "\t" + String.join("|", concept.getValue()))
            .toList(),
        COAR,
        "concept, all its labels in lower case");
  }

  private static String code(String uri) {
    return uri.substring(uri.lastIndexOf('/') + 1);
  }

  private static List<String> index(Map<String, Set<String>> meanings) {
    Map<String, StringBuilder> rows = new TreeMap<>();
    meanings.forEach(
        (word, meaning) ->
            rows.computeIfAbsent(String.join(" ", meaning), unused -> new StringBuilder())
                .append(word)
                .append('|'));
    return rows.entrySet().stream().map(row -> row.getKey() + "\t" + row.getValue()).toList();
  }

  private static void write(String file, List<String> rows, String... credit) throws IOException {
    Path temporary = Path.of(file + ".tmp");
    Files.writeString(
        temporary,
        "# Generated by WordTableGenerator; do not edit.\n# "
            + String.join("\n# ", credit)
            + "\n"
            + String.join("\n", rows)
            + "\n");
    Files.move(temporary, Path.of(file), StandardCopyOption.REPLACE_EXISTING);
  }
}
