package org.driversdk.vocab.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the tab-separated tables that ship in the jars. */
public final class DataFile {
  private DataFile() {}

  /**
   * Returns the rows of a UTF-8 table, without blank lines and {@code #} comments, and closes it.
   * The caller opens the resource, because only its own module may.
   */
  public static List<String[]> rows(@Nullable InputStream resource) {
    try (InputStream in = requireNonNull(resource, "a data file is missing from the jar")) {
      List<String[]> rows = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isEmpty() && line.charAt(0) != '#') {
          rows.add(line.split("\t", -1));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
