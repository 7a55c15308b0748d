/** Turns loose metadata into DRIVER values. */
module org.driversdk.normalize {
  requires static org.jspecify;
  requires transitive org.driversdk.model;
  requires org.jsoup;

  exports org.driversdk.normalize;
}
