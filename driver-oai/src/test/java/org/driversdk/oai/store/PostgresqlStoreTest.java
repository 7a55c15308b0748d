package org.driversdk.oai.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.postgresql.ds.PGSimpleDataSource;

@EnabledIfEnvironmentVariable(named = "DRIVER_POSTGRES_URL", matches = ".+")
class PostgresqlStoreTest extends StoreCases {
  private static PGSimpleDataSource server() {
    PGSimpleDataSource server = new PGSimpleDataSource();
    server.setUrl(System.getenv("DRIVER_POSTGRES_URL"));
    return server;
  }

  @Override
  DataSource emptyDatabase() throws SQLException {
    return withoutTables(server());
  }

  @Test
  void aRoleThatCannotCreateTablesOpensAndRefreshes() throws SQLException {
    refresh("a:COMPLETE 1=A");
    execute(
        database,
        "DROP ROLE IF EXISTS driver_user",
        "CREATE ROLE driver_user LOGIN",
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC",
        "GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO driver_user");
    PGSimpleDataSource limited = server();
    limited.setUser("driver_user");
    store = RecordStore.open(limited, clock);
    assertThat(refresh("a:COMPLETE 1=A 2=B").added()).isEqualTo(1);
  }

  @Test
  void statisticsOfEmptyTablesCauseNoScanForEachRecord() throws Exception {
    String input =
        "a:COMPLETE"
            + IntStream.range(0, 1500)
                .mapToObj(id -> " " + id + "=A")
                .collect(Collectors.joining());
    for (int round = 0; round < 2; round++) {
      execute(database, "VACUUM ANALYZE");
      refresh(input);
    }
    // A server process reports its counts when it ends.
    while (number("SELECT n_tup_ins FROM pg_stat_user_tables WHERE relname = 'driver_staged'")
        < 3000) {
      Thread.sleep(20);
    }
    assertThat(number("SELECT SUM(seq_scan) FROM pg_stat_user_tables")).isLessThan(100);
  }

  private long number(String query) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement();
        ResultSet rows = sql.executeQuery(query)) {
      rows.next();
      return rows.getLong(1);
    }
  }
}
