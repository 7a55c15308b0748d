package org.driversdk.oai.internal.client;

import java.io.IOException;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceUnavailableException;

/** A provider in the same process. */
record ProviderEndpoint(OaiProvider provider) implements Endpoint {
  @Override
  public String baseUrl() {
    return provider.identity().baseUrl();
  }

  @Override
  public Answer fetch(String baseUrl, String query, boolean post) throws IOException {
    Spool body = new Spool();
    try {
      provider.handle(query, body);
    } catch (SourceUnavailableException e) {
      throw new OaiException(e.getMessage() + ": " + e.getCause(), null, e);
    }
    return new Answer(body, baseUrl, null);
  }
}
