package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;

/**
 * How XML is read: the limits, whether faults are mended, and who hears of them. DTDs and external
 * entities are always off.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = builder().build();

  private final Builder settings;

  private ReadOptions(Builder settings) {
    this.settings = settings;
  }

  /** Returns the default options. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Starts with the default options. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these options. */
  public Builder toBuilder() {
    return settings.copy();
  }

  /** Tells whether faults are refused, not mended. */
  public boolean isStrict() {
    return settings.strict;
  }

  /** Tells whether a record that is refused is passed over, and does not end its input. */
  public boolean skipsRefused() {
    return settings.skipRefused && !settings.strict;
  }

  /** Returns who hears of each notice. */
  public Consumer<Notice> listener() {
    return settings.listener;
  }

  /** Returns who sees each response. */
  public Consumer<XmlNode> responseListener() {
    return settings.responseListener;
  }

  /** Returns which further elements are records in a file. */
  public Predicate<XmlNode> bareRecords() {
    return settings.bareRecords;
  }

  /** Returns how deeply a record's elements may nest. */
  public int maxDepth() {
    return settings.maxDepth;
  }

  /** Returns how many characters one value may have. */
  public int maxValueLength() {
    return settings.maxValueLength;
  }

  /** Returns how many elements one record may have, and also how many attributes. */
  public int maxNodes() {
    return settings.maxNodes;
  }

  /** Returns how many bytes one record may have. */
  public int maxRecordBytes() {
    return settings.maxRecordBytes;
  }

  /**
   * Collects the options. Each limit throws {@link IllegalArgumentException} unless it is positive.
   */
  public static final class Builder {
    private boolean strict;
    private boolean skipRefused;
    private Consumer<Notice> listener =
        notice -> LoggerFactory.getLogger(OaiReader.class).warn("{}", notice);
    private Consumer<XmlNode> responseListener = response -> {};
    private Predicate<XmlNode> bareRecords = root -> false;
    private int maxDepth = 100;
    private int maxValueLength = 2_000_000;
    private int maxNodes = 150_000;
    private int maxRecordBytes = 8 << 20;

    private Builder() {}

    private Builder copy() {
      return new Builder()
          .strict(strict)
          .skipRefused(skipRefused)
          .listener(listener)
          .responseListener(responseListener)
          .bareRecords(bareRecords)
          .maxDepth(maxDepth)
          .maxValueLength(maxValueLength)
          .maxNodes(maxNodes)
          .maxRecordBytes(maxRecordBytes);
    }

    /** Sets whether to refuse input that would need a repair; by default it is mended. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /**
     * Sets whether to pass over a record that would end its input, such as one past a limit; by
     * default it ends it. The listener then gets a {@linkplain Notice#isRefusal refusal}. This has
     * no effect in strict mode. A harvester and a harvest folder always pass such a record over.
     */
    public Builder skipRefused(boolean skip) {
      skipRefused = skip;
      return this;
    }

    /** Sets who hears of each notice; by default they are logged as warnings. */
    public Builder listener(Consumer<Notice> listener) {
      this.listener = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Sets who sees each whole response in a file or folder, after its records. A run of records
     * stands in it as one empty element.
     */
    public Builder responseListener(Consumer<XmlNode> listener) {
      responseListener = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Sets which further elements are records when they stand in a file without an OAI-PMH header.
     * Those of the library's own readers are in any case. It may be asked about a start tag alone.
     */
    public Builder bareRecords(Predicate<XmlNode> isRecord) {
      bareRecords = requireNonNull(isRecord, "isRecord");
      return this;
    }

    /** Sets how deeply a record's elements may nest; by default 100, and at most 500. */
    public Builder maxDepth(int depth) {
      maxDepth = within(depth, 500);
      return this;
    }

    /** Sets how many characters one value may have, a base64 file aside; by default 2,000,000. */
    public Builder maxValueLength(int characters) {
      maxValueLength = within(characters, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Sets how many elements one record may have, and also how many attributes; by default 150,000.
     */
    public Builder maxNodes(int count) {
      maxNodes = within(count, Integer.MAX_VALUE);
      return this;
    }

    /** Sets how many bytes one record may have; by default 8 MiB, and at most 1 GiB. */
    public Builder maxRecordBytes(int bytes) {
      maxRecordBytes = within(bytes, 1 << 30);
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      return new ReadOptions(copy());
    }

    private static int within(int limit, int most) {
      if (limit < 1 || limit > most) {
        throw new IllegalArgumentException("the limit must be 1 to " + most + ": " + limit);
      }
      return limit;
    }
  }
}
