package org.driversdk.validate.internal.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;

/** Sends single requests, right and wrong, and judges the answers under oai.protocol. */
final class Prober {
  private static final String LIST = "verb=ListRecords&metadataPrefix=oai_dc";
  private static final List<Map.Entry<String, ErrorCode>> WRONG_REQUESTS =
      List.of(
          Map.entry("", ErrorCode.BAD_VERB),
          Map.entry("verb=NoSuchVerb", ErrorCode.BAD_VERB),
          Map.entry("verb=Identify&verb=Identify", ErrorCode.BAD_VERB),
          Map.entry(LIST + "&from=2002-02-06&until=2002-02-05", ErrorCode.BAD_ARGUMENT),
          Map.entry("verb=Identify&unknown=1", ErrorCode.BAD_ARGUMENT),
          Map.entry("verb=ListRecords", ErrorCode.BAD_ARGUMENT),
          Map.entry("verb=GetRecord&metadataPrefix=oai_dc", ErrorCode.BAD_ARGUMENT),
          Map.entry(LIST + "&from=yesterday", ErrorCode.BAD_ARGUMENT),
          Map.entry(LIST + "&from=2002-02-05&until=2002-02-06T05:35:00Z", ErrorCode.BAD_ARGUMENT),
          Map.entry(
              "verb=ListRecords&resumptionToken=no-such-token", ErrorCode.BAD_RESUMPTION_TOKEN),
          Map.entry(
              "verb=ListRecords&metadataPrefix=no_such_format",
              ErrorCode.CANNOT_DISSEMINATE_FORMAT),
          Map.entry(
              "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai%3Aabsent.invalid%3A0",
              ErrorCode.ID_DOES_NOT_EXIST));

  private final Client client;
  private final Run run;
  private final RepositoryFindings findings;

  Prober(Client client, Run run, RepositoryFindings findings) {
    this.client = client;
    this.run = run;
    this.findings = findings;
  }

  /** Returns a failure's cause without the request's URL. */
  static String reason(OaiException e) {
    return String.valueOf(e.getMessage()).replaceFirst("^\\S+: ", "");
  }

  /**
   * A repository that asks for a long wait must not be asked again, and has shown no fault by it.
   */
  static void rethrowRefusal(OaiException e) throws OaiException {
    if (Client.isBan(e)) {
      throw e;
    }
  }

  /** Checks a response's own XML. Its records, if any, are met again in the lists. */
  void inspect(Page page) {
    try {
      page.report(
          run.settings.readOptions().toBuilder()
              .strict(false)
              .listener(
                  notice -> {
                    if (notice.identifier().isEmpty()) {
                      run.notice(notice);
                    }
                  })
              .build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    run.checkResponse(page.envelope().root(), page.source());
  }

  /** Sends a query and looks at the answer; empty, and a finding, if none comes. */
  <T> Optional<T> ask(String query, boolean post, Function<Page, T> look) throws IOException {
    try (Page page = client.send(query, post)) {
      return Optional.of(look.apply(page));
    } catch (OaiException e) {
      rethrowRefusal(e);
      findings.fail(BuiltIn.OAI_PROTOCOL, label(query, post) + ": " + reason(e));
      return Optional.empty();
    }
  }

  /** Sends a verb that should succeed, and looks at its answer. */
  <T> Optional<T> answer(String verb, boolean post, Function<Page, T> look, String... arguments)
      throws IOException {
    String query = "verb=" + verb + (arguments.length == 0 ? "" : "&" + Client.query(arguments));
    return ask(
        query,
        post,
        page -> {
          if (!post) {
            inspect(page);
          }
          findings.check(
              BuiltIn.OAI_PROTOCOL,
              page.envelope().answer(verb) != null,
              label(query, post) + " gives " + describe(page));
          return look.apply(page);
        });
  }

  void probeProtocol(List<OaiHeader> samples, String token) throws IOException {
    answer("Identify", true, Page::size);
    for (OaiHeader sample : samples.subList(0, Math.min(1, samples.size()))) {
      answer("ListIdentifiers", false, Page::size, "metadataPrefix", "oai_dc");
      answer(
          "GetRecord",
          false,
          Page::size,
          "metadataPrefix",
          "oai_dc",
          "identifier",
          sample.identifier());
    }
    if (!token.isEmpty()) {
      String query =
          Client.query(
              "verb",
              "ListRecords",
              "resumptionToken",
              token,
              "metadataPrefix",
              run.settings.metadataPrefix());
      ask(
          query,
          false,
          page -> judgeError("a token beside metadataPrefix", ErrorCode.BAD_ARGUMENT, page));
    }
    for (Map.Entry<String, ErrorCode> wrong : WRONG_REQUESTS) {
      ask(
          wrong.getKey(),
          false,
          page -> judgeError(label(wrong.getKey(), false), wrong.getValue(), page));
    }
  }

  private boolean judgeError(String request, ErrorCode expected, Page answer) {
    boolean right =
        answer.envelope().root().children("error").stream()
            .map(error -> error.attribute("code"))
            .anyMatch(expected.code()::equals);
    // A repeated verb is a repeated argument too, so either code will do.
    right |=
        request.startsWith("verb=Identify&verb=") && answer.envelope().is(ErrorCode.BAD_ARGUMENT);
    findings.check(
        BuiltIn.OAI_PROTOCOL,
        right,
        request + " gives " + describe(answer) + ", not " + expected.code());
    if (right && (expected == ErrorCode.BAD_VERB || expected == ErrorCode.BAD_ARGUMENT)) {
      findings.check(
          BuiltIn.OAI_PROTOCOL,
          answer.envelope().root().children("request").stream()
              .allMatch(echo -> echo.attributes().isEmpty()),
          "<request> has attributes beside " + expected.code());
    }
    return right;
  }

  private static String label(String query, boolean post) {
    return (post ? "POST " : "") + (query.isEmpty() ? "a request without arguments" : query);
  }

  private static String describe(Page answer) {
    return answer.envelope().errorCode().isEmpty() ? "no error" : answer.envelope().errorCode();
  }
}
