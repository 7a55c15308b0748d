package org.driversdk.validate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.validate.internal.run.Target;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a profile, with its name, the format that it is about, and its checklist. It is
 * immutable.
 */
public final class RuleSet {
  private final String id;
  private final String name;
  private final String metadataPrefix;
  private final List<Rule> rules;
  private final @Nullable FormatInfo format;
  private final List<String> checklist;
  final @Nullable Target target;
  final Profile base;

  private RuleSet(Builder parts) {
    id = parts.id;
    name = parts.name;
    metadataPrefix = requireNonNullElse(parts.metadataPrefix, OaiDc.INFO.prefix());
    rules = List.copyOf(parts.rules.values());
    format = parts.metadataPrefix == null ? OaiDc.INFO : parts.format;
    target = parts.metadataPrefix == null ? Target.of(OaiDc.INFO) : parts.target;
    checklist = List.copyOf(parts.checklist);
    base = requireNonNullElse(parts.base, Profile.DRIVER);
  }

  /** Returns the rules of a built-in profile. */
  public static RuleSet of(Profile profile) {
    requireNonNull(profile, "profile");
    Builder set = Profiles.builder(profile);
    set.base = profile;
    return set.build();
  }

  /**
   * Returns DRIVER's mandatory rules that hold for any OAI-PMH repository in any format:
   * well-formed XML, the protocol, datestamps, selection and tokens. It is a start for a set of
   * your own.
   */
  public static RuleSet protocol() {
    return Profiles.protocol().build();
  }

  /**
   * Starts a set without rules. The id stands in JSON reports, and the name in the others.
   *
   * @throws IllegalArgumentException if either is blank
   */
  public static Builder builder(String id, String name) {
    requireNonNull(id, "id");
    requireNonNull(name, "name");
    if (id.isBlank() || name.isBlank()) {
      throw new IllegalArgumentException("a rule set needs an id and a name");
    }
    return new Builder(id, name);
  }

  /** Returns the short name for programs. */
  public String id() {
    return id;
  }

  /** Returns the name for people. */
  public String name() {
    return name;
  }

  /** Returns the prefix of the format, whose list is checked in a live repository. */
  public String metadataPrefix() {
    return metadataPrefix;
  }

  /** Returns the format; empty if the set names only a prefix. */
  public Optional<FormatInfo> format() {
    return Optional.ofNullable(format);
  }

  /** Returns the points that only a person can decide. */
  public List<String> checklist() {
    return checklist;
  }

  /** Returns the rules. */
  public List<Rule> rules() {
    return rules;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleSet that
        && id.equals(that.id)
        && name.equals(that.name)
        && metadataPrefix.equals(that.metadataPrefix)
        && rules.equals(that.rules);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects the rules. A later one takes the place of any with the same id. */
  public static final class Builder {
    private final String id;
    private final String name;
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Set<String> checklist = new LinkedHashSet<>();
    private @Nullable String metadataPrefix;
    private @Nullable FormatInfo format;
    private @Nullable Target target;
    private @Nullable Profile base;

    private Builder(String id, String name) {
      this.id = id;
      this.name = name;
    }

    /** Like {@link #include(RuleSet)}, for a built-in profile. */
    public Builder include(Profile profile) {
      requireNonNull(profile, "profile");
      return include(of(profile));
    }

    /**
     * Adds the rules and the checklist of another set, and its format unless there is one already.
     * A set with the built-in rules of both oai_dc and oai_openaire checks records of both, and
     * validates only if it has seen both.
     */
    public Builder include(RuleSet other) {
      requireNonNull(other, "other");
      if (metadataPrefix == null) {
        about(other.metadataPrefix, other.format, other.target);
      }
      checklist.addAll(other.checklist);
      base = requireNonNullElse(base, other.base);
      other.rules.forEach(this::rule);
      return this;
    }

    /** Adds a rule. */
    public Builder rule(Rule rule) {
      requireNonNull(rule, "rule");
      rules.put(rule.id(), rule);
      return this;
    }

    /**
     * Takes a rule out.
     *
     * @throws IllegalArgumentException if the set has none with this id
     */
    public Builder remove(String id) {
      requireNonNull(id, "id");
      if (rules.remove(id) == null) {
        throw new IllegalArgumentException("no such rule: " + id);
      }
      return this;
    }

    /** Adds points that only a person can decide. A report lists them, and never as passed. */
    public Builder checklist(String... points) {
      requireNonNull(points, "points");
      checklist.addAll(List.of(points));
      return this;
    }

    /**
     * Sets the format; by default that of the first set included, or oai_dc. Its records are known
     * by their namespace. Unless it is oai_dc, DIDL, MODS or oai_openaire, only {@link
     * Rule#ofRecord} can look at them.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix
     */
    public Builder format(FormatInfo format) {
      requireNonNull(format, "format");
      return about(format.prefix(), format, Target.of(format));
    }

    /**
     * Sets the format, with a reader that lets every rule look at the values of its records. The
     * validator needs no other reader.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix
     */
    public Builder format(FormatInfo format, RecordReader reader) {
      requireNonNull(format, "format");
      return about(format.prefix(), format, Target.of(format, requireNonNull(reader, "reader")));
    }

    /**
     * Like {@link #format(FormatInfo, RecordReader)}, with the format's writer. The validator then
     * checks typed values and forms as this format writes them.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix
     */
    public Builder format(RecordFormat format, RecordReader reader) {
      requireNonNull(format, "format");
      requireNonNull(reader, "reader");
      return about(format.info().prefix(), format.info(), Target.of(format, reader));
    }

    /**
     * Sets the format by its prefix. If the library does not know that, the set takes the records
     * of any namespace that is not another format's.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix
     * @deprecated Use {@link #format(FormatInfo)}, which also names the namespace.
     */
    @Deprecated(since = "1.3.0")
    public Builder metadataPrefix(String prefix) {
      requireNonNull(prefix, "prefix");
      return prefix.equals(metadataPrefix)
          ? this
          : about(prefix, null, Target.ofPrefix(prefix).orElse(null));
    }

    private Builder about(String prefix, @Nullable FormatInfo format, @Nullable Target target) {
      if (!OaiNames.isPrefix(prefix)) {
        throw new IllegalArgumentException("not a metadata prefix: " + prefix);
      }
      metadataPrefix = prefix;
      this.format = format;
      this.target = target;
      return this;
    }

    /** Returns the set. */
    public RuleSet build() {
      return new RuleSet(this);
    }
  }
}
