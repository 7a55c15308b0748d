package org.driversdk.examples.usage;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Set;

/** The rows of the annex's table: which requests count, and when a repeat is a multi-click. */
enum Standard {
  COUNTER(
      "sessions, so users are told apart by IP address; prefetching, caching and federated search, which only request headers show"),
  LOGEC(
      "robots known by their domain, which takes a reverse look-up; a class C network fetching 10% of the stock, which takes the stock's size"),
  IRS("AWStats' own list of robots; a short built-in list is used"),
  AWSTATS("AWStats' own list of robots; a short built-in list is used"),
  IFABC(
      "the tracking pixel for HTML; 95% of a file's bytes, which takes its size (status 200 stands in); session cookies and logins; the proprietary list of robots");

  /** The clauses that a combined log cannot support. */
  final String unsupported;

  Standard(String unsupported) {
    this.unsupported = unsupported;
  }

  boolean counts(int status) {
    return switch (this) {
      case COUNTER, AWSTATS -> status == 200 || status == 304;
      case LOGEC -> Set.of(200, 206, 301, 302, 304).contains(status);
      case IRS, IFABC -> status == 200;
    };
  }

  String user(UsageEvent event) {
    return this == IFABC ? event.ip() + " " + event.userAgent() : event.ip();
  }

  /** Tells whether a request repeats the same user's earlier ones for the same thing. */
  boolean isMultiClick(
      UsageEvent event,
      OffsetDateTime lastSeen,
      OffsetDateTime lastCounted,
      OffsetDateTime visitStart) {
    return switch (this) {
      case COUNTER ->
          Duration.between(lastSeen, event.time()).toSeconds() <= (event.isHtml() ? 10 : 30);
      case LOGEC -> YearMonth.from(lastCounted).equals(YearMonth.from(event.time()));
      case IRS -> Duration.between(lastCounted, event.time()).toHours() < 24;
      case AWSTATS -> Duration.between(lastSeen, event.time()).toHours() < 1;
      case IFABC -> !lastSeen.isBefore(visitStart);
    };
  }
}
