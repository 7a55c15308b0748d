package org.driversdk.examples.usage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Counts views and downloads in an access log, by one of the annex's standards. The log is held in
 * memory.
 */
public final class UsageStatistics {
  private static final Pattern ROBOT =
      Pattern.compile(
          "(?i)^-?$|bot\\b|bot/|crawl|spider|slurp|archiver|harvest|wget|curl/|libwww|python|java/|httpclient|scrapy|headless");
  private static final int LOGEC_MONTHLY_REQUESTS = 10_000;
  private static final Duration VISIT_GAP = Duration.ofMinutes(30);

  /** One document's figures. Robots are counted apart, as most of the standards ask. */
  record Counts(long views, long downloads, long robots) {
    Counts plus(Counts other) {
      return new Counts(views + other.views, downloads + other.downloads, robots + other.robots);
    }
  }

  private record Span(OffsetDateTime first, OffsetDateTime last) {}

  private UsageStatistics() {}

  /** Takes a log, plain or gzipped, and an optional standard (COUNTER). */
  public static void main(String[] args) throws IOException {
    Optional<Standard> standard =
        Arrays.stream(Standard.values())
            .filter(known -> known.name().equalsIgnoreCase(args.length > 1 ? args[1] : "COUNTER"))
            .findFirst();
    if (args.length < 1 || standard.isEmpty()) {
      System.err.println("usage: usage LOG [COUNTER|LogEc|IRS|AWStats|IFABC]");
      System.exit(2);
    }
    List<UsageEvent> events =
        AccessLog.read(
            Path.of(args[0]),
            line ->
                System.err.println(
                    args[0] + ": line " + line + ": not in the combined log format; passed over"));
    System.out.println("document\tviews\tdownloads\trobots");
    count(events, standard.orElseThrow())
        .forEach(
            (document, counts) ->
                System.out.println(
                    document
                        + "\t"
                        + counts.views()
                        + "\t"
                        + counts.downloads()
                        + "\t"
                        + counts.robots()));
    System.err.println(
        "Not applied, because a log cannot support it: "
            + standard.orElseThrow().unsupported
            + ".");
  }

  static SortedMap<String, Counts> count(List<UsageEvent> events, Standard standard) {
    Set<String> robotAddresses = standard == Standard.LOGEC ? logEcRobots(events) : Set.of();
    Map<String, Span> visits = new HashMap<>();
    Map<List<Object>, Span> countedAndSeen = new HashMap<>();
    SortedMap<String, Counts> totals = new TreeMap<>();
    // A log is written as requests end, so it is not quite in order.
    for (UsageEvent event :
        events.stream().sorted(Comparator.comparing(UsageEvent::time)).toList()) {
      OffsetDateTime now = event.time();
      Span visit =
          visits.merge(
              standard.user(event),
              new Span(now, now),
              (old, fresh) ->
                  Duration.between(old.last(), now).compareTo(VISIT_GAP) < 0
                      ? new Span(old.first(), now)
                      : fresh);
      if (event.document().isEmpty() || !standard.counts(event.status())) {
        continue;
      }
      if (ROBOT.matcher(event.userAgent()).find() || robotAddresses.contains(event.ip())) {
        totals.merge(event.document(), new Counts(0, 0, 1), Counts::plus);
        continue;
      }
      List<Object> key =
          List.of(standard.user(event), event.document(), event.service(), event.fileFormat());
      Span earlier = countedAndSeen.get(key);
      boolean repeat =
          earlier != null
              && standard.isMultiClick(event, earlier.last(), earlier.first(), visit.first());
      countedAndSeen.put(key, new Span(earlier != null && repeat ? earlier.first() : now, now));
      if (!repeat) {
        totals.merge(
            event.document(),
            event.service() == UsageEvent.Service.ABSTRACT
                ? new Counts(1, 0, 0)
                : new Counts(0, 1, 0),
            Counts::plus);
      }
    }
    return totals;
  }

  private static Set<String> logEcRobots(List<UsageEvent> events) {
    Map<List<Object>, Integer> monthly = new HashMap<>();
    Set<String> robots = new HashSet<>();
    for (UsageEvent event : events) {
      int items =
          monthly.merge(
              List.of(event.ip(), YearMonth.from(event.time())),
              event.document().isEmpty() ? 0 : 1,
              Integer::sum);
      if (event.service() == UsageEvent.Service.ROBOTS_TXT || items > LOGEC_MONTHLY_REQUESTS) {
        robots.add(event.ip());
      }
    }
    return robots;
  }
}
