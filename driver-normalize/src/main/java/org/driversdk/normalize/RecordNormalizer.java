package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Rights;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.record.RecordSteps;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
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
    requireNonNull(found, "found");
    return normalize(FoundRecord.of(found));
  }

  /**
   * Like {@link #normalize(DublinCore)}, with the header, whose identifier and sets may show the
   * type.
   */
  public NormalizedRecord normalize(DublinCore found, OaiHeader header) {
    requireNonNull(found, "found");
    return new NormalizedRecord(
        steps.apply(FoundRecord.of(found), requireNonNull(header, "header")));
  }

  /**
   * Normalizes a record with its qualifiers, details and files, after {@link #crosswalk} has mapped
   * its fields. Access is decided for the present day of the {@linkplain Builder#clock clock}.
   */
  public NormalizedRecord normalize(FoundRecord found) {
    requireNonNull(found, "found");
    return new NormalizedRecord(steps.apply(found, found.header().orElse(null)));
  }

  /**
   * Returns the crosswalk that knows the standard names, DSpace's fields, EPrints' after {@code
   * eprints.}, and the local ones.
   */
  public FieldCrosswalk crosswalk() {
    return new FieldCrosswalk(steps.fields());
  }

  /** Like {@link Normalize#names(String)}, with the settings. */
  public Normalized<List<Name>> names(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(
        NameNormalizer.normalize(
            text, settings.nameStyle, settings.nameContext(NameConvention.GENERAL)));
  }

  /** Returns how persons' names are written. */
  public NameStyle nameStyle() {
    return settings.nameStyle;
  }

  /** Returns the clock whose date ends embargoes and leases. */
  public Clock clock() {
    return settings.clock;
  }

  /** Like {@link Normalize#date(String)}, with the date order. */
  public Normalized<W3cDate> date(String text) {
    requireNonNull(text, "text");
    return Normalize.date(text, settings.dateOrder);
  }

  /** Like {@link Normalize#languages}, with the local terms. */
  public Normalized<List<Language>> languages(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(settings.readLanguages(text));
  }

  /** Like {@link Normalize#rights}, with the local terms. */
  public Normalized<Rights> rights(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(settings.readRights(text));
  }

  /** Like {@link Normalize#type}, with the local terms. */
  public Normalized<PublicationType> type(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(steps.types().normalize(text));
  }

  /** Like {@link Normalize#version}, with the local terms. */
  public Normalized<PublicationVersion> version(String text) {
    requireNonNull(text, "text");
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
      requireNonNull(label, "label");
      settings.types.put(key(label), requireNonNull(type, "type"));
      return this;
    }

    /**
     * Adds a local word for a version.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapVersion(String label, PublicationVersion version) {
      requireNonNull(label, "label");
      settings.versions.put(key(label), requireNonNull(version, "version"));
      return this;
    }

    /**
     * Adds a local word for an access level.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapAccess(String label, AccessLevel level) {
      requireNonNull(label, "label");
      settings.access.put(key(label), requireNonNull(level, "level"));
      return this;
    }

    /**
     * Adds a local word for a language.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder mapLanguage(String label, Language language) {
      requireNonNull(label, "label");
      settings.languages.put(key(label), requireNonNull(language, "language"));
      return this;
    }

    /** Gives a type to the records in or below a set, unless they state another. */
    public Builder mapSet(String spec, PublicationType type) {
      settings.sets.put(requireNonNull(spec, "spec"), requireNonNull(type, "type"));
      return this;
    }

    /**
     * Maps a local field to one of the {@link FieldNames}, or with a hyphen leaves it out.
     *
     * @throws IllegalArgumentException for any other name, or for a provenance field
     */
    public Builder mapField(String field, String standardName) {
      requireNonNull(field, "field");
      requireNonNull(standardName, "standardName");
      settings.fields.put(field, FieldCrosswalk.checked(field, standardName));
      return this;
    }

    /**
     * Adds a name that is an organisation's, however much it looks like a person's.
     *
     * @throws IllegalArgumentException if it has no letter or digit
     */
    public Builder organization(String name) {
      requireNonNull(name, "name");
      settings.organizations.add(key(name));
      return this;
    }

    /**
     * Adds what the repository's own DOIs start with, such as {@code 10.5555} or {@code
     * 10.5555/repo.} Any other DOI among a record's identifiers is then a publisher's, unless its
     * source says otherwise.
     *
     * @throws IllegalArgumentException if no DOI can start so
     */
    public Builder doiPrefix(String prefix) {
      requireNonNull(prefix, "prefix");
      if (!prefix.matches("10\\.\\d{4,9}(?:\\.\\d+)*(?:/\\S*)?")) {
        throw new IllegalArgumentException("not the start of a DOI, such as 10.5555: " + prefix);
      }
      settings.doiPrefixes.add(
          (prefix.contains("/") ? prefix : prefix + "/").toLowerCase(Locale.ROOT));
      return this;
    }

    /**
     * Sets the convention of names without a comma; by default each record's language is taken as
     * evidence.
     */
    public Builder names(NameConvention convention) {
      settings.names = requireNonNull(convention, "convention");
      return this;
    }

    /**
     * Adds what a settings file says.
     *
     * @throws IOException naming the file, the line and the cause, if it cannot be read or has an
     *     unknown key or term
     */
    public Builder load(Path file) throws IOException {
      requireNonNull(file, "file");
      return load(SettingsFile.read(file));
    }

    /** Adds what a settings file says. */
    public Builder load(SettingsFile file) {
      requireNonNull(file, "file");
      file.applyTo(this);
      return this;
    }

    /** Sets how to read {@code 03/04/2007}; by default only its year is taken. */
    public Builder dateOrder(DateOrder order) {
      settings.dateOrder = requireNonNull(order, "order");
      return this;
    }

    /** Sets how persons' names are written; by default {@link NameStyle#DRIVER}. */
    public Builder nameStyle(NameStyle style) {
      settings.nameStyle = requireNonNull(style, "style");
      return this;
    }

    /** Sets the type of a record that shows none; by default {@link PublicationType#OTHER}. */
    public Builder defaultType(PublicationType type) {
      settings.defaultType = requireNonNull(type, "type");
      return this;
    }

    /**
     * Sets the access level of a record that is silent about access; by default it has none. A date
     * that is still to come, or a statement that may be about access, is not silence.
     */
    public Builder defaultAccess(AccessLevel level) {
      settings.defaultAccess = requireNonNull(level, "level");
      return this;
    }

    /**
     * Sets who stands in where a format demands a publisher and a record has none, as DataCite
     * does. No other format shows it.
     *
     * @throws IllegalArgumentException if it is blank
     */
    public Builder defaultPublisher(String name) {
      requireNonNull(name, "name");
      String clean = TextNormalizer.clean(name);
      if (clean.isEmpty()) {
        throw new IllegalArgumentException("default-publisher needs a name");
      }
      settings.defaultPublisher = clean;
      return this;
    }

    /** Sets the clock whose date ends embargoes and leases; by default the system's, in UTC. */
    public Builder clock(Clock clock) {
      settings.clock = requireNonNull(clock, "clock");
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
