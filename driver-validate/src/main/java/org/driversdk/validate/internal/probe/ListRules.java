package org.driversdk.validate.internal.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.validate.internal.rules.XmlRules;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;

/** Walks one list without a harvester's work-arounds, and judges its pages and tokens. */
final class ListRules {
  private static final int MOST_IDLE_PAGES = 1000;
  // A server takes the two times a moment apart.
  private static final Duration LIFETIME = Duration.ofHours(24).minusMinutes(1);
  private static final List<BuiltIn> NEED_THE_END =
      List.of(BuiltIn.OAI_RESUMPTION, BuiltIn.OAI_LIST_SIZE);

  private final Client client;
  private final Run run;
  private final RepositoryFindings findings;
  private final Set<String> tokens = new HashSet<>();
  private final Set<Long> pageContents = new HashSet<>();
  private long arrived;
  private long firstSize = -1;
  private long lastSize = -1;
  private int pages;
  private int idlePages;
  private long largestSize = -1;
  private String firstToken = "";

  ListRules(Client client, Run run, RepositoryFindings findings) {
    this.client = client;
    this.run = run;
    this.findings = findings;
  }

  /** Gives each record to a check, until that returns false. */
  void walk(String prefix, Predicate<OaiRecord> check) throws IOException {
    String token = "";
    do {
      try (Page page =
          token.isEmpty()
              ? client.get("verb", "ListRecords", "metadataPrefix", prefix)
              : client.get("verb", "ListRecords", "resumptionToken", token)) {
        if (token.isEmpty() && page.envelope().is(ErrorCode.NO_RECORDS_MATCH)) {
          break;
        }
        Client.require(page, "ListRecords");
        if (++pages == 2) {
          sendAgain(token, page);
        }
        token = page.envelope().token();
        firstToken = pages == 1 ? token : firstToken;
        judge(page, prefix);
        if (!isProgress(page, token)) {
          stop("the list never ends");
          return;
        }
        if (!read(page, check)) {
          NEED_THE_END.forEach(
              rule -> findings.notChecked(rule, "the sample does not reach the end of the list"));
          return;
        }
      } catch (OaiException e) {
        Prober.rethrowRefusal(e);
        if (e instanceof BadInputException) {
          throw e;
        }
        stop("page " + (pages + 1) + " of " + prefix + ": " + Prober.reason(e));
        return;
      }
    } while (!token.isEmpty());
    checkSize(prefix);
  }

  private void checkSize(String prefix) {
    // Every item has oai_dc, but the first size of another list may count items that lack the
    // format.
    long promised = prefix.equals(OaiDc.INFO.prefix()) ? largestSize : lastSize;
    findings.check(
        BuiltIn.OAI_RESUMPTION,
        2 * arrived > promised || arrived >= promised,
        "the tokens of "
            + prefix
            + " lead to "
            + arrived
            + " of the "
            + promised
            + " records announced");
    // A list may grow or shrink meanwhile, so either the first or the last figure may be the right
    // one.
    if (lastSize >= 0) {
      findings.check(
          BuiltIn.OAI_LIST_SIZE,
          lastSize == arrived || firstSize == arrived,
          "completeListSize is "
              + lastSize
              + " for "
              + prefix
              + ", but "
              + arrived
              + " records arrived");
    }
  }

  String firstToken() {
    return firstToken;
  }

  private void stop(String why) {
    findings.fail(pages == 0 ? BuiltIn.OAI_PROTOCOL : BuiltIn.OAI_RESUMPTION, why);
    NEED_THE_END.forEach(rule -> findings.notChecked(rule, "the list broke off"));
    run.totals.notes.add("Not every record could be fetched: " + Syntax.excerpt(why));
  }

  private boolean isProgress(Page page, String token) {
    boolean fresh =
        page.fingerprints().findAny().isPresent()
            && pageContents.add(page.fingerprints().sum() | 1);
    idlePages = fresh ? 0 : idlePages + 1;
    return token.isEmpty()
        || (tokens.add(token) && idlePages <= (page.size() == 0 ? MOST_IDLE_PAGES : 3));
  }

  private void sendAgain(String token, Page first) throws IOException {
    Set<Long> before = first.fingerprints().boxed().collect(Collectors.toSet());
    try (Page again = client.get("verb", "ListRecords", "resumptionToken", token)) {
      findings.check(
          BuiltIn.OAI_RESUMPTION,
          again.envelope().errorCode().isEmpty()
              && (before.isEmpty() || again.fingerprints().anyMatch(before::contains)),
          "a token sent twice gives "
              + (again.envelope().errorCode().isEmpty()
                  ? "another page"
                  : again.envelope().errorCode()));
    } catch (OaiException e) {
      Prober.rethrowRefusal(e);
      findings.fail(BuiltIn.OAI_RESUMPTION, "a token sent twice: " + Prober.reason(e));
    }
  }

  private void judge(Page page, String prefix) {
    var envelope = page.envelope();
    boolean last = envelope.token().isEmpty();
    arrived += page.size();
    largestSize = Math.max(largestSize, envelope.listSize());
    findings.check(
        BuiltIn.OAI_RESUMPTION,
        pages == 1 || envelope.tokenNode() != null,
        "the last page of " + prefix + " has no empty resumptionToken");
    firstSize = firstSize < 0 ? envelope.listSize() : firstSize;
    lastSize = envelope.listSize() < 0 ? lastSize : envelope.listSize();
    findings.check(
        BuiltIn.OAI_BATCH_SIZE,
        last ? pages > 1 || page.size() <= 500 : page.size() >= 100 && page.size() <= 500,
        page.size() + " records on a page of " + prefix);
    if (!last) {
      findings.check(BuiltIn.OAI_LIST_SIZE, lastSize >= 0, "a token has no completeListSize");
      Instant expires =
          Syntax.time(requireNonNull(envelope.tokenNode()).attribute("expirationDate"))
              .orElse(null);
      if (expires == null || envelope.responseDate().isEmpty()) {
        findings.notChecked(BuiltIn.OAI_TOKEN_LIFETIME, "tokens give no expirationDate");
      } else {
        Duration life = Duration.between(envelope.responseDate().get(), expires);
        findings.check(
            BuiltIn.OAI_TOKEN_LIFETIME,
            life.compareTo(LIFETIME) >= 0,
            "a token lives " + life.toMinutes() + " minutes");
      }
    }
  }

  private boolean read(Page page, Predicate<OaiRecord> check) throws IOException {
    try (Stream<OaiRecord> records = page.records(run.readOptions(page.source()))) {
      return records
          .filter(read -> XmlRules.header(read.element().orElseThrow()) != null)
          .allMatch(check);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
