package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;

/**
 * Measures driver serve with a store, on loopback and in a 128 MB heap. It needs 8 GB of temporary
 * space.
 */
public final class Serving {
  private static final Pattern URL = Pattern.compile("Serving .*? at (\\S+)");
  private static final Pattern TOKEN = Pattern.compile("<resumptionToken[^>]*>([^<]+)<");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final int HARVESTERS = 64;
  private static final int IDLE = 200;

  private interface Measure {
    void of(URI url, int records) throws Exception;
  }

  private Serving() {}

  /** Takes the size of the large store, by default a million. */
  public static void main(String[] args) throws Exception {
    serve(20_000, Serving::crowd);
    serve(args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000, Serving::pages);
  }

  private static void serve(int records, Measure measure) throws Exception {
    Path folder = Files.createTempDirectory("driver-serving");
    try (OutputStream out = Files.newOutputStream(folder.resolve("records.xml"))) {
      PageGenerator.write(out, records);
    }
    long start = System.nanoTime();
    Path log = folder.resolve("log");
    Process server =
        Jvm.driver("-Xmx128m", "serve", "records.xml", "--store", "store.db", "--port", "0")
            .directory(folder.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      Matcher url = URL.matcher("");
      while (!url.reset(Files.readString(log)).find()) {
        if (server.waitFor(100, TimeUnit.MILLISECONDS)) {
          throw new IOException(Files.readString(log));
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%,d records stored in %.0f s and %,d MB%n",
          records,
          seconds(start),
          Files.size(folder.resolve("store.db")) >> 20);
      measure.of(URI.create(url.group(1)), records);
    } finally {
      server.destroy();
      server.waitFor();
      Jvm.deleteTree(folder);
    }
  }

  private static void crowd(URI url, int records) throws Exception {
    List<Socket> idle = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(HARVESTERS);
    try {
      long start = System.nanoTime();
      List<Future<Long>> harvests =
          Stream.generate(() -> threads.submit(() -> distinctRecords(url)))
              .limit(HARVESTERS)
              .toList();
      // The server drops a silent connection after a while, so they are renewed.
      while (!harvests.stream().allMatch(Future::isDone)) {
        close(idle);
        while (idle.size() < IDLE) {
          idle.add(new Socket(url.getHost(), url.getPort()));
        }
        for (int tenths = 0;
            tenths < 200 && !harvests.stream().allMatch(Future::isDone);
            tenths++) {
          Thread.sleep(100);
        }
      }
      int complete = 0;
      for (Future<Long> harvest : harvests) {
        complete += harvest.get() == records ? 1 : 0;
      }
      System.out.printf(
          Locale.ROOT,
          "%d of %d harvesters got every record in %.0f s, beside %d idle connections%n",
          complete,
          HARVESTERS,
          seconds(start),
          IDLE);
    } finally {
      threads.shutdownNow();
      close(idle);
    }
  }

  private static long distinctRecords(URI url) throws IOException {
    try (Harvest harvest =
        Harvester.builder(url)
            .delay(Duration.ZERO)
            .retries(0)
            .build()
            .listRecords(HarvestQuery.of("oai_dc"))) {
      return harvest.records().map(record -> record.header().identifier()).distinct().count();
    }
  }

  private static void close(List<Socket> sockets) throws IOException {
    while (!sockets.isEmpty()) {
      sockets.remove(0).close();
    }
  }

  private static void pages(URI url, int records) throws IOException, InterruptedException {
    List<String> queries = new ArrayList<>(List.of("metadataPrefix=oai_dc"));
    long start = System.nanoTime();
    long listed = 0;
    for (int next = 0; next < queries.size(); next++) {
      String page = get(url, queries.get(next));
      listed += page.split("<record>", -1).length - 1;
      TOKEN
          .matcher(page.substring(page.lastIndexOf("</record>")))
          .results()
          .forEach(token -> queries.add("resumptionToken=" + token.group(1)));
    }
    System.out.printf(
        Locale.ROOT, "%,d of %,d records listed in %.0f s%n", listed, records, seconds(start));
    for (int number : List.of(1, 2, queries.size())) {
      double[] millis = new double[51];
      for (int i = 0; i < millis.length; i++) {
        long sent = System.nanoTime();
        get(url, queries.get(number - 1));
        millis[i] = seconds(sent) * 1000;
      }
      Arrays.sort(millis);
      System.out.printf(
          Locale.ROOT, "page %,d: median %.1f ms%n", number, millis[millis.length / 2]);
    }
  }

  private static String get(URI url, String query) throws IOException, InterruptedException {
    return CLIENT
        .send(
            HttpRequest.newBuilder(URI.create(url + "?verb=ListRecords&" + query))
                .timeout(Duration.ofMinutes(1))
                .build(),
            HttpResponse.BodyHandlers.ofString(UTF_8))
        .body();
  }

  private static double seconds(long since) {
    return (System.nanoTime() - since) / 1e9;
  }
}
