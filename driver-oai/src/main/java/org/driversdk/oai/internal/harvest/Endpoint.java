package org.driversdk.oai.internal.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.StringJoiner;
import org.driversdk.oai.internal.xml.Spool;

/** Something that answers OAI-PMH requests: a server, or a provider in the same process. */
public interface Endpoint {
  /** Returns the base URL. */
  String baseUrl();

  /**
   * Returns the body of the answer to URL-encoded arguments, decompressed. The caller closes it.
   */
  Spool fetch(String query, boolean post) throws IOException;

  /** Encodes names and values, given in turn. A pair with an empty value is left out. */
  static String query(String... arguments) {
    StringJoiner query = new StringJoiner("&");
    for (int i = 0; i < arguments.length; i += 2) {
      if (!arguments[i + 1].isEmpty()) {
        query.add(
            arguments[i] + "=" + URLEncoder.encode(arguments[i + 1], UTF_8).replace("+", "%20"));
      }
    }
    return query.toString();
  }
}
