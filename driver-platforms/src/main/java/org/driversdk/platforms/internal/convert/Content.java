package org.driversdk.platforms.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;

/** What a converted record is written from: normalized values, or the source as it is. */
public sealed interface Content permits Typed, Raw {
  /** Returns it as Dublin Core. */
  DublinCore dublinCore();

  /**
   * Returns it with its files; empty if it has none. The listener hears what a DIDL source loses.
   */
  Optional<CompoundObject> compoundObject(OaiHeader header, Consumer<String> leftOut);

  /** Returns its MODS or its oai_openaire, if it can be written so. */
  Optional<XmlFragment> richer(FormatInfo format);

  /** Returns the source's values that were left out before any format was chosen. */
  List<Omission> omissions();

  /** Returns the names of the source's fields that nothing maps. */
  List<String> unmappedFields();

  /** Returns the document that it came in, if it came as DIDL. */
  Optional<DidlDocument> didl();
}
