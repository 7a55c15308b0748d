package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import org.driversdk.model.DublinCore;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.internal.record.RecordSteps;
import org.driversdk.normalize.internal.record.Settings;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/**
 * Normalizes whole records, with a repository's own terms and settings. It is immutable and
 * thread-safe, and never invents a creator, a date or open access.
 */
public final class RecordNormalizer {
  private final Settings settings;
  private final RecordSteps steps;

  private RecordNormalizer(Settings settings) {
    this.settings = settings;
    steps = new RecordSteps(settings);
  }

  /** Starts with the default settings. */
  public static Builder builder() {
    return new Builder(new Settings());
  }

  /** Returns a builder that starts with these settings. */
  public Builder toBuilder() {
    return new Builder(settings.copy());
  }

  /** Normalizes a record. Doing so again changes nothing more. */
  public NormalizedRecord normalize(DublinCore found) {
    return new NormalizedRecord(steps.apply(found));
  }

  /** Like {@link Normalize#type}, with the local terms. */
  public Normalized<PublicationType> type(String text) {
    return new Normalized<>(steps.types().normalize(text));
  }

  /** Like {@link Normalize#version}, with the local terms. */
  public Normalized<PublicationVersion> version(String text) {
    return new Normalized<>(steps.versions().normalize(text));
  }

  /**
   * Collects the settings. Local terms win over built-in ones; their case, accents and punctuation
   * do not matter.
   */
  public static final class Builder {
    private final Settings settings;

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /**
     * Adds a local word for a type.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapType(String label, PublicationType type) {
      settings.types.put(key(label), requireNonNull(type));
      return this;
    }

    /**
     * Adds a local word for a version.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapVersion(String label, PublicationVersion version) {
      settings.versions.put(key(label), requireNonNull(version));
      return this;
    }

    /** Sets how to read {@code 03/04/2007}; by default only its year is taken. */
    public Builder dateOrder(DateOrder order) {
      settings.dateOrder = requireNonNull(order);
      return this;
    }

    /** Sets how persons' names are written; by default {@link NameStyle#DRIVER}. */
    public Builder nameStyle(NameStyle style) {
      settings.nameStyle = requireNonNull(style);
      return this;
    }

    /** Sets the type of a record that shows none; by default {@link PublicationType#OTHER}. */
    public Builder defaultType(PublicationType type) {
      settings.defaultType = requireNonNull(type);
      return this;
    }

    /** Returns the normalizer. */
    public RecordNormalizer build() {
      return new RecordNormalizer(settings.copy());
    }

    private static String key(String label) {
      String key = Folding.key(label);
      if (key.isEmpty()) {
        throw new IllegalArgumentException("a label needs a letter or digit: " + label);
      }
      return key;
    }
  }
}
