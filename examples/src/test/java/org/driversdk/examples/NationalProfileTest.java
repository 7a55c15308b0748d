package org.driversdk.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Text;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.validate.Finding;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleResult;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.Validator;
import org.junit.jupiter.api.Test;

class NationalProfileTest {
  private static OaiProvider provider() {
    InMemorySource<Text> source = new InMemorySource<>();
    source.put(
        SourceRecord.of(OaiHeader.of("oai:example.org:1", Instant.EPOCH), Text.of("Tides", "en")));
    source.put(
        SourceRecord.of(OaiHeader.of("oai:example.org:2", Instant.EPOCH), Text.of("Mareas")));
    return OaiProvider.builder(
            Identity.builder("R", "https://example.org/oai").adminEmail("a@example.org").build(),
            source)
        .format(
            OaiDc.formatAsFound(title -> DublinCore.builder().add(DcElement.TITLE, title).build()))
        .format(
            MetadataFormat.of(
                new FormatInfo("own", "urn:own", "https://example.org/own.xsd"),
                title ->
                    XmlFragment.of(
                        xml -> xml.start("work", "urn:own").element("title", title).end())))
        .build();
  }

  @Test
  void itsRulesAndItsNameAreInTheReport() throws IOException {
    Report report = Validator.builder().rules(NationalProfile.RULES).build().validate(provider());
    assertThat(report.rule("national.title-language").examples())
        .extracting(Finding::record, Finding::value)
        .containsExactly(tuple("oai:example.org:2", "Mareas"));
    assertThat(report.rule("national.deletions").examples())
        .extracting(Finding::value)
        .containsExactly("transient");
    assertThat(report.rule("openaire.access").failed()).isEqualTo(2);
    assertThat(report.toJson()).contains("\"profile\":\"national\"").doesNotContain("dc.publisher");
    assertThat(List.of(report.toText(), report.toHtml()))
        .allMatch(text -> text.contains("National Guidelines 2026"));
  }

  @Test
  @SuppressWarnings("deprecation")
  void aRuleSetIsAboutTheListOfItsOwnPrefix() throws IOException {
    Report report =
        Validator.builder()
            .rules(
                RuleSet.builder("own", "Own")
                    .include(NationalProfile.RULES)
                    .metadataPrefix("own")
                    .build())
            .build()
            .validate(provider());
    assertThat(report.rule("national.title-language"))
        .returns(1L, RuleResult::passed)
        .returns(1L, RuleResult::failed);
    assertThat(report.rule("dc.creator").outcome()).isEqualTo(RuleResult.Outcome.NOT_CHECKED);
  }
}
