package org.driversdk.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Inputs;
import org.driversdk.oai.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read files. */
final class InputOptions {
  static final String FORMATS =
      "A file, a folder or -: OAI-PMH, oai_dc, qualified Dublin Core, DIDL, MODS, oai_openaire, DataCite, RIOXX, DSpace dim, xoai or CSV, or EPrints XML, plain or gzipped.";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of CSV, such as windows-1251 or GBK; default UTF-8, or failing that Windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default one for each core. The result is the same.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description =
          "A jar, or a folder of jars, with further formats, readers and profiles; may be repeated.")
  List<Path> pluginPaths = new ArrayList<>();

  @Mixin Limits limits = new Limits();

  private @Nullable Plugins plugins;

  Plugins plugins() throws IOException {
    if (plugins == null) {
      plugins = Plugins.load(pluginPaths);
    }
    return plugins;
  }

  Inputs inputs(Console console) throws IOException {
    return new Inputs(
        console,
        encoding == null ? null : charset(encoding),
        threads,
        plugins().formats(),
        limits.applyTo(ReadOptions.defaults()));
  }

  // The JDK takes CP932 and CP949 for IBM's code pages, but exports mean Microsoft's.
  private static Charset charset(String name) {
    try {
      return Charset.forName(name.replaceFirst("(?i)^cp-?(932|936|949|950)$", "ms$1"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--encoding: there is no encoding " + name, e);
    }
  }
}
