package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.cli.output.ChangeLog;
import org.driversdk.cli.output.JsonLines;
import org.driversdk.cli.serve.Mark;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.Namespaces;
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
  private @Nullable ChangeLog log;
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

  @Option(
      names = "--changes",
      paramLabel = "FILE.csv",
      description = "List here every value that is changed or left out.")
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
    return 0;
  }

  private void convertAll(Output out) throws IOException {
    Optional<SettingsFile> settings = options.file();
    RecordNormalizer normalizer = options.builder(settings).build();
    ListRecordsWriter xml =
        target == Target.JSONL
            ? null
            : ListRecordsWriter.open(out.stream(), "http://localhost/oai", format(), Instant.now());
    reading
        .inputs(console)
        .forEachRecord(
            inputs,
            NormalizerOptions.identifierPrefix(settings),
            leftOut,
            (record, source) ->
                () -> {
                  ConvertedRecord converted =
                      (raw
                              ? ConvertedRecord.raw(record, normalizer)
                              : ConvertedRecord.of(record, normalizer))
                          .orElse(null);
                  return xml == null
                      ? asJson(record, converted, source, out)
                      : asXml(record, converted, source, xml);
                });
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
            : account(
                converted,
                source,
                converted.omissions(OaiDc.toXmlWithAudience(converted.dublinCore())));
    return () -> {
      out.stream().write(line);
      account.run();
    };
  }

  private InOrder.Delivery asXml(
      OaiRecord found, @Nullable ConvertedRecord converted, String source, ListRecordsWriter xml) {
    if (converted == null) {
      return () -> {
        if (found.header().isDeleted()) {
          xml.write(OaiRecord.of(found.header()));
        }
        withoutValues(found, source).run();
      };
    }
    XmlFragment metadata = converted.toXml(format()).orElse(null);
    if (metadata == null) {
      return unwritable(found, source);
    }
    List<Omission> omissions = new ArrayList<>(converted.omissions(metadata));
    found.about().stream()
        .filter(about -> !about.namespace().equals(Namespaces.PROVENANCE))
        .forEach(
            about ->
                omissions.add(
                    new Omission(
                        "about",
                        about.namespace(),
                        "only provenance is kept beside the metadata")));
    OaiRecord bare = OaiRecord.of(header(converted), metadata);
    OaiRecord record =
        found
            .provenance()
            .map(step -> bare.withProvenance(step.withAltered(step.isAltered() || !raw)))
            .orElse(bare);
    InOrder.Delivery account = account(converted, source, omissions);
    return () -> {
      xml.write(record);
      account.run();
    };
  }

  private InOrder.Delivery unwritable(OaiRecord found, String source) {
    String reason =
        target == Target.DIDL
            ? "no file for DIDL"
            : "--raw cannot turn another format into " + format().prefix();
    return () -> {
      leftOut.add(found, source, reason);
      listWhole(found, source, reason);
    };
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
      log.add(source, record.header().identifier(), List.of(new Omission("record", "", reason)));
    }
  }

  private InOrder.Delivery account(
      ConvertedRecord converted, String source, List<Omission> omissions) {
    NormalizedRecord normalized = converted.normalized().orElse(null);
    boolean guess = normalized != null && Mark.of(normalized).contains(Mark.GUESSED);
    boolean lacking =
        normalized != null
            && (!normalized.missing().isEmpty()
                || (target == Target.OAI_OPENAIRE && normalized.values().accessLevel().isEmpty()));
    return () -> {
      written++;
      incomplete += lacking ? 1 : 0;
      guessed += guess ? 1 : 0;
      leftOut.add(omissions);
      if (log != null && normalized != null) {
        log.add(source, converted.header().identifier(), normalized);
        if (target == Target.OAI_OPENAIRE) {
          log.addCoarTerms(source, converted.header().identifier(), normalized);
        }
      }
      if (log != null) {
        log.add(source, converted.header().identifier(), omissions);
      }
    };
  }

  private FormatInfo format() {
    return switch (target) {
      case DIDL -> Didl.INFO;
      case MODS -> Mods.INFO;
      case OAI_OPENAIRE -> OpenAire.INFO;
      case OAI_DC, JSONL -> OaiDc.INFO;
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
