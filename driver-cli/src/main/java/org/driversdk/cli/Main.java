package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.Objects;
import org.driversdk.cli.command.ConvertCommand;
import org.driversdk.cli.command.DemoCommand;
import org.driversdk.cli.command.HarvestCommand;
import org.driversdk.cli.command.NormalizeCommand;
import org.driversdk.cli.command.ServeCommand;
import org.driversdk.cli.command.SurveyCommand;
import org.driversdk.cli.command.ValidateCommand;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "driver",
    description = "Makes repository records comply with the DRIVER Guidelines 2.0.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  driver demo",
      "  driver validate https://repo.example.org/oai",
      "  driver convert export.csv --to oai_openaire -o records.xml",
      "  driver serve export.xml --store repo.db --refresh 1h"
    },
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final int FAILURE = 2;

  private Main() {}

  /**
   * Runs a command, and exits with 0, with 1 if validation fails or a harvest ends in doubt, or
   * with 2 for a wrong call or unreadable input.
   */
  public static void main(String[] args) {

    // Otherwise the JDK would not give a proxy the password in https_proxy.
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    System.exit(
        run(
            new Console(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new FileOutputStream(FileDescriptor.err)),
            args));
  }

  static int run(Console console, String... args) {
    return run(console, Clock.systemUTC(), args);
  }

  static int run(Console console, Clock clock, String... args) {
    if (String.join("", args).contains("\uFFFD")
        && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      return fail(
          console,
          "this locale cannot pass the arguments' accents; set LC_ALL=C.UTF-8, or give values on standard input");
    }
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new DemoCommand(console))
            .addSubcommand(new NormalizeCommand(console))
            .addSubcommand(new SurveyCommand(console))
            .addSubcommand(new ConvertCommand(console, clock))
            .addSubcommand(new ValidateCommand(console, clock))
            .addSubcommand(new ServeCommand(console, clock))
            .addSubcommand(new HarvestCommand(console));
    line.getCommandSpec()
        .version(
            "driver "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"));

    PrintWriter help = new PrintWriter(new OutputStreamWriter(console.out(), UTF_8));
    line.setOut(help).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (e, given) ->
            fail(
                console,
                e.getMessage()
                    + " (see "
                    + e.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help)"));
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(console, Failures.describe(e)));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return fail(console, "out of memory; give the JVM more with JAVA_OPTS=-Xmx2g");
    } finally {
      help.flush();
    }
  }

  private static int fail(Console console, String message) {
    console.say("driver: " + message);
    return FAILURE;
  }
}
