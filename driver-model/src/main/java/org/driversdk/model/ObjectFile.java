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
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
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

  private final MediaType mediaType;
  private final @Nullable String url;
  private final @Nullable Content content;
  private final @Nullable String identifier;
  private final @Nullable Instant modified;
  private final @Nullable AccessLevel accessLevel;
  private final @Nullable LocalDate embargoEnd;

  private ObjectFile(Builder file) {
    mediaType = file.mediaType;
    url = file.url;
    content = file.content;
    identifier = file.identifier;
    modified = file.modified;
    accessLevel = file.accessLevel;
    embargoEnd = file.embargoEnd;
  }

  /**
   * Returns a file by reference, with nothing else known; see {@link #builder(String, MediaType)}.
   */
  public static ObjectFile of(String url, MediaType mediaType) {
    return builder(url, mediaType).build();
  }

  /**
   * Starts a file by reference. Spaces in the URL are encoded.
   *
   * @throws IllegalArgumentException if the URL is not an absolute URI
   */
  public static Builder builder(String url, MediaType mediaType) {
    return new Builder(mediaType, Checks.uri(Checks.withoutSpaces(url), "a file's URL"), null);
  }

  /** Starts a file by value, streamed as base64 when it is written. */
  public static Builder builder(Content content, MediaType mediaType) {
    return new Builder(mediaType, null, requireNonNull(content));
  }

  /**
   * Starts a file by value, from a copy of bytes in memory. Such files are equal when their bytes
   * are.
   */
  public static Builder builder(byte[] content, MediaType mediaType) {
    return builder(new Bytes(ByteBuffer.wrap(content.clone())), mediaType);
  }

  /** Returns a builder that starts with this file. */
  public Builder toBuilder() {
    Builder copy = new Builder(mediaType, url, content);
    copy.identifier = identifier;
    copy.modified = modified;
    copy.accessLevel = accessLevel;
    copy.embargoEnd = embargoEnd;
    return copy;
  }

  /** Returns the media type. */
  public MediaType mediaType() {
    return mediaType;
  }

  /** Returns the URL of a file by reference. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** Returns the content of a file by value. */
  public Optional<Content> content() {
    return Optional.ofNullable(content);
  }

  /** Returns the file's own identifier. */
  public Optional<String> identifier() {
    return Optional.ofNullable(identifier);
  }

  /** Returns the time of its last change. */
  public Optional<Instant> modified() {
    return Optional.ofNullable(modified);
  }

  /** Returns who may read it. */
  public Optional<AccessLevel> accessLevel() {
    return Optional.ofNullable(accessLevel);
  }

  /** Returns the day on which it opens. */
  public Optional<LocalDate> embargoEnd() {
    return Optional.ofNullable(embargoEnd);
  }

  private List<Object> state() {
    return List.of(
        mediaType, url(), content(), identifier(), modified(), accessLevel(), embargoEnd());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectFile that && state().equals(that.state());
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
    private final MediaType mediaType;
    private final @Nullable String url;
    private final @Nullable Content content;
    private @Nullable String identifier;
    private @Nullable Instant modified;
    private @Nullable AccessLevel accessLevel;
    private @Nullable LocalDate embargoEnd;

    private Builder(MediaType mediaType, @Nullable String url, @Nullable Content content) {
      this.mediaType = requireNonNull(mediaType);
      this.url = url;
      this.content = content;
    }

    /**
     * Sets the file's own identifier.
     *
     * @throws IllegalArgumentException if it is not an absolute URI
     */
    public Builder identifier(String uri) {
      identifier = Checks.uri(uri, "a file's identifier");
      return this;
    }

    /** Sets the time of its last change, to the second. */
    public Builder modified(Instant time) {
      modified = Checks.seconds(time);
      return this;
    }

    /** Sets who may read it. */
    public Builder accessLevel(AccessLevel level) {
      accessLevel = requireNonNull(level);
      return this;
    }

    /** Sets the day on which it opens. */
    public Builder embargoEnd(LocalDate day) {
      embargoEnd = Checks.day(day);
      return this;
    }

    /** Returns the file. */
    public ObjectFile build() {
      return new ObjectFile(this);
    }
  }
}
