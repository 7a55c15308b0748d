package org.driversdk.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.SettingsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that normalize. Each wins over the settings file. */
final class NormalizerOptions {
  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "The repository's own terms and conventions; driver survey drafts the file.")
  @Nullable Path settings;

  @Option(
      names = "--names",
      paramLabel = "LANG",
      description =
          "Read names without a comma as this language does, such as es, pt, hu or ja. Without it, each record's language is evidence.")
  @Nullable String names;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description =
          "day_first or month_first: how to read 03/04/2007. Without it, only the year is taken.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--name-style",
      paramLabel = "STYLE",
      description = "driver (default), apa or family_given.")
  @Nullable NameStyle nameStyle;

  Optional<SettingsFile> file() throws IOException {
    return settings == null ? Optional.empty() : Optional.of(SettingsFile.read(settings));
  }

  RecordNormalizer normalizer() throws IOException {
    return builder(file()).build();
  }

  RecordNormalizer.Builder builder(Optional<SettingsFile> file) {
    RecordNormalizer.Builder normalizer = RecordNormalizer.builder();
    file.ifPresent(normalizer::load);
    Optional.ofNullable(names).map(NameConvention::parse).ifPresent(normalizer::names);
    Optional.ofNullable(dateOrder).ifPresent(normalizer::dateOrder);
    Optional.ofNullable(nameStyle).ifPresent(normalizer::nameStyle);
    return normalizer;
  }

  static String identifierPrefix(Optional<SettingsFile> file) {
    return String.join(
        "", file.map(read -> read.endpoint("oai-identifier-prefix")).orElse(List.of()));
  }

  /** Returns a text that differs whenever the settings do. */
  String describe(Optional<SettingsFile> file) {
    return names
        + " "
        + dateOrder
        + " "
        + nameStyle
        + " "
        + file.map(SettingsFile::toString).orElse("");
  }
}
