package org.driversdk.validate.internal.probe;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.driversdk.didl.Didl;
import org.driversdk.model.Syntax;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.HarvestSettings;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.RepositoryInfo;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.run.Settings;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;
import org.driversdk.validate.internal.tally.Scope;

/** Validates a repository: asks what it is, walks its lists, then probes the protocol. */
public final class RepositoryCheck {
  private final Run run;
  private final Settings settings;
  private final RepositoryFindings findings = new RepositoryFindings();
  private String prefix;

  private BiConsumer<String, Throwable> onBadRecord = (identifier, failure) -> {};

  private RepositoryCheck(Run run, HarvestSettings harvest) {
    this.run = run;
    this.settings = run.settings;
    prefix = settings.metadataPrefix();
    harvest.readOptions =
        settings.readOptions().toBuilder().strict(false).listener(notice -> {}).build();
    harvest.responseObserver =
        (status, type) ->
            findings.check(
                BuiltIn.OAI_PROTOCOL,
                status != 200
                    ? status >= 500 || status == 429
                    : type.matches("(?is)\\s*(text|application)/xml\\s*(;.*)?"),
                "an answer with HTTP " + status + " and the content type \"" + type + "\"");
  }

  /** Checks a server. */
  public static void of(Run run, URI baseUrl, HarvestSettings patient) throws IOException {
    patient.retries = 2;
    patient.delay = Duration.ofMillis(20);
    new RepositoryCheck(run, patient).check(Client.of(baseUrl, patient));
  }

  /** Checks a provider in this process. */
  public static void of(Run run, OaiProvider provider) throws IOException {
    HarvestSettings immediate = new HarvestSettings();
    immediate.delay = Duration.ZERO;
    immediate.retries = 0;
    RepositoryCheck check = new RepositoryCheck(run, immediate);
    check.check(
        Client.of(
            provider.withBadRecordListener(
                (identifier, failure) -> check.onBadRecord.accept(identifier, failure)),
            immediate));
  }

  private void check(Client client) throws IOException {
    Prober prober = new Prober(client, run, findings);
    run.named(client.baseUrl());
    Identity identity;
    Instant now;
    try (Page page = client.get("verb", "Identify")) {
      prober.inspect(page);
      identity = page.identity(URI.create(client.baseUrl()));
      now = page.envelope().responseDate().orElseGet(Instant::now);
      IdentifyRules.check(page.answerOrEmpty("Identify"), identity, findings);
    }
    RepositoryInfo repository =
        RepositoryInfo.of(
            identity,
            sets(client, prober),
            prober.answer("ListMetadataFormats", false, Page::formats).orElse(List.of()));
    compareBaseUrls(identity.baseUrl(), client.baseUrl());
    run.checkRepository(repository, client.baseUrl());
    boolean didl =
        checkFormats(repository.formats())
            && settings.scopes().contains(Scope.DIDL)
            && !settings.metadataPrefix().equals(Didl.INFO.prefix());
    prefix = offeredPrefix(repository.formats());
    if (didl) {
      run.expectSecondFormat();
    }
    HeaderRules headers = new HeaderRules(identity, repository.sets(), now, run, findings);
    String token = walk(client, false, read -> checkRecord(read, headers));
    headers.finish(run.totals.sample);
    if (didl) {
      walkSecondFormat(client);
    }
    prober.probeProtocol(headers.samples(), token);
    new SelectionRules(prober, identity, findings, headers).check();
    findings.addTo(run.tally, client.baseUrl());
  }

  /**
   * Walks the rule set's own list or that of DIDL, and returns a token of it, or an empty string.
   */
  private String walk(Client client, boolean didl, Predicate<OaiRecord> check) throws IOException {
    Set<String> passedOver = new HashSet<>();
    onBadRecord =
        (identifier, failure) -> {
          if (passedOver.add(identifier)) {
            run.passedOver(identifier, failure, didl);
          }
        };
    ListRules list = new ListRules(client, run, findings);
    list.walk(didl ? Didl.INFO.prefix() : prefix, check);
    onBadRecord = (identifier, failure) -> {};
    return list.firstToken();
  }

  // Only the prefix oai_dc is reserved. Any other format is known by its namespace.
  private String offeredPrefix(List<FormatInfo> formats) {
    FormatInfo own = settings.format();
    List<String> offered =
        formats.stream()
            .filter(format -> own != null && format.namespace().equals(own.namespace()))
            .map(FormatInfo::prefix)
            .toList();
    return prefix.equals(OaiDc.INFO.prefix()) || offered.isEmpty() || offered.contains(prefix)
        ? prefix
        : offered.get(0);
  }

  private boolean checkFormats(List<FormatInfo> formats) {
    findings.check(
        BuiltIn.OAIRE_FORMAT,
        formats.stream().anyMatch(format -> format.namespace().equals(OpenAire.NAMESPACE)),
        "no format has the namespace " + OpenAire.NAMESPACE);
    findings.check(
        BuiltIn.OAI_DC_FORMAT,
        formats.contains(OaiDc.INFO),
        formats.stream()
            .filter(format -> format.prefix().equals("oai_dc"))
            .map(format -> format.namespace() + " " + format.schema())
            .findFirst()
            .orElse(""));
    boolean didl =
        formats.stream()
            .anyMatch(
                format ->
                    format.prefix().equals("didl")
                        && format.namespace().equals(Didl.INFO.namespace()));
    findings.check(
        BuiltIn.OAI_DIDL_FORMAT,
        didl,
        "the formats are " + formats.stream().map(FormatInfo::prefix).toList());
    return didl;
  }

  private List<OaiSet> sets(Client client, Prober prober) throws IOException {
    try {
      return client.sets(prober::inspect);
    } catch (OaiException e) {
      Prober.rethrowRefusal(e);
      findings.fail(BuiltIn.OAI_PROTOCOL, "ListSets: " + Prober.reason(e));
      return List.of();
    }
  }

  private void compareBaseUrls(String given, String asked) {
    if (!given.replaceFirst("/$", "").equals(asked.replaceFirst("/?(\\?.*)?$", ""))) {
      run.totals.notes.add(
          "Identify gives the base URL "
              + Syntax.excerpt(given)
              + ", not the one that was asked. Aggregators use the one in Identify.");
    }
  }

  /** Returns false once the sample is full. */
  private boolean checkRecord(OaiRecord read, HeaderRules headers) {
    if (run.isFull(read)) {
      return false;
    }
    run.check(read, read.element().orElseThrow(), dc -> headers.check(read, dc));
    findings.check(
        BuiltIn.OAIRE_FORMAT,
        read.header().isDeleted()
            || read.metadata().filter(xml -> OpenAire.matches(xml.root())).isPresent(),
        "a live record of the list is no OpenAIRE resource");
    return true;
  }

  private void walkSecondFormat(Client client) throws IOException {
    AtomicLong seen = new AtomicLong();
    walk(
        client,
        true,
        read -> {
          boolean wanted = seen.getAndIncrement() < settings.limit();
          if (wanted) {
            run.checkSecondFormat(read);
          }
          return wanted;
        });
  }
}
