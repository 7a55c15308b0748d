package org.driversdk.cli.command;

import org.driversdk.oai.ReadOptions;
import picocli.CommandLine.Option;

/** The option that lets larger records in. */
final class Limits {
  private static final int MOST = 128;

  @Option(
      names = "--limit-factor",
      paramLabel = "N",
      description = "Take records that are N times as large as the limits allow; default 1.")
  int factor = 1;

  ReadOptions applyTo(ReadOptions options) {
    if (factor < 1 || factor > MOST) {
      throw new IllegalArgumentException("--limit-factor must be 1 to " + MOST + ": " + factor);
    }
    return options.toBuilder()
        .maxNodes(factor * options.maxNodes())
        .maxRecordBytes(factor * options.maxRecordBytes())
        .maxValueLength(factor * options.maxValueLength())
        .maxDepth(Math.min(500, factor * options.maxDepth()))
        .build();
  }
}
