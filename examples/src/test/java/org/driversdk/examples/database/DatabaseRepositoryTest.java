package org.driversdk.examples.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.provider.SourceContract;
import org.driversdk.testing.Loopback;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class DatabaseRepositoryTest {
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
