package org.driversdk.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Passes a million records through the command line in a 64 MB heap. It needs 2.5 GB of temporary
 * space.
 */
public final class Scale {
  private static final int RECORDS = 1_000_000;
  private static final String TEXT = "Salinity and sediment in an estuary. ".repeat(20);
  // Each is an export's start, a record with # for its number, and the export's end.
  private static final Map<String, List<String>> EXPORTS =
      Map.of(
          "CSV",
              List.of(
                  "id,dc.title,dc.creator,dc.description\n",
                  "#,Tides #,\"Harlow, Ann\"," + TEXT + "\n",
                  ""),
          "dim",
              List.of(
                  "<all>",
                  "<dim xmlns='http://www.dspace.org/xmlns/dspace/dim'><field mdschema='dc' element='title'># "
                      + TEXT
                      + "</field></dim>",
                  "</all>"),
          "xoai",
              List.of(
                  "<all>",
                  "<metadata xmlns='http://www.lyncode.com/xoai'><element name='dc'><element name='title'><element name='none'><field name='value'># "
                      + TEXT
                      + "</field></element></element></element></metadata>",
                  "</all>"),
          "EPrints",
              List.of(
                  "<eprints xmlns='http://eprints.org/ep2/data/2.0'>",
                  "<eprint><eprintid>#</eprintid><title>Tides #</title><abstract>"
                      + TEXT
                      + "</abstract></eprint>",
                  "</eprints>"));

  private Scale() {}

  /** Prints the times. Exit 1 is a verdict, and 2 a failure. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Files.createTempFile("driver-scale", ".xml");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        PageGenerator.write(out, RECORDS);
      }
      for (String command : List.of("convert", "validate")) {
        run(command + ", one thread", command + " --threads 1 FILE", file);
        run(command + ", all cores", command + " FILE", file);
      }
      run(
          "to MODS, to oai_openaire, validate",
          "convert --to mods FILE | convert --to oai_openaire - | validate --profile openaire4 -",
          file);
      run("to oai_openaire, to oai_dc", "convert --to oai_openaire FILE | convert -", file);
      for (Map.Entry<String, List<String>> export : new TreeMap<>(EXPORTS).entrySet()) {
        write(file, export.getValue());
        run(export.getKey() + " to oai_dc", "convert FILE", file);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, List<String> export) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(export.get(0));
      for (int id = 1; id <= RECORDS; id++) {
        out.write(export.get(1).replace("#", String.valueOf(id)));
      }
      out.write(export.get(2));
    }
  }

  private static void run(String label, String pipeline, Path file)
      throws IOException, InterruptedException {
    List<ProcessBuilder> commands =
        Stream.of(pipeline.split(" \\| ", 0))
            .map(
                command ->
                    Jvm.driver(
                            "-Xmx64m",
                            Stream.of(command.split(" ", 0))
                                .map(word -> word.equals("FILE") ? file.toString() : word)
                                .toArray(String[]::new))
                        .redirectError(ProcessBuilder.Redirect.INHERIT))
            .toList();
    commands.get(commands.size() - 1).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    List<Integer> exits = new ArrayList<>();
    for (Process process : ProcessBuilder.startPipeline(commands)) {
      exits.add(process.waitFor());
    }
    System.out.printf(
        Locale.ROOT, "%-36s %5.1f s, exit %s%n", label, (System.nanoTime() - start) / 1e9, exits);
  }
}
