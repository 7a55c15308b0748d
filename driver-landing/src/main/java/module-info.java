/** Google Scholar's tags and FAIR Signposting for a work's own page. */
module org.driversdk.landing {
  requires static org.jspecify;
  requires transitive org.driversdk.model;

  exports org.driversdk.landing;
}
