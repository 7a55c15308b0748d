package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.internal.GivenNames;
import org.jspecify.annotations.Nullable;

/** A person's name in parts. To find the parts in loose text, use the normalizer. */
public final class PersonName extends Name {

  private final List<String> givenNames;
  private final String family;
  private final String particle;
  private final String suffix;
  private final List<String> knownAs;
  private final Map<String, String> initials;
  private @Nullable String inDriverStyle;
  private @Nullable String inverted;

  private PersonName(Builder parts, NameDetails details) {
    super(details);
    givenNames = List.copyOf(parts.givenNames);
    family = Checks.text(parts.family, "the family name");
    particle = parts.particle;
    suffix = parts.suffix;
    knownAs = List.copyOf(parts.knownAs);
    initials = parts.initials;
  }

  /**
   * Returns a name from given names or initials ({@code John F.}, {@code J.F.}, or none) and a
   * family name. Lower-case words at the family name's start or the given names' end are the
   * particle.
   *
   * @throws IllegalArgumentException if the family name is blank
   */
  public static PersonName of(String given, String family) {
    requireNonNull(given, "given");
    requireNonNull(family, "family");
    Builder name = builder();
    StringBuilder pending = new StringBuilder();
    for (String word :
        given
            .replace(".-", "\0")
            .replace(".", ". ")
            .replace("\0", ".-")
            .strip()
            .split("\\s+", -1)) {
      if (GivenNames.isLowerCase(word) && !name.givenNames.isEmpty()) {
        pending.append(word).append(' ');
      } else if (!word.isEmpty()) {
        name.given(pending + word);
        pending.setLength(0);
      }
    }
    String rest = family.strip();
    for (int space = rest.indexOf(' ');
        space > 0 && GivenNames.isLowerCase(rest.substring(0, space));
        space = rest.indexOf(' ')) {
      pending.append(rest, 0, space + 1);
      rest = rest.substring(space).strip();
    }
    return name.family(rest).particle(pending.toString()).build();
  }

  /** Starts a name whose parts are known. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the given names in order, each in full ({@code Jean-Pierre}) or as an initial ({@code
   * H.}).
   */
  public List<String> givenNames() {
    return givenNames;
  }

  /** Returns a given name's initial, if that is more than its first letter, as {@code Zs.} is. */
  public Optional<String> specialInitial(String givenName) {
    requireNonNull(givenName, "givenName");
    return Optional.ofNullable(initials.get(givenName));
  }

  /** Returns the family name, without the particle. */
  public String family() {
    return family;
  }

  /** Returns the family name after its particle, such as {@code van der Kolk}. */
  public String familyWithParticle() {
    return particle.isEmpty() ? family : particle + " " + family;
  }

  /** Returns the lower-case particle, such as {@code van der}. */
  public Optional<String> particle() {
    return particle.isEmpty() ? Optional.empty() : Optional.of(particle);
  }

  /** Returns the generational suffix, such as {@code Jr.} */
  public Optional<String> suffix() {
    return suffix.isEmpty() ? Optional.empty() : Optional.of(suffix);
  }

  /** Returns everyday names that have no initial of their own, as in {@code Jansen, J. (Hans)}. */
  public List<String> knownAs() {
    return knownAs;
  }

  /** Returns a builder that starts with this name and what it carries. */
  public Builder toBuilder() {
    Builder copy = builder().family(family).particle(particle).suffix(suffix);
    copy.givenNames.addAll(givenNames);
    copy.knownAs.addAll(knownAs);
    copy.details = details;
    copy.initials = initials;
    return copy;
  }

  @Override
  public String format(NameStyle style) {
    requireNonNull(style, "style");
    if (style == NameStyle.APA) {
      return spell(style);
    }
    // The normalizer, the ledger and each format ask. Racing threads work out equal strings.
    String known = style == NameStyle.DRIVER ? inDriverStyle : inverted;
    if (known == null) {
      known = spell(style);
      if (style == NameStyle.DRIVER) {
        inDriverStyle = known;
      } else {
        inverted = known;
      }
    }
    return known;
  }

  private String spell(NameStyle style) {
    StringBuilder text = new StringBuilder(48);
    if (givenNames.isEmpty()) {
      append(append(append(text, particle), family), suffix);
      return text.toString();
    }
    append(style == NameStyle.APA ? append(text, particle) : text, family);
    if (style == NameStyle.DRIVER) {
      append(text, suffix);
    }
    text.append(", ");
    if (style == NameStyle.FAMILY_GIVEN || !GivenNames.haveInitials(givenNames)) {
      text.append(String.join(" ", givenNames));
    } else {
      for (int i = 0; i < givenNames.size(); i++) {
        GivenNames.appendInitial(
            text.append(i > 0 && style == NameStyle.APA ? " " : ""),
            initials.isEmpty()
                ? givenNames.get(i)
                : initials.getOrDefault(givenNames.get(i), givenNames.get(i)));
      }
      if (style == NameStyle.DRIVER) {
        appendFullNames(text);
      }
    }
    append(text, style == NameStyle.APA ? "" : particle);
    if (style != NameStyle.DRIVER && !suffix.isEmpty()) {
      text.append(", ").append(suffix);
    }
    return text.toString();
  }

  private void appendFullNames(StringBuilder text) {
    int start = text.length();
    for (String name : givenNames) {
      if (!GivenNames.isInitial(name)) {
        text.append(text.length() == start ? " (" : ", ").append(name);
      }
    }
    for (String name : knownAs) {
      text.append(text.length() == start ? " (" : ", ").append(name);
    }
    text.append(text.length() == start ? "" : ")");
  }

  private static StringBuilder append(StringBuilder text, String word) {
    return text.append(word.isEmpty() || text.isEmpty() ? "" : " ").append(word);
  }

  @Override
  Name with(NameDetails details) {
    return new PersonName(toBuilder(), details);
  }

  @Override
  List<Object> parts() {
    return List.of(givenNames, family, particle, suffix, knownAs, initials);
  }

  /** Collects the parts of a person's name. */
  public static final class Builder {
    private final List<String> givenNames = new ArrayList<>(3);
    private final List<String> knownAs = new ArrayList<>(0);
    private String family = "";
    private String particle = "";
    private String suffix = "";
    private NameDetails details = NameDetails.NONE;
    private Map<String, String> initials = Map.of();

    private Builder() {}

    /** Adds one given name, or one initial with or without its full stop. */
    public Builder given(String name) {
      requireNonNull(name, "name");
      String text = Checks.text(name, "a given name");
      givenNames.add(
          text.length() == 1 && Character.isUpperCase(text.charAt(0)) ? text + "." : text);
      return this;
    }

    /**
     * Adds a given name whose initial is more than its first letter, such as {@code Zs} for Zsolt.
     * An empty initial is the usual one.
     */
    public Builder given(String name, String initial) {
      requireNonNull(name, "name");
      requireNonNull(initial, "initial");
      if (!initial.isBlank()) {
        initials = new HashMap<>(initials);
        initials.put(name.strip(), initial.strip().replace(".", "") + ".");
      }
      return given(name);
    }

    /** Sets the family name, with any capitalised prefix such as {@code De Luca}. */
    public Builder family(String family) {
      this.family = requireNonNull(family, "family");
      return this;
    }

    /** Sets the lower-case particle; empty for none. */
    public Builder particle(String particle) {
      requireNonNull(particle, "particle");
      this.particle = particle.strip();
      return this;
    }

    /** Sets the generational suffix; empty for none. */
    public Builder suffix(String suffix) {
      requireNonNull(suffix, "suffix");
      this.suffix = suffix.strip();
      return this;
    }

    /** Adds an everyday name, which only the DRIVER style writes. */
    public Builder knownAs(String name) {
      requireNonNull(name, "name");
      knownAs.add(Checks.text(name, "an everyday name"));
      return this;
    }

    /**
     * Returns the name.
     *
     * @throws IllegalArgumentException if the family name is blank
     */
    public PersonName build() {
      return new PersonName(this, details);
    }
  }
}
