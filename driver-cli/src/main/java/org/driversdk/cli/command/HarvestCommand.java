package org.driversdk.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.ProgressBar;
import org.driversdk.model.Syntax;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestProgress;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.harvest.ListEnd;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver harvest}. */
@Command(
    name = "harvest",
    description =
        "Copies a repository into a folder. Run it again to resume, or to fetch what has changed.",
    footer = {
      "  driver harvest https://repo.example.org/oai --into copy",
      "  driver harvest https://repo.example.org/oai --into copy --full"
    })
public final class HarvestCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "URL", description = "The repository's base URL.")
  String url = "";

  @Option(
      names = "--into",
      required = true,
      paramLabel = "DIR",
      description = "The folder, which other commands take as an INPUT.")
  Path folder = Path.of("");

  @Option(names = "--prefix", paramLabel = "P", description = "The format; default oai_dc.")
  String prefix = "oai_dc";

  @Option(names = "--set", paramLabel = "S", description = "Only this set.")
  String set = "";

  @Option(names = "--from", paramLabel = "D", description = "YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ.")
  @Nullable String from;

  @Option(names = "--until", paramLabel = "D", description = "Likewise, and inclusive.")
  @Nullable String until;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest silence; default 120 before a response and 30 within it.")
  @Nullable Integer timeout;

  @Option(names = "--retries", paramLabel = "N", description = "For each request; default 5.")
  @Nullable Integer retries;

  @Option(
      names = "--delay",
      paramLabel = "MS",
      description = "The pause between requests; default 100.")
  @Nullable Integer delay;

  @Option(names = "--user-agent", paramLabel = "TEXT", description = "Say how to reach you.")
  @Nullable String userAgent;

  @Option(
      names = "--max-page-size",
      paramLabel = "MIB",
      description = "After decompression too; default 256.")
  @Nullable Integer maxPageSize;

  @Option(names = "--strict", description = "Refuse faulty XML, and do not mend it.")
  boolean strict;

  @Option(
      names = "--full",
      description = "List everything again, and mark as deleted what is no longer there.")
  boolean full;

  @Mixin Limits limits = new Limits();
  @Mixin HttpOptions http = new HttpOptions();

  /** Makes the command. */
  public HarvestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    HarvestQuery query = HarvestQuery.of(prefix).withSet(set);
    query = from == null ? query : query.withFrom(time("--from", from));
    query =
        until == null
            ? query
            : query.withUntil(
                time("--until", until).plusSeconds(until.length() == 10 ? 86_399 : 0));
    if (Files.isRegularFile(folder)) {
      throw new IOException(folder + ": a file, not a folder");
    }
    @SuppressWarnings(
        "SystemConsoleNull") // On the JDKs where this is always there, a log merely gets carriage
    // returns.
    boolean terminal = System.console() != null;
    Harvester harvester = harvester();
    HarvestFolder copy = HarvestFolder.at(folder);
    ProgressBar bar = new ProgressBar(console, terminal);
    try {
      HarvestProgress result =
          full ? copy.updateFully(harvester, query, bar) : copy.update(harvester, query, bar);
      console.finishNotes();
      console.say(summary(result));
      return result.isComplete() ? 0 : 1;
    } catch (IOException e) {
      console.finishNotes();
      throw bar.last()
          .map(progress -> new IOException(e.getMessage() + "; " + summary(progress), e))
          .orElse(e);
    }
  }

  private String summary(HarvestProgress progress) {
    return Console.records(progress.received() - progress.skipped())
        + " harvested into "
        + folder
        + ", "
        + progress.skipped()
        + " skipped"
        + (progress.gone() > 0 ? ", " + progress.gone() + " marked as deleted" : "")
        + "; "
        + switch (progress.end().orElse(ListEnd.FAILED)) {
          case PROVEN -> "the end of the list is proven";
          case SETTLED ->
              "the end of the list is settled, because two runs agree ("
                  + progress.doubt().orElse("")
                  + ")";
          case IN_DOUBT ->
              "the end of the list is in doubt, so the harvest may be incomplete ("
                  + progress.doubt().orElse("")
                  + "); the next run walks this range again";
          case FAILED -> "the list failed before its end, so the harvest is incomplete";
        };
  }

  private Harvester harvester() throws IOException {
    Harvester.Builder harvester =
        http.harvester(HttpOptions.url(url))
            .readOptions(limits.applyTo(console.readOptions()).toBuilder().strict(strict).build());
    if (timeout != null) {
      harvester
          .responseTimeout(Duration.ofSeconds(timeout))
          .stallTimeout(Duration.ofSeconds(timeout));
    }
    if (retries != null) {
      harvester.retries(retries);
    }
    if (delay != null) {
      harvester.delay(Duration.ofMillis(delay));
    }
    if (userAgent != null) {
      harvester.userAgent(userAgent);
    }
    if (maxPageSize != null) {
      harvester.maxPageBytes((long) maxPageSize << 20);
    }
    return harvester.build();
  }

  private static Instant time(String option, String text) {
    return Syntax.datestamp(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    option + " must be YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ: " + text));
  }
}
