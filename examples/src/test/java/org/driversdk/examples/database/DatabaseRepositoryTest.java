package org.driversdk.examples.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.SourceContract;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.testing.Loopback;
import org.driversdk.validate.Profile;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class DatabaseRepositoryTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @TempDir Path folder;

  @Test
  void onSqlite() throws Exception {
    assertServes("jdbc:sqlite:" + folder.resolve("test.db"));
  }

  @Test
  void onPostgresql() throws Exception {
    String url = System.getenv("DRIVER_POSTGRES_URL");
    Assumptions.assumeTrue(url != null, "DRIVER_POSTGRES_URL names no empty database");
    assertServes(url);
  }

  @Test
  void oneMappingGivesSixFormatsAndALandingPage() throws Exception {
    try (Database database = new Database("jdbc:sqlite:" + folder.resolve("pages.db"));
        RepositoryServer server = new RepositoryServer(database, 0, folder)) {
      database.fill(50);
      for (RuleSet rules : List.of(RuleSet.of(Profile.OPENAIRE4), Rioxx.RULES)) {
        Report report = Validator.builder().rules(rules).build().validate(server.url());
        assertThat(report)
            .as(report.toText())
            .matches(all -> all.verdict() != Verdict.NOT_COMPLIANT)
            .returns(49L, Report::records);
      }
      assertThat(
              get(server.url() + "?verb=ListMetadataFormats").body().split("<metadataPrefix>", -1))
          .hasSize(7);

      String url = server.site() + "/items/1";
      HttpResponse<String> page = get(url);
      assertThat(page.body())
          .contains(
              "\"citation_title\" content=\"Salt marsh plot 1\"",
              "\"citation_pdf_url\" content=\"" + url + "/text.pdf\"",
              "<link rel=\"cite-as\" href=\"https://doi.org/10.5555/item.1\"");
      List<String> own =
          Pattern.compile("<(" + url + "[^>]*)>")
              .matcher(page.headers().firstValue("Link").orElseThrow())
              .results()
              .map(link -> link.group(1))
              .toList();
      assertThat(own).hasSize(9);
      for (String link : own) {
        HttpResponse<String> target = get(link);
        assertThat(target.statusCode()).as(link).isEqualTo(200);
        assertThat(
                link.contains("linkset")
                    ? target.body()
                    : target.headers().firstValue("Link").orElseThrow())
            .contains(link.endsWith(".pdf") ? "collection" : "describes");
      }
      assertThat(get(server.site() + "/items/4").body())
          .contains("citation_title")
          .doesNotContain("citation_pdf_url");
      assertThat(
              Stream.of("4/text.pdf", "50", "51", "1/other")
                  .map(path -> get(server.site() + "/items/" + path).statusCode()))
          .containsExactly(403, 410, 404, 404);
    }
  }

  private static HttpResponse<String> get(String url) {
    return CLIENT
        .sendAsync(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private void assertServes(String jdbcUrl) throws Exception {
    try (Database first = new Database(jdbcUrl);
        Database second = new Database(jdbcUrl);
        RepositoryServer one = new RepositoryServer(first, 0, folder);
        RepositoryServer other = new RepositoryServer(second, 0, folder)) {
      first.fill(700);
      assertThat(SourceContract.check(new JdbcSource(first))).isEmpty();
      Report report = Validator.builder().build().validate(one.url());
      assertThat(report)
          .as(report.toText())
          .returns(Verdict.FUTURE_PROOF, Report::verdict)
          .returns(686L, Report::records);
      AtomicInteger pages = new AtomicInteger();
      try (Loopback balancer =
              new Loopback(
                  exchange -> {
                    URI next =
                        URI.create(
                            (pages.getAndIncrement() % 2 == 0 ? one : other).url()
                                + "?"
                                + exchange.getRequestURI().getRawQuery());
                    try (InputStream page = next.toURL().openStream()) {
                      Loopback.reply(exchange, 200, page.readAllBytes());
                    }
                  });
          Harvest harvest =
              Harvester.builder(balancer.url())
                  .retries(0)
                  .build()
                  .listRecords(HarvestQuery.of("oai_dc"))) {
        assertThat(harvest.records().count()).isEqualTo(700);
        assertThat(pages).hasValue(4);
      }
    }
  }
}
