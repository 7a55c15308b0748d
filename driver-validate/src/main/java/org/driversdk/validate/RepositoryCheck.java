package org.driversdk.validate;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.harvest.Client;
import org.driversdk.oai.internal.harvest.Endpoint;
import org.driversdk.oai.internal.harvest.HarvestSettings;
import org.driversdk.oai.internal.harvest.Page;
import org.driversdk.oai.internal.harvest.SetLister;
import org.driversdk.oai.internal.pmh.DescriptionXml;
import org.driversdk.oai.internal.xml.XmlNode;

/** Validates a repository: asks what it is, walks its lists, then probes the protocol. */
final class RepositoryCheck {
  private final Validation validation;
  private final Validator.Settings settings;
  private final HarvestSettings harvest;
  private final RepositoryFindings findings = new RepositoryFindings();

  RepositoryCheck(Validation validation, Validator.Settings settings, HarvestSettings harvest) {
    this.validation = validation;
    this.settings = settings;
    this.harvest = harvest;
    harvest.readOptions =
        settings.readOptions().toBuilder().strict(false).listener(notice -> {}).build();
    harvest.responseObserver =
        (status, type) ->
            findings.check(
                BuiltIn.OAI_PROTOCOL,
                status != 200 ? status >= 500 || status == 429 : type.contains("xml"),
                "an answer with HTTP " + status + " and the content type \"" + type + "\"");
  }

  Report run(Endpoint endpoint) throws IOException {
    Client client = new Client(endpoint, harvest);
    Prober prober = new Prober(client, validation, findings);
    validation.repository(endpoint.baseUrl());
    Identity identity;
    Instant now;
    try (Page page = client.get("verb", "Identify")) {
      prober.inspect(page);
      XmlNode identify =
          Objects.requireNonNullElse(
              page.envelope().answer("Identify"), new XmlNode(null, "", "", "Identify"));
      identity = DescriptionXml.identity(identify, URI.create(endpoint.baseUrl()));
      now = page.envelope().responseDate().orElseGet(Instant::now);
      IdentifyRules.check(identify, identity, findings);
    }
    boolean didl = formats(prober);
    HeaderRules headers =
        new HeaderRules(
            identity, sets(client, prober), now, settings.aggregator(), validation.tally, findings);
    new ListRules(client, validation, findings)
        .walk(
            "oai_dc",
            read -> {
              boolean wanted = !validation.isFull(read.record());
              if (wanted) {
                validation.check(read, dc -> headers.check(read, dc));
              }
              return wanted;
            });
    headers.finish(validation.totals.sample);
    if (didl && settings.rules().stream().anyMatch(rule -> rule.id().startsWith("didl."))) {
      AtomicLong seen = new AtomicLong();
      new ListRules(client, validation, findings)
          .walk(
              "didl",
              read -> {
                boolean wanted = seen.getAndIncrement() < settings.limit();
                if (wanted) {
                  validation.checkSecondFormat(read);
                }
                return wanted;
              });
    }
    prober.probeProtocol(headers.samples());
    new SelectionRules(prober, identity, findings).check(headers.samples());
    findings.addTo(validation.tally, endpoint.baseUrl());
    return validation.report();
  }

  private boolean formats(Prober prober) throws IOException {
    List<FormatInfo> formats =
        prober.answer("ListMetadataFormats", false).map(DescriptionXml::formats).orElse(List.of());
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
                    format.prefix().equals("didl") && format.namespace().equals(DidlNames.DIDL));
    findings.check(
        BuiltIn.OAI_DIDL_FORMAT,
        didl,
        "the formats are " + formats.stream().map(FormatInfo::prefix).toList());
    return didl;
  }

  private List<OaiSet> sets(Client client, Prober prober) throws IOException {
    try {
      return SetLister.list(client, prober::inspect);
    } catch (OaiException e) {
      findings.fail(BuiltIn.OAI_PROTOCOL, "ListSets: " + Prober.reason(e));
      return List.of();
    }
  }
}
