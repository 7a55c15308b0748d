/** The rules of the DRIVER Guidelines 2.0, verdicts and reports. */
@SuppressWarnings("module") // The module named as a friend is built after this one.
module org.driversdk.validate {
  requires static org.jspecify;
  requires transitive org.driversdk.oai;
  requires org.driversdk.didl;
  requires org.driversdk.openaire;
  requires transitive org.driversdk.normalize;

  exports org.driversdk.validate;
  exports org.driversdk.validate.internal.report to
      org.driversdk.cli;
}
