package org.driversdk.oai.internal.folder;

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
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.client.BaseUrls;
import org.driversdk.oai.internal.file.AtomicFile;
import org.driversdk.oai.internal.harvest.ListPosition;
import org.driversdk.oai.internal.harvest.Window;
import org.jspecify.annotations.Nullable;

/** A harvest folder's one mutable file. docs/storage.md gives the format. */
public final class Checkpoint {
  static final String FILE = "harvest.properties";
  private static final String FORMAT = "1";

  /** What a run that ended in doubt saw, for the next one to agree with. */
  record Doubt(Instant started, long received) {}

  String url = "";
  String prefix = "";
  String set = "";

  /** The bounds that the user asked for. */
  Window range = new Window(null, null);

  /** How many page files belong to the folder. */
  int pages;

  /** Where the next run starts, if a run over this range has completed. */
  @Nullable Instant nextFrom;

  /** The run that is under way, if one is. */
  @Nullable ListPosition run;

  /** The first page of a full run that is under way or ended in doubt; 0 for none. */
  int fullFrom;

  @Nullable Doubt doubt;

  /** The records that were listed but could not be read or had. */
  final Set<String> owed = new LinkedHashSet<>();

  /** The pages with which a list began. Before the first of them, each page counts as a list. */
  final BitSet lists = new BitSet();

  /** How often replaced pages have been emptied. */
  int compactions;

  static Path page(Path folder, int number) {
    return folder.resolve("pages").resolve(String.format(Locale.ROOT, "%08d.xml.gz", number));
  }

  /** Returns the first page of the list that a page belongs to. */
  int listOf(int page) {
    return lists.previousSetBit(page) < 1 ? page : lists.previousSetBit(page);
  }

  /** Tells whether a folder is a harvest. */
  public static boolean existsIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  static Checkpoint read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    Properties values = new Properties();
    try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      values.load(in);
      if (!get(values, "format").equals(FORMAT)) {
        throw new OaiException(
            file
                + ": format "
                + Syntax.excerpt(get(values, "format"))
                + " needs a newer release; this one reads format "
                + FORMAT);
      }
      Checkpoint read = new Checkpoint();
      // Release 1.0.0 stored a URL with its password.
      read.url = BaseUrls.withoutUser(get(values, "url"));
      read.prefix = get(values, "prefix");
      read.set = get(values, "set");
      read.range = Window.parse(get(values, "range"));
      read.pages = Integer.parseUnsignedInt(get(values, "pages"));
      read.nextFrom = time(values, "nextFrom");
      read.run = values.containsKey("run.windows") ? run(values) : null;
      read.fullFrom = Integer.parseUnsignedInt(values.getProperty("fullFrom", "0"));
      read.doubt =
          !values.containsKey("doubt.started")
              ? null
              : new Doubt(
                  Instant.parse(get(values, "doubt.started")),
                  Long.parseLong(get(values, "doubt.received")));
      values.getProperty("owed", "").lines().forEach(read.owed::add);
      Stream.of(values.getProperty("lists", "").split(" ", 0))
          .filter(page -> !page.isEmpty())
          .mapToInt(Integer::parseUnsignedInt)
          .filter(page -> page > 0 && page <= read.pages + 1)
          .forEach(read.lists::set);
      read.compactions = Integer.parseUnsignedInt(values.getProperty("compactions", "0"));
      return read;
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new OaiException(file + ": damaged: " + e.getMessage(), null, e);
    }
  }

  private static ListPosition run(Properties values) {
    return new ListPosition(
        Arrays.stream(get(values, "run.windows").split(" ", -1)).map(Window::parse).toList(),
        get(values, "run.token"),
        time(values, "run.started"),
        Long.parseLong(get(values, "run.received")),
        Long.parseLong(get(values, "run.announced")),
        Long.parseLong(values.getProperty("run.skipped", "0")),
        values.getProperty("run.doubt", ""));
  }

  /** Replaces a folder's checkpoint in one step. */
  void write(Path folder) throws IOException {
    Properties properties = new Properties();
    BiConsumer<String, @Nullable Object> put =
        (key, value) -> properties.setProperty(key, Objects.toString(value, ""));
    put.accept("format", FORMAT);
    put.accept("url", url);
    put.accept("prefix", prefix);
    put.accept("set", set);
    put.accept("range", range);
    put.accept("pages", pages);
    put.accept("nextFrom", nextFrom);
    put.accept("fullFrom", fullFrom);
    put.accept("owed", String.join("\n", owed));
    put.accept("compactions", compactions);
    put.accept("lists", spaced(lists.stream().boxed()));
    if (run != null) {
      put.accept("run.windows", spaced(run.windows().stream()));
      put.accept("run.token", run.token());
      put.accept("run.started", run.started());
      put.accept("run.received", run.received());
      put.accept("run.announced", run.announced());
      put.accept("run.skipped", run.skipped());
      put.accept("run.doubt", run.doubt());
    }
    if (doubt != null) {
      put.accept("doubt.started", doubt.started());
      put.accept("doubt.received", doubt.received());
    }
    StringWriter text = new StringWriter();
    properties.store(text, null);
    Stream<String> lines = text.toString().lines().filter(line -> !line.startsWith("#")).sorted();
    AtomicFile.write(
        folder.resolve(FILE), lines.collect(Collectors.joining("\n", "", "\n")).getBytes(UTF_8));
  }

  private static String spaced(Stream<?> items) {
    return items.map(Object::toString).collect(Collectors.joining(" "));
  }

  private static String get(Properties values, String key) {
    return Optional.ofNullable(values.getProperty(key))
        .orElseThrow(() -> new IllegalArgumentException(key + " is missing"));
  }

  private static @Nullable Instant time(Properties values, String key) {
    return get(values, key).isEmpty() ? null : Instant.parse(get(values, key));
  }

  /** Returns the identifiers of the records that were listed, and could not be had or read. */
  public static List<String> owedIn(Path folder) throws IOException {
    return existsIn(folder) ? List.copyOf(read(folder).owed) : List.of();
  }
}
