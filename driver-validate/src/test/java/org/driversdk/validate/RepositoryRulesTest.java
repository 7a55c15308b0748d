package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class RepositoryRulesTest {
  private static final OaiProvider PROVIDER = provider();

  private static OaiProvider provider() {
    InMemorySource<Integer> source = new InMemorySource<>();
    for (int i = 0; i < 120; i++) {
      OaiHeader header =
          OaiHeader.of("oai:example.org:" + i, Samples.TIME.plusSeconds(40_000L * i))
              .withSets(i % 2 == 0 ? List.of("driver", "openaire") : List.of("other"))
              .withDeleted(i == 5);
      source.put(
          SourceRecord.of(header, i)
              .withProvenance(
                  Provenance.of(
                      "https://origin.example/oai", header, Namespaces.OAI_DC, Samples.TIME)));
    }
    Identity identity =
        Identity.builder("R", "https://example.org/oai")
            .adminEmail("a@example.org")
            .description(Descriptions.eprints().metadataPolicy("Free").dataPolicy("Free").build())
            .build();
    return OaiProvider.builder(identity, source)
        .format(OaiDc.format(item -> Samples.THESIS))
        .format(Didl.format(item -> Samples.OBJECT))
        .set(OaiSet.DRIVER)
        .set(OaiSet.OPENAIRE)
        .batchSize(100)
        .clock(new TestClock("2024-01-01T00:00:00Z"))
        .build();
  }

  /** Serves the good provider with its queries and its answers rewritten. */
  private static Report validate(
      Validator.Builder validator, UnaryOperator<String> query, UnaryOperator<String> answer)
      throws IOException {
    try (Loopback server =
        new Loopback(
            exchange -> {
              ByteArrayOutputStream body = new ByteArrayOutputStream();
              PROVIDER.handle(
                  query
                      .apply(
                          exchange.getRequestMethod()
                              + " "
                              + Objects.toString(exchange.getRequestURI().getRawQuery(), "")
                              + new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                      .replaceFirst("^\\w+ ", ""),
                  body);
              Loopback.reply(exchange, answer.apply(body.toString(UTF_8)));
            })) {
      return validator.build().validate(server.url());
    }
  }

  /**
   * Each row: rule, whether the query or the answer is rewritten, a pattern, and its replacement.
   */
  static Stream<Arguments> breaks() {
    return """
        oai.protocol~query~^POST .*~~
        oai.protocol~answer~"badVerb"~"badArgument"~
        oai.protocol~answer~<request>~<request verb="Identify">~
        oai.admin-email~answer~<adminEmail>.*</adminEmail>~~
        oai.admin-email~answer~<adminEmail>.*</adminEmail>~<adminEmail>admin@local.invalid</adminEmail>~
        oai.identifier~answer~<repositoryIdentifier>example~<repositoryIdentifier>other~
        oai.identifier~answer~<description><oai-identifier.*?</description>~~
        oai.dc-format~answer~<schema>[^<]*oai_dc.xsd~<schema>https://example.org/dc.xsd~
        oai.datestamp~answer~<earliestDatestamp>2020-01-02~<earliestDatestamp>2020-01-09~
        oai.datestamp~answer~(:7</identifier><datestamp>[^T]*)[^<]*~$1~
        oai.selective~query~&until=[-0-9]*$~~
        oai.selective~query~&from=2[-0-9]*$~~
        oai.selective~query~&set=driver~~
        oai.selective~query~(until=2020[^T&]*T)[^&]*~$100:00:00Z~
        oai.resumption~query~resumptionToken=1~resumptionToken=0~
        oai.resumption~query~verb=ListRecords&resumptionToken=1.*~verb=ListRecords&metadataPrefix=oai_dc~
        oai.selective~query~(from=[^&]*)&until=[^&]*$~$1~
        oai.selective~query~&set=other~&set=none~
        oai.protocol~query~from=2002-02-06&until=2002-02-05~from=2002-02-06~
        oai.protocol~query~&verb=Identify~~
        oai.protocol~query~(resumptionToken=[^&]*)&metadataPrefix=oai_dc~$1~
        oai.resumption~query~verb=ListRecords&resumptionToken=1[^&]*$~verb=ListRecords&metadataPrefix=oai_dc&set=none~
        oai.resumption~answer~<resumptionToken[^>]*></resumptionToken>~~
        oai.resumption~answer~completeListSize="120"( cursor="0">)[^<]*~completeListSize="600"$1~
        oai.driver-set~answer~Open Access DRIVERset~Driver~
        oai.driver-set~answer~embargoedAccess~restrictedAccess~
        oai.deleted~answer~>transient<~>no<~
        oai.batch-size~answer~<record><header><identifier>oai:example.org:9<.*~~
        oai.token-lifetime~answer~expirationDate="[^"]*"~expirationDate="2024-01-01T01:00:00Z"~
        oai.list-size~answer~completeListSize="120"~completeListSize="150"~
        oai.list-size~answer~completeListSize="120"~~
        oai.description~answer~<text>Free</text>~~
        oai.didl-format~answer~>didl<~>mpeg<~
        oai.provenance~answer~ harvestDate="[^"]*"~~
        openaire.set~answer~>OpenAIRE<~>EC<~
        """
        .lines()
        .map(line -> line.split("~", -1))
        .map(row -> Arguments.of(row[0], row[1].equals("query"), row[2], row[3]));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("breaks")
  void aBrokenRepositoryFailsItsRule(String id, boolean inQuery, String pattern, String replacement)
      throws IOException {
    UnaryOperator<String> damage = text -> text.replaceAll(pattern, replacement);
    Report report =
        validate(
            Validator.builder()
                .profile(id.startsWith("openaire") ? Profile.OPENAIRE3 : Profile.DRIVER),
            inQuery ? damage : UnaryOperator.identity(),
            inQuery ? UnaryOperator.identity() : damage);
    assertThat(Samples.failing(report)).as(report.toText()).contains(id);
  }

  @ParameterizedTest
  @EnumSource(names = {"DRIVER", "OPENAIRE3"})
  void aGoodRepositoryPassesEveryRuleLiveAndEmbedded(Profile profile) throws IOException {
    for (Report report :
        List.of(
            validate(
                Validator.builder().profile(profile),
                UnaryOperator.identity(),
                UnaryOperator.identity()),
            Validator.builder().profile(profile).aggregator(true).build().validate(PROVIDER))) {
      assertThat(report.rules())
          .as(report.toText())
          .allMatch(
              result -> result.outcome() == RuleResult.Outcome.PASSED && result.passed() <= 119);
      assertThat(report)
          .returns(Verdict.FUTURE_PROOF, Report::verdict)
          .returns(119L, Report::records)
          .returns(119L, Report::compliantRecords);
    }
  }

  @Test
  void mixedContentNeedsTheDriverSet() throws IOException {
    assertThat(
            Samples.failing(
                validate(
                    Validator.builder(),
                    query -> query.replace("set=rest", "set=driver"),
                    answer ->
                        answer
                            .replace(">driver<", ">rest<")
                            .replace("embargoEnd/2010", "embargoEnd/2999"))))
        .containsExactly("oai.driver-set");
  }

  @Test
  void aRecordThatChangedAgainIsNoFault() throws IOException {
    Report report =
        validate(
            Validator.builder(),
            UnaryOperator.identity(),
            answer ->
                answer.contains("until=\"2020")
                    ? answer.replace("<datestamp>2020", "<datestamp>2023")
                    : answer);
    assertThat(Samples.failing(report)).isEmpty();
  }

  @Test
  void aTokenThatWorksOnlyOnceFails() throws IOException {
    Set<String> used = ConcurrentHashMap.newKeySet();
    assertThat(
            Samples.failing(
                validate(
                    Validator.builder(),
                    query -> query.contains("Token=1") && !used.add(query) ? query + "x" : query,
                    UnaryOperator.identity())))
        .containsExactly("oai.resumption");
  }

  @Test
  void whatASampleOrTheServerDoesNotShowIsNotChecked() throws IOException {
    Report report =
        validate(
            Validator.builder().limit(10),
            UnaryOperator.identity(),
            answer -> answer.replaceAll("expirationDate=\"[^\"]*\"", ""));
    assertThat(report)
        .returns(10L, Report::records)
        .returns(true, Report::isSample)
        .asString()
        .contains("sample");
    assertThat(report.rules())
        .filteredOn(result -> result.outcome() == RuleResult.Outcome.NOT_CHECKED)
        .extracting(result -> result.rule().id())
        .containsExactlyInAnyOrder("oai.resumption", "oai.list-size", "oai.token-lifetime");
  }

  @Test
  void aTokenThatForgetsItsDatesFails() throws IOException {
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    PROVIDER.handle("verb=ListIdentifiers&metadataPrefix=oai_dc", first);
    String token =
        first.toString(UTF_8).replaceAll("(?s).*(<resumptionToken.*</resumptionToken>).*", "$1");
    assertThat(
            Samples.failing(
                validate(
                    Validator.builder(),
                    UnaryOperator.identity(),
                    answer ->
                        answer.contains(" until=")
                            ? answer.replace("</ListIdentifiers>", token + "</ListIdentifiers>")
                            : answer)))
        .containsExactly("oai.selective");
  }

  @ParameterizedTest
  @CsvSource({
    "Text/XML,FUTURE_PROOF",
    "application/xml;charset=utf-8,FUTURE_PROOF",
    "application/xhtml+xml,NOT_COMPLIANT"
  })
  void theContentTypeIsJudgedAndA303AfterPostFollowed(String type, Verdict verdict)
      throws IOException {
    try (Loopback server =
        new Loopback(
            exchange -> {
              if (exchange.getRequestMethod().equals("POST")) {
                Loopback.reply(
                    exchange,
                    exchange.getRequestURI().getPath().equals("/oai") ? 303 : 405,
                    new byte[0],
                    "Location",
                    "/result?" + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                return;
              }
              ByteArrayOutputStream body = new ByteArrayOutputStream();
              PROVIDER.handle(Objects.toString(exchange.getRequestURI().getRawQuery(), ""), body);
              Loopback.reply(exchange, 200, body.toByteArray(), "Content-Type", type);
            })) {
      Report report = Validator.builder().build().validate(server.url());
      assertThat(report.verdict()).as(report.toText()).isEqualTo(verdict);
      assertThat(report.notes())
          .singleElement()
          .asString()
          .contains("https://example.org/oai", "not the one that was asked");
    }
  }

  @Test
  void anUnknownSetThatBreaksTheServerIsOneFindingAndSelectionIsStillChecked() throws IOException {
    try (Loopback server =
        new Loopback(
            exchange -> {
              if (exchange.getRequestURI().toString().contains("no-such-set")) {
                Loopback.reply(exchange, 500, new byte[0]);
              } else {
                new OaiHttpHandler(PROVIDER).handle(exchange);
              }
            })) {
      Report report = Validator.builder().build().validate(server.url());
      assertThat(report.rule("oai.protocol").examples().toString()).contains("no-such-set", "500");
      assertThat(report.rule("oai.selective").outcome()).isEqualTo(RuleResult.Outcome.PASSED);
    }
  }
}
