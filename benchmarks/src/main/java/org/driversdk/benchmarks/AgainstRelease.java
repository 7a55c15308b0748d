package org.driversdk.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Times the command that converts xoai to oai_openaire, beside the same command of release 1.1.0
 * and a bare scan.
 */
public final class AgainstRelease {
  private static final int ROUNDS = 3;
  private static final String SCAN = "--scan";

  private AgainstRelease() {}

  /** Takes a ListRecords response in xoai, whose records are repeated. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      throw new IllegalArgumentException("give the file of a ListRecords response in xoai");
    }
    if (args[0].equals(SCAN)) {
      scan(Path.of(args[1]));
      return;
    }
    // Most of a short run is the JVM's warm-up.
    for (int records : List.of(30_000, 150_000)) {
      compare(Files.readString(Path.of(args[0])), records);
    }
  }

  private static void compare(String page, int wanted) throws IOException, InterruptedException {
    Path file = Files.createTempFile("driver-xoai", ".xml");
    try {
      int records = repeat(page, wanted, file);
      Map<String, ProcessBuilder> runs = new LinkedHashMap<>();
      runs.put(
          "bare scan",
          Jvm.with(
              "-cp",
              System.getProperty("java.class.path"),
              AgainstRelease.class.getName(),
              SCAN,
              file.toString()));
      runs.put("release 1.2.0", convert("release.jar", file));
      runs.put("this build", convert("driver.jar", file));
      Map<String, Double> best = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (Map.Entry<String, ProcessBuilder> run : runs.entrySet()) {
          best.merge(run.getKey(), seconds(run.getValue()), Math::min);
        }
      }
      best.forEach(
          (name, seconds) ->
              System.out.printf(
                  Locale.ROOT, "%-14s %5.1f s for %,d records%n", name, seconds, records));
    } finally {
      Files.delete(file);
    }
  }

  private static ProcessBuilder convert(String jarProperty, Path file) {
    return Jvm.with(
        "-jar",
        System.getProperty(jarProperty),
        "convert",
        "--to",
        "oai_openaire",
        file.toString());
  }

  private static int repeat(String page, int wanted, Path file) throws IOException {
    int start = page.indexOf("<record");
    int end = page.lastIndexOf("</record>") + "</record>".length();
    int each = page.split("</record>", -1).length - 1;
    int times = Math.max(1, wanted / each);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(page, 0, start);
      for (int time = 0; time < times; time++) {
        out.write(page, start, end - start);
      }
      out.write(page.substring(end));
    }
    return each * times;
  }

  private static double seconds(ProcessBuilder run) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int exit =
        run.redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (exit != 0) {
      throw new IOException(run.command() + " ended with " + exit);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void scan(Path file) throws IOException, XMLStreamException {
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = new WstxInputFactory().createXMLStreamReader(in);
      long characters = 0;
      while (xml.hasNext()) {
        characters += xml.next() == XMLStreamConstants.CHARACTERS ? xml.getText().length() : 0;
      }
      System.out.println(characters);
    }
  }
}
