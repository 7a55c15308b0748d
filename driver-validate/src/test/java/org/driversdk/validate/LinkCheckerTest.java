package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.validate.internal.run.LinkChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkCheckerTest {
  private final List<URI> fetched = new ArrayList<>();

  /**
   * Nothing here touches the network: addresses are made from bytes, and the fetcher only takes
   * notes.
   */
  private LinkChecker checker(String insideAddress, int records) {
    LinkCheck settings =
        LinkCheck.ofFirst(records)
            .withResolver(
                host ->
                    List.of(
                        InetAddress.getByAddress(
                            HexFormat.of()
                                .parseHex(
                                    host.startsWith("inside") ? insideAddress : "cb007101"))));
    return new LinkChecker(
        settings.options(),
        url -> {
          fetched.add(url);
          return new LinkChecker.Answer(
              url.getPath().equals("/gone") ? 404 : url.getQuery() == null ? 200 : 302,
              Objects.toString(url.getQuery(), ""));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7f000001",
        "0a000001",
        "ac100001",
        "c0a80001",
        "a9fe0001",
        "64400001",
        "00000000",
        "00000000000000000000000000000001",
        "fd000000000000000000000000000001",
        "fe800000000000000000000000000001",
        "00000000000000000000ffff0a000001",
        "20020a00000100000000000000000001"
      })
  void privateAddressesAreNeverFetchedNotEvenByRedirect(String address) {
    LinkChecker checker = checker(address, 10);
    assertThat(checker.broken(List.of("http://inside.invalid/"))).isEmpty();
    assertThat(checker.broken(List.of("http://outside.invalid/?http://inside.invalid/"))).isEmpty();
    assertThat(fetched).extracting(URI::getHost).containsExactly("outside.invalid");
    assertThat(checker.summary()).contains("2 lead to private addresses and were not checked");
  }

  @Test
  void fetchingIsBounded() {
    LinkChecker checker = checker("7f000001", 2);
    assertThat(checker.broken(Collections.nCopies(9, "http://outside.invalid/gone")).orElseThrow())
        .contains("HTTP 404");
    assertThat(checker.broken(List.of("http://outside.invalid/?file:///absent")).orElseThrow())
        .contains("no http(s) page");
    assertThat(checker.broken(List.of("http://outside.invalid/gone"))).isEmpty();
    assertThat(fetched).hasSize(4);
  }

  @Test
  void aDeadLinkFailsTheIdentifierRuleOnlyOnRequest() throws IOException {
    try (Loopback server = new Loopback(exchange -> Loopback.reply(exchange, 404, new byte[0]))) {
      OaiRecord record =
          OaiRecord.of(
              OaiHeader.of("x:1", Samples.TIME),
              OaiDc.toXml(
                  Samples.THESIS.toBuilder()
                      .remove(DcElement.IDENTIFIER)
                      .identifier(Identifier.url(server.url().toString()))
                      .build()));
      assertThat(Validator.builder().build().start().add(record).report().compliantRecords())
          .isOne();
      assertThat(
              Validator.builder()
                  .checkLinks(LinkCheck.ofFirst(1).withPrivateAddresses(true))
                  .build()
                  .start()
                  .add(record)
                  .report()
                  .rule("dc.identifier")
                  .examples())
          .singleElement()
          .asString()
          .contains("HTTP 404");
    }
  }
}
