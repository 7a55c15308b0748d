package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.Normalized;

/** Times the first call of each normalizer in fresh JVMs. */
public final class ColdStart {
  private static final int RUNS = 9;
  private static final String[][] CALLS = {
    {"name", "Dr. John H. de Smit Jr."},
    {"date", "3 de marzo de 2008"},
    {"language", "en_US"},
    {"language", "Deutsch"},
    {"language", "Yapese"},
    {"type", "Book chapter"},
    {"version", "postprint"},
    {"format", "image/pdf"},
    {"identifier", "doi:10.1000/182"},
    {"rights", "CC BY 4.0"},
    {"text", "Caf&eacute; <i>society</i>"}
  };

  private ColdStart() {}

  /** Without arguments, runs all calls; with a kind and a value, is one such JVM. */
  public static void main(String[] args) throws IOException {
    if (args.length == 2) {
      long start = System.nanoTime();
      Normalized<?> result = call(args[0], args[1]);
      long millis = (System.nanoTime() - start) / 1_000_000;
      System.out.print(result.value().isPresent() ? millis : -1);
      return;
    }
    for (String[] call : CALLS) {
      int[] millis = new int[RUNS];
      for (int run = 0; run < RUNS; run++) {
        millis[run] =
            Integer.parseInt(
                new String(
                    Jvm.with(
                            "-cp",
                            System.getProperty("java.class.path"),
                            ColdStart.class.getName(),
                            call[0],
                            call[1])
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                    UTF_8));
      }
      Arrays.sort(millis);
      System.out.printf(
          Locale.ROOT,
          "%-10s %-28s median %3d ms, worst %3d ms%n",
          call[0],
          call[1],
          millis[RUNS / 2],
          millis[RUNS - 1]);
    }
  }

  /**
   * A switch, because a first lambda would start machinery that the normalizer should be charged
   * for.
   */
  static Normalized<?> call(String kind, String value) {
    return switch (kind) {
      case "name" -> Normalize.names(value);
      case "date" -> Normalize.date(value);
      case "language" -> Normalize.languages(value);
      case "type" -> Normalize.type(value);
      case "version" -> Normalize.version(value);
      case "format" -> Normalize.format(value);
      case "identifier" -> Normalize.identifier(value);
      case "rights" -> Normalize.rights(value);
      default -> Normalize.text(value);
    };
  }
}
