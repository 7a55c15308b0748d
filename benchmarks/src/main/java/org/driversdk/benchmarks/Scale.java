package org.driversdk.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Passes 100,000 and 1,000,000 records from a file through the command line, in a 64 MB heap. It
 * needs 2.5 GB of temporary space.
 */
public final class Scale {
  private Scale() {}

  /** Prints the times. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Files.createTempFile("driver-scale", ".xml");
    try {
      for (int records : new int[] {100_000, 1_000_000}) {
        try (OutputStream out = Files.newOutputStream(file)) {
          PageGenerator.write(out, records);
        }
        for (String command : List.of("convert", "validate")) {
          long start = System.nanoTime();
          int exit =
              Jvm.with(
                      "-Xmx64m", "-jar", System.getProperty("driver.jar"), command, file.toString())
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .redirectError(ProcessBuilder.Redirect.INHERIT)
                  .start()
                  .waitFor();
          System.out.printf(
              Locale.ROOT,
              "%-8s %,9d records: %5.1f s, exit %d%n",
              command,
              records,
              (System.nanoTime() - start) / 1e9,
              exit);
        }
      }
    } finally {
      Files.delete(file);
    }
  }
}
