/** The oai_openaire format of the OpenAIRE Guidelines for Literature Repositories 4. */
@SuppressWarnings("module") // The module named as a friend is built after this one.
module org.driversdk.openaire {
  requires static org.jspecify;
  requires transitive org.driversdk.oai;

  exports org.driversdk.openaire;
  exports org.driversdk.openaire.internal to
      org.driversdk.platforms;
}
