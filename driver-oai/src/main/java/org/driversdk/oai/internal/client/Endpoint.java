package org.driversdk.oai.internal.client;

import java.io.IOException;
import java.time.Instant;
import org.driversdk.oai.internal.file.Spool;
import org.jspecify.annotations.Nullable;

/** Something that answers OAI-PMH requests: a server, or a provider in the same process. */
interface Endpoint {
  /**
   * A body, decompressed, which the caller closes; the base URL that gave it; and the time of the
   * HTTP server.
   */
  record Answer(Spool body, String baseUrl, @Nullable Instant date) {}

  /** Returns the base URL, without any password. */
  String baseUrl();

  /** Sends URL-encoded arguments to the base URL, or to one that an earlier answer came from. */
  Answer fetch(String baseUrl, String query, boolean post) throws IOException;

  /** Tells whether a stored base URL, perhaps of an earlier release, stands for this endpoint. */
  default boolean isAt(String stored) {
    return stored.equals(baseUrl());
  }
}
