package org.driversdk.oai.internal.client;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.driversdk.model.OaiHeader;

/**
 * A set of strings kept as 64-bit hashes, so that a million take 16 MB. Two of a million collide in
 * one of 30 million harvests.
 */
public final class Fingerprints {
  private long[] slots = new long[1024];
  private int size;

  /** Makes an empty set. */
  public Fingerprints() {}

  /** Returns the hash of a string. */
  public static long of(String text) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash == 0 ? 1 : hash;
  }

  /** Returns the hash of one state of a record. */
  public static long of(OaiHeader header) {
    return of(header.identifier() + ' ' + header.datestamp().getEpochSecond() + header.isDeleted());
  }

  /** Adds a hash, and tells whether it was new. */
  public boolean add(long hash) {
    if (size * 4L > slots.length * 3L) {
      long[] old = slots;
      slots = new long[old.length * 2];
      size = 0;
      for (long kept : old) {
        if (kept != 0) {
          add(kept);
        }
      }
    }
    int slot = slot(hash);
    boolean added = slots[slot] == 0;
    slots[slot] = hash;
    size += added ? 1 : 0;
    return added;
  }

  /** Adds the hashes of another set. */
  public void addAll(Fingerprints other) {
    Arrays.stream(other.slots).filter(hash -> hash != 0).forEach(this::add);
  }

  /** Tells whether a hash has been added. */
  public boolean contains(long hash) {
    return slots[slot(hash)] != 0;
  }

  private int slot(long hash) {
    int slot = Long.hashCode(hash) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns a short text that differs for any other bytes. */
  public static String digest(List<byte[]> pieces) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      pieces.forEach(digest::update);
      return Base64.getEncoder().encodeToString(Arrays.copyOf(digest.digest(), 18));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
