package org.driversdk.vocab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the generated tables from unpacked npm packages. docs/contributing.md has the command. */
final class TableGenerator {
  private static final Path VOCAB = Path.of("driver-vocab/src/main/resources/org/driversdk/vocab");
  private static final Path NORMALIZE =
      Path.of("driver-normalize/src/main/resources/org/driversdk/normalize");
  private static final Pattern OBJECT = Pattern.compile("\\{[^{}]*}");
  private static final String NAMING_LANGUAGES =
      "en es ca gl eu pt fr it de nl sv da nb fi pl cs sk hu ro hr sl lt lv et el tr ru uk id ja zh ko";

  private TableGenerator() {}

  public static void main(String[] args) throws IOException {
    Path packages = Path.of(args[0]);
    languages(packages);
    mediaTypes(packages);
    languageNames();
    entities(packages);
  }

  private static void entities(Path packages) throws IOException {
    Map<String, String> escapes = Map.of("\\n", "\n", "\\t", "\t", "\\\\", "\\");
    List<String> rows =
        Pattern.compile("(?md)^  (\\w+): ['\"](.+)['\"],?$")
            .matcher(Files.readString(packages.resolve("character-entities/index.js")))
            .results()
            .map(
                entity ->
                    entity.group(1)
                        + escapes
                            .getOrDefault(entity.group(2), entity.group(2))
                            .codePoints()
                            .mapToObj(c -> "\t" + Integer.toHexString(c))
                            .collect(Collectors.joining()))
            .toList();
    write(
        Path.of("driver-model/src/main/resources/org/driversdk/model/internal/html-entities.tsv"),
        rows,
        "The WHATWG's named character references, from the npm package character-entities (MIT, Titus Wormer).",
        "name, code points");
  }

  private static void languages(Path packages) throws IOException {
    // ISO 639-2 withdrew these three, and the subtag registry never had them.
    Map<String, String> retired = new TreeMap<>(Map.of("scc", "srp", "scr", "hrv", "mol", "ron"));
    for (String entry :
        objects(packages.resolve("language-subtag-registry/data/json/registry.json"))) {
      if (field(entry, "Type").equals("language") && !field(entry, "Preferred-Value").isEmpty()) {
        retired.put(field(entry, "Subtag"), field(entry, "Preferred-Value"));
      }
    }
    List<String> entries =
        objects(packages.resolve("iso-639-3/iso6393.js")).stream()
            .filter(entry -> !field(entry, "iso6393").isEmpty())
            .toList();
    entries.forEach(entry -> retired.remove(field(entry, "iso6393")));
    List<String> rows = new ArrayList<>();
    Set<String> part2 = new HashSet<>();
    for (String entry : entries) {
      List<String> codes =
          List.of(field(entry, "iso6393"), field(entry, "iso6391"), field(entry, "iso6392B"));
      String replaced =
          retired.keySet().stream()
              .filter(old -> codes.contains(retired.get(old)))
              .collect(Collectors.joining(" "));
      rows.add(String.join("\t", codes) + "\t" + replaced + "\t" + field(entry, "name"));
      part2.addAll(codes);
    }
    for (String entry : objects(packages.resolve("iso-639-2/2.js"))) {
      String code = field(entry, "iso6392B");
      if (code.length() == 3 && !part2.contains(code)) {
        rows.add("\t\t" + code + "\t\t" + field(entry, "name"));
      }
    }
    write(
        VOCAB.resolve("iso-639.tsv"),
        rows,
        "ISO 639-3 is maintained by SIL International (iso639-3.sil.org), ISO 639-2 by the Library of Congress.",
        "Taken from the npm packages iso-639-3 and iso-639-2 (MIT, Titus Wormer); retired codes from IANA's",
        "registry in language-subtag-registry (CC0). A row without a 639-3 code is a 639-2 collective code.",
        "639-3, 639-1, 639-2/B, retired codes, name");
  }

  private static void mediaTypes(Path packages) throws IOException {
    Matcher entries =
        Pattern.compile("\"([a-z]+/[^\"]+)\": (\\{[^{}]*})")
            .matcher(Files.readString(packages.resolve("mime-db/db.json")));
    Map<String, String> bodies = new TreeMap<>();
    while (entries.find()) {
      bodies.put(entries.group(1), entries.group(2));
    }
    // Where types share an extension, these win, then registered types, then the first by name.
    Map<String, String> owners =
        new TreeMap<>(Map.of("mp4", "video/mp4", "mpg4", "video/mp4", "wav", "audio/wav"));
    for (boolean registered : new boolean[] {true, false}) {
      bodies.forEach(
          (type, body) -> {
            Matcher list = Pattern.compile("\"extensions\": \\[([^]]*)]").matcher(body);
            if (field(body, "source").equals("iana") == registered && list.find()) {
              Pattern.compile("[\\w-]+")
                  .matcher(list.group(1))
                  .results()
                  .forEach(found -> owners.putIfAbsent(found.group(), type));
            }
          });
    }
    List<String> rows = new ArrayList<>();
    bodies.forEach(
        (type, body) -> {
          String extensions =
              owners.keySet().stream()
                  .filter(e -> owners.get(e).equals(type))
                  .collect(Collectors.joining(" "));
          boolean registered = field(body, "source").equals("iana");
          if (registered || !extensions.isEmpty()) {
            rows.add(type + "\t" + (registered ? "iana" : "") + "\t" + extensions);
          }
        });
    write(
        VOCAB.resolve("media-types.tsv"),
        rows,
        "IANA's media types and common others, from the npm package mime-db (MIT, Jonathan Ong and Douglas Christopher Wilson).",
        "type, iana if registered, extensions");
  }

  private static void languageNames() throws IOException {
    List<String> rows = new ArrayList<>();
    for (String code : Locale.getISOLanguages()) {
      Locale language = Locale.forLanguageTag(code);
      Set<String> names = new LinkedHashSet<>();
      for (String naming : (code + " " + NAMING_LANGUAGES).split(" ", -1)) {
        names.add(
            language.getDisplayLanguage(Locale.forLanguageTag(naming)).toLowerCase(Locale.ROOT));
      }
      names.remove(code);
      if (language.getLanguage().equals(code) && !code.equals("bh")) {
        rows.add(code + "\t" + String.join("|", names));
      }
    }
    write(
        NORMALIZE.resolve("language-names.tsv"),
        rows,
        "Names of the ISO 639-1 languages, from the Unicode CLDR as the JDK ships it (Unicode licence).",
        "code, names: in the language itself and in " + NAMING_LANGUAGES);
  }

  private static List<String> objects(Path file) throws IOException {
    return OBJECT.matcher(Files.readString(file)).results().map(MatchResult::group).toList();
  }

  private static String field(String object, String name) {
    Matcher value = Pattern.compile("\\b" + name + "\"?:\\s+(['\"])(.*)\\1").matcher(object);
    return value.find() ? value.group(2).replace("\\'", "'") : "";
  }

  private static void write(Path file, List<String> rows, String... credit) throws IOException {
    Files.createDirectories(file.getParent());
    Path temporary = file.resolveSibling(file.getFileName() + ".tmp");
    Files.writeString(
        temporary,
        "# Generated by TableGenerator; do not edit.\n# "
            + String.join("\n# ", credit)
            + "\n"
            + String.join("\n", rows)
            + "\n");
    Files.move(temporary, file, StandardCopyOption.REPLACE_EXISTING);
  }
}
