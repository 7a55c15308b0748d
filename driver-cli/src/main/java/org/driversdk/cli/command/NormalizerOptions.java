package org.driversdk.cli.command;

import org.driversdk.model.NameStyle;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.RecordNormalizer;
import picocli.CommandLine.Option;

/** The options of the commands that normalize. */
final class NormalizerOptions {
  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description =
          "day_first or month_first: how to read 03/04/2007. Without it, only the year is taken.")
  DateOrder dateOrder = DateOrder.UNKNOWN;

  @Option(
      names = "--name-style",
      paramLabel = "STYLE",
      description = "driver (default), apa or family_given.")
  NameStyle nameStyle = NameStyle.DRIVER;

  RecordNormalizer normalizer() {
    return RecordNormalizer.builder().dateOrder(dateOrder).nameStyle(nameStyle).build();
  }
}
