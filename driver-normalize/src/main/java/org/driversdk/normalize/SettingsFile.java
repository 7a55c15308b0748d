package org.driversdk.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;

/**
 * A repository's own knowledge, as a UTF-8 properties file. The manual lists its keys. A key that
 * takes a list may be repeated, and its values stand between bars.
 *
 * <p>Reading checks every key and term, so a file that has been read can be applied.
 */
public final class SettingsFile {
  private static final String FORMAT = "1";
  private static final int MOST_BYTES = 16 << 20;

  private static final Set<String> ENDPOINT_TEXTS =
      Set.of("name", "content", "metadata-policy", "data-policy", "submission-policy");
  private static final Set<String> ENDPOINT_KEYS =
      Stream.concat(
              ENDPOINT_TEXTS.stream(),
              Stream.of("base-url", "admin-email", "oai-identifier-prefix", "formats"))
          .collect(Collectors.toUnmodifiableSet());

  private final List<Consumer<RecordNormalizer.Builder>> steps = new ArrayList<>();
  private final Map<String, List<String>> endpoint = new HashMap<>();
  private final Map<String, String> meanings = new HashMap<>();
  private final StringBuilder entries = new StringBuilder();

  private SettingsFile() {}

  /**
   * Reads a file.
   *
   * @throws IOException naming the file, the line and the cause, if it cannot be read or has an
   *     unknown key or term
   */
  public static SettingsFile read(Path file) throws IOException {
    requireNonNull(file, "file");
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a settings file");
    }
    SettingsFile settings = new SettingsFile();
    List<String> lines = decode(file).lines().toList();
    for (int next = 0; next < lines.size(); ) {
      int number = next + 1;
      StringBuilder entry = new StringBuilder(lines.get(next++).replace('\u00A0', ' ').strip());
      if (entry.isEmpty() || entry.charAt(0) == '#' || entry.charAt(0) == '!') {
        continue;
      }
      while (next < lines.size() && continues(entry)) {
        entry.append('\n').append(lines.get(next++).strip());
      }
      try {
        Properties parsed = new Properties();
        parsed.load(new StringReader(entry.toString()));
        for (String key : parsed.stringPropertyNames()) {
          settings.add(key, unquoted(key, parsed.getProperty(key).strip()));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException(
            file + ": line " + number + ": " + Syntax.excerpt(String.valueOf(e.getMessage())), e);
      }
    }
    return settings;
  }

  // Other kinds of settings file want quotes. Only in the texts that describe the endpoint could
  // they be meant.
  private static String unquoted(String key, String value) {
    return !ENDPOINT_TEXTS.contains(key) && value.matches("\"[^\"]*\"|'[^']*'|“[^”]*”")
        ? value.substring(1, value.length() - 1).strip()
        : value;
  }

  private static boolean continues(StringBuilder entry) {
    int start = entry.length();
    while (start > 0 && entry.charAt(start - 1) == '\\') {
      start--;
    }
    return (entry.length() - start) % 2 == 1;
  }

  private static String decode(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) {
      throw new IOException(file + ": larger than the limit of " + MOST_BYTES + " bytes");
    }
    boolean marked = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    String text =
        new String(bytes, marked ? StandardCharsets.UTF_16 : UTF_8)
            .replace("\uFEFF", "")
            .replace("\u200B", "");
    int bad = Math.max(text.indexOf('\uFFFD'), text.indexOf(0));
    if (bad >= 0) {
      throw new IOException(
          file
              + ": line "
              + text.substring(0, bad + 1).lines().count()
              + ": not UTF-8; save it as UTF-8");
    }
    return text;
  }

  private void add(String key, String value) {
    entries.append(key).append(" = ").append(value).append('\n');
    if (key.contains(".")) {
      addTerm(key, key.substring(0, key.indexOf('.')), key.substring(key.indexOf('.') + 1), value);
      return;
    }
    switch (key) {
      case "format" -> {
        if (!value.equals(FORMAT)) {
          throw new IllegalArgumentException(
              "this release reads settings of format " + FORMAT + ", not " + value);
        }
      }
      case "names" -> set(key, value, builder -> builder.names(NameConvention.parse(value)));
      case "date-order" ->
          set(
              key,
              value,
              builder -> builder.dateOrder(find(key, value, DateOrder.values(), DateOrder::name)));
      case "name-style" ->
          set(
              key,
              value,
              builder -> builder.nameStyle(find(key, value, NameStyle.values(), NameStyle::name)));
      case "default-type" -> set(key, value, builder -> builder.defaultType(type(key, value)));
      case "default-access" ->
          set(
              key,
              value,
              builder -> builder.defaultAccess(find(key, value, AccessLevel.values(), Term::term)));
      case "default-publisher" -> set(key, value, builder -> builder.defaultPublisher(value));
      case "doi-prefix" ->
          split(value).forEach(prefix -> add(builder -> builder.doiPrefix(prefix)));
      case "organization" ->
          map(key, value, key, (builder, name, same) -> builder.organization(name));
      default -> addToEndpoint(key, value);
    }
  }

  private void addTerm(String key, String kind, String term, String value) {
    switch (kind) {
      case "field" -> set(key, value, builder -> builder.mapField(term, value));
      case "type" -> map(key, value, type(key, term), RecordNormalizer.Builder::mapType);
      case "set" -> map(key, value, type(key, term), RecordNormalizer.Builder::mapSet);
      case "version" ->
          map(
              key,
              value,
              find(key, term, PublicationVersion.values(), Term::term),
              RecordNormalizer.Builder::mapVersion);
      case "access" ->
          map(
              key,
              value,
              find(key, term, AccessLevel.values(), Term::term),
              RecordNormalizer.Builder::mapAccess);
      case "language" ->
          map(key, value, language(key, term), RecordNormalizer.Builder::mapLanguage);
      default -> addToEndpoint(key, value);
    }
  }

  private void addToEndpoint(String key, String value) {
    if (!ENDPOINT_KEYS.contains(key)) {
      throw new IllegalArgumentException("unknown key " + key);
    }
    if (key.equals("oai-identifier-prefix") && !Syntax.isAbsoluteUri(value + "1")) {
      throw new IllegalArgumentException(
          key + ": not the start of a URI, such as oai:example.org:");
    }
    // The protocol demands oai_dc of every repository.
    if (key.equals("formats") && !endpoint.containsKey(key) && !split(value).contains("oai_dc")) {
      throw new IllegalArgumentException(key + ": oai_dc must be among them, as in oai_dc | mods");
    }
    boolean single =
        key.equals("name") || key.equals("base-url") || key.equals("oai-identifier-prefix");
    if (single) {
      once(key, value);
    }
    endpoint
        .computeIfAbsent(key, unused -> new ArrayList<>())
        .addAll(single ? List.of(value) : split(value));
  }

  private void set(String key, String value, Consumer<RecordNormalizer.Builder> step) {
    once(key, value);
    add(step);
  }

  private interface Mapper<T> {
    void map(RecordNormalizer.Builder builder, String label, T meaning);
  }

  private <T> void map(String key, String labels, T meaning, Mapper<T> mapper) {
    for (String label : split(labels)) {
      once(
          key.split("\\.", 2)[0] + " " + (key.startsWith("set.") ? label : Folding.key(label)),
          meaning instanceof Term term ? term.term() : meaning.toString());
      add(builder -> mapper.map(builder, label, meaning));
    }
  }

  private void add(Consumer<RecordNormalizer.Builder> step) {
    step.accept(RecordNormalizer.builder());
    steps.add(step);
  }

  private void once(String what, String meaning) {
    String earlier = meanings.putIfAbsent(what, meaning);
    if (earlier != null && !earlier.equals(meaning)) {
      throw new IllegalArgumentException(what + " is already given as " + earlier);
    }
  }

  private static List<String> split(String list) {
    return Arrays.stream(list.split("\\|", 0))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Language language(String key, String code) {
    return Language.fromCode(code)
        .orElseThrow(
            () -> new IllegalArgumentException(key + ": " + code + " is not an ISO 639 code"));
  }

  private static PublicationType type(String key, String term) {
    return find(key, term, PublicationType.values(), Term::term);
  }

  private static <T> T find(String key, String given, T[] choices, Function<T, String> name) {
    return Arrays.stream(choices)
        .filter(choice -> name.apply(choice).equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    key
                        + ": unknown term "
                        + given
                        + "; use "
                        + Arrays.stream(choices)
                            .map(name)
                            .map(
                                term ->
                                    term.equals(term.toUpperCase(Locale.ROOT))
                                        ? term.toLowerCase(Locale.ROOT)
                                        : term)
                            .collect(Collectors.joining(" "))));
  }

  void applyTo(RecordNormalizer.Builder builder) {
    steps.forEach(step -> step.accept(builder));
  }

  /**
   * Returns the values of a key that describes the endpoint: {@code base-url}, {@code name}, {@code
   * admin-email}, {@code oai-identifier-prefix}, {@code formats}, {@code content}, {@code
   * metadata-policy}, {@code data-policy} or {@code submission-policy}.
   *
   * @throws IllegalArgumentException for any other key
   */
  public List<String> endpoint(String key) {
    requireNonNull(key, "key");
    if (!ENDPOINT_KEYS.contains(key)) {
      throw new IllegalArgumentException("not a key of the endpoint: " + key);
    }
    return List.copyOf(endpoint.getOrDefault(key, List.of()));
  }

  /** Returns the settings in their order, one to a line. */
  @Override
  public String toString() {
    return entries.toString();
  }
}
