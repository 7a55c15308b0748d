package org.driversdk.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.serve.MemoryCatalogue;
import org.driversdk.cli.serve.Preparer;
import org.driversdk.cli.web.WebServer;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.platforms.Formats;
import org.driversdk.validate.Level;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import picocli.CommandLine.Command;

/** Runs {@code driver demo}. */
@Command(
    name = "demo",
    description =
        "Takes a built-in untidy catalogue all the way: validate, normalize, serve, harvest, validate.",
    footer = "  driver demo")
public final class DemoCommand implements Callable<Integer> {
  private static final String NAME = "catalogue.xml";
  private static final int COLUMN = 42;

  private final Console console;

  /** Makes the command. */
  public DemoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Validator validator = Validator.builder().estimateRepairs(true).build();
    console.print(
        "1. An untidy catalogue, as found\n"
            + summary(validator.start().add(open(), NAME).report())
            + "\n2. Normalizing it (? marks a guess)\n");
    RecordNormalizer normalizer = RecordNormalizer.builder().build();
    MemoryCatalogue catalogue =
        new MemoryCatalogue(
            new Preparer(normalizer, Formats.standard(), "", "", false, false, Clock.systemUTC()),
            new LeftOut(new Console(console.in(), console.out(), OutputStream.nullOutputStream())));
    try (Stream<OaiRecord> records =
        OaiReader.open(open(), NAME, console.readOptions()).records()) {
      for (OaiRecord record : records.toList()) {
        catalogue.add(record, NAME).run();
        console.print(
            record
                .dublinCore()
                .map(found -> sideBySide(record.header(), normalizer.normalize(found)))
                .orElse(""));
      }
    }
    serve(catalogue, validator);
    return 0;
  }

  private void serve(MemoryCatalogue catalogue, Validator validator) throws IOException {
    IdentityOptions who = new IdentityOptions();
    who.adminEmails.add("library@example.org");
    try (WebServer server = new WebServer("127.0.0.1", 0)) {
      server.start(
          catalogue,
          who.identity(Optional.empty(), server.localUrl(), DeletedRecords.TRANSIENT),
          200,
          Clock.systemUTC());
      URI url = URI.create(server.localUrl());
      console.print("\n3. Serving it at " + url + "\n\n4. Harvesting it\n");
      for (String prefix : Formats.standard().prefixes()) {
        try (Harvest harvest =
            Harvester.builder(url).build().listRecords(HarvestQuery.of(prefix))) {
          console.print(
              "   "
                  + prefix
                  + ": "
                  + harvest.records().filter(record -> !record.header().isDeleted()).count()
                  + " records\n");
        }
      }
      console.print("\n5. The same catalogue, as served\n" + summary(validator.validate(url)));
    }
  }

  private static InputStream open() {
    return requireNonNull(DemoCommand.class.getResourceAsStream("/org/driversdk/cli/" + NAME));
  }

  private static String summary(Report report) {
    StringBuilder text =
        new StringBuilder(
            "   Verdict: "
                + report.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + ". "
                + report.compliantRecords()
                + " of "
                + report.records()
                + " records meet every mandatory rule.\n");
    for (Level level : Level.values()) {
      String failing =
          report.rules().stream()
              .filter(result -> result.failed() > 0 && result.rule().level() == level)
              .map(result -> result.rule().id() + " (" + result.failed() + ")")
              .collect(Collectors.joining(", "));
      text.append(
          failing.isEmpty()
              ? ""
              : "   Failing, " + level.name().toLowerCase(Locale.ROOT) + ": " + failing + "\n");
    }
    return text.toString();
  }

  private static String sideBySide(OaiHeader header, NormalizedRecord record) {
    StringBuilder text = new StringBuilder("\n   " + header.identifier() + "\n");
    for (Change change : record.changes()) {
      String original = change.original().orElse("");
      List<String> values =
          change.values().size() > 1
              ? change.values().stream().filter(value -> !value.equals(original)).toList()
              : change.values();
      String after =
          values.isEmpty() || values.equals(List.of(original))
              ? "(" + change.note() + ")"
              : String.join(" | ", values);
      text.append(
          String.format(
              Locale.ROOT,
              "     %-11s %-" + COLUMN + "s %s %s\n",
              change.element().localName(),
              original.length() > COLUMN ? original.substring(0, COLUMN - 1) + "…" : original,
              change.status() == Status.GUESSED ? "?>" : "->",
              after));
    }
    return text.toString();
  }
}
