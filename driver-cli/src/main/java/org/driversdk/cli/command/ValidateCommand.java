package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.WrittenRecord;
import org.driversdk.validate.LinkCheck;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validation;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver validate}. */
@Command(
    name = "validate",
    description = "Gives the verdict on files or a live repository, and what to fix first.",
    footer = {
      "  driver validate records.xml --format html -o report.html",
      "  driver validate https://repo.example.org/oai --profile openaire4"
    })
public final class ValidateCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    HTML
  }

  private final Console console;
  private final Clock clock;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT|URL",
      description = "Files, folders or -, or one base URL.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description =
          "driver (default), openaire3, openaire4, lareferencia, rioxx, or a profile of a plug-in.")
  String profile = "driver";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or html.")
  Format format = Format.TEXT;

  @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path output;

  @Option(names = "--limit", paramLabel = "N", description = "Check only the first N records.")
  long limit = Long.MAX_VALUE;

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      description = "Turn a rule off; may be repeated.")
  List<String> disabled = new ArrayList<>();

  @Option(
      names = "--check-links",
      paramLabel = "N",
      description = "Fetch the URLs of the first N records.")
  @Nullable Integer links;

  @Option(
      names = "--allow-private-links",
      description = "Fetch them from private and loopback addresses too.")
  boolean privateLinks;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "The settings for suggested fixes, and for the fields of CSV.")
  @Nullable Path settings;

  @Mixin InputOptions reading = new InputOptions();

  @Mixin HttpOptions http = new HttpOptions();

  /** Makes the command. The clock ends embargoes. */
  public ValidateCommand(Console console, Clock clock) {
    this.clock = clock;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    RecordNormalizer normalizer =
        (settings == null ? RecordNormalizer.builder() : RecordNormalizer.builder().load(settings))
            .clock(clock)
            .build();
    Validator.Builder validator =
        Validator.builder()
            .rules(reading.plugins().ruleSet(profile))
            .limit(limit)
            .readOptions(reading.limits.applyTo(ReadOptions.defaults()))
            .estimateRepairs(true)
            .normalizer(normalizer)
            .threads(reading.threads);
    disabled.forEach(validator::disable);
    if (links != null) {
      validator.checkLinks(LinkCheck.ofFirst(links).withPrivateAddresses(privateLinks));
    }
    try (Output out = new Output(output, console)) {
      boolean live = inputs.size() == 1 && Inputs.isUrl(inputs.get(0));
      Report report =
          live
              ? validateLive(validator, HttpOptions.url(inputs.get(0)))
              : validateFiles(validator.build().start(), normalizer);
      console.finishNotes();
      if (!live) {
        requireRecords(report);
      }
      out.stream().write(render(report).getBytes(UTF_8));
      out.commit();
      return report.verdict() == Verdict.NOT_COMPLIANT ? 1 : 0;
    }
  }

  private Report validateLive(Validator.Builder validator, URI url) throws IOException {
    http.forEachHeader(url, validator::header);
    return validator.httpClient(http.client()).maxWait(http.maxWait).build().validate(url);
  }

  private void requireRecords(Report report) throws IOException {
    if (report.records() + report.deletedRecords() == 0
        && report.rules().stream().noneMatch(rule -> rule.failed() > 0)) {
      String names =
          inputs.stream()
              .map(input -> input.equals("-") ? "standard input" : input)
              .collect(Collectors.joining(", "));
      boolean didl =
          report.rules().stream().anyMatch(result -> result.rule().id().startsWith("didl."));
      String wanted = report.ruleSet().metadataPrefix() + (didl ? " or DIDL" : "");
      throw new IOException(names + ": no " + wanted + " record to validate");
    }
  }

  private String render(Report report) {
    return switch (format) {
      case TEXT -> report.toText();
      case JSON -> report.toJson();
      case HTML -> report.toHtml();
    };
  }

  private Report validateFiles(Validation validation, RecordNormalizer normalizer)
      throws IOException {
    LeftOut leftOut = new LeftOut(console);
    for (Input input : reading.inputs(console).find(inputs)) {
      try (input) {
        switch (input.kind()) {
          case XML -> validation.add(input.bytes(), input.name());
          case HARVEST_FOLDER -> validation.add(Path.of(input.name()));
          case CSV ->
              input.forEach(
                  reading.limits.applyTo(console.readOptions()),
                  row -> addRow(row, validation, normalizer, leftOut));
          case EPRINTS_SUBJECTS -> {}
        }
      }
    }
    leftOut.summarize();
    return validation.report();
  }

  private static void addRow(
      OaiRecord row, Validation validation, RecordNormalizer normalizer, LeftOut leftOut) {
    ConvertedRecord.raw(row, normalizer)
        .ifPresent(
            mapped -> {
              WrittenRecord written = mapped.write(OaiDc.FORMAT);
              leftOut.add(written.ledger());
              validation.add(OaiRecord.of(row.header(), written.xml().orElseThrow()));
            });
  }
}
