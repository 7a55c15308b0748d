package org.driversdk.cli.serve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.Comparator;
import java.util.stream.Stream;
import org.driversdk.oai.store.RecordStore;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A record store in an SQLite file, which one process at a time may use. */
public final class StoreFile implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;
  // While one connection is open, SQLite keeps its log instead of making it anew for each request.
  private final Connection held;
  private final RecordStore store;
  private final @Nullable Path temporary;

  private StoreFile(
      Path path, FileChannel lock, Connection held, RecordStore store, @Nullable Path temporary) {
    this.path = path;
    this.lock = lock;
    this.held = held;
    this.store = store;
    this.temporary = temporary;
  }

  /** Opens or creates a store; for null, one that is deleted when it is closed. */
  public static StoreFile open(@Nullable Path given, Clock clock) throws IOException {
    Path temporary = given == null ? Files.createTempDirectory("driver-") : null;
    Path path =
        given != null ? given.toAbsolutePath() : requireNonNull(temporary).resolve("store.db");
    if (Files.isDirectory(path)) {
      path = path.resolve("store.db");
    }
    Files.createDirectories(requireNonNull(path.getParent()));
    FileChannel lock =
        FileChannel.open(
            Path.of(path + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      SQLiteConfig config = new SQLiteConfig();
      // Several records fit a page of this size, which only a new file gets. The store turns the
      // log on.
      config.setPageSize(16_384);
      config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
      config.setBusyTimeout(60_000);
      config.setGetGeneratedKeys(false);
      SQLiteDataSource database = new SQLiteDataSource(config);
      database.setUrl("jdbc:sqlite:" + path.toUri());
      RecordStore store = RecordStore.open(database, clock);
      Connection held = database.getConnection();
      try (Statement touch = held.createStatement()) {
        touch.execute("SELECT format FROM driver_store");
      }
      return new StoreFile(path, lock, held, store, temporary);
    } catch (SQLException | OverlappingFileLockException e) {
      lock.close();
      throw new IOException(
          path
              + (e instanceof SQLException
                  ? ": cannot be opened as a store: " + e.getMessage()
                  : ": another driver serve is using this store"),
          e);
    }
  }

  RecordStore store() {
    return store;
  }

  /** Returns the folder for the copies of harvested inputs. */
  Path harvests() {
    return Path.of(path + ".harvests");
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      held.close();
    } catch (SQLException e) {
      throw new IOException(path + ": " + e.getMessage(), e);
    }
    if (temporary != null) {
      deleteTree(temporary);
    }
  }

  static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
