package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.driversdk.model.DublinCore;
import org.driversdk.model.NameStyle;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/**
 * Normalizes whole records, with a repository's own terms and settings. It is immutable and
 * thread-safe, and never invents a creator, a date or open access.
 */
public final class RecordNormalizer {
  private final Builder settings;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final CodedFields coded;

  private RecordNormalizer(Builder settings) {
    this.settings = settings;
    types = new TypeNormalizer(settings.types);
    versions = new VersionNormalizer(settings.versions);
    coded = new CodedFields(settings.nameStyle);
  }

  /** Starts with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these settings. */
  public Builder toBuilder() {
    return settings.copy();
  }

  /** Normalizes a record. Doing so again changes nothing more. */
  public NormalizedRecord normalize(DublinCore found) {
    RecordDraft draft = new RecordDraft(found);
    draft.out.nameStyle(settings.nameStyle);
    TextFields.apply(draft);
    coded.names(draft);
    DateChoice.apply(draft, settings.dateOrder);
    new TypeChoice(draft, types, versions).apply(settings.defaultType);
    coded.formats(draft);
    IdentifierChoice.apply(draft);
    coded.languages(draft);
    coded.rights(draft);
    return draft.finish();
  }

  /** Like {@link Normalize#type}, with the local terms. */
  public Normalized<PublicationType> type(String text) {
    return types.normalize(text);
  }

  /** Like {@link Normalize#version}, with the local terms. */
  public Normalized<PublicationVersion> version(String text) {
    return versions.normalize(text);
  }

  /**
   * Collects the settings. Local terms win over built-in ones; their case, accents and punctuation
   * do not matter.
   */
  public static final class Builder {
    private final Map<String, PublicationType> types = new HashMap<>();
    private final Map<String, PublicationVersion> versions = new HashMap<>();
    private DateOrder dateOrder = DateOrder.UNKNOWN;
    private NameStyle nameStyle = NameStyle.DRIVER;
    private PublicationType defaultType = PublicationType.OTHER;

    private Builder() {}

    private Builder copy() {
      Builder copy =
          new Builder().dateOrder(dateOrder).nameStyle(nameStyle).defaultType(defaultType);
      copy.types.putAll(types);
      copy.versions.putAll(versions);
      return copy;
    }

    /**
     * Adds a local word for a type.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapType(String label, PublicationType type) {
      types.put(key(label), requireNonNull(type));
      return this;
    }

    /**
     * Adds a local word for a version.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapVersion(String label, PublicationVersion version) {
      versions.put(key(label), requireNonNull(version));
      return this;
    }

    /** Sets how to read {@code 03/04/2007}; by default only its year is taken. */
    public Builder dateOrder(DateOrder order) {
      dateOrder = requireNonNull(order);
      return this;
    }

    /** Sets how persons' names are written; by default {@link NameStyle#DRIVER}. */
    public Builder nameStyle(NameStyle style) {
      nameStyle = requireNonNull(style);
      return this;
    }

    /** Sets the type of a record that shows none; by default {@link PublicationType#OTHER}. */
    public Builder defaultType(PublicationType type) {
      defaultType = requireNonNull(type);
      return this;
    }

    /** Returns the normalizer. */
    public RecordNormalizer build() {
      return new RecordNormalizer(copy());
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
