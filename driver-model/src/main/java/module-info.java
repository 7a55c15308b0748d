/** Immutable values for oai_dc, DIDL and OAI-PMH headers. */
@SuppressWarnings("module") // The modules named as friends are built after this one.
module org.driversdk.model {
  requires static org.jspecify;
  requires transitive org.driversdk.vocab;

  exports org.driversdk.model;
  exports org.driversdk.model.ledger;
  exports org.driversdk.model.internal.ledger to
      org.driversdk.normalize;
  exports org.driversdk.model.internal to
      org.driversdk.normalize,
      org.driversdk.oai,
      org.driversdk.didl,
      org.driversdk.cli;
  exports org.driversdk.model.internal.access to
      org.driversdk.normalize,
      org.driversdk.oai;
  exports org.driversdk.model.internal.field to
      org.driversdk.normalize,
      org.driversdk.oai;
}
