package org.driversdk.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Starts another JVM of the same JDK, and clears up after it. */
final class Jvm {
  private Jvm() {}

  static ProcessBuilder driver(String heap, String... arguments) {
    return with(
        Stream.concat(
                Stream.of(heap, "-jar", System.getProperty("driver.jar")), Stream.of(arguments))
            .toArray(String[]::new));
  }

  static ProcessBuilder with(String... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                Stream.of(arguments))
            .toList());
  }

  static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
