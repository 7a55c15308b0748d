package org.driversdk.examples.database;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.OaiServlet;
import org.driversdk.openaire.DataCite;
import org.driversdk.platforms.Formats;
import org.driversdk.rioxx.Rioxx;

/** Serves the database from Tomcat. Any number of instances can share one database. */
public final class RepositoryServer implements AutoCloseable {
  static final Formats FORMATS = Formats.standard().with(DataCite.FORMAT).with(Rioxx.FORMAT);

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
    tomcat.start();
    // The port is known only now, if the system has chosen it.
    Tomcat.addServlet(context, "oai", new OaiServlet(provider(database, site())))
        .addMapping("/oai");
    Tomcat.addServlet(context, "items", new ItemPages(new JdbcSource(database), FORMATS, site()))
        .addMapping("/items/*");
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
        System.err.println(
            "Serving " + server.url() + " and pages such as " + server.site() + "/items/1");
        server.tomcat.getServer().await();
      }
    }
  }

  static OaiProvider provider(Database database, String site) {
    Identity identity =
        Identity.builder("Example University Repository", site + "/oai")
            .adminEmail("repository@example.org")
            .deletedRecords(DeletedRecords.PERSISTENT)
            .description(
                Descriptions.eprints()
                    .metadataPolicy("The metadata may be reused freely.")
                    .dataPolicy("Open texts may be read and cited.")
                    .build())
            .build();
    OaiProvider.Builder<Item> provider = OaiProvider.builder(identity, new JdbcSource(database));
    for (RecordFormat format : FORMATS.formats()) {
      provider.format(MetadataFormat.ofValues(format, item -> item.toPublication(site)));
    }
    return provider.build();
  }

  String site() {
    return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
  }

  URI url() {
    return URI.create(site() + "/oai");
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
