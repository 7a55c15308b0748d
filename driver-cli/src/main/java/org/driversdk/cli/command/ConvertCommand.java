package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.cli.output.ChangeLog;
import org.driversdk.cli.output.JsonLines;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.Provenance;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.ConvertedRecord;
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
  enum Target {
    OAI_DC,
    DIDL,
    MODS,
    OAI_OPENAIRE,
    JSONL
  }

  private final Console console;
  private final LeftOut leftOut;
  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
  private long written;
  private long deleted;
  private long incomplete;
  private long guessed;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = InputOptions.FORMATS)
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "oai_dc (default), didl, mods, oai_openaire or jsonl.")
  Target target = Target.OAI_DC;

  @Option(
      names = "--raw",
      description =
          "Do not normalize. Only MODS can then be written as mods, and only oai_openaire as that.")
  boolean raw;

  @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path output;

  @Option(names = "--changes", paramLabel = "FILE.csv", description = "List every change here.")
  @Nullable Path changes;

  @Mixin NormalizerOptions options = new NormalizerOptions();
  @Mixin InputOptions reading = new InputOptions();

  /** Makes the command. */
  public ConvertCommand(Console console) {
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
    RecordNormalizer normalizer = options.normalizer();
    try (Output out = new Output(output, console);
        Output changeFile = changes == null ? null : new Output(changes, console)) {
      ChangeLog log = changeFile == null ? null : new ChangeLog(changeFile.stream());
      ListRecordsWriter xml =
          target == Target.JSONL
              ? null
              : ListRecordsWriter.open(
                  out.stream(), "http://localhost/oai", format(), Instant.now());
      reading
          .inputs(console)
          .forEachRecord(
              inputs,
              (record, source) -> {
                ConvertedRecord converted =
                    (raw
                            ? ConvertedRecord.raw(record, normalizer)
                            : ConvertedRecord.of(record, normalizer))
                        .orElse(null);
                InOrder.Delivery count = counting(record, converted, source, log);
                return xml == null
                    ? asJson(record, converted, source, out, count)
                    : asXml(record, converted, source, xml, count);
              });
      if (xml != null) {
        xml.finish();
      }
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
    return 0;
  }

  private FormatInfo format() {
    return switch (target) {
      case DIDL -> Didl.INFO;
      case MODS -> Mods.INFO;
      case OAI_OPENAIRE -> OpenAire.INFO;
      case OAI_DC, JSONL -> OaiDc.INFO;
    };
  }

  private InOrder.Delivery counting(
      OaiRecord record,
      @Nullable ConvertedRecord converted,
      String source,
      @Nullable ChangeLog log) {
    NormalizedRecord normalized = converted == null ? null : converted.normalized().orElse(null);
    boolean guess =
        normalized != null
            && normalized.changes().stream().anyMatch(change -> change.status() == Status.GUESSED);
    boolean lacksAccess =
        converted != null
            && target == Target.OAI_OPENAIRE
            && converted
                .withRunningEmbargo(today)
                .values()
                .filter(values -> values.accessLevel().isEmpty())
                .isPresent();
    return () -> {
      written++;
      deleted += record.header().isDeleted() ? 1 : 0;
      incomplete += lacksAccess || (normalized != null && !normalized.missing().isEmpty()) ? 1 : 0;
      guessed += guess ? 1 : 0;
      if (converted != null) {
        leftOut.addFields(converted.unmappedFields());
      }
      if (log != null && normalized != null) {
        log.add(source, record.header().identifier(), normalized);
      }
    };
  }

  // A record that cannot be read still gets a line, with its header.
  private InOrder.Delivery asJson(
      OaiRecord record,
      @Nullable ConvertedRecord converted,
      String source,
      Output out,
      InOrder.Delivery count) {
    byte[] line = JsonLines.of(record.header(), converted).getBytes(UTF_8);
    return () -> {
      out.stream().write(line);
      if (converted == null && !record.header().isDeleted()) {
        leftOut.addUnusable(record, source);
      } else {
        count.run();
      }
    };
  }

  private InOrder.Delivery asXml(
      OaiRecord found,
      @Nullable ConvertedRecord converted,
      String source,
      ListRecordsWriter xml,
      InOrder.Delivery count) {
    if (found.header().isDeleted()) {
      return () -> {
        xml.write(OaiRecord.of(found.header()));
        count.run();
      };
    }
    if (converted == null) {
      return () -> leftOut.addUnusable(found, source);
    }
    List<String> parts = new ArrayList<>(0);
    XmlFragment metadata =
        converted.withRunningEmbargo(today).toXml(format(), parts::add).orElse(null);
    if (metadata == null) {
      return () -> {
        leftOut.addParts(found, source, parts);
        leftOut.add(
            found,
            source,
            target == Target.DIDL
                ? "no file for DIDL"
                : "--raw cannot turn another format into " + format().prefix());
      };
    }
    Optional<Provenance> provenance = found.provenance();
    if (found.about().size() > (provenance.isPresent() ? 1 : 0)) {
      parts.add("about containers other than provenance");
    }
    OaiRecord bare = OaiRecord.of(found.header(), metadata);
    OaiRecord record =
        provenance
            .map(step -> bare.withProvenance(step.withAltered(step.isAltered() || !raw)))
            .orElse(bare);
    return () -> {
      leftOut.addParts(found, source, parts);
      xml.write(record);
      count.run();
    };
  }
}
