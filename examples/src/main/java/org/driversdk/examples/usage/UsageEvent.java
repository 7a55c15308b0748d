package org.driversdk.examples.usage;

import java.time.OffsetDateTime;

/**
 * One request, with the OA-Statistik fields. A combined log has no session identifier.
 *
 * @param document the work's identifier; empty for a request that is not about one
 * @param referrer the server that the user came from
 * @param referringEntity the page that the user came from
 */
record UsageEvent(
    String document,
    String fileFormat,
    Service service,
    OffsetDateTime time,
    String ip,
    String userAgent,
    int status,
    long bytesSent,
    String referrer,
    String referringEntity) {
  enum Service {
    ABSTRACT,
    FULL_TEXT,
    ROBOTS_TXT,
    OTHER
  }

  boolean isHtml() {
    return fileFormat.equals("html");
  }
}
