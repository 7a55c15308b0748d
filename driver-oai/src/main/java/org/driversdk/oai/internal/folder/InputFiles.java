package org.driversdk.oai.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what to read in a path that a user names. */
public final class InputFiles {
  private static final Pattern READABLE = Pattern.compile("(?i).*\\.(?:xml|csv|gz)");

  private InputFiles() {}

  /**
   * Returns the path itself if it is a file or a harvest folder, and otherwise the XML, CSV and
   * gzip files and harvest folders below it, by name. Other files are named to the listener; hidden
   * ones are not looked at.
   */
  public static List<Path> expand(Path path, Consumer<Path> passedOver) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    if (!Files.isDirectory(path) || Checkpoint.existsIn(path)) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(path)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)
            ? !Files.isSymbolicLink(entry)
            : READABLE.matcher(name).matches()) {
          found.addAll(expand(entry, passedOver));
        } else {
          passedOver.accept(entry);
        }
      }
    }
    return found;
  }
}
