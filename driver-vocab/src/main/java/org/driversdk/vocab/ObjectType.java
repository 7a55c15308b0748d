package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;

/** The three kinds of part that a DIDL compound object has. */
public enum ObjectType implements Term {
  /** A metadata record. */
  DESCRIPTIVE_METADATA("descriptiveMetadata"),
  /** A file of the work. */
  OBJECT_FILE("objectFile"),
  /** The landing page. */
  HUMAN_START_PAGE("humanStartPage");

  private final String uri;

  ObjectType(String term) {
    this.uri = NAMESPACE.concat(term);
  }

  /** Finds the type with this URI, without regard to case or padding, as the guidelines ask. */
  public static Optional<ObjectType> fromUri(String uri) {
    requireNonNull(uri, "uri");
    return Arrays.stream(values())
        .filter(type -> type.uri.equalsIgnoreCase(uri.strip()))
        .findFirst();
  }

  @Override
  public String uri() {
    return uri;
  }
}
