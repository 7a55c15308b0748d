package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times a store's refreshes and pages, for this build and for release 1.2.0 in turn. */
public final class Refreshing {
  private static final int RECORDS = 100_000;
  private static final int WITH_FILES = 2000;
  private static final int ROUNDS = 2;
  private static final int REQUESTS = 600;
  private static final Pattern URL = Pattern.compile("Serving .*? at (\\S+)");

  private interface Measure {
    void of(String url) throws IOException;
  }

  private Refreshing() {}

  /** Prints each time. That of the first refresh includes the JVM's start. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("driver-refresh");
    try {
      try (OutputStream out = Files.newOutputStream(folder.resolve("records.xml"))) {
        PageGenerator.write(out, RECORDS);
      }
      ByteArrayOutputStream few = new ByteArrayOutputStream();
      PageGenerator.write(few, WITH_FILES);
      Files.writeString(
          folder.resolve("files.xml"),
          few.toString(UTF_8)
              .replace(
                  "</dc:format>",
                  "</dc:format><dc:identifier>https://repo.example.org/a.pdf</dc:identifier>"));
      for (int round = 0; round < ROUNDS; round++) {
        for (String jar : List.of("release.jar", "driver.jar")) {
          String name = jar.equals("driver.jar") ? "this build" : "release 1.2.0";
          List<Double> seconds = serve(jar, folder, "records.xml", "1ms", 3, url -> {});
          double unchanged = Math.max(seconds.get(1), seconds.get(2));
          System.out.printf(
              Locale.ROOT,
              "%-14s first refresh %.1f s; unchanged %.1f s, %.2f of the first%n",
              name,
              seconds.get(0),
              unchanged,
              unchanged / seconds.get(0));
          serve(jar, folder, "files.xml", "1h", 1, url -> pages(name, url));
        }
      }
    } finally {
      Jvm.deleteTree(folder);
    }
  }

  private static List<Double> serve(
      String jar, Path folder, String input, String interval, int refreshes, Measure then)
      throws IOException, InterruptedException {
    Path store = Files.createTempDirectory(folder, "store");
    List<Double> seconds = new ArrayList<>();
    long start = System.nanoTime();
    Process server =
        Jvm.with(
                "-Xmx128m",
                "-jar",
                System.getProperty(jar),
                "serve",
                input,
                "--store",
                store.toString(),
                "--port",
                "0",
                "--refresh",
                interval)
            .directory(folder.toFile())
            .start();
    try (BufferedReader log = server.errorReader(UTF_8)) {
      String url = "";
      while (seconds.size() < refreshes || url.isEmpty()) {
        String line = log.readLine();
        if (line == null) {
          throw new IOException("driver serve has ended");
        }
        url = URL.matcher(line).results().map(found -> found.group(1)).findFirst().orElse(url);
        if (line.contains("Refreshed: ")) {
          seconds.add((System.nanoTime() - start) / 1e9);
          start = System.nanoTime();
        }
      }
      then.of(url);
    } finally {
      server.destroy();
      server.waitFor();
      Jvm.deleteTree(store);
    }
    return seconds;
  }

  // The two formats take turns, and the first half of the requests is the warm-up.
  private static void pages(String name, String url) throws IOException {
    double[] ratios = new double[REQUESTS / 2];
    for (int request = 0; request < REQUESTS; request++) {
      ratios[request % ratios.length] = nanosForAByte(url, "didl") / nanosForAByte(url, "mods");
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%-14s a byte of a DIDL page costs %.2f of a byte of a MODS page%n",
        name,
        ratios[ratios.length / 2]);
  }

  private static double nanosForAByte(String url, String prefix) throws IOException {
    long start = System.nanoTime();
    try (InputStream page =
        URI.create(url + "?verb=ListRecords&metadataPrefix=" + prefix).toURL().openStream()) {
      long bytes = page.transferTo(OutputStream.nullOutputStream());
      return (double) (System.nanoTime() - start) / bytes;
    }
  }
}
