package org.driversdk.oai.internal.file;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file under a temporary name and moves it into place, so that nobody sees half of it. */
public final class AtomicFile implements Closeable {
  /** What the temporary names end in. */
  public static final String SUFFIX = ".partial";

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream out;

  /** Starts a file. */
  public AtomicFile(Path target) throws IOException {
    this.target = target;
    temporary =
        target.resolveSibling(
            "." + target.getFileName() + "." + Long.toHexString(new Random().nextLong()) + SUFFIX);
    channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /** Replaces a file with these bytes. */
  public static void write(Path target, byte[] bytes) throws IOException {
    try (AtomicFile file = new AtomicFile(target)) {
      file.out.write(bytes);
      file.commit();
    }
  }

  /** Returns the stream to write to, which must not be closed. */
  public OutputStream stream() {
    return out;
  }

  /** Forces the content to disk and moves it into place. */
  public void commit() throws IOException {
    out.flush();
    channel.force(true);
    channel.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards the content unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(temporary);
  }
}
