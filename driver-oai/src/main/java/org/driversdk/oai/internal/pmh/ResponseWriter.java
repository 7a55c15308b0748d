package org.driversdk.oai.internal.pmh;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.XmlName;
import org.driversdk.oai.internal.xml.XmlOut;

/** Writes the envelope, headers and records of a response. */
public final class ResponseWriter {
  private final XmlOut out;

  /** Writes to this output. */
  public ResponseWriter(XmlOut out) {
    this.out = out;
  }

  /** Writes everything up to the verb's element. The arguments must already be valid. */
  public void begin(Instant responseDate, String baseUrl, Map<String, String> arguments)
      throws IOException {
    out.declaration();
    out.startRoot("OAI-PMH", Namespaces.OAI, Namespaces.OAI + "OAI-PMH.xsd").newline();
    leaf("responseDate", Timestamps.format(responseDate)).start("request");
    for (Map.Entry<String, String> argument : arguments.entrySet()) {
      out.attribute(
          argument.getKey(),
          argument.getKey().equals("identifier")
              ? Syntax.toAnyUri(argument.getValue())
              : argument.getValue());
    }
    out.text(Syntax.toAnyUri(baseUrl)).end().newline();
  }

  /** Opens a protocol element. */
  public ResponseWriter start(String name) throws IOException {
    out.start(XmlName.of(name), Namespaces.OAI);
    return this;
  }

  /** Closes the open element. */
  public ResponseWriter end() throws IOException {
    out.end();
    return this;
  }

  /** Writes a protocol element with text. */
  public ResponseWriter leaf(String name, String text) throws IOException {
    start(name).out.text(text).end();
    return this;
  }

  /** Writes each fragment in a protocol element of its own. */
  public void wrapped(String name, List<XmlFragment> contents) throws IOException {
    for (XmlFragment content : contents) {
      start(name);
      ((Fragment) content).write(out);
      end();
    }
  }

  /** Writes an error. */
  public void error(ErrorCode code, String message) throws IOException {
    start("error");
    out.attribute("code", code.code()).text(message).end();
  }

  /** Writes a header, with whatever the schema would refuse escaped. */
  public void header(OaiHeader header, Granularity granularity) throws IOException {
    start("header");
    if (header.isDeleted()) {
      out.attribute("status", "deleted");
    }
    leaf("identifier", Syntax.toAnyUri(header.identifier()))
        .leaf("datestamp", granularity.format(header.datestamp()));
    for (String set : header.sets()) {
      leaf("setSpec", OaiSyntax.toSetSpec(set));
    }
    end();
  }

  /** Writes a record on a line of its own. */
  public void record(OaiRecord record, Granularity granularity) throws IOException {
    start("record").header(record.header(), granularity);
    if (record.metadata().isPresent()) {
      wrapped("metadata", List.of(((Fragment) record.metadata().get()).in(record.header())));
    }
    wrapped("about", record.about());
    out.end().newline();
  }

  /**
   * Writes a resumption token; a size below 1 is left out, and so is the expiry of an empty token.
   */
  public void token(String value, long cursor, long size, Instant expires) throws IOException {
    start("resumptionToken");
    if (!value.isEmpty()) {
      out.attribute("expirationDate", Timestamps.format(expires));
    }
    if (size > 0) {
      out.attribute("completeListSize", String.valueOf(size));
    }
    out.attribute("cursor", String.valueOf(cursor)).text(value).end();
  }

  /** Closes the envelope and flushes. */
  public void finish() throws IOException {
    out.newline();
    out.end().newline();
    out.finish();
  }

  /**
   * Throws {@link IllegalArgumentException} unless the protocol can carry the fragment, which takes
   * a namespace of its own.
   */
  public static XmlFragment checkForeign(XmlFragment content) {
    if (content.namespace().isEmpty() || content.namespace().equals(Namespaces.OAI)) {
      throw new IllegalArgumentException("XML inside a response needs a namespace of its own");
    }
    return content;
  }
}
