/** Reads platforms' own exports, and converts records between formats. */
module org.driversdk.platforms {
  requires static org.jspecify;
  requires transitive org.driversdk.didl;
  requires transitive org.driversdk.openaire;
  requires transitive org.driversdk.normalize;
  requires org.apache.commons.csv;

  exports org.driversdk.platforms;
}
