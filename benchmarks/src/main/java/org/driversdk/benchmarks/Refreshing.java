package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the first refresh of a store, and then those that find nothing changed. */
public final class Refreshing {
  private static final int RECORDS = 100_000;
  private static final int REFRESHES = 4;

  private Refreshing() {}

  /** Prints each time. The first includes the JVM's start, and so does the one after a restart. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("driver-refresh");
    try {
      try (OutputStream out = Files.newOutputStream(folder.resolve("records.xml"))) {
        PageGenerator.write(out, RECORDS);
      }
      List<Double> seconds = refresh(folder, REFRESHES);
      seconds.addAll(refresh(folder, 1));
      for (int at = 0; at < seconds.size(); at++) {
        System.out.printf(
            Locale.ROOT,
            "%-16s %5.1f s, %.2f of the first%n",
            at < REFRESHES ? "refresh " + (at + 1) : "after a restart",
            seconds.get(at),
            seconds.get(at) / seconds.get(0));
      }
    } finally {
      Jvm.deleteTree(folder);
    }
  }

  private static List<Double> refresh(Path folder, int count)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    long start = System.nanoTime();
    Process server =
        Jvm.driver(
                "-Xmx128m",
                "serve",
                "records.xml",
                "--store",
                "store.db",
                "--port",
                "0",
                "--refresh",
                "1ms")
            .directory(folder.toFile())
            .start();
    try (BufferedReader log = server.errorReader(UTF_8)) {
      while (seconds.size() < count) {
        String line = log.readLine();
        if (line == null) {
          throw new IOException("driver serve has ended");
        }
        if (line.contains("Refreshed: ")) {
          seconds.add((System.nanoTime() - start) / 1e9);
          start = System.nanoTime();
        }
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
    return seconds;
  }
}
