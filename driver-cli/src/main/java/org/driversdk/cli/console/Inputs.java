package org.driversdk.cli.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.platforms.Input;

/** Opens the INPUT arguments: files, folders and standard input. */
public final class Inputs {
  /** What a command does with each record. */
  public interface RecordSink {
    /** Takes a record and the name of its input. */
    void accept(OaiRecord record, String source) throws IOException;
  }

  private Inputs() {}

  /** Tells whether an argument is a base URL. */
  public static boolean isUrl(String argument) {
    return argument.matches("(?i)https?://.*");
  }

  /** Looks for every path before any is read, so that a typing mistake costs no output. */
  public static List<Input> find(List<String> arguments, Console console) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      if (isUrl(argument)) {
        throw new IOException(
            argument.replaceFirst("//.*@", "//")
                + ": a URL is not an INPUT here; use driver harvest first");
      }
      List<Input> found =
          argument.equals("-")
              ? List.of(Input.of(console.in(), "standard input"))
              : Input.find(
                  Path.of(argument),
                  other -> console.note(other + ": not an .xml, .csv or .gz file; passed over"));
      if (found.isEmpty()) {
        throw new IOException(argument + ": the folder has no XML or CSV file");
      }
      inputs.addAll(found);
    }
    return inputs;
  }

  /** Gives every record to a sink, and notes the inputs that have none. */
  public static void forEachRecord(List<String> arguments, Console console, RecordSink sink)
      throws IOException {
    for (Input input : find(arguments, console)) {
      List<String> errors = new ArrayList<>();
      ReadOptions options =
          console.readOptions().toBuilder()
              .responseListener(
                  response ->
                      response
                          .children("error")
                          .forEach(error -> errors.add(" (" + error.attribute("code") + ")")))
              .build();
      try (input) {
        if (input.forEach(options, record -> sink.accept(record, input.name())) == 0) {
          console.note(
              input.name()
                  + ": no records"
                  + errors.stream().findFirst().orElse("")
                  + "; passed over");
        }
      }
    }
  }
}
