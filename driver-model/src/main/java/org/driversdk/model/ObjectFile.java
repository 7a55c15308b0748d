package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.internal.Markup;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/** One file of a compound object, given by its URL or by its content. */
public final class ObjectFile {
  /**
   * Opens a file's bytes. It is called each time the file is written, and the stream is closed
   * afterwards.
   */
  @FunctionalInterface
  public interface Content {
    /** Returns a new stream of the bytes. */
    InputStream open() throws IOException;
  }

  private final Builder parts;

  private ObjectFile(Builder parts) {
    this.parts = parts;
  }

  /**
   * Returns a file by reference, with nothing else known; see {@link #builder(String, MediaType)}.
   */
  public static ObjectFile of(String url, MediaType mediaType) {
    requireNonNull(url, "url");
    requireNonNull(mediaType, "mediaType");
    return builder(url, mediaType).build();
  }

  /**
   * Starts a file by reference. Spaces in the URL are encoded.
   *
   * @throws IllegalArgumentException if the URL is not an absolute URI
   */
  public static Builder builder(String url, MediaType mediaType) {
    requireNonNull(url, "url");
    requireNonNull(mediaType, "mediaType");
    String plain =
        Markup.occursIn(url)
            ? url.replace("<", "%3C").replace(">", "%3E").replace(";", "%3B")
            : url;
    return new Builder(mediaType, Checks.uri(Checks.withoutSpaces(plain), "a file's URL"), null);
  }

  /** Starts a file by value, streamed as base64 when it is written. */
  public static Builder builder(Content content, MediaType mediaType) {
    requireNonNull(mediaType, "mediaType");
    return new Builder(mediaType, null, requireNonNull(content, "content"));
  }

  /**
   * Starts a file by value, from a copy of bytes in memory. Such files are equal when their bytes
   * are.
   */
  public static Builder builder(byte[] content, MediaType mediaType) {
    requireNonNull(content, "content");
    requireNonNull(mediaType, "mediaType");
    return builder(new Bytes(ByteBuffer.wrap(content.clone())), mediaType);
  }

  /** Returns a builder that starts with this file. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns the media type. */
  public MediaType mediaType() {
    return parts.mediaType;
  }

  /** Returns the URL of a file by reference. */
  public Optional<String> url() {
    return Optional.ofNullable(parts.url);
  }

  /** Returns the content of a file by value. */
  public Optional<Content> content() {
    return Optional.ofNullable(parts.content);
  }

  /** Returns the file's own identifier. */
  public Optional<String> identifier() {
    return Optional.ofNullable(parts.identifier);
  }

  /** Returns the time of its last change. */
  public Optional<Instant> modified() {
    return Optional.ofNullable(parts.modified);
  }

  /** Returns who may read it. */
  public Optional<AccessLevel> accessLevel() {
    return Optional.ofNullable(parts.accessLevel);
  }

  /** Returns the day on which it opens. */
  public Optional<LocalDate> embargoEnd() {
    return Optional.ofNullable(parts.embargoEnd);
  }

  /** Returns the day on which it is no longer open. */
  public Optional<LocalDate> leaseEnd() {
    return Optional.ofNullable(parts.leaseEnd);
  }

  /** Returns the day on which it came into the repository. */
  public Optional<LocalDate> depositDate() {
    return Optional.ofNullable(parts.depositDate);
  }

  /** Returns the day on which it became open, such as the end of an embargo that has passed. */
  public Optional<LocalDate> openSince() {
    return Optional.ofNullable(parts.openSince);
  }

  /** Returns what it is to the work. A file with a version and no other role is a full text. */
  public Optional<FileRole> role() {
    return Optional.ofNullable(
        parts.role == null && parts.version != null ? FileRole.FULL_TEXT : parts.role);
  }

  /** Returns the version of the work that it holds. */
  public Optional<PublicationVersion> version() {
    return Optional.ofNullable(parts.version);
  }

  /** Returns its own licence. */
  public Optional<License> license() {
    return Optional.ofNullable(parts.license);
  }

  private List<Object> state() {
    return List.of(
        mediaType(),
        url(),
        content(),
        identifier(),
        modified(),
        accessLevel(),
        embargoEnd(),
        leaseEnd(),
        depositDate(),
        openSince(),
        role(),
        version(),
        license());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof ObjectFile that && state().equals(that.state()));
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "ObjectFile" + state();
  }

  private record Bytes(ByteBuffer buffer) implements Content {
    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array, for the sake of equals.
    @Override
    public InputStream open() {
      return new ByteArrayInputStream(buffer.array());
    }
  }

  /** Collects what is known about a file. */
  public static final class Builder {
    private MediaType mediaType;
    private final @Nullable String url;
    private final @Nullable Content content;
    private @Nullable String identifier;
    private @Nullable Instant modified;
    private @Nullable AccessLevel accessLevel;
    private @Nullable LocalDate embargoEnd;
    private @Nullable LocalDate leaseEnd;
    private @Nullable LocalDate depositDate;
    private @Nullable LocalDate openSince;
    private @Nullable FileRole role;
    private @Nullable PublicationVersion version;
    private @Nullable License license;

    private Builder(MediaType mediaType, @Nullable String url, @Nullable Content content) {
      this.mediaType = requireNonNull(mediaType, "mediaType");
      this.url = url;
      this.content = content;
    }

    private Builder copy() {
      Builder copy = new Builder(mediaType, url, content);
      copy.identifier = identifier;
      copy.modified = modified;
      copy.accessLevel = accessLevel;
      copy.embargoEnd = embargoEnd;
      copy.leaseEnd = leaseEnd;
      copy.depositDate = depositDate;
      copy.openSince = openSince;
      copy.role = role;
      copy.version = version;
      copy.license = license;
      return copy;
    }

    /** Sets the media type. */
    public Builder mediaType(MediaType type) {
      mediaType = requireNonNull(type, "type");
      return this;
    }

    /** Removes the file's own identifier. */
    public Builder removeIdentifier() {
      identifier = null;
      return this;
    }

    /**
     * Sets the file's own identifier.
     *
     * @throws IllegalArgumentException if it is not an absolute URI
     */
    public Builder identifier(String uri) {
      requireNonNull(uri, "uri");
      identifier = Checks.uri(uri, "a file's identifier");
      return this;
    }

    /** Sets the time of its last change, to the second. */
    public Builder modified(Instant time) {
      requireNonNull(time, "time");
      modified = Checks.seconds(time);
      return this;
    }

    /** Sets who may read it. */
    public Builder accessLevel(AccessLevel level) {
      accessLevel = requireNonNull(level, "level");
      return this;
    }

    /**
     * Sets the day on which it opens. A file that is restricted or closed is locked: it is shown as
     * embargoed until that day, and stays locked after it.
     */
    public Builder embargoEnd(LocalDate day) {
      requireNonNull(day, "day");
      embargoEnd = Checks.day(day);
      return this;
    }

    /** Sets the day from which an open file is restricted. */
    public Builder leaseEnd(LocalDate day) {
      requireNonNull(day, "day");
      leaseEnd = Checks.day(day);
      return this;
    }

    /** Sets the day on which it came into the repository. */
    public Builder depositDate(LocalDate day) {
      requireNonNull(day, "day");
      depositDate = Checks.day(day);
      return this;
    }

    /** Sets the day on which it became open. That does not make it open. */
    public Builder openSince(LocalDate day) {
      requireNonNull(day, "day");
      openSince = Checks.day(day);
      return this;
    }

    /** Removes the access level and its dates. */
    public Builder removeAccess() {
      accessLevel = null;
      embargoEnd = null;
      leaseEnd = null;
      openSince = null;
      return this;
    }

    /** Sets what it is to the work. */
    public Builder role(FileRole role) {
      this.role = requireNonNull(role, "role");
      return this;
    }

    /** Sets the version of the work that it holds. */
    public Builder version(PublicationVersion version) {
      this.version = requireNonNull(version, "version");
      return this;
    }

    /** Sets its own licence. */
    public Builder license(License license) {
      this.license = requireNonNull(license, "license");
      return this;
    }

    /** Removes its own licence. */
    public Builder removeLicense() {
      license = null;
      return this;
    }

    /** Returns the file. */
    public ObjectFile build() {
      return new ObjectFile(copy());
    }
  }
}
