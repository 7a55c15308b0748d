package org.driversdk.validate;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiNames;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.jspecify.annotations.Nullable;

/** The rules of a profile, with its name and the format that it is about. It is immutable. */
public final class RuleSet {
  private final String id;
  private final String name;
  private final String metadataPrefix;
  private final List<Rule> rules;
  final Profile base;

  private RuleSet(Builder parts) {
    id = parts.id;
    name = parts.name;
    metadataPrefix = requireNonNullElse(parts.metadataPrefix, OaiDc.INFO.prefix());
    rules = List.copyOf(parts.rules.values());
    base = requireNonNullElse(parts.base, Profile.DRIVER);
  }

  /** Returns the rules of a built-in profile. */
  public static RuleSet of(Profile profile) {
    Builder set =
        switch (profile) {
          case DRIVER -> builder("driver", "DRIVER Guidelines 2.0");
          case OPENAIRE3 ->
              builder("openaire3", "OpenAIRE Guidelines for Literature Repositories 3");
          case OPENAIRE4 ->
              builder("openaire4", "OpenAIRE Guidelines for Literature Repositories 4")
                  .metadataPrefix(OpenAire.INFO.prefix());
        };
    set.base = profile;
    BuiltIn.of(profile).forEach(rule -> set.rule(new Rule(rule.spec())));
    return set.build();
  }

  /**
   * Starts a set without rules. The id stands in JSON reports, and the name in the others.
   *
   * @throws IllegalArgumentException if either is blank
   */
  public static Builder builder(String id, String name) {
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

  /** Returns the format whose list is checked in a live repository. */
  public String metadataPrefix() {
    return metadataPrefix;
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
    private @Nullable String metadataPrefix;
    private @Nullable Profile base;

    private Builder(String id, String name) {
      this.id = id;
      this.name = name;
    }

    /** Adds the rules of a built-in profile. */
    public Builder include(Profile profile) {
      return include(of(profile));
    }

    /** Adds the rules of another set. */
    public Builder include(RuleSet other) {
      metadataPrefix = requireNonNullElse(metadataPrefix, other.metadataPrefix);
      base = requireNonNullElse(base, other.base);
      other.rules.forEach(this::rule);
      return this;
    }

    /** Adds a rule. */
    public Builder rule(Rule rule) {
      rules.put(rule.id(), rule);
      return this;
    }

    /**
     * Takes a rule out.
     *
     * @throws IllegalArgumentException if the set has none with this id
     */
    public Builder remove(String id) {
      if (rules.remove(id) == null) {
        throw new IllegalArgumentException("no such rule: " + id);
      }
      return this;
    }

    /**
     * Sets the format; by default that of the first set included, or oai_dc.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix
     */
    public Builder metadataPrefix(String prefix) {
      if (!OaiNames.isPrefix(prefix)) {
        throw new IllegalArgumentException("not a metadata prefix: " + prefix);
      }
      metadataPrefix = prefix;
      return this;
    }

    /** Returns the set. */
    public RuleSet build() {
      return new RuleSet(this);
    }
  }
}
