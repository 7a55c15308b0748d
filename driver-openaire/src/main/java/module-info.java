/**
 * The oai_openaire format of the OpenAIRE Guidelines for Literature Repositories 4, and DataCite.
 */
module org.driversdk.openaire {
  requires static org.jspecify;
  requires transitive org.driversdk.oai;

  exports org.driversdk.openaire;

  provides org.driversdk.oai.format.RecordFormat with
      org.driversdk.openaire.internal.DataCiteFormat;
}
