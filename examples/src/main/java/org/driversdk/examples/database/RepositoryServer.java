package org.driversdk.examples.database;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.driversdk.didl.Didl;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.OaiServlet;

/** Serves the database from Tomcat. Any number of instances can share one database. */
public final class RepositoryServer implements AutoCloseable {
  private final Tomcat tomcat = new Tomcat();

  RepositoryServer(Database database, int port, Path workFolder) throws LifecycleException {
    tomcat.setSilent(true);
    tomcat.setBaseDir(workFolder.toString());
    tomcat.setPort(port);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    StandardContext context = (StandardContext) tomcat.addContext("", null);
    // These searches for leaks need --add-opens, and nothing here is ever redeployed.
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    Tomcat.addServlet(
            context, "oai", new OaiServlet(provider(database, "http://127.0.0.1:" + port + "/oai")))
        .addMapping("/oai");
    tomcat.start();
  }

  /**
   * Takes an optional JDBC URL (by default SQLite in {@code repository.db}) and port (8080). An
   * empty database gets 1,000 items.
   */
  public static void main(String[] args) throws SQLException, LifecycleException, IOException {
    try (Database database =
        new Database(args.length > 0 ? args[0] : "jdbc:sqlite:repository.db")) {
      database.fill(1000);
      try (RepositoryServer server =
          new RepositoryServer(
              database,
              args.length > 1 ? Integer.parseInt(args[1]) : 8080,
              Files.createTempDirectory("tomcat"))) {
        System.err.println("Serving " + server.url());
        server.tomcat.getServer().await();
      }
    }
  }

  static OaiProvider provider(Database database, String baseUrl) {
    Identity identity =
        Identity.builder("Example University Repository", baseUrl)
            .adminEmail("repository@example.org")
            .deletedRecords(DeletedRecords.PERSISTENT)
            .description(
                Descriptions.eprints()
                    .metadataPolicy("The metadata may be reused freely.")
                    .dataPolicy("Open texts may be read and cited.")
                    .build())
            .build();
    return OaiProvider.builder(identity, new JdbcSource(database))
        .format(OaiDc.format(row -> row.item().toPublication()))
        .format(Didl.format(row -> row.item().toCompoundObject(row.changed())))
        .build();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/oai");
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
