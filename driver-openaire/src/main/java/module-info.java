/** The oai_openaire format of the OpenAIRE Guidelines for Literature Repositories 4. */
module org.driversdk.openaire {
  requires static org.jspecify;
  requires transitive org.driversdk.oai;

  exports org.driversdk.openaire;
}
