package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.model.FoundRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Survey;
import org.driversdk.platforms.Formats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver survey}. */
@Command(
    name = "survey",
    description =
        "Reads a catalogue and drafts its settings file, with every term that is not understood.",
    footer = {
      "  driver survey export.csv -o repo.properties",
      "  driver survey export.csv --settings repo.properties"
    })
public final class SurveyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = InputOptions.FORMATS)
  List<String> inputs = new ArrayList<>();

  @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path output;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "List only what these settings leave unresolved.")
  @Nullable Path settings;

  @Mixin InputOptions reading = new InputOptions();

  /** Makes the command. */
  public SurveyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (settings != null
        && output != null
        && Files.exists(output)
        && Files.isSameFile(settings, output)) {
      throw new IOException(
          output + ": the draft would replace the settings; give it a file of its own");
    }
    Survey survey =
        Survey.of(
            (settings == null
                    ? RecordNormalizer.builder()
                    : RecordNormalizer.builder().load(settings))
                .build());
    LeftOut leftOut = new LeftOut(console);
    Formats formats = reading.plugins().formats();
    try (Output out = new Output(output, console)) {
      reading
          .inputs(console)
          .forEachRecord(
              inputs,
              "",
              leftOut,
              (record, source) ->
                  () -> {
                    Optional<FoundRecord> found;
                    try {
                      found = formats.read(record);
                    } catch (IllegalArgumentException e) {
                      return () -> leftOut.add(record, source, Failures.describe(e));
                    }
                    return () -> {
                      found.ifPresent(survey::add);
                      if (found.isEmpty() && !record.header().isDeleted()) {
                        leftOut.addUnusable(record, source);
                      }
                    };
                  });
      out.stream().write(survey.toSettings().getBytes(UTF_8));
      out.commit();
    }
    leftOut.summarize();
    leftOut.requireNoRefusal();
    return 0;
  }
}
