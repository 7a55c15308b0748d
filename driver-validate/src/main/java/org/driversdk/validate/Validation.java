package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.internal.folder.InputFiles;
import org.driversdk.validate.internal.run.ParallelRun;
import org.driversdk.validate.internal.run.Run;

/** One validation over any number of inputs, in flat memory. It is not thread-safe. */
public final class Validation {
  private final RuleSet ruleSet;
  final Run run;

  Validation(RuleSet ruleSet, Run run) {
    this.ruleSet = ruleSet;
    this.run = run;
  }

  /**
   * Checks a file, a harvest folder, or the XML files below a folder.
   *
   * @throws OaiException if a file holds nothing that {@link OaiReader} knows, is cut off, or is
   *     past a limit
   */
  public Validation add(Path path) throws IOException {
    requireNonNull(path, "path");
    for (Path file : InputFiles.expand(path, other -> {})) {
      if (Files.isDirectory(file)) {
        run.named(file.toString());
        check(file.toString(), HarvestFolder.at(file)::records);
      } else {
        add(Files.newInputStream(file), file.toString());
      }
    }
    return this;
  }

  /**
   * Like {@link #add(Path)}, for a stream, which is then closed. The name stands for it in
   * findings.
   */
  public Validation add(InputStream in, String name) throws IOException {
    requireNonNull(in, "in");
    requireNonNull(name, "name");
    run.named(name);
    check(name, options -> OaiReader.open(in, name, options).records());
    return this;
  }

  /** Checks one record. The protocol's own XML around it is not judged. */
  public Validation add(OaiRecord record) {
    requireNonNull(record, "record");
    if (!run.isFull(record)) {
      run.check(record, null, dc -> {});
    }
    return this;
  }

  /** Returns the report on everything added so far. */
  public Report report() {
    return new Report(ruleSet, run);
  }

  private interface Source {
    Stream<OaiRecord> open(ReadOptions options) throws IOException;
  }

  // A limit and the links' quota count records as they come, so they need one thread.
  private void check(String name, Source source) throws IOException {
    if (run.settings.threads() == 1
        || run.settings.limit() < Long.MAX_VALUE
        || run.settings.links() != null) {
      drain(source.open(run.readOptions(name)));
      return;
    }
    try (ParallelRun parallel = new ParallelRun(run);
        Stream<OaiRecord> records = source.open(parallel.readOptions(name))) {
      records.forEach(parallel::check);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private void drain(Stream<OaiRecord> input) throws IOException {
    try (input) {
      Iterator<OaiRecord> records = input.iterator();
      while (!run.totals.sample && records.hasNext()) {
        OaiRecord record = records.next();
        if (!run.isFull(record)) {
          run.check(record, record.element().orElseThrow(), dc -> {});
        }
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
