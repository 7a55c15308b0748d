package org.driversdk.oai.internal.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Several byte strings, each after its length, deflated as one. A record's formats repeat each
 * other, so this takes little more room than one of them.
 */
public final class Packed {
  // A note is mostly shorter, and would take a third as long as its record.
  private static final int WORTH_DEFLATING = 1500;

  private Packed() {}

  static byte[] of(Collection<byte[]> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater =
        new Deflater(
            parts.stream().mapToLong(part -> part.length).sum() < WORTH_DEFLATING
                ? Deflater.NO_COMPRESSION
                : Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater, 4096)))) {
      for (byte[] part : parts) {
        out.writeInt(part.length);
        out.write(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  static List<byte[]> parts(byte[] packed) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      List<byte[]> parts = new ArrayList<>();
      for (byte[] length = in.readNBytes(Integer.BYTES);
          length.length > 0;
          length = in.readNBytes(Integer.BYTES)) {
        parts.add(in.readNBytes(ByteBuffer.wrap(length).getInt()));
      }
      return parts;
    } catch (IOException e) {
      throw new UncheckedIOException("a stored record is damaged", e);
    }
  }

  /** Returns one part, and inflates none after it. */
  public static byte[] part(byte[] packed, int index) {
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      for (int i = 0; i < index; i++) {
        in.skipNBytes(in.readInt());
      }
      byte[] part = new byte[in.readInt()];
      in.readFully(part);
      return part;
    } catch (IOException e) {
      throw new UncheckedIOException("a stored record is damaged", e);
    }
  }
}
