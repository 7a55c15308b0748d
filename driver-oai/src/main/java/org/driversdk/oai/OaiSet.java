package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of records. A colon in its spec places it below another. */
public final class OaiSet {
  /** The set of open-access full texts, with the spec and name that DRIVER prescribes. */
  public static final OaiSet DRIVER = of("driver", "Open Access DRIVERset");

  /** The set of open or funded publications, with the spec and name that OpenAIRE prescribes. */
  public static final OaiSet OPENAIRE = of("openaire", "OpenAIRE");

  private final String spec;
  private final String name;
  private final List<XmlFragment> descriptions;

  private OaiSet(String spec, String name, List<XmlFragment> descriptions) {
    this.spec = requireNonNull(spec, "spec");
    this.name = requireNonNull(name, "name");
    this.descriptions = descriptions;
  }

  /**
   * Returns a set. A provider escapes the characters that a spec cannot have, and asks its source
   * for the spec as it is given here.
   */
  public static OaiSet of(String spec, String name) {
    requireNonNull(spec, "spec");
    requireNonNull(name, "name");
    return new OaiSet(spec, name, List.of());
  }

  /** Returns a copy with one more description, usually oai_dc. */
  public OaiSet withDescription(XmlFragment description) {
    requireNonNull(description, "description");
    return new OaiSet(
        spec, name, Stream.concat(descriptions.stream(), Stream.of(description)).toList());
  }

  /** Returns the spec. */
  public String spec() {
    return spec;
  }

  /** Returns the name for people. */
  public String name() {
    return name;
  }

  /** Returns the descriptions. */
  public List<XmlFragment> descriptions() {
    return descriptions;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OaiSet that
        && spec.equals(that.spec)
        && name.equals(that.name)
        && descriptions.equals(that.descriptions);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return spec + " (" + name + ")";
  }
}
