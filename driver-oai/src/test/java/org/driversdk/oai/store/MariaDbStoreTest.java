package org.driversdk.oai.store;

import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.mariadb.jdbc.MariaDbDataSource;

@EnabledIfEnvironmentVariable(named = "DRIVER_MARIADB_URL", matches = ".+")
class MariaDbStoreTest extends StoreCases {
  @Override
  DataSource emptyDatabase() throws SQLException {
    return withoutTables(new MariaDbDataSource(System.getenv("DRIVER_MARIADB_URL")));
  }
}
