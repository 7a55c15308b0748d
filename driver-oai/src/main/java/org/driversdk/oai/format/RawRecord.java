package org.driversdk.oai.format;

import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.XmlFragment;

/** A record that is written without normalizing. Only the library implements it. */
public interface RawRecord {
  /** Returns its header. */
  OaiHeader header();

  /** Returns the XML that it came in. */
  XmlFragment source();

  /** Returns what a reader found in that XML. */
  FoundRecord found();

  /** Returns it as Dublin Core. What came as Dublin Core is exactly as it was. */
  DublinCore dublinCore();
}
