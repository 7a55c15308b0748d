package org.driversdk.cli.serve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.model.Granularity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.RefreshResult;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.Input;
import org.jspecify.annotations.Nullable;

/** Records in a store, which each refresh brings up to date with the inputs. */
public final class StoredCatalogue implements Catalogue {
  /** Gives the settings as they are now, so that a refresh sees an edited file. */
  public interface Settings {
    /** Returns what prepares the records. */
    Preparer preparer() throws IOException;
  }

  /**
   * What to read.
   *
   * @param upstreams the repositories, by their arguments
   */
  public record Sources(
      List<String> arguments,
      Map<String, Upstream> upstreams,
      Inputs reader,
      boolean allowShrink) {}

  private final StoreFile file;
  private final Sources sources;
  private final Settings settings;
  private final Console console;
  private final Preparer first;
  private volatile List<String> status = List.of("The first refresh is running.");

  /** Serves what the store has, until the first refresh. */
  public StoredCatalogue(StoreFile file, Sources sources, Settings settings, Console console)
      throws IOException {
    this.file = file;
    this.sources = sources;
    this.settings = settings;
    this.console = console;
    first = settings.preparer();
  }

  /** Reads every input again, says how that went, and returns the problems. */
  public List<String> refresh() {
    List<String> problems = new ArrayList<>();
    String outcome;
    try (Refresh refresh = file.store().refresh()) {
      Preparer preparer = settings.preparer();
      LeftOut leftOut = new LeftOut(console);
      List<Upstream> whole = new ArrayList<>();
      for (String argument : new LinkedHashSet<>(sources.arguments())) {
        Upstream upstream = sources.upstreams().get(argument);
        if (read(
                argument, upstream, refresh, new InputReading(refresh, preparer, leftOut), problems)
            && upstream != null) {
          whole.add(upstream);
        }
      }
      RefreshResult result = (sources.allowShrink() ? refresh.allowShrinking() : refresh).commit();
      leftOut.summarize();
      result
          .shrunkInputs()
          .forEach(
              (input, absent) ->
                  problems.add(
                      input
                          + ": suddenly much smaller, or no longer an INPUT, so nothing is deleted; if "
                          + Console.records(absent)
                          + " really went, start with --allow-shrink"));
      for (Upstream upstream : whole) {
        if (!result.shrunkInputs().containsKey(upstream.name())) {
          Files.deleteIfExists(upstream.absenceMark(file.harvests()));
        }
      }
      outcome =
          result
              + (result.overridden() == 0
                  ? ""
                  : "; "
                      + Console.records(result.overridden())
                      + " gave way to a later INPUT's with the same identifier");
    } catch (IOException | SQLException | RuntimeException | OutOfMemoryError e) {
      problems.add(Failures.describe(e));
      outcome = "it failed, and the last good state is served";
    }
    problems.forEach(console::say);
    console.say("Refreshed: " + outcome);
    status =
        Stream.concat(
                Stream.of(
                    "Last refresh "
                        + Granularity.SECOND.format(first.clock().instant())
                        + ": "
                        + outcome
                        + "."),
                problems.stream())
            .toList();
    return problems;
  }

  /** Returns whether the input was complete. */
  private boolean read(
      String argument,
      @Nullable Upstream upstream,
      Refresh refresh,
      InputReading reading,
      List<String> problems)
      throws SQLException, InterruptedIOException {
    String name =
        upstream != null
            ? upstream.name()
            : argument.equals("-")
                ? argument
                : Path.of(argument).toAbsolutePath().normalize().toString();
    refresh.begin(name);
    try {
      if (upstream == null) {
        reading.read(sources.reader(), sources.reader().find(List.of(argument)), false, false);
      } else {
        harvest(upstream, refresh, reading);
      }
    } catch (IOException | UncheckedIOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("stopped");
      }
      problems.add(Failures.describe(e) + "; nothing of this INPUT is changed or deleted");
      refresh.end(Refresh.Extent.FAILED);
      return false;
    }
    reading
        .gap()
        .ifPresent(
            gap -> problems.add(name + ": " + gap + "; nothing is deleted for being absent"));
    refresh.end(reading.gap().isPresent() ? Refresh.Extent.PARTIAL : Refresh.Extent.COMPLETE);
    return reading.gap().isEmpty();
  }

  // The copy is read even when the repository is down, because settings change and embargoes end.
  private void harvest(Upstream upstream, Refresh refresh, InputReading reading)
      throws IOException, SQLException {
    Path folder = upstream.folder(file.harvests());
    try {
      upstream.harvest(file.harvests(), first.clock().instant(), refresh).ifPresent(reading::gap);
    } catch (IOException e) {
      if (!HarvestFolder.at(folder).exists() || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      reading.gap(
          "cannot be harvested, so its last good state is served (" + Failures.describe(e) + ")");
    }
    if (HarvestFolder.at(folder).exists()) {
      reading.read(
          sources.reader(),
          List.of(Input.of(folder)),
          true,
          Files.exists(upstream.absenceMark(file.harvests())));
    }
  }

  @Override
  public RecordSource<StoredRecord> source() {
    return file.store();
  }

  @Override
  public List<OaiSet> declaredSets() {
    return List.of();
  }

  @Override
  public List<MetadataFormat<StoredRecord>> formats() {
    return first.formats();
  }

  @Override
  public List<String> status() {
    return status;
  }
}
