package org.driversdk.oai.internal.harvest;


import java.io.IOException;
import org.driversdk.oai.internal.xml.Spool;

/** Something that answers OAI-PMH requests: a server, or a provider in the same process. */
public interface Endpoint {
  /** Returns the base URL. */
  String baseUrl();

  /**
   * Returns the body of the answer to URL-encoded arguments, decompressed. The caller closes it.
   */
  Spool fetch(String query, boolean post) throws IOException;
}
