package org.driversdk.cli.serve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.RefreshResult;
import org.driversdk.platforms.Input;

/** One refresh of a store from all of its INPUTs. */
record Round(
    StoreFile file,
    StoredCatalogue.Sources sources,
    Preparer preparer,
    Refresh refresh,
    LeftOut leftOut,
    List<Health.Problem> problems) {
  private interface Reading {
    void read(InputReading reading) throws IOException, SQLException;
  }

  RefreshResult run(boolean allowShrink) throws IOException, SQLException {
    Subjects subjects = new Subjects(file.harvests(), sources.reader());
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (String argument : sources.arguments()) {
      Upstream upstream = sources.upstreams().get(argument);
      readings.computeIfAbsent(
          name(argument),
          name ->
              upstream == null
                  ? files(argument, subjects)
                  : reading -> harvest(upstream, reading, allowShrink));
    }
    KeptIdentifiers identifiers =
        new KeptIdentifiers(file.store(), refresh, preparer.identifierPrefix());
    Set<String> whole = new HashSet<>();
    for (Map.Entry<String, Reading> input : readings.entrySet()) {
      Refresh.Extent extent = read(input.getKey(), input.getValue(), identifiers);
      refresh.end(extent);
      if (extent == Refresh.Extent.COMPLETE) {
        whole.add(input.getKey());
      }
    }
    RefreshResult result = (allowShrink ? refresh.allowShrinking() : refresh).commit();
    for (Map.Entry<String, Upstream> upstream : sources.upstreams().entrySet()) {
      upstream.getValue().finish(whole.contains(name(upstream.getKey())));
    }
    result
        .shrunkInputs()
        .forEach(
            (input, absent) ->
                report(
                    Health.Kind.GUARD,
                    input,
                    absent,
                    input
                        + ": suddenly much smaller, or with other identifiers, or no longer an INPUT, so no absent record is deleted; if "
                        + Console.records(absent)
                        + " really went, start once with --allow-shrink"));
    result
        .futureDatestamp()
        .ifPresent(
            time ->
                report(
                    Health.Kind.CLOCK,
                    "",
                    0,
                    "the store has datestamps in the future, up to "
                        + time
                        + ", so changes get that time; if the clock is right now, start once with --reset-datestamps"));
    return result;
  }

  private String name(String argument) {
    return Inputs.isUrl(argument) || argument.equals("-")
        ? Inputs.shown(argument)
        : Path.of(argument).toAbsolutePath().normalize().toString();
  }

  private void report(Health.Kind kind, String input, long absent, String words) {
    problems.add(
        new Health.Problem(
            kind,
            sources.arguments().stream().map(this::name).toList().indexOf(input) + 1,
            absent,
            words));
  }

  // All files are found first, because the subjects may come after the eprints that need them.
  private Reading files(String argument, Subjects subjects) {
    try {
      List<IOException> failures = new ArrayList<>(0);
      List<Input> inputs = subjects.sift(argument, name(argument), failures::add);
      if (inputs.isEmpty() && !failures.isEmpty()) {
        throw failures.get(0);
      }
      return reading -> {
        failures.forEach(failure -> reading.gap(Failures.describe(failure)));
        Inputs.configure(inputs, preparer.identifierPrefix(), subjects.tree());
        reading.read(sources.reader(), inputs, false);
      };
    } catch (IOException e) {
      return reading -> {
        throw e;
      };
    }
  }

  private Refresh.Extent read(String name, Reading how, KeptIdentifiers identifiers)
      throws SQLException, InterruptedIOException {
    InputReading reading =
        new InputReading(file.store(), refresh.begin(name), preparer, leftOut, identifiers);
    try {
      how.read(reading);
    } catch (IOException | UncheckedIOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("stopped");
      }
      report(
          Health.Kind.UNREADABLE,
          name,
          0,
          Failures.describe(e)
              + "; no record of this INPUT is changed, or deleted for being absent");
      return Refresh.Extent.FAILED;
    }
    reading
        .gap()
        .ifPresent(
            gap ->
                report(
                    Health.Kind.PARTIAL,
                    name,
                    0,
                    name + ": " + gap + "; nothing is deleted for being absent"));
    if (reading.hasNothingReadable()) {
      report(
          Health.Kind.UNREADABLE,
          name,
          0,
          name + ": none of its records could be read, so their last good state is served");
    } else if (reading.unconverted() > 0) {
      report(
          Health.Kind.UNCONVERTED,
          name,
          0,
          name
              + ": "
              + Console.records(reading.unconverted())
              + " could not be converted in full, and may be served as before");
    }
    return reading.gap().isPresent() || reading.hasNothingReadable()
        ? Refresh.Extent.PARTIAL
        : Refresh.Extent.COMPLETE;
  }

  // The copy is read even when the repository is down, because settings change and embargoes end.
  private void harvest(Upstream upstream, InputReading reading, boolean allowShrink)
      throws IOException, SQLException {
    Path folder = upstream.folder(file.harvests());
    try {
      upstream.harvest(file.harvests(), preparer.clock().instant()).ifPresent(reading::gap);
      for (OaiSet set : upstream.sets()) {
        refresh.set(set);
      }
    } catch (IOException e) {
      if (!HarvestFolder.at(folder).exists() || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      reading.gap(
          "cannot be harvested, so its last good state is served (" + Failures.describe(e) + ")");
    }
    refresh.confirmAbsences(upstream.witness(file.harvests(), allowShrink));
    if (HarvestFolder.at(folder).exists()) {
      // First, so that an earlier state in the copy still follows the settings and the clock.
      for (String identifier : HarvestFolder.at(folder).owed()) {
        leftOut.add(
            Notice.of(
                Notice.Kind.SKIPPED,
                upstream.name,
                identifier,
                "the repository lists it, but it cannot be had or read"));
        reading.unavailable(identifier);
      }
      reading.read(sources.reader(), List.of(Input.of(folder)), true);
    }
  }
}
