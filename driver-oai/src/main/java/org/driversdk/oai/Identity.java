package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Granularity;
import org.driversdk.model.internal.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * What a repository says about itself in Identify. A provider checks it when it is built; a
 * harvester returns it as found.
 */
public final class Identity {
  private final Builder values;

  private Identity(Builder values) {
    this.values = values;
  }

  /** Starts with the repository's name and the public URL of its endpoint. */
  public static Builder builder(String repositoryName, String baseUrl) {
    return new Builder(
        requireNonNull(repositoryName, "repositoryName"), requireNonNull(baseUrl, "baseUrl"));
  }

  /** Returns a builder that starts with these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the name for people. */
  public String repositoryName() {
    return values.repositoryName;
  }

  /** Returns the URL of the endpoint. */
  public String baseUrl() {
    return values.baseUrl;
  }

  /** Returns the administrators' e-mail addresses. */
  public List<String> adminEmails() {
    return List.copyOf(values.adminEmails);
  }

  /** Returns the lower bound of all datestamps, if it is stated. */
  public Optional<Instant> earliestDatestamp() {
    return Optional.ofNullable(values.earliestDatestamp);
  }

  /** Returns how long deletions are shown. */
  public DeletedRecords deletedRecords() {
    return values.deletedRecords;
  }

  /** Returns the finest granularity of datestamps. */
  public Granularity granularity() {
    return values.granularity;
  }

  /** Returns the content encodings on offer. */
  public List<String> compressions() {
    return List.copyOf(values.compressions);
  }

  /** Returns the descriptions; {@link Descriptions} makes the standard ones. */
  public List<XmlFragment> descriptions() {
    return List.copyOf(values.descriptions);
  }

  /** Returns the domain in the {@code oai-identifier} description, if there is one. */
  public Optional<String> repositoryIdentifier() {
    return values.descriptions.stream()
        .filter(description -> description.namespace().equals(Namespaces.OAI_IDENTIFIER))
        .map(description -> description.root().childText("repositoryIdentifier"))
        .findFirst();
  }

  private List<Object> state() {
    return List.of(
        repositoryName(),
        baseUrl(),
        adminEmails(),
        earliestDatestamp(),
        deletedRecords(),
        granularity(),
        compressions(),
        descriptions());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return baseUrl().hashCode();
  }

  @Override
  public String toString() {
    return repositoryName() + " at " + baseUrl();
  }

  /** Collects what a repository says about itself. */
  public static final class Builder {
    private final String repositoryName;
    private final String baseUrl;
    private final Set<String> adminEmails = new LinkedHashSet<>();
    private final Set<String> compressions = new LinkedHashSet<>();
    private final List<XmlFragment> descriptions = new ArrayList<>();
    private @Nullable Instant earliestDatestamp;
    private DeletedRecords deletedRecords = DeletedRecords.TRANSIENT;
    private Granularity granularity = Granularity.SECOND;

    private Builder(String repositoryName, String baseUrl) {
      this.repositoryName = repositoryName;
      this.baseUrl = baseUrl;
    }

    private Builder copy() {
      Builder copy =
          new Builder(repositoryName, baseUrl)
              .deletedRecords(deletedRecords)
              .granularity(granularity);
      copy.adminEmails.addAll(adminEmails);
      copy.compressions.addAll(compressions);
      copy.descriptions.addAll(descriptions);
      copy.earliestDatestamp = earliestDatestamp;
      return copy;
    }

    /** Adds an administrator's e-mail address. A provider needs at least one. */
    public Builder adminEmail(String address) {
      adminEmails.add(requireNonNull(address, "address"));
      return this;
    }

    /** Sets the lower bound of all datestamps; by default a provider asks its source. */
    public Builder earliestDatestamp(Instant time) {
      requireNonNull(time, "time");
      earliestDatestamp = Timestamps.checked(time);
      return this;
    }

    /** Sets how long deletions are shown; by default {@link DeletedRecords#TRANSIENT}. */
    public Builder deletedRecords(DeletedRecords policy) {
      deletedRecords = requireNonNull(policy, "policy");
      return this;
    }

    /** Sets the finest granularity; by default {@link Granularity#SECOND}. */
    public Builder granularity(Granularity granularity) {
      this.granularity = requireNonNull(granularity, "granularity");
      return this;
    }

    /**
     * Adds a content encoding that a platform's own transport offers. The SDK's transports add gzip
     * themselves.
     */
    public Builder compression(String encoding) {
      compressions.add(requireNonNull(encoding, "encoding"));
      return this;
    }

    /** Adds a description. */
    public Builder description(XmlFragment description) {
      descriptions.add(requireNonNull(description, "description"));
      return this;
    }

    /** Returns the identity. */
    public Identity build() {
      return new Identity(copy());
    }
  }
}
