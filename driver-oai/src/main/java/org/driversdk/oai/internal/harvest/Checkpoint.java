package org.driversdk.oai.internal.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.xml.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * A harvest folder's one mutable file. docs/harvesting.md gives the format.
 *
 * @param set the set, or an empty string
 * @param range the bounds that the user asked for
 * @param pages how many page files belong to the folder
 * @param nextFrom where the next run starts, if a run over this range has completed
 * @param run the run that is under way, if one is
 */
public record Checkpoint(
    String url,
    String prefix,
    String set,
    Window range,
    int pages,
    @Nullable Instant nextFrom,
    @Nullable ListPosition run) {
  /** The file's name. */
  public static final String FILE = "harvest.properties";

  private static final String FORMAT = "1";

  /** Returns the file of a page, counted from 1. */
  public static Path page(Path folder, int number) {
    return folder.resolve("pages").resolve(String.format(Locale.ROOT, "%08d.xml.gz", number));
  }

  /** Tells whether a folder is a harvest. */
  public static boolean existsIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /** Reads a folder's checkpoint. */
  public static Checkpoint read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    Properties values = new Properties();
    try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      values.load(in);
      if (!get(values, "format").equals(FORMAT)) {
        throw new OaiException(
            file
                + ": format "
                + Excerpt.of(get(values, "format"))
                + " needs a newer release; this one reads format "
                + FORMAT);
      }
      ListPosition run =
          !values.containsKey("run.windows")
              ? null
              : new ListPosition(
                  Arrays.stream(get(values, "run.windows").split(" ", -1))
                      .map(Window::parse)
                      .toList(),
                  get(values, "run.token"),
                  time(values, "run.started"),
                  Long.parseLong(get(values, "run.received")),
                  Long.parseLong(get(values, "run.announced")));
      return new Checkpoint(
          get(values, "url"),
          get(values, "prefix"),
          get(values, "set"),
          Window.parse(get(values, "range")),
          Integer.parseUnsignedInt(get(values, "pages")),
          time(values, "nextFrom"),
          run);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new OaiException(file + ": damaged: " + e.getMessage());
    }
  }

  /** Replaces a folder's checkpoint in one step. */
  public void write(Path folder) throws IOException {
    Properties values = new Properties();
    values.putAll(
        Map.of(
            "format",
            FORMAT,
            "url",
            url,
            "prefix",
            prefix,
            "set",
            set,
            "range",
            range.toString(),
            "pages",
            String.valueOf(pages),
            "nextFrom",
            Objects.toString(nextFrom, "")));
    if (run != null) {
      values.putAll(
          Map.of(
              "run.windows",
              run.windows().stream().map(Window::toString).collect(Collectors.joining(" ")),
              "run.token",
              run.token(),
              "run.started",
              Objects.toString(run.started(), ""),
              "run.received",
              String.valueOf(run.received()),
              "run.announced",
              String.valueOf(run.announced())));
    }
    StringWriter text = new StringWriter();
    values.store(text, null);
    try (AtomicFile file = new AtomicFile(folder.resolve(FILE))) {
      file.stream()
          .write(
              text.toString()
                  .lines()
                  .filter(line -> !line.startsWith("#"))
                  .sorted()
                  .collect(Collectors.joining("\n", "", "\n"))
                  .getBytes(UTF_8));
      file.commit();
    }
  }

  private static String get(Properties values, String key) {
    return Optional.ofNullable(values.getProperty(key))
        .orElseThrow(() -> new IllegalArgumentException(key + " is missing"));
  }

  private static @Nullable Instant time(Properties values, String key) {
    return get(values, key).isEmpty() ? null : Instant.parse(get(values, key));
  }
}
