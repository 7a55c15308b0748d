package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.Granularity;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.pmh.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * Follows a list's tokens to its end. When a token expires, it starts again in smaller windows of
 * time.
 */
public final class ListWalker {
  private static final int MOST_IDLE_PAGES = 1000;
  private static final int MOST_SAMPLES = 10_000;

  private final Client client;
  private final String verb;
  private final String prefix;
  private final String set;
  private final Fingerprints seen = new Fingerprints();
  private final List<Long> sample = new ArrayList<>();
  private Fingerprints tokens = new Fingerprints();
  private BitSet fresh = new BitSet();
  private ListPosition position;
  private @Nullable Granularity granularity;
  private boolean restarted;
  private int stuckRestarts;
  private long idlePages;
  private long usefulPages;
  private long repeats;
  private @Nullable OaiException dead;

  /** Prepares to go on from a position. The set may be empty. */
  public ListWalker(Client client, String verb, String prefix, String set, ListPosition position) {
    this.client = client;
    this.verb = verb;
    this.prefix = prefix;
    this.set = set;
    this.position = position;
  }

  /** Returns the position after the last page that was returned. */
  public ListPosition position() {
    return position;
  }

  /** Tells whether a record of the last page, counted from 0, has not come before. */
  public boolean isFresh(int index) {
    return fresh.get(index);
  }

  /** Returns the next page, which may be empty and which the caller closes; null at the end. */
  public @Nullable Page next() throws IOException {
    if (dead != null) {
      throw dead;
    }
    while (!position.isComplete()) {
      Page page =
          position.token().isEmpty()
              ? firstPage(position.windows().get(0))
              : client.get("verb", verb, "resumptionToken", position.token());
      try {
        if (page.envelope().is(ErrorCode.BAD_RESUMPTION_TOKEN) && !position.token().isEmpty()) {
          restart(page);
          page.close();
          continue;
        }
        if (!page.envelope().is(ErrorCode.NO_RECORDS_MATCH)) {
          Client.require(page, verb);
        }
        advance(page);
        return page;
      } catch (IOException | RuntimeException e) {
        page.close();
        throw e;
      }
    }
    return null;
  }

  private Page firstPage(Window window) throws IOException {
    boolean bounded = window.from() != null || window.until() != null;
    Page page =
        client.get(
            "verb",
            verb,
            "metadataPrefix",
            prefix,
            "set",
            set,
            "from",
            format(window.from()),
            "until",
            format(window.until()));
    if (bounded
        && granularity == Granularity.SECOND
        && page.envelope().is(ErrorCode.BAD_ARGUMENT)) {
      page.close();
      client.notice(
          Notice.Kind.RETRIED,
          page.source(),
          "the repository refuses the seconds that it declares; asking by day");
      granularity = Granularity.DAY;
      return firstPage(window);
    }
    return page;
  }

  private String format(@Nullable Instant time) throws IOException {
    return time == null ? "" : granularity().format(time);
  }

  private Granularity granularity() throws IOException {
    if (granularity == null) {
      granularity = client.granularity();
    }
    return granularity;
  }

  private void advance(Page page) {
    fresh = new BitSet();
    long[] hashes = page.fingerprints().toArray();
    for (int i = 0; i < hashes.length; i++) {
      fresh.set(i, seen.add(hashes[i]));
    }
    page.datestamps().limit(MOST_SAMPLES - sample.size()).forEach(sample::add);
    repeats += hashes.length - fresh.cardinality();
    idlePages = fresh.isEmpty() ? idlePages + 1 : 0;
    usefulPages += fresh.isEmpty() ? 0 : 1;
    Envelope envelope = page.envelope();
    long received = position.received() + page.size() - hashes.length + fresh.cardinality();
    long announced =
        restarted || position.windows().size() > 1 || envelope.listSize() <= 0
            ? position.announced()
            : envelope.listSize();
    String token = envelope.token();
    List<Window> windows = token.isEmpty() ? leaveWindow(List.of()) : position.windows();
    position =
        new ListPosition(
            windows,
            token,
            position.started() != null ? position.started() : envelope.responseDate().orElse(null),
            received,
            announced);
    // A few servers keep one token for a whole list; that is believed only while their count has
    // not been reached.
    boolean loops =
        !token.isEmpty()
            && !tokens.add(Fingerprints.of(token))
            && (fresh.isEmpty() || received >= announced);
    if (loops || idlePages > MOST_IDLE_PAGES + usefulPages) {
      dead =
          new OaiException(
              page.source()
                  + ": the list never ends: "
                  + (loops
                      ? "the resumption token repeats"
                      : idlePages + " pages brought nothing new"));
    }
    if (position.isComplete()) {
      checkCount();
    }
  }

  private void checkCount() {
    if (repeats > 0 && !restarted) {
      client.notice(
          Notice.Kind.IRREGULAR,
          client.baseUrl(),
          repeats + " records came more than once, and count once");
    }
    if (position.announced() > 0
        && position.announced() != position.received()
        && position.announced() != position.received() + repeats) {
      client.notice(
          Notice.Kind.INCOMPLETE,
          client.baseUrl(),
          "completeListSize announced "
              + position.announced()
              + " records, but "
              + position.received()
              + " arrived");
    }
  }

  private void restart(Page page) throws IOException {
    Window current = position.windows().get(0);
    List<Window> parts =
        sample.isEmpty()
            ? List.of()
            : current.split(sample.stream().mapToLong(Long::longValue), granularity().unit());
    stuckRestarts = parts.isEmpty() ? stuckRestarts + 1 : 0;
    if (stuckRestarts > Math.max(1, client.settings().retries)) {
      throw new OaiException(
          page.source()
              + ": the token keeps expiring, and the window "
              + current
              + " cannot be made smaller",
          ErrorCode.BAD_RESUMPTION_TOKEN);
    }
    client.notice(
        Notice.Kind.RETRIED,
        page.source(),
        "the token has expired; starting again "
            + (parts.isEmpty() ? "in the same window" : "in two windows"));
    // A stored token that has gone stale restarts a run that remembers none of its earlier records.
    boolean forgotten = usefulPages == 0;
    restarted = !forgotten || position.windows().size() > 1;
    position =
        new ListPosition(
            leaveWindow(parts.isEmpty() ? List.of(current) : parts),
            "",
            position.started(),
            forgotten ? 0 : position.received(),
            forgotten ? -1 : position.announced());
  }

  private List<Window> leaveWindow(List<Window> replacements) {
    sample.clear();
    tokens = new Fingerprints();
    idlePages = 0;
    restarted |= position.windows().size() > 1;
    return Stream.concat(replacements.stream(), position.windows().stream().skip(1)).toList();
  }
}
