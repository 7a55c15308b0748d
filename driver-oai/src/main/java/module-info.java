/** oai_dc XML, and an OAI-PMH provider and harvester. */
@SuppressWarnings("module") // The modules named as friends are built after this one.
module org.driversdk.oai {
  requires static org.jspecify;
  requires static jakarta.servlet;
  requires static jdk.httpserver;
  requires transitive org.driversdk.model;
  requires transitive java.xml;
  requires transitive java.net.http;
  requires static transitive java.sql;
  requires transitive jakarta.xml.bind;
  requires com.ctc.wstx;
  requires org.codehaus.stax2;
  requires org.slf4j;

  exports org.driversdk.oai;
  exports org.driversdk.oai.format;
  exports org.driversdk.oai.harvest;
  exports org.driversdk.oai.jaxb;
  exports org.driversdk.oai.provider;
  exports org.driversdk.oai.store;
  exports org.driversdk.oai.internal.client to
      org.driversdk.platforms,
      org.driversdk.validate,
      org.driversdk.cli;
  exports org.driversdk.oai.internal.file to
      org.driversdk.platforms,
      org.driversdk.cli;
  exports org.driversdk.oai.internal.folder to
      org.driversdk.platforms,
      org.driversdk.validate;
  exports org.driversdk.oai.internal.pmh to
      org.driversdk.platforms,
      org.driversdk.cli,
      org.driversdk.validate;
  exports org.driversdk.oai.internal.read to
      org.driversdk.didl,
      org.driversdk.openaire,
      org.driversdk.platforms;
  exports org.driversdk.oai.internal.work to
      org.driversdk.validate,
      org.driversdk.cli;
  exports org.driversdk.oai.internal.xml to
      org.driversdk.didl,
      org.driversdk.platforms,
      org.driversdk.validate,
      org.driversdk.cli;

  opens org.driversdk.oai.jaxb to
      jakarta.xml.bind;
}
