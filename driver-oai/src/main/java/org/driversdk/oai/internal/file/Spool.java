package org.driversdk.oai.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and read several times: in memory while few, then in a temporary
 * file.
 */
public final class Spool extends OutputStream {
  private final int inMemory;

  private ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private long size;

  /** Makes an empty spool. */
  public Spool() {
    this(4 << 20);
  }

  /** Makes an empty spool that keeps at most so many bytes in memory. */
  public Spool(int inMemory) {
    this.inMemory = inMemory;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    size += length;
    if (file == null && size > inMemory) {
      file =
          FileChannel.open(
              Files.createTempFile("driver-", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      memory.writeTo(Channels.newOutputStream(file));
      memory = new ByteArrayOutputStream(0);
    }
    (file == null ? memory : Channels.newOutputStream(file)).write(bytes, offset, length);
  }

  /** Returns how many bytes were written. */
  public synchronized long size() {
    return size;
  }

  /** Reads from the start. An earlier stream must no longer be used. */
  public synchronized InputStream open() throws IOException {
    if (file == null) {
      return new ByteArrayInputStream(memory.toByteArray());
    }
    return new FilterInputStream(Channels.newInputStream(file.position(0))) {
      @Override
      public void close() {}
    };
  }

  /** Deletes the temporary file, if there is one. */
  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
