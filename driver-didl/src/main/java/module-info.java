/** MPEG-21 DIDL in the DRIVER profile. */
@SuppressWarnings("module") // The modules named as friends are built after this one.
module org.driversdk.didl {
  requires static org.jspecify;
  requires transitive org.driversdk.oai;

  exports org.driversdk.didl;
  exports org.driversdk.didl.jaxb;
  exports org.driversdk.didl.internal to
      org.driversdk.platforms,
      org.driversdk.validate;

  opens org.driversdk.didl.jaxb to
      jakarta.xml.bind;
}
