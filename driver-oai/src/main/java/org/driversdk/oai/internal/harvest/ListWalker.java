package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.pmh.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * Follows a list's tokens to its end, and notes any doubt about that end. A stored token that fails
 * is dropped; when a token expires, the list starts again in smaller windows of time; and a page
 * that fails for good gets a {@link Detour}.
 */
public final class ListWalker {
  private static final int MOST_IDLE_PAGES = 1000;
  private static final int MOST_SAMPLES = 10_000;
  private static final Duration CLOCK_SLACK = Duration.ofMinutes(10);

  /** Whether the first request is tried once only, because the repository has just failed. */
  boolean impatient;

  private final Client client;
  private final Selection list;
  private final PageRequests requests;
  private final Fingerprints seen = new Fingerprints();
  private final List<Long> sample = new ArrayList<>();
  private final List<String> lastSkipped = new ArrayList<>();
  private final Set<String> skippedBefore = new HashSet<>();
  private Fingerprints tokens = new Fingerprints();
  private BitSet fresh = new BitSet();

  private List<Window> windows;
  private String token;
  private @Nullable Instant started;
  private long skipped;
  private String doubt;
  private ListCount whole;

  /** The count of the current window; null if an earlier run began it. */
  private @Nullable ListCount part;

  private boolean tokenIsStored;
  private boolean restarted;
  private int stuckRestarts;
  private long idlePages;
  private long usefulPages;
  private long repeats;
  private @Nullable OaiException endless;
  private @Nullable Detour detour;
  private @Nullable OaiException detourCause;

  /** Prepares to go on from a position. */
  public ListWalker(Client client, Selection list, ListPosition position) {
    this.client = client;
    this.list = list;
    requests = new PageRequests(client, list);
    windows = position.windows();
    token = position.token();
    started = position.started();
    doubt = position.doubt();
    tokenIsStored = !token.isEmpty();
    skipped = tokenIsStored ? position.skipped() : 0;
    whole =
        tokenIsStored
            ? new ListCount(position.received(), position.announced())
            : new ListCount(0, -1);
    part = tokenIsStored ? null : new ListCount(0, -1);
  }

  /** Returns the position after the last page that was returned. */
  public ListPosition position() {
    return new ListPosition(
        windows, token, started, whole.received, whole.announced, skipped, doubt);
  }

  /** Tells whether a readable record of the last page, counted from 0, has not come before. */
  public boolean isFresh(int index) {
    return fresh.get(index);
  }

  /** Returns the labels of the last page's records that could not be read or had. */
  public List<String> lastSkipped() {
    return lastSkipped;
  }

  /** Returns the next page, which may be empty and which the caller closes; null at the end. */
  public @Nullable Page next() throws IOException {
    lastSkipped.clear();
    while (!windows.isEmpty()) {
      try {
        Page page = detour != null ? nextByDetour(detour) : nextInList();
        if (page != null) {
          return page;
        }
      } catch (OaiException e) {
        getPast(e);
      }
    }
    return null;
  }

  /** Returns null if the list has to start again. */
  private @Nullable Page nextInList() throws IOException {
    if (endless != null) {
      throw endless;
    }
    int retries = impatient ? 0 : client.settings().retries;
    Page page =
        token.isEmpty() ? requests.first(windows.get(0), retries) : requests.next(token, retries);
    impatient = false;
    try {
      Envelope envelope = page.envelope();
      if (tokenIsStored
          && (!envelope.errorCode().isEmpty()
              || (page.size() == 0 && envelope.token().isEmpty()))) {
        throw new OaiException(
            page.source()
                + ": "
                + (envelope.errorCode().isEmpty() ? "an empty list" : envelope.errorText()));
      }
      if (envelope.is(ErrorCode.BAD_RESUMPTION_TOKEN) && !token.isEmpty()) {
        startInSmallerWindows(page);
        page.close();
        return null;
      }
      if (!envelope.is(ErrorCode.NO_RECORDS_MATCH)) {
        Client.require(page, list.verb());
      }
      advance(page);
      return page;
    } catch (IOException | RuntimeException e) {
      page.close();
      throw e;
    }
  }

  private void getPast(OaiException failure) throws OaiException {
    if (failure instanceof AccessRefusedException
        || (failure instanceof BadInputException && client.settings().readOptions.isStrict())) {
      throw failure;
    }
    if (tokenIsStored) {
      client.notice(
          Notice.Kind.RETRIED,
          client.baseUrl(),
          "the stored token fails, so its range is listed again: " + failure.getMessage());
      tokenIsStored = false;
      skipped = 0;
      whole = new ListCount(0, -1);
      enter(windows);
      return;
    }
    if (detourCause != null) {
      detourCause.addSuppressed(failure);
      throw detourCause;
    }
    // A resumed run does not know which records it has; the next one starts at this token, drops
    // it, and then knows.
    boolean wrongRequest = token.isEmpty() && endless == null && failure.code().isPresent();
    if (part == null
        || wrongRequest
        || client.settings().retries == 0
        || !list.verb().equals("ListRecords")) {
      throw failure;
    }
    client.notice(
        Notice.Kind.RETRIED,
        client.baseUrl(),
        "going on with ListIdentifiers and GetRecord, because of " + failure.getMessage());
    detourCause = failure;
    detour = new Detour(client, list, windows.get(0), seen::contains);
  }

  private Page nextByDetour(Detour way) throws IOException {
    Page page = way.next(lastSkipped::add);
    ListPosition listed = way.headers.position();
    if (listed.hasEnded() && listed.received() == 0) {
      page.close();
      throw new OaiException("ListIdentifiers has no records");
    }
    started = started != null ? started : listed.started();
    if (!lastSkipped.isEmpty()) {
      doubt("some records cannot be had");
    }
    whole.add(page, count(page), -1);
    // The token that failed is of no use to a later run.
    token = "";
    if (listed.hasEnded()) {
      doubt(listed.doubt());
      detour = null;
      detourCause = null;
      leaveWindow();
    }
    return page;
  }

  /** Notes which records are new, and returns their number, unreadable ones too. */
  private long count(Page page) {
    fresh = new BitSet();
    long[] hashes = page.fingerprints().toArray();
    for (int i = 0; i < hashes.length; i++) {
      fresh.set(i, seen.add(hashes[i]));
    }
    repeats += hashes.length - fresh.cardinality();
    lastSkipped.addAll(page.skipped());
    long unreadable =
        lastSkipped.stream()
            .filter(label -> !Syntax.isAbsoluteUri(label) || skippedBefore.add(label))
            .count();
    skipped += unreadable;
    return fresh.cardinality() + unreadable;
  }

  private void advance(Page page) {
    Envelope envelope = page.envelope();
    long arrived = count(page);
    whole.add(page, arrived, restarted || windows.size() > 1 ? -1 : envelope.listSize());
    if (part != null) {
      part.add(page, page.size(), envelope.listSize());
    }
    page.datestamps().limit(MOST_SAMPLES - sample.size()).forEach(sample::add);
    idlePages = arrived == 0 ? idlePages + 1 : 0;
    usefulPages += arrived == 0 ? 0 : 1;
    started = started != null ? started : serverTime(page);
    boolean first = token.isEmpty();
    token = envelope.token();
    tokenIsStored = false;
    if (!envelope.errorCode().isEmpty() && !(first && envelope.answer(list.verb()) == null)) {
      doubt(
          first
              ? "an error stands inside the list"
              : "a token was answered with " + envelope.errorCode());
    } else if (envelope.errorCode().isEmpty() && token.isEmpty() && page.size() == 0) {
      doubt("the last page is an empty list");
    }
    if (!token.isEmpty()) {
      checkProgress(page, arrived);
    }
    if (token.isEmpty() && endless == null) {
      if (part != null && (restarted || windows.size() > 1) && part.isFarShort()) {
        doubt("in the window " + windows.get(0) + ", " + part);
      }
      leaveWindow();
    }
  }

  private void checkProgress(Page page, long arrived) {
    boolean allHaveCome = whole.announced > 0 && whole.received >= whole.announced;
    // A few servers keep one token for a whole list; that is believed only while their count has
    // not been reached.
    boolean loops =
        !tokens.add(Fingerprints.of(token)) && (arrived == 0 || whole.received >= whole.announced);
    if (loops || idlePages > (allHaveCome ? 10 : MOST_IDLE_PAGES + usefulPages)) {
      String why =
          loops ? "the resumption token repeats" : idlePages + " pages brought nothing new";
      token = "";
      if (allHaveCome) {
        doubt("all announced records have come, but " + why);
      } else {
        endless = new OaiException(page.source() + ": the list never ends: " + why);
      }
    }
  }

  // A responseDate in local time would put the next harvest's start in the future.
  private @Nullable Instant serverTime(Page page) {
    Instant stated = page.envelope().responseDate().orElse(null);
    Instant http = page.httpDate().orElse(null);
    if (stated == null || http == null) {
      return stated == null ? http : stated;
    }
    if (stated.isAfter(http.plus(CLOCK_SLACK))) {
      client.notice(
          Notice.Kind.IRREGULAR,
          page.source(),
          "responseDate "
              + stated
              + " is ahead of the server's own clock, "
              + http
              + "; the earlier time counts");
    }
    return stated.isAfter(http) ? http : stated;
  }

  private void leaveWindow() {
    restarted |= windows.size() > 1;
    enter(windows.subList(1, windows.size()));
    if (!windows.isEmpty()) {
      return;
    }
    if (repeats > 0 && !restarted) {
      client.notice(
          Notice.Kind.IRREGULAR,
          client.baseUrl(),
          repeats + " records came more than once, and count once");
    }
    if (whole.isFarShort()) {
      doubt = whole + (doubt.isEmpty() ? "" : "; " + doubt);
    }
    if (!doubt.isEmpty()
        || (whole.announced > 0
            && whole.announced != whole.received
            && whole.announced != whole.received + repeats)) {
      client.notice(
          Notice.Kind.INCOMPLETE,
          client.baseUrl(),
          doubt.isEmpty() ? whole.toString() : "the end of the list is in doubt: " + doubt);
    }
  }

  private void startInSmallerWindows(Page page) throws IOException {
    Window current = windows.get(0);
    List<Window> parts =
        sample.isEmpty()
            ? List.of()
            : current.split(
                sample.stream().mapToLong(Long::longValue), requests.granularity().unit());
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
    restarted = true;
    enter(
        Stream.concat(
                parts.isEmpty() ? Stream.of(current) : parts.stream(), windows.stream().skip(1))
            .toList());
  }

  private void enter(List<Window> next) {
    windows = List.copyOf(next);
    token = "";
    part = new ListCount(0, -1);
    sample.clear();
    tokens = new Fingerprints();
    idlePages = 0;
    endless = null;
  }

  private void doubt(String why) {
    doubt = doubt.isEmpty() ? why : doubt;
  }
}
