package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.cli.output.ChangeLog;
import org.driversdk.cli.output.JsonLines;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.WrittenRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver convert}. */
@Command(
    name = "convert",
    description = "Normalizes records and writes one ListRecords document, or JSON lines.",
    footer = {
      "  driver convert export.csv -o records.xml --changes changes.csv",
      "  driver convert eprints.xml --to oai_openaire --settings repo.properties"
    })
public final class ConvertCommand implements Callable<Integer> {
  static final String JSON_LINES = "jsonl";

  private final Console console;
  private final Clock clock;
  private final LeftOut leftOut;
  private @Nullable ChangeLog log;
  private long read;
  private long written;
  private long deleted;
  private long incomplete;
  private long guessed;
  private long failed;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = InputOptions.FORMATS)
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "oai_dc (default), didl, mods, oai_openaire, datacite, rioxx, jsonl, or a format of a plug-in.")
  String target = OaiDc.INFO.prefix();

  @Option(
      names = "--raw",
      description =
          "Do not normalize. Only MODS can then be written as mods, and only oai_openaire as that.")
  boolean raw;

  @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path output;

  @Option(
      names = "--changes",
      paramLabel = "FILE.csv",
      description = "List here every value that is changed or left out.")
  @Nullable Path changes;

  @Mixin NormalizerOptions options = new NormalizerOptions();
  @Mixin InputOptions reading = new InputOptions();

  /** Makes the command. The clock ends embargoes. */
  public ConvertCommand(Console console, Clock clock) {
    this.clock = clock;
    this.console = console;
    leftOut = new LeftOut(console);
  }

  @Override
  public Integer call() throws IOException {
    if (changes != null
        && changes
            .toAbsolutePath()
            .normalize()
            .equals(
                Objects.requireNonNullElse(output, Path.of("-")).toAbsolutePath().normalize())) {
      throw new IOException(changes + ": the changes need a file of their own");
    }
    try (Output out = new Output(output, console);
        Output changeFile = changes == null ? null : new Output(changes, console)) {
      log = changeFile == null ? null : new ChangeLog(changeFile.stream());
      convertAll(out);
      if (log != null && changeFile != null) {
        log.flush();
        changeFile.commit();
      }

      out.commit();
    }
    leftOut.summarize();
    if (guessed > 0 && changes == null) {
      console.say(
          Console.records(guessed) + " with a guessed value; --changes FILE.csv lists each guess");
    }
    console.say(
        Console.records(written)
            + " written, "
            + deleted
            + " of them deleted"
            + (raw ? "" : "; " + incomplete + " still lack a mandatory element"));
    leftOut.requireNoRefusal();
    if (failed > 0) {
      throw new IOException(
          Console.records(failed) + " could not be converted; the others are written");
    }
    return 0;
  }

  private void convertAll(Output out) throws IOException {
    Optional<SettingsFile> settings = options.file();
    RecordNormalizer normalizer = options.builder(settings).clock(clock).build();
    Formats formats = reading.plugins().formats();
    RecordFormat format =
        target.equalsIgnoreCase(JSON_LINES) ? null : reading.plugins().format(target);
    ListRecordsWriter xml =
        format == null
            ? null
            : ListRecordsWriter.open(
                out.stream(), "http://localhost/oai", format.info(), clock.instant());
    reading
        .inputs(console)
        .forEachRecord(
            inputs,
            NormalizerOptions.identifierPrefix(settings),
            leftOut,
            (record, source) ->
                () -> {
                  try {
                    ConvertedRecord converted =
                        (raw
                                ? ConvertedRecord.raw(record, normalizer, formats)
                                : ConvertedRecord.of(record, normalizer, formats))
                            .orElse(null);
                    InOrder.Delivery delivery =
                        format == null
                            ? asJson(record, converted, source, out)
                            : asXml(record, converted, source, format, requireNonNull(xml));
                    return () -> {
                      read += converted == null ? 0 : 1;
                      delivery.run();
                    };
                  } catch (RuntimeException | StackOverflowError e) {
                    return () -> {
                      failed++;
                      leaveOut(record, source, "it cannot be converted: " + Failures.describe(e));
                    };
                  }
                });
    // An empty document must not take the place of a good one.
    if (read == 0 && leftOut.unread() > 0) {
      leftOut.failForNone(String.join(", ", inputs));
    }
    if (xml != null) {
      xml.finish();
    }
  }

  // A record that cannot be read still gets a line, with its header.
  private InOrder.Delivery asJson(
      OaiRecord record, @Nullable ConvertedRecord converted, String source, Output out) {
    byte[] line = JsonLines.of(record.header(), converted).getBytes(UTF_8);
    InOrder.Delivery account =
        converted == null
            ? withoutValues(record, source)
            : account(record, source, JsonLines.ledger(converted));
    return () -> {
      out.stream().write(line);
      account.run();
    };
  }

  private InOrder.Delivery asXml(
      OaiRecord found,
      @Nullable ConvertedRecord converted,
      String source,
      RecordFormat format,
      ListRecordsWriter xml) {
    if (converted == null) {
      return () -> {
        if (found.header().isDeleted()) {
          xml.write(OaiRecord.of(found.header()));
        }
        withoutValues(found, source).run();
      };
    }
    WrittenRecord result = converted.write(format);
    List<LedgerEntry> ledger = new ArrayList<>(result.ledger());
    if (result.xml().isEmpty()) {
      return () -> leaveOut(found, source, ledger.get(0).note());
    }
    found.about().stream()
        .filter(about -> !about.namespace().equals(Namespaces.PROVENANCE))
        .forEach(
            about ->
                ledger.add(
                    LedgerEntry.of("about", about.namespace(), Reason.NO_PLACE)
                        .withDetail("only provenance is kept beside the metadata")));
    OaiRecord bare = OaiRecord.of(header(converted), result.xml().get());
    OaiRecord record =
        found
            .provenance()
            .map(step -> bare.withProvenance(step.withAltered(step.isAltered() || !raw)))
            .orElse(bare);
    InOrder.Delivery account = account(found, source, ledger);
    return () -> {
      xml.write(record);
      account.run();
    };
  }

  private void leaveOut(OaiRecord record, String source, String reason) throws IOException {
    leftOut.add(record, source, reason);
    listWhole(record, source, reason);
  }

  private InOrder.Delivery withoutValues(OaiRecord record, String source) {
    return () -> {
      if (record.header().isDeleted()) {
        written++;
        deleted++;
      } else {
        leftOut.addUnusable(record, source);
        listWhole(record, source, "its metadata is missing, or in another format");
      }
    };
  }

  private void listWhole(OaiRecord record, String source, String reason) throws IOException {
    if (log != null) {
      log.add(
          source,
          record.header().identifier(),
          List.of(LedgerEntry.of("record", "", Reason.RECORD_LEFT_OUT).withDetail(reason)));
    }
  }

  private InOrder.Delivery account(OaiRecord record, String source, List<LedgerEntry> ledger) {
    String identifier = record.header().identifier();
    boolean guess = ledger.stream().anyMatch(entry -> entry.outcome() == Outcome.GUESSED);
    boolean lacking = ledger.stream().anyMatch(entry -> entry.reason() == Reason.MISSING);
    return () -> {
      written++;
      incomplete += lacking ? 1 : 0;
      guessed += guess ? 1 : 0;
      leftOut.add(ledger);
      if (log != null) {
        log.add(source, identifier, ledger);
      }
    };
  }

  // No set is added, but a record that is not open does not stay in the sets for open ones.
  private static OaiHeader header(ConvertedRecord converted) {
    if (converted.header().sets().isEmpty()) {
      return converted.header();
    }
    Set<String> sets = Set.copyOf(converted.sets());
    return converted
        .header()
        .withSets(converted.header().sets().stream().filter(sets::contains).toList());
  }
}
