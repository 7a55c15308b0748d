package org.driversdk.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs all JMH benchmarks in one go, and sets each path against its baseline and its peer. */
public final class Speed {
  private record Target(String path, String baseline, double least, String peer) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target("providerTyped", "bareWrite", 0.85, "xoaiXslt"),
          new Target("providerSerialized", "bareWrite", 1.5, "xoaiCopy"),
          new Target("read", "bareScan", 0.7, "xoaiRead"),
          new Target("convert", "bareScan", 0.2, "xoaiRead"),
          new Target("validate", "bareScan", 0.3, "xoaiRead"));
  private static final Set<String> READERS =
      Set.of("bareScan", "jaxbRead", "xoaiRead", "read", "convert", "validate");

  private static final int ROUNDS = 3;

  private Speed() {}

  /** Takes the file of a ListRecords response, or nothing for the generated page. */
  public static void main(String[] args) throws IOException, RunnerException {
    Workload work = new Workload();
    work.page = args.length > 0 ? args[0] : "";
    work.load();
    System.out.printf(
        Locale.ROOT,
        "%d records of %d bytes on average; %d are written. This takes about 9 minutes.%n",
        work.records,
        work.bytes.length / work.records,
        work.items.size());
    Map<String, List<Double>> rates = new TreeMap<>();
    // A shared machine's speed drifts, so each benchmark gets a fork in each of several rounds, not
    // all its forks in a row.
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult run :
          new Runner(
                  new OptionsBuilder()
                      .param("page", work.page)
                      .forks(1)
                      .warmupIterations(10)
                      .warmupTime(TimeValue.seconds(1))
                      .measurementIterations(10)
                      .measurementTime(TimeValue.milliseconds(300))
                      .jvmArgs("-Xms1g", "-Xmx1g")
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .run()) {
        String name = run.getPrimaryResult().getLabel();
        int records = READERS.contains(name) ? work.records : work.items.size();
        run.getAggregatedResult()
            .getIterationResults()
            .forEach(
                iteration ->
                    rates
                        .computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(iteration.getPrimaryResult().getScore() * records));
      }
    }
    rates.values().forEach(Collections::sort);
    Function<String, Double> best = name -> Collections.max(requireNonNull(rates.get(name)));
    Function<String, Double> median =
        name -> requireNonNull(rates.get(name)).get(requireNonNull(rates.get(name)).size() / 2);
    rates
        .keySet()
        .forEach(
            name ->
                System.out.printf(
                    Locale.ROOT,
                    "%-20s median %,10.0f, best %,10.0f records/s%n",
                    name,
                    median.apply(name),
                    best.apply(name)));
    for (Target target : TARGETS) {
      System.out.printf(
          Locale.ROOT,
          "%-20s %.2f x %s by medians, %.2f by bests (target %.2f); %.1f x %s%n",
          target.path(),
          median.apply(target.path()) / median.apply(target.baseline()),
          target.baseline(),
          best.apply(target.path()) / best.apply(target.baseline()),
          target.least(),
          median.apply(target.path()) / median.apply(target.peer()),
          target.peer());
    }
  }
}
