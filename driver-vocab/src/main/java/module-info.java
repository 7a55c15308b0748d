/** The controlled vocabularies of the DRIVER Guidelines 2.0. */
@SuppressWarnings("module") // The modules named as friends are built after this one.
module org.driversdk.vocab {
  requires static org.jspecify;

  exports org.driversdk.vocab;
  exports org.driversdk.vocab.internal to
      org.driversdk.model,
      org.driversdk.normalize,
      org.driversdk.oai,
      org.driversdk.platforms,
      org.driversdk.validate;
}
