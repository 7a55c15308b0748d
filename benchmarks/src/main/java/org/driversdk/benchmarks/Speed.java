package org.driversdk.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.results.Result;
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

  private Speed() {}

  /** Takes the file of a ListRecords response, or nothing for the generated page. */
  public static void main(String[] args) throws IOException, RunnerException {
    Workload work = new Workload();
    work.page = args.length > 0 ? args[0] : "";
    work.load();
    System.out.printf(
        Locale.ROOT,
        "%d records of %d bytes on average; %d are written. This takes about 6 minutes.%n",
        work.records,
        work.bytes.length / work.records,
        work.items.size());
    Map<String, Double> rates = new HashMap<>();
    for (RunResult run :
        new Runner(
                new OptionsBuilder()
                    .param("page", work.page)
                    .forks(2)
                    .warmupIterations(7)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .jvmArgs("-Xms1g", "-Xmx1g")
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      Result<?> result = run.getPrimaryResult();
      int records = READERS.contains(result.getLabel()) ? work.records : work.items.size();
      rates.put(result.getLabel(), result.getScore() * records);
      System.out.printf(
          Locale.ROOT,
          "%-20s %,10.0f records/s +- %.0f%%%n",
          result.getLabel(),
          result.getScore() * records,
          100 * result.getScoreError() / result.getScore());
    }
    for (Target target : TARGETS) {
      double rate = rates.getOrDefault(target.path(), 0.0);
      double ratio = rate / rates.getOrDefault(target.baseline(), Double.NaN);
      System.out.printf(
          Locale.ROOT,
          "%-20s %.2f x %s (target %.2f: %s), %.1f x %s%n",
          target.path(),
          ratio,
          target.baseline(),
          target.least(),
          ratio >= target.least() ? "met" : "MISSED",
          rate / rates.getOrDefault(target.peer(), Double.NaN),
          target.peer());
    }
  }
}
