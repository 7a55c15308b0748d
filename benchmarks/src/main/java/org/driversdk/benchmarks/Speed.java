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
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs all JMH benchmarks in one go, and sets each path against its baseline and its peer. */
public final class Speed {
  private record Target(String path, String baseline, double least, String peer) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target("providerTyped", "bareWrite", 1.0, "xoaiXslt"),
          new Target("providerSerialized", "bareWrite", 1.5, "xoaiCopy"),
          new Target("providerMods", "bareMods", 0.85, ""),
          new Target("providerOpenAire", "bareOpenAire", 0.85, ""),
          new Target("providerDataCite", "bareDataCite", 0.8, ""),
          new Target("providerRioxx", "bareRioxx", 0.8, ""),
          new Target("read", "bareScan", 0.75, "xoaiRead"),
          new Target("convert", "bareScan", 0.16, "xoaiRead"),
          new Target("validate", "bareScan", 0.35, "xoaiRead"));
  private static final Set<String> READERS =
      Set.of("bareScan", "jaxbRead", "xoaiRead", "read", "convert", "validate");
  private static final String NO_PEERS = "--no-peers";
  private static final int ROUNDS = 3;
  // On two cores the JIT compiler needs about 15 seconds for the whole normalizer.
  private static final int WARM_UP_SECONDS = 20;

  private Speed() {}

  /**
   * Takes the file of a ListRecords response, or nothing for the generated page; and --no-peers.
   */
  public static void main(String[] args) throws IOException, RunnerException {
    Workload work = new Workload();
    work.page = Stream.of(args).filter(arg -> !arg.equals(NO_PEERS)).findFirst().orElse("");
    work.load();
    boolean peers = !List.of(args).contains(NO_PEERS);
    System.out.printf(
        Locale.ROOT,
        "%d records of %d bytes on average; %d are written. This takes about %d minutes.%n",
        work.records,
        work.bytes.length / work.records,
        work.items.size(),
        peers ? 20 : 12);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .param("page", work.page)
            .forks(1)
            .warmupIterations(WARM_UP_SECONDS)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(10)
            .measurementTime(TimeValue.milliseconds(300))
            .jvmArgs("-Xms1g", "-Xmx1g")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (peers) {
      failingPeers(work)
          .forEach(
              (peer, cause) -> {
                System.out.println(peer + " is left out, because it fails on this page: " + cause);
                options.exclude(peer);
              });
    } else {
      options.exclude("xoai|jaxb");
    }
    report(measure(work, options));
  }

  /** Tries each peer once, and returns why it failed by its name. */
  static Map<String, String> failingPeers(Workload work) {
    Map<String, Callable<?>> peers =
        Map.of(
            "xoaiRead",
            () -> new Xoai().xoaiRead(work),
            "xoaiCopy",
            () -> new Xoai().xoaiCopy(work),
            "xoaiEcho",
            () -> new Xoai().xoaiEcho(work),
            "xoaiXslt",
            () -> new Xoai().xoaiXslt(work),
            "jaxbRead",
            () -> new Baselines().jaxbRead(work),
            "jaxbWrite",
            () -> new Baselines().jaxbWrite(work));
    Map<String, String> failing = new TreeMap<>();
    peers.forEach(
        (name, peer) -> {
          try {
            peer.call();
          } catch (Exception e) {
            failing.put(name, e.toString().lines().findFirst().orElse(""));
          }
        });
    return failing;
  }

  // A shared machine's speed drifts, so each benchmark gets a fork in each of several rounds.
  private static Map<String, List<Double>> measure(Workload work, ChainedOptionsBuilder options)
      throws RunnerException {
    Map<String, List<Double>> rates = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult run : new Runner(options.build()).run()) {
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
    return rates;
  }

  private static void report(Map<String, List<Double>> rates) {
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
          "%-20s %.2f x %s by medians, %.2f by bests (target %.2f)",
          target.path(),
          median.apply(target.path()) / median.apply(target.baseline()),
          target.baseline(),
          best.apply(target.path()) / best.apply(target.baseline()),
          target.least());
      if (rates.containsKey(target.peer())) {
        System.out.printf(
            Locale.ROOT,
            "; %.1f x %s",
            median.apply(target.path()) / median.apply(target.peer()),
            target.peer());
      }
      System.out.println();
    }
  }
}
