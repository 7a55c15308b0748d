package org.driversdk.oai.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.file.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The right to write to a harvest folder, against other threads and other processes. */
final class FolderLock implements Closeable {
  private static final String FILE = ".lock";

  // Closing any channel on a file releases the whole process's lock on it, so a second one must
  // never be opened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private @Nullable FileChannel channel;

  private FolderLock(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder if need be, locks it, and clears away what a killed run left. */
  static FolderLock take(Path folder) throws IOException {
    if (Files.exists(folder)
        && !Checkpoint.existsIn(folder)
        && entries(folder).stream()
            .anyMatch(entry -> !entry.endsWith(FILE) && !isLeftover(entry))) {
      throw new OaiException(folder + ": not empty, and not a harvest folder");
    }
    Files.createDirectories(folder);
    FolderLock lock = new FolderLock(folder.toRealPath());
    if (!HELD.add(lock.folder)) {
      throw busy(folder);
    }
    try {
      lock.channel =
          FileChannel.open(
              folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.channel.tryLock() == null) {
        throw busy(folder);
      }
      for (Path parent : List.of(folder, folder.resolve("pages"))) {
        for (Path leftover : entries(parent).stream().filter(FolderLock::isLeftover).toList()) {
          Files.delete(leftover);
        }
      }
      return lock;
    } catch (IOException | OverlappingFileLockException e) {
      lock.close();
      throw e instanceof IOException failure ? failure : busy(folder);
    }
  }

  private static OaiException busy(Path folder) {
    return new OaiException(folder + ": another harvest is writing to this folder");
  }

  private static List<Path> entries(Path parent) throws IOException {
    try (Stream<Path> entries = Files.exists(parent) ? Files.list(parent) : Stream.empty()) {
      return entries.toList();
    }
  }

  private static boolean isLeftover(Path file) {
    return String.valueOf(file.getFileName())
        .matches(
            "\\.(?:harvest\\.properties|\\d+\\.xml\\.gz)\\.\\w+"
                + Pattern.quote(AtomicFile.SUFFIX));
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(folder);
    }
  }
}
