package org.driversdk.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.cli.serve.Catalogue;
import org.driversdk.cli.serve.LocalServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code driver serve}. */
@Command(
    name = "serve",
    description =
        "Serves records, normalized, over OAI-PMH at /oai. The last record with an identifier wins.")
public final class ServeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "A file, a folder or -.")
  List<String> inputs = new ArrayList<>();

  @Option(names = "--port", paramLabel = "PORT", description = "Default 8080; 0 takes a free one.")
  int port = 8080;

  @Option(names = "--host", paramLabel = "HOST", description = "Default 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--batch-size", paramLabel = "N", description = "Records on a page; default 200.")
  int batchSize = 200;

  @Option(names = "--raw", description = "Do not normalize.")
  boolean raw;

  @Mixin NormalizerOptions options = new NormalizerOptions();

  /** Makes the command. */
  public ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    LeftOut leftOut = new LeftOut(console);
    Catalogue catalogue = new Catalogue(raw ? null : options.normalizer(), leftOut);
    Inputs.forEachRecord(inputs, console, catalogue::add);
    leftOut.summarize();
    try (LocalServer server = new LocalServer(catalogue, host, port, batchSize)) {
      console.say(
          "Serving "
              + catalogue.size()
              + " records at "
              + server.baseUrl()
              + " (Ctrl-C stops; the page at / shows them)");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
