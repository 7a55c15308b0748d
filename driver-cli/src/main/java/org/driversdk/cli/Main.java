package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.driversdk.cli.command.ConvertCommand;
import org.driversdk.cli.command.DemoCommand;
import org.driversdk.cli.command.HarvestCommand;
import org.driversdk.cli.command.NormalizeCommand;
import org.driversdk.cli.command.ServeCommand;
import org.driversdk.cli.command.ValidateCommand;
import org.driversdk.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "driver",
    description = "Makes repository records comply with the DRIVER Guidelines 2.0.",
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
    // These tune the JDK's server: no delay before small packets, and no waiting for ever on a
    // request.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "60");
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
            .addSubcommand(new ConvertCommand(console))
            .addSubcommand(new ValidateCommand(console))
            .addSubcommand(new ServeCommand(console))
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
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(console, describe(e)));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return fail(console, "out of memory; give the JVM more with JAVA_OPTS=-Xmx2g");
    } finally {
      help.flush();
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return describe(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    boolean expected =
        failure instanceof IOException || failure instanceof IllegalArgumentException;
    return expected && failure.getMessage() != null ? failure.getMessage() : failure.toString();
  }

  private static int fail(Console console, String message) {
    console.say("driver: " + message);
    return FAILURE;
  }
}
