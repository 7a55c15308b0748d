package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A work with its metadata, files and start page, which DIDL writes. It always fits the DRIVER
 * profile.
 */
public final class CompoundObject {
  private final Builder parts;

  private CompoundObject(Builder parts) {
    this.parts = parts;
  }

  /** Starts an empty object. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these parts. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns the identifier of the XML document, as opposed to the work. */
  public Optional<String> documentId() {
    return Optional.ofNullable(parts.documentId);
  }

  /** Returns the work's persistent identifier. */
  public Optional<String> identifier() {
    return Optional.ofNullable(parts.identifier);
  }

  /**
   * Returns where the identifier should resolve to: the location that was set, or else the start
   * page.
   */
  public Optional<String> location() {
    return Optional.ofNullable(parts.location).or(this::startPage);
  }

  /** Returns the latest change: of the object itself, or of any metadata part or file. */
  public Optional<Instant> modified() {
    return Stream.of(
            Stream.of(Optional.ofNullable(parts.modified)),
            parts.metadata.stream().map(MetadataPart::modified),
            parts.files.stream().map(ObjectFile::modified))
        .flatMap(times -> times.flatMap(Optional::stream))
        .max(Comparator.naturalOrder());
  }

  /** Returns the metadata parts, oai_dc first. */
  public List<MetadataPart> metadata() {
    return Collections.unmodifiableList(parts.metadata);
  }

  /** Returns the files in reading order; there is at least one. */
  public List<ObjectFile> files() {
    return Collections.unmodifiableList(parts.files);
  }

  /** Returns the URL of the landing page. */
  public Optional<String> startPage() {
    return Optional.ofNullable(parts.startPage);
  }

  private List<Object> state() {
    return List.of(
        documentId(),
        identifier(),
        location(),
        modified(),
        parts.metadata,
        parts.files,
        startPage());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompoundObject that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "CompoundObject" + state();
  }

  /**
   * Collects the parts. Methods that take a URI or URL throw {@link IllegalArgumentException} if it
   * is not one.
   */
  public static final class Builder {
    private final List<MetadataPart> metadata = new ArrayList<>();
    private final List<ObjectFile> files = new ArrayList<>();
    private @Nullable String documentId;
    private @Nullable String identifier;
    private @Nullable String location;
    private @Nullable String startPage;
    private @Nullable Instant modified;

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.metadata.addAll(metadata);
      copy.files.addAll(files);
      copy.documentId = documentId;
      copy.identifier = identifier;
      copy.location = location;
      copy.startPage = startPage;
      copy.modified = modified;
      return copy;
    }

    /** Sets the URI of the XML document. */
    public Builder documentId(String uri) {
      requireNonNull(uri, "uri");
      documentId = Checks.uri(uri, "the document's identifier");
      return this;
    }

    /** Sets the work's persistent identifier, such as a URN:NBN. */
    public Builder identifier(String uri) {
      requireNonNull(uri, "uri");
      identifier = Checks.uri(uri, "the identifier");
      return this;
    }

    /** Sets the URL of this DIDL document, where the identifier should resolve to. */
    public Builder location(String url) {
      requireNonNull(url, "url");
      location = Checks.webUrl(Checks.withoutSpaces(url), "the location");
      return this;
    }

    /**
     * Sets when the object itself last changed, such as by losing a file. A later change in a part
     * wins.
     */
    public Builder modified(Instant time) {
      requireNonNull(time, "time");
      modified = Checks.seconds(time);
      return this;
    }

    /** Adds a publication's oai_dc. */
    public Builder metadata(Publication publication) {
      requireNonNull(publication, "publication");
      return metadata(MetadataPart.of(publication));
    }

    /** Adds a metadata part. */
    public Builder metadata(MetadataPart part) {
      metadata.add(requireNonNull(part, "part"));
      return this;
    }

    /** Adds the next file in reading order. */
    public Builder file(ObjectFile file) {
      files.add(requireNonNull(file, "file"));
      return this;
    }

    /** Sets the URL of the landing page. */
    public Builder startPage(String url) {
      requireNonNull(url, "url");
      startPage = Checks.webUrl(Checks.withoutSpaces(url), "the start page");
      return this;
    }

    /** Removes the metadata parts, so that others can take their place. */
    public Builder removeMetadata() {
      metadata.clear();
      return this;
    }

    /** Removes the files, so that others can take their place. */
    public Builder removeFiles() {
      files.clear();
      return this;
    }

    /**
     * Returns the object.
     *
     * @throws IllegalStateException naming every problem: no oai_dc, no file, or a part that has
     *     the document's identifier
     */
    public CompoundObject build() {
      Builder parts = copy();
      parts.metadata.sort(Comparator.comparing(part -> part.dublinCore().isEmpty()));
      List<String> problems = new ArrayList<>();
      if (metadata.isEmpty() || parts.metadata.get(0).dublinCore().isEmpty()) {
        problems.add("oai_dc metadata is missing");
      }
      if (files.isEmpty()) {
        problems.add("a file is missing");
      }
      if (documentId != null
          && Stream.concat(
                  metadata.stream().map(MetadataPart::identifier),
                  files.stream().map(ObjectFile::identifier))
              .anyMatch(Optional.of(documentId)::equals)) {
        problems.add("a part has the document's identifier " + documentId);
      }
      if (!problems.isEmpty()) {
        throw new InvalidRecordException(
            "not a DRIVER compound object: " + String.join("; ", problems));
      }
      return new CompoundObject(parts);
    }
  }
}
