package org.driversdk.oai.internal.harvest;

import java.io.IOException;
import java.time.Instant;
import org.driversdk.model.Granularity;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Notice;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.pmh.Envelope;
import org.jspecify.annotations.Nullable;

/** Asks for the pages of one list, in whatever way the repository accepts. */
final class PageRequests {
  private final Client client;
  private final Selection list;
  private String baseUrl;
  private @Nullable Granularity granularity;
  private boolean tokenNeedsPrefix;
  private boolean fromIsRefused;

  PageRequests(Client client, Selection list) {
    this.client = client;
    this.list = list;
    baseUrl = client.baseUrl();
  }

  Granularity granularity() throws IOException {
    if (granularity == null) {
      granularity = client.granularity();
    }
    return granularity;
  }

  /** Returns the first page of a window, which may hold an error. */
  Page first(Window window, int retries) throws IOException {
    Instant from = fromIsRefused ? null : window.from();
    Page page =
        patiently(
            retries,
            () ->
                client.send(
                    client.baseUrl(),
                    Client.query(
                        "verb",
                        list.verb(),
                        "metadataPrefix",
                        list.prefix(),
                        "set",
                        list.set(),
                        "from",
                        format(from),
                        "until",
                        format(window.until())),
                    false,
                    retries),
            true);
    baseUrl = page.baseUrl();
    boolean bySecond =
        granularity == Granularity.SECOND && (from != null || window.until() != null);
    if (!page.envelope().is(ErrorCode.BAD_ARGUMENT) || (from == null && !bySecond)) {
      return page;
    }
    page.close();
    client.notice(
        Notice.Kind.RETRIED,
        page.source(),
        bySecond
            ? "the repository refuses the seconds that it declares; asking by day"
            : "the repository refuses from; listing without it");
    granularity = Granularity.DAY;
    fromIsRefused |= !bySecond;
    return first(window, retries);
  }

  /** Returns the page behind a token, from the server that gave the token. It may hold an error. */
  Page next(String token, int retries) throws IOException {
    return patiently(
        retries,
        () -> {
          Page page = send(token, tokenNeedsPrefix, retries);
          if (!page.envelope().is(ErrorCode.BAD_ARGUMENT)) {
            return page;
          }
          page.close();
          Page other = send(token, !tokenNeedsPrefix, retries);
          if (other.envelope().errorCode().isEmpty()) {
            tokenNeedsPrefix = !tokenNeedsPrefix;
            client.notice(
                Notice.Kind.RETRIED,
                page.source(),
                "badArgument; the token was taken "
                    + (tokenNeedsPrefix ? "with" : "without")
                    + " metadataPrefix beside it");
          }
          return other;
        },
        false);
  }

  private Page send(String token, boolean withPrefix, int retries) throws IOException {
    Page page =
        client.send(
            baseUrl,
            Client.query(
                "verb",
                list.verb(),
                "resumptionToken",
                token,
                "metadataPrefix",
                withPrefix ? list.prefix() : ""),
            false,
            retries);
    baseUrl = page.baseUrl();
    return page;
  }

  private interface Request {
    Page send() throws IOException;
  }

  private Page patiently(int retries, Request request, boolean first) throws IOException {
    for (int tries = 0; ; tries++) {
      Page page = request.send();
      // What may be the repository's habit gets one more try, and an error all of them.
      boolean mayBeHabit =
          page.envelope().errorCode().isEmpty() || page.envelope().is(ErrorCode.NO_RECORDS_MATCH);
      String trouble = trouble(page, first);
      if (trouble.isEmpty() || tries >= (mayBeHabit ? Math.min(1, retries) : retries)) {
        return page;
      }
      page.close();
      client.pause(page.source(), trouble, client.backoff(tries));
    }
  }

  /** Returns what may pass if the page is asked for again, or an empty string. */
  private String trouble(Page page, boolean first) {
    Envelope envelope = page.envelope();
    boolean hasList = envelope.answer(list.verb()) != null;
    if (envelope.errorCode().isEmpty()) {
      if (!hasList) {
        return "the response has no " + list.verb();
      }
      return page.size() == 0 && envelope.token().isEmpty() ? "an empty list" : "";
    }
    boolean meant =
        first
            ? !hasList && ErrorCode.fromCode(envelope.errorCode()).isPresent()
            : envelope.is(ErrorCode.BAD_RESUMPTION_TOKEN);
    return meant ? "" : "the repository answers " + envelope.errorText();
  }

  private String format(@Nullable Instant time) throws IOException {
    return time == null ? "" : granularity().format(time);
  }
}
