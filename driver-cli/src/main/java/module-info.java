/** The driver command. It exports nothing. */
module org.driversdk.cli {
  requires static org.jspecify;
  requires org.driversdk.platforms;
  requires org.driversdk.validate;
  requires info.picocli;
  requires org.eclipse.jetty.server;
  requires org.xerial.sqlitejdbc;
  requires org.apache.commons.csv;

  uses org.driversdk.oai.format.RecordFormat;
  uses org.driversdk.oai.format.RecordReader;
  uses org.driversdk.validate.RuleSetProvider;

  opens org.driversdk.cli to
      info.picocli;
  opens org.driversdk.cli.console to
      info.picocli;
  opens org.driversdk.cli.command to
      info.picocli;
}
