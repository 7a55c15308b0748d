package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.console.Output;
import org.driversdk.cli.output.ChangeLog;
import org.driversdk.cli.output.JsonLines;
import org.driversdk.didl.Didl;
import org.driversdk.model.DcElement;
import org.driversdk.model.Provenance;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.platforms.ConvertedRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver convert}. */
@Command(
    name = "convert",
    description = "Normalizes records and writes one ListRecords document, or JSON lines.")
public final class ConvertCommand implements Callable<Integer> {
  enum Target {
    OAI_DC,
    DIDL,
    JSONL
  }

  private final Console console;
  private final LeftOut leftOut;
  private long written;
  private long deleted;
  private long incomplete;
  private long guessed;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A file, a folder or -: OAI-PMH, oai_dc, DIDL or DSpace CSV, plain or gzipped.")
  List<String> inputs = new ArrayList<>();

  @Option(names = "--to", paramLabel = "FORMAT", description = "oai_dc (default), didl or jsonl.")
  Target target = Target.OAI_DC;

  @Option(names = "--raw", description = "Do not normalize.")
  boolean raw;

  @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path output;

  @Option(names = "--changes", paramLabel = "FILE.csv", description = "List every change here.")
  @Nullable Path changes;

  @Mixin NormalizerOptions options = new NormalizerOptions();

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
    RecordNormalizer normalizer = raw ? null : options.normalizer();
    try (Output out = new Output(output, console);
        Output changeFile = changes == null ? null : new Output(changes, console)) {
      ChangeLog log = changeFile == null ? null : new ChangeLog(changeFile.stream());
      ListRecordsWriter xml =
          target == Target.JSONL
              ? null
              : ListRecordsWriter.open(
                  out.stream(),
                  "http://localhost/oai",
                  target == Target.DIDL ? Didl.INFO : OaiDc.INFO,
                  Instant.now());
      Inputs.forEachRecord(
          inputs,
          console,
          (record, source) -> {
            ConvertedRecord prepared =
                (normalizer == null
                        ? ConvertedRecord.raw(record)
                        : ConvertedRecord.of(record, normalizer))
                    .orElse(null);
            if (xml == null) {
              out.stream().write(JsonLines.of(record.header(), prepared).getBytes(UTF_8));
            } else if (!write(record, prepared, source, xml)) {
              return;
            }
            NormalizedRecord normalized =
                prepared == null ? null : prepared.normalized().orElse(null);
            written++;
            deleted += record.header().isDeleted() ? 1 : 0;
            incomplete += normalized != null && !normalized.missing().isEmpty() ? 1 : 0;
            guessed += normalized != null && hasGuess(normalized) ? 1 : 0;
            if (log != null && normalized != null) {
              log.add(source, record.header().identifier(), normalized);
            }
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

  private static boolean hasGuess(NormalizedRecord record) {
    return record.changes().stream().anyMatch(change -> change.status() == Status.GUESSED);
  }

  private boolean write(
      OaiRecord found, @Nullable ConvertedRecord prepared, String source, ListRecordsWriter xml)
      throws IOException {
    if (found.header().isDeleted()) {
      xml.write(OaiRecord.of(found.header()));
      return true;
    }
    if (prepared == null) {
      leftOut.addUnusable(found, source);
      return false;
    }
    Consumer<String> parts = leftOut.parts(found, source);
    Optional<XmlFragment> metadata =
        target == Target.DIDL
            ? prepared.compoundObject(parts).map(Didl::toXml)
            : Optional.of(OaiDc.toXml(prepared.dublinCore()));
    if (metadata.isEmpty()) {
      leftOut.add(found, source, "no file for DIDL");
      return false;
    }
    prepared
        .dublinCore()
        .values(DcElement.AUDIENCE)
        .forEach(
            audience ->
                parts.accept("audience, which the schema forbids: " + Syntax.excerpt(audience)));
    Optional<Provenance> provenance = found.provenance();
    if (found.about().size() > (provenance.isPresent() ? 1 : 0)) {
      parts.accept("about containers other than provenance");
    }
    OaiRecord record = OaiRecord.of(found.header(), metadata.get());
    xml.write(
        provenance
            .map(step -> record.withProvenance(step.withAltered(step.isAltered() || !raw)))
            .orElse(record));
    return true;
  }
}
