package org.driversdk.platforms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;

/** What a converted record is written from: normalized values, or the source as it is. */
sealed interface Content permits Typed, Raw {
  OaiHeader header();

  DublinCore dublinCore();

  /** Returns the XML that it came in. */
  Optional<XmlFragment> cameIn();

  Content withHeader(OaiHeader header);

  Optional<XmlFragment> write(RecordFormat format);

  /** Says why a format gives nothing. */
  String whyNot(RecordFormat format);

  /** Returns the ledger of XML that was written from it. */
  List<LedgerEntry> ledger(XmlFragment written);

  /**
   * Returns it with its files; empty if it has none. The listener hears what a DIDL source loses.
   */
  Optional<CompoundObject> compoundObject(Consumer<String> leftOut);

  /** Returns the names of the source's fields that nothing maps. */
  List<String> unmappedFields();

  default Optional<DidlDocument> didl() {
    return cameIn()
        .filter(
            xml -> xml.namespace().equals(Didl.INFO.namespace()) && Didl.READER.matches(xml.root()))
        .map(Didl::read);
  }
}
