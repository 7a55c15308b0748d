package org.driversdk.cli.console;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.driversdk.oai.internal.file.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's data goes: standard output, or a file that appears only when it is complete.
 */
public final class Output implements Closeable {
  private final @Nullable AtomicFile file;
  private final OutputStream stream;
  private final boolean owned;

  /** Opens a file, or standard output for null or a hyphen. */
  public Output(@Nullable Path path, Console console) throws IOException {
    boolean standard = path == null || path.toString().equals("-");
    if (path != null && !standard) {
      check(path);
    }
    // A device or pipe cannot be replaced, and a link should stay a link.
    file =
        path == null || standard || (Files.exists(path) && !Files.isRegularFile(path))
            ? null
            : new AtomicFile(Files.exists(path) ? path.toRealPath() : path);
    owned = file == null && !standard;
    if (file != null) {
      stream = file.stream();
    } else {
      stream =
          owned
              ? new BufferedOutputStream(Files.newOutputStream(requireNonNull(path)))
              : console.out();
    }
  }

  private static void check(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path) || folder == null || !Files.isDirectory(folder)) {
      throw new IOException(
          path
              + ": cannot write there: "
              + (Files.isDirectory(path) ? "it is a folder" : "its folder does not exist"));
    }
  }

  /** Returns the stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Ends the output as complete. */
  public void commit() throws IOException {
    if (file != null) {
      file.commit();
    } else {
      stream.flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
    if (owned) {
      stream.close();
    }
  }
}
