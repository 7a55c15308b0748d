package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Lines;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.Normalized;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.vocab.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs {@code driver normalize}. */
@Command(
    name = "normalize",
    description = "Prints value, status and note, separated by tabs, for each value or input line.",
    footer = {
      "  driver normalize name 'Dr. John H. de Smit Jr.'",
      "  driver normalize name --names es < authors.txt"
    })
public final class NormalizeCommand implements Callable<Integer> {
  enum Kind {
    NAME,
    DATE,
    LANGUAGE,
    TYPE,
    VERSION,
    FORMAT,
    IDENTIFIER,
    RIGHTS,
    TEXT
  }

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "name, date, language, type, version, format, identifier, rights or text.")
  Kind kind = Kind.TEXT;

  @Parameters(
      index = "1..*",
      paramLabel = "VALUE",
      description = "Without any, lines are read from standard input.")
  List<String> values = new ArrayList<>();

  @Mixin NormalizerOptions options = new NormalizerOptions();

  /** Makes the command. */
  public NormalizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    RecordNormalizer normalizer = options.normalizer();
    for (String value : values) {
      console.print(line(value, normalizer));
    }
    if (values.isEmpty()) {
      Lines lines = new Lines(console.in(), "standard input");
      for (String value = lines.next(); value != null; value = lines.next()) {
        console.out().write(line(value, normalizer).getBytes(UTF_8));
        // A caller may wait for each answer before it sends the next line.
        if (!lines.isReady()) {
          console.out().flush();
        }
      }
    }
    console.out().flush();
    return 0;
  }

  private String line(String value, RecordNormalizer normalizer) {
    Normalized<?> result =
        switch (kind) {
          case NAME -> normalizer.names(value);
          case DATE -> normalizer.date(value);
          case LANGUAGE -> normalizer.languages(value);
          case TYPE -> normalizer.type(value);
          case VERSION -> normalizer.version(value);
          case FORMAT -> Normalize.format(value);
          case IDENTIFIER -> Normalize.identifier(value);
          case RIGHTS -> normalizer.rights(value);
          case TEXT -> Normalize.text(value);
        };
    return result.value().map(found -> written(found, normalizer.nameStyle())).orElse("")
        + "\t"
        + result.status()
        + "\t"
        + result.note()
        + "\n";
  }

  private static String written(Object value, NameStyle style) {
    if (value instanceof List<?> several) {
      return several.stream().map(each -> written(each, style)).collect(Collectors.joining(" | "));
    }
    if (value instanceof Term term) {
      return term.uri();
    }
    return value instanceof Name name ? name.format(style) : value.toString();
  }
}
