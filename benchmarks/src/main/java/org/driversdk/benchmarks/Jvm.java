package org.driversdk.benchmarks;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts another JVM of the same JDK. */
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
}
